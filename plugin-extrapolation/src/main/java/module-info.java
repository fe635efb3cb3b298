// Beyond the data: closure at the oldest ages, and index projectors. It is open so that its options can be bound.
open module org.graunt.plugin.extrapolation {
    requires transitive org.graunt.api;
    requires transitive org.graunt.numerics;
    requires commons.math3;

    exports org.graunt.plugin.extrapolation;

    provides org.graunt.api.Plugin with
            org.graunt.plugin.extrapolation.ExtrapolationPlugin;
}
