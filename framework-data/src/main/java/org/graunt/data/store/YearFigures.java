package org.graunt.data.store;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.graunt.api.data.Span;
import org.graunt.api.read.Cause;
import org.jspecify.annotations.Nullable;

/** The figures of one population in one year. Exposure stands under {@link Cause#ALL}. */
public final class YearFigures {
    public static final int BYTES = 250;

    /** The total of a converted file. What it has beyond the causes was settled then, so it serves only to give a rest. */
    public static final Cause KEPT_TOTAL = new Cause(Cause.ALL.name(), 0, "", Cause.ALL.name());

    public final Map<Cause, AgeRow> rows = new HashMap<>(2);

    /** The numbers of the age bands that have a figure for any cause. */
    public final BitSet bands = new BitSet();

    /** What a cause without a row stands for. */
    public double absent;

    /** Whether they come from a statistical office, whose row for all causes also holds what it hides or does not list. */
    public boolean isOfficial;

    /** Deaths whose age was not stated. */
    public final Map<Cause, Double> ageless = new HashMap<>(2);

    /** The years that the figures are for, if they are several. They then stand under the {@link #middle} one. */
    public @Nullable Span period;

    public YearFigures(double absent) {
        this.absent = absent;
    }

    /** Of two middle years, the earlier. */
    public static int middle(Span period) {
        return (period.first() + period.last()) / 2;
    }

    /** The deaths without a stated age, each once: {@code parts} lie within other causes, and all within the total. */
    public double ageless(Set<Cause> parts, Set<Cause> totals) {
        double total = 0;
        double others = 0;
        for (Map.Entry<Cause, Double> row : ageless.entrySet()) {
            if (totals.contains(row.getKey()) || row.getKey().name().equals(Cause.ALL.name())) {
                total += row.getValue();
            } else if (!parts.contains(row.getKey())) {
                others += row.getValue();
            }
        }
        return Math.max(total, others);
    }

    /** Where a figure for the band was read. */
    public int place(int band) {
        return rows.values().stream()
                .filter(row -> row.get(band) != AgeRow.ABSENT)
                .mapToInt(row -> row.place(band))
                .min()
                .orElseThrow();
    }

    /** The figure as the file gives it or implies it, before any rule of the user's; negative or NaN if there is none. */
    public double given(@Nullable AgeRow row, int band) {
        double value = row == null ? AgeRow.ABSENT : row.get(band);
        return value == AgeRow.ABSENT ? absent : value;
    }
}
