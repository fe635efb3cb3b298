/** Composes plugins from a manifest, and runs the study. */
@SuppressWarnings("module") // The modules that it exports to are built after it.
module org.graunt.core {
    requires transitive org.graunt.api;
    requires org.graunt.data;
    requires org.graunt.numerics;
    requires com.fasterxml.jackson.core;
    requires com.google.guice;
    requires commons.math3;
    requires org.yaml.snakeyaml;
    // Guice has no descriptor, so the modules that it needs are named here.
    requires com.google.common;
    requires jakarta.inject;
    requires java.logging;

    exports org.graunt.core;
    exports org.graunt.core.catalogue;
    exports org.graunt.core.results;
    exports org.graunt.core.checks to
            org.graunt.cli,
            org.graunt.report;
    exports org.graunt.core.manifest to
            org.graunt.cli;
    exports org.graunt.core.options to
            org.graunt.cli,
            org.graunt.report,
            org.graunt.testkit;
    exports org.graunt.core.output to
            org.graunt.cli,
            org.graunt.report;
    exports org.graunt.core.planning to
            org.graunt.cli;
    exports org.graunt.core.plugins to
            org.graunt.cli,
            org.graunt.testkit;

    uses org.graunt.api.Plugin;
    uses org.graunt.core.pipeline.Runner;
}
