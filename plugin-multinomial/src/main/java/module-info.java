// Multinomial logit and compositional models. It is open so that its options can be bound.
open module org.graunt.plugin.multinomial {
    requires transitive org.graunt.api;
    requires org.graunt.numerics;
    requires commons.math3;

    exports org.graunt.plugin.multinomial;

    provides org.graunt.api.Plugin with
            org.graunt.plugin.multinomial.MultinomialPlugin;
}
