// The Poisson state-space model. It is open so that its options can be bound.
open module org.graunt.plugin.statespace {
    requires transitive org.graunt.api;
    requires transitive org.graunt.numerics;
    requires commons.math3;

    exports org.graunt.plugin.statespace;

    provides org.graunt.api.Plugin with
            org.graunt.plugin.statespace.StateSpacePlugin;
}
