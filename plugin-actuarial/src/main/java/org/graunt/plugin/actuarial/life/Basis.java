package org.graunt.plugin.actuarial.life;

/** Which rates a life aged x in year t meets in its year k. */
public enum Basis {
    /** Those of age x + k in year t. */
    PERIOD,
    /** Those of age x + k in year t + k. */
    COHORT
}
