package org.graunt.plugin.leecarter.jump;

/** The jump model's parameters series by series, or the derivatives of a likelihood by them. */
final class JumpParameters {
    /** The loadings on the first index: β¹ repeated over causes. */
    final double[] u;

    /** The loadings on the second index: φ ⊗ β². */
    final double[] v;

    /** The mean jump μ. */
    final double[] size;

    final double[] drift = new double[2];

    /** σ₁ and σ₂, whose signs do not matter. */
    final double[] volatility = new double[2];

    /** σ_ε². */
    double noiseVariance;

    /** σ_J². */
    double jumpVariance;

    /** ln(p / (1 − p)). */
    double logOdds;

    JumpParameters(int series) {
        u = new double[series];
        v = new double[series];
        size = new double[series];
    }

    double probability() {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
