package org.graunt.numerics.checks;

import java.util.Locale;

/** Shares in the words of a finding. */
public final class Percent {
    private Percent() {}

    /** Such as {@code 1.5%} or {@code 23%}. */
    public static String of(double share) {
        return String.format(Locale.ROOT, Math.abs(share) < 0.1 ? "%.1f%%" : "%.0f%%", 100 * share);
    }
}
