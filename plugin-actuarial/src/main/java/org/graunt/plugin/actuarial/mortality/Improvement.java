package org.graunt.plugin.actuarial.mortality;

/** The improvement that needs no scale. */
public enum Improvement {
    /** That of the projection. */
    MODEL,
    NONE
}
