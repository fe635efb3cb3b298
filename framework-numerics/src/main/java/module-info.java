/** Mathematics that several modules need, and that plugins may build on. */
module org.graunt.numerics {
    requires transitive org.graunt.api;
    requires commons.math3;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;

    exports org.graunt.numerics.apc;
    exports org.graunt.numerics.linear;
    exports org.graunt.numerics.bilinear;
    exports org.graunt.numerics.checks;
    exports org.graunt.numerics.glm;
    exports org.graunt.numerics.kernel;
    exports org.graunt.numerics.life;
    exports org.graunt.numerics.optimise;
    exports org.graunt.numerics.random;
    exports org.graunt.numerics.rates;
    exports org.graunt.numerics.series;
    exports org.graunt.numerics.smooth;
    exports org.graunt.numerics.shocks;
    exports org.graunt.numerics.terms;

    // So that the options of the random walk can be bound.
    opens org.graunt.numerics.series;

    uses org.graunt.numerics.kernel.NativeKernel;
}
