package org.graunt.plugin.actuarial.terms;

/**
 * When a spouse's pension is paid. It has the dates, indexation and end of the member's.
 *
 * @param deathInDeferral what the spouse gets if the member dies before the pension starts
 * @param overlap whether it is also paid while the member's guarantee runs
 */
public record Reversion(InDeferral deathInDeferral, boolean overlap) {

    /** What a spouse gets if the member dies during the deferral. */
    public enum InDeferral {
        /** A pension from the end of the deferral. */
        DEFERRED,
        /** A pension from the death. */
        IMMEDIATE,
        /** No pension. */
        NOTHING
    }
}
