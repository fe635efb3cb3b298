package org.graunt.plugin.statespace.state;

import java.util.Arrays;

/** The law of the states given all the data, as far as the M-step and the report need it. */
public interface Posterior {
    /** The mean of (κ, ρ) in a year. */
    double[] mean(int year);

    /** The covariance of (κ, ρ) in a year. */
    double[][] covariance(int year);

    /** Σ_t E[ε_t ε_t'], over the steps between the years. Only its two diagonal blocks are used. */
    double[][] shockSquares();

    /** The means of e^(βκ), κ e^(βκ) and κ² e^(βκ), for one state's κ in a year. */
    Tilted tilted(int year, int state, double beta);

    /** The mean levels, as {@code [year][state]}. */
    default double[][] levels(int years) {
        double[][] levels = new double[years][];
        Arrays.setAll(levels, t -> Arrays.copyOf(mean(t), mean(t).length / 2));
        return levels;
    }

    /** See {@link #tilted}. */
    record Tilted(double plain, double byKappa, double byKappaSquared) {}
}
