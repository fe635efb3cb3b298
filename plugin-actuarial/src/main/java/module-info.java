// Scenarios and valuators. It is open so that its options can be bound.
open module org.graunt.plugin.actuarial {
    requires transitive org.graunt.api;
    requires org.graunt.numerics;
    requires commons.math3;
    requires java.xml;

    exports org.graunt.plugin.actuarial;

    provides org.graunt.api.Plugin with
            org.graunt.plugin.actuarial.ActuarialPlugin;
}
