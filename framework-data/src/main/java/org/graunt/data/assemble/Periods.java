package org.graunt.data.assemble;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Cause;
import org.graunt.data.cells.Phrases;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;

/**
 * Periods of several years. Each stands at its middle year and the years between have no weight, so that a trend or a
 * volatility is one per year. Repeating a period's rate in each of its years would turn a steady fall into steps.
 */
final class Periods {
    private Periods() {}

    /** Refuses periods that overlap, and gives each period of the deaths the exposure of all its years. */
    static void settle(FigureStore store, DataSpec spec) {
        NavigableMap<Span, YearFigures> ofDeaths = spans(store.deaths.values());
        NavigableMap<Span, YearFigures> ofExposure = spans(store.exposure.values());
        requireApart(ofDeaths, store);
        requireApart(ofExposure, store);
        ofExposure.forEach((exposed, sheet) -> {
            if (exposed.size() > 1 && !ofDeaths.containsKey(exposed)) {
                ofDeaths.keySet().stream()
                        .filter(died -> died.first() <= exposed.last() && exposed.first() <= died.last())
                        .findFirst()
                        .ifPresent(died -> {
                            throw new InputException(place(sheet, store) + ": the exposure is for " + exposed
                                    + " but the deaths are for " + died + "; give it by year, or for the same periods");
                        });
            }
        });
        List<Span> periods =
                ofDeaths.keySet().stream().filter(span -> span.size() > 1).toList();
        if (periods.isEmpty()) {
            return;
        }
        for (Span period : periods) {
            requireWhole(period, spec);
            store.periods.add(period);
            store.exposure.values().forEach(block -> sumYears(block, period, store));
        }
        Span last = periods.get(periods.size() - 1);
        store.warnings.add("each period of several years counts as its middle year, as " + last + " does as "
                + YearFigures.middle(last) + (last.size() % 2 == 0 ? " (half a year early)" : "")
                + ", and the years between get no weight"
                + (periods.stream().anyMatch(ofExposure::containsKey)
                        ? "; see that the exposure is the person-years of the whole period, and not its mean population"
                        : ""));
    }

    /** Each year or period that has figures, in order, with one of its sheets. */
    private static NavigableMap<Span, YearFigures> spans(Collection<PopulationFigures> blocks) {
        NavigableMap<Span, YearFigures> spans =
                new TreeMap<>(Comparator.comparingInt(Span::first).thenComparingInt(Span::last));
        for (PopulationFigures block : blocks) {
            block.years.forEach((year, sheet) -> {
                if (!sheet.bands.isEmpty()) {
                    spans.putIfAbsent(Objects.requireNonNullElse(sheet.period, new Span(year, year)), sheet);
                }
            });
        }
        return spans;
    }

    private static void requireApart(NavigableMap<Span, YearFigures> spans, FigureStore store) {
        spans.forEach((span, sheet) -> {
            Map.Entry<Span, YearFigures> before = spans.lowerEntry(span);
            if (before != null && before.getKey().last() >= span.first()) {
                throw new InputException(place(sheet, store) + ": " + span + " overlaps " + before.getKey() + " ("
                        + place(before.getValue(), store) + "); give each year once, in periods such as 2010-2014 and"
                        + " 2015-2019, and write a year that runs from summer to summer as the one in which it starts");
            }
        });
    }

    private static String place(YearFigures sheet, FigureStore store) {
        return store.place(sheet.place(sheet.bands.nextSetBit(0)));
    }

    /** A year cannot be taken out of its period. */
    private static void requireWhole(Span period, DataSpec spec) {
        int middle = YearFigures.middle(period);
        List<Integer> named =
                spec.unusualYears().stream().filter(period::contains).toList();
        if (!named.isEmpty() && !named.contains(middle)) {
            throw new InputException(
                    (spec.excludeYears().contains(named.get(0)) ? "data.exclude-years: " : "data.weights: ")
                            + Phrases.list(named) + " cannot be taken out of the period " + period
                            + "; for all of the period, name its middle year, " + middle);
        }
    }

    /** Exposure by single years becomes the period's. An age that one of the years lacks is left without. */
    private static void sumYears(PopulationFigures block, Span period, FigureStore store) {
        Map<Integer, YearFigures> within = block.years.subMap(period.first(), true, period.last(), true);
        if (within.values().stream().anyMatch(sheet -> sheet.period != null)) {
            return;
        }
        List<AgeRow> rows = within.values().stream()
                .map(sheet -> sheet.rows.get(Cause.ALL))
                .filter(Objects::nonNull)
                .toList();
        within.clear();
        YearFigures summed = new YearFigures(Double.NaN);
        AgeRow total = new AgeRow();
        for (int band = 0; rows.size() == period.size() && band < store.bands.size(); band++) {
            double sum = 0;
            for (AgeRow row : rows) {
                sum += row.get(band) == AgeRow.ABSENT ? Double.NaN : row.get(band);
            }
            if (!Double.isNaN(sum)) {
                total.set(band, sum, rows.get(0).place(band), false, store.bands.size(), store.budget);
                summed.bands.set(band);
            }
        }
        if (!summed.bands.isEmpty()) {
            summed.rows.put(Cause.ALL, total);
            block.years.put(YearFigures.middle(period), summed);
        }
    }
}
