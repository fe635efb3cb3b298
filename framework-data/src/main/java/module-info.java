/** Reads deaths and exposure from users' files. It serves Graunt's own modules; programs use a study's {@code data}. */
@SuppressWarnings("module") // The modules that it exports to are built after it.
module org.graunt.data {
    requires org.graunt.api;
    requires org.graunt.numerics;

    exports org.graunt.data to
            org.graunt.cli,
            org.graunt.core,
            org.graunt.testkit;
    exports org.graunt.data.assemble to
            org.graunt.cli,
            org.graunt.core,
            org.graunt.testkit;
    exports org.graunt.data.decode to
            org.graunt.cli,
            org.graunt.core;
    exports org.graunt.data.describe to
            org.graunt.cli;
    exports org.graunt.data.spec to
            org.graunt.cli,
            org.graunt.core,
            org.graunt.testkit;
    exports org.graunt.data.split to
            org.graunt.core;
}
