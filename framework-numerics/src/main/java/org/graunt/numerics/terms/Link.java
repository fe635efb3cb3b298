package org.graunt.numerics.terms;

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
        return this == LOG ? TableExp.exp(sum) : 1 / (TableExp.exp(-sum) + 0.5);
    }
}
