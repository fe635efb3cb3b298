package org.graunt.plugin.copula.conversion;

/** Whose past a cell inherits: a copula links whole lifetimes, so net rates depend on the rates at younger ages. */
public enum SurvivalDirection {
    /** The same lives, in earlier years. */
    COHORT,
    /** The younger ages of the same calendar year. */
    PERIOD;

    public static final String HELP =
            "Whether survival is built up down each cohort's diagonal or down each year's column."
                    + " Left out: cohort for single ages, period for age bands.";
}
