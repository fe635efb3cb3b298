package org.graunt.numerics.smooth;

import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;

/** One cause's rates as {@link WhittakerHenderson} smoothed them. */
public final class Graduation {
    private final Experience data;
    private final Surface rates;
    private final double[] coefficients;
    private final RemlSearch.Choice choice;
    private final int iterations;

    Graduation(Experience data, Surface rates, double[] coefficients, RemlSearch.Choice choice, int iterations) {
        this.data = data;
        this.rates = rates;
        this.coefficients = coefficients;
        this.choice = choice;
        this.iterations = iterations;
    }

    Experience data() {
        return data;
    }

    /** The rates of every cell of the data. */
    public Surface rates() {
        return rates;
    }

    /** The coefficient at a position, as {@link WhittakerHenderson#improvement()} orders them. */
    public double coefficient(int position) {
        return coefficients[position];
    }

    /** The λ of the penalty at a position; 0 if it has too few points to act on. */
    public double smoothing(int penalty) {
        return choice.smoothing()[penalty];
    }

    /** The effective number of parameters. */
    public double degreesOfFreedom() {
        return choice.degreesOfFreedom();
    }

    /** Newton's steps, for all the λ that were tried. */
    public int iterations() {
        return iterations;
    }

    /** Whether the rates, and any search for λ, have converged. */
    public boolean converged() {
        return choice.converged();
    }
}
