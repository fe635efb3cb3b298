package org.graunt.numerics.terms;

import java.util.Arrays;
import org.graunt.numerics.linear.Elementwise;

/** What a model's terms add up to. Either way the fit gives central rates. */
public enum Link {
    /** The log of the central rate m. Deaths D are Poisson on the central exposure E. */
    LOG,

    /**
     * The logit of q. Deaths are binomial on the initial exposure E + D/2, so that q = m/(1 + m/2). The rate is taken back
     * by the same relation, and a model that meets D/(E + D/2) gives the observed rate D/E.
     */
    LOGIT;

    /** The central rate at this sum of the terms. */
    public double rate(double sum) {
        return this == LOG ? Math.exp(sum) : 1 / (Math.exp(-sum) + 0.5);
    }

    /** The same for many sums, which it may overwrite. */
    double[] rates(double[] sums) {
        double[] rates = new double[sums.length];
        if (this == LOG) {
            Elementwise.exp(sums, rates, 0, sums.length);
        } else {
            Arrays.setAll(sums, cell -> -sums[cell]);
            Elementwise.exp(sums, rates, 0, sums.length);
            Arrays.setAll(rates, cell -> 1 / (rates[cell] + 0.5));
        }
        return rates;
    }
}
