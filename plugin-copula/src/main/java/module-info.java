// Copulas between causes of death. It is open so that its options can be bound.
open module org.graunt.plugin.copula {
    requires transitive org.graunt.api;
    requires org.graunt.numerics;
    requires commons.math3;

    exports org.graunt.plugin.copula;

    provides org.graunt.api.Plugin with
            org.graunt.plugin.copula.CopulaPlugin;
}
