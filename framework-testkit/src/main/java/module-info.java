// Contract tests for plugins, and simulated populations. It is open so that JUnit can run the tests that a suite
// inherits.
open module org.graunt.testkit {
    requires transitive org.graunt.core;
    requires transitive org.junit.jupiter.api;
    requires org.graunt.data;
    requires org.graunt.numerics;
    requires org.assertj.core;

    exports org.graunt.testkit;
    exports org.graunt.testkit.strict;
}
