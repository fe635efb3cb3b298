package org.graunt.data.totals;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.graunt.api.read.Cause;
import org.jspecify.annotations.Nullable;

/** How the causes of one ICD revision lie within each other, beyond what their codes and their reader say. */
public final class Nesting {
    final Map<Cause, Cause> parents = new HashMap<>();

    /** Causes that lie within others, and that no group asks for, so that it does not matter within which. */
    final Set<Cause> unplaced = new HashSet<>();

    /** Rows such as totals, which can be dropped without losing the deaths of any other. */
    final Set<Cause> repeated = new HashSet<>();

    @Nullable
    Cause total;

    /** Whether the figures were seen to add up to the total, to within what the publisher has rounded or left out. */
    boolean isProven;

    /** What each figure is rounded to, where the sums are seen to be off by rounding; else 0. */
    double rounding;

    /** Whether the total has deaths beyond the causes that cannot be put down to rounding. */
    boolean leavesSome;

    /** Whether a name in the manifest is that of a row which only repeats deaths. */
    public boolean repeats(String written) {
        return repeated.stream().anyMatch(cause -> CauseNames.answersTo(cause.name(), written));
    }
}
