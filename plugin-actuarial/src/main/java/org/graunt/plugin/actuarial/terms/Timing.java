package org.graunt.plugin.actuarial.terms;

/** When in each period an annuity is paid. */
public enum Timing {
    /** At its start. */
    DUE,
    /** At its end. */
    IMMEDIATE
}
