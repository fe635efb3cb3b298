package org.graunt.data.cells;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.read.Sink;

/** Parts of messages. */
public final class Phrases {
    private static final int MOST_LISTED = 12;

    private Phrases() {}

    public static String cell(Population population, String cause, AgeBand age, int year) {
        return (population.keys().isEmpty() ? "" : population.name() + ", ") + (cause.isEmpty() ? "" : cause + ", ")
                + "age " + age + (year == Sink.NO_YEAR ? "" : ", " + year);
    }

    /** Every digit, without an exponent. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String list(Collection<?> items) {
        String shown = items.stream().limit(MOST_LISTED).map(Object::toString).collect(Collectors.joining(", "));
        return items.size() > MOST_LISTED ? shown + " and " + (items.size() - MOST_LISTED) + " more" : shown;
    }

    /** Ascending numbers as runs: {@code 2001-2003, 2007}. */
    public static String runs(Collection<Integer> ascending) {
        List<Span> runs = new ArrayList<>();
        for (int value : ascending) {
            boolean follows = !runs.isEmpty() && runs.get(runs.size() - 1).last() == value - 1;
            runs.add(new Span(follows ? runs.remove(runs.size() - 1).first() : value, value));
        }
        return list(runs);
    }
}
