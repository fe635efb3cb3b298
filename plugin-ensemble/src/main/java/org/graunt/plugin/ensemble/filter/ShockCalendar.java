package org.graunt.plugin.ensemble.filter;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.graunt.numerics.shocks.ShockYears;

/**
 * When a local trend may put a surprise down to a passing shock: in the first four years of each run of raised years. In the
 * fifth year from its start, a shock that has failed to fade is taken to last. Years are positions in the data.
 */
public final class ShockCalendar {
    /** No shock in any year. */
    public static final ShockCalendar NONE = new ShockCalendar(Set.of());

    private final Set<Integer> open = new TreeSet<>();
    private final Set<Integer> settling = new TreeSet<>();

    public ShockCalendar(Set<Integer> raised) {
        int start = -1;
        for (int year : new TreeSet<>(raised)) {
            if (!raised.contains(year - 1)) {
                start = year;
                settling.removeIf(earlier -> earlier >= year);
                settling.add(start + ShockYears.LONGEST);
            }
            if (year < start + ShockYears.LONGEST) {
                open.add(year);
            }
        }
    }

    public boolean isEmpty() {
        return open.isEmpty();
    }

    /** The years in which a shock may grow, in order. */
    public List<Integer> openYears() {
        return List.copyOf(open);
    }

    public boolean isOpen(int year) {
        return open.contains(year);
    }

    /** Whether a shock that has failed to fade joins the level at the end of a year. */
    public boolean settles(int year) {
        return settling.contains(year);
    }
}
