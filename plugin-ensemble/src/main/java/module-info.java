// Combined and calibrated forecasts. It is open so that its options can be bound.
open module org.graunt.plugin.ensemble {
    requires transitive org.graunt.api;
    requires org.graunt.numerics;
    requires commons.math3;

    exports org.graunt.plugin.ensemble;

    provides org.graunt.api.Plugin with
            org.graunt.plugin.ensemble.EnsemblePlugin;
}
