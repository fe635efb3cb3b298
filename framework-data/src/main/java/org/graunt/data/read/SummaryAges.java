package org.graunt.data.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Sink;
import org.graunt.data.cells.Phrases;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;

/**
 * Takes out bands such as 65+ where finer ones cover all their ages. Where the finer ones have no figures, as in the
 * years before a country split its last band, those go and the summary stays. Any other overlap is left to be refused.
 */
final class SummaryAges {
    /** A summary may differ from its parts by this share. */
    private static final double SHARE = 0.01;

    /** And by this much for each figure, since some offices round every count to five. */
    private static final double ROUNDING = 2.5;

    private final FigureStore store;
    private final Set<BitSet> apart = new HashSet<>();
    private final Set<AgeBand> dropped =
            new TreeSet<>(Comparator.comparingInt(AgeBand::first).thenComparingInt(SummaryAges::end));

    SummaryAges(FigureStore store) {
        this.store = store;
    }

    /** The age after the band's last. */
    static int end(AgeBand band) {
        return (band.open() ? Span.UNBOUNDED : band.last()) + 1;
    }

    static AgeBand between(int first, int end) {
        return end > Span.UNBOUNDED ? AgeBand.from(first) : AgeBand.of(first, end - 1);
    }

    /** Goes through all that was read, and says what it left out. */
    void dropAll() {
        BitSet all = new BitSet();
        all.set(0, store.bands.size());
        if (!overlap(all)) {
            return;
        }
        drop(store.deaths, store.measures.contains(Sink.Measure.DEATHS));
        drop(store.exposure, true);
        if (!dropped.isEmpty()) {
            store.warnings.add(
                    "the ages " + Phrases.list(dropped) + " sum up finer ones, which are used in their place");
        }
    }

    private void drop(Map<Map<String, String>, PopulationFigures> populations, boolean addUp) {
        for (PopulationFigures population : populations.values()) {
            String name = new Population(population.keys()).name();
            population.years.forEach((year, figures) -> drop(figures, addUp, name, year));
        }
    }

    /** The same for one year's counts. */
    void drop(YearFigures figures, String population, int year) {
        drop(figures, true, population, year);
    }

    private void drop(YearFigures figures, boolean addUp, String population, int year) {
        if (apart.contains(figures.bands)) {
            return;
        }
        if (!overlap(figures.bands)) {
            apart.add((BitSet) figures.bands.clone());
            return;
        }
        List<Integer> known = new ArrayList<>();
        List<Integer> empty = new ArrayList<>();
        figures.bands.stream().forEach(band -> (hasFigure(figures, band) ? known : empty).add(band));
        // The narrowest come first, so that each is tried against bands that are no summaries themselves.
        Comparator<Integer> byWidth =
                Comparator.comparingInt(band -> end(age(band)) - age(band).first());
        known.sort(byWidth);
        empty.sort(byWidth);
        List<Integer> kept = new ArrayList<>();
        for (int band : known) {
            List<Integer> parts =
                    kept.stream().filter(part -> overlap(age(part), age(band))).toList();
            if (!fills(parts, age(band))) {
                kept.add(band);
                continue;
            }
            if (addUp) {
                requireSum(figures, band, parts, population, year);
            }
            dropped.add(age(band));
            remove(figures, band);
        }
        for (int band : empty) {
            if (kept.stream().anyMatch(other -> overlap(age(other), age(band)))) {
                remove(figures, band);
            } else {
                kept.add(band);
            }
        }
    }

    private AgeBand age(int band) {
        return store.bands.get(band);
    }

    private static boolean overlap(AgeBand one, AgeBand other) {
        return one.first() < end(other) && other.first() < end(one);
    }

    private boolean overlap(BitSet bands) {
        int reached = 0;
        for (AgeBand band : bands.stream()
                .mapToObj(this::age)
                .sorted(Comparator.comparingInt(AgeBand::first))
                .toList()) {
            if (band.first() < reached) {
                return true;
            }
            reached = end(band);
        }
        return false;
    }

    private boolean fills(List<Integer> parts, AgeBand whole) {
        int reached = whole.first();
        for (AgeBand part : parts.stream()
                .map(this::age)
                .sorted(Comparator.comparingInt(AgeBand::first))
                .toList()) {
            reached = part.first() == reached ? end(part) : -1;
        }
        return reached == end(whole);
    }

    private static boolean hasFigure(YearFigures figures, int band) {
        return figures.rows.values().stream().anyMatch(row -> row.get(band) >= 0);
    }

    /** Compares them over the causes that have all the figures. */
    private void requireSum(YearFigures figures, int band, List<Integer> parts, String population, int year) {
        double ofWhole = 0;
        double ofParts = 0;
        int compared = 0;
        for (AgeRow row : figures.rows.values()) {
            double sum = parts.stream()
                    .mapToDouble(part -> figures.given(row, part))
                    .map(figure -> figure >= 0 ? figure : Double.NaN)
                    .sum();
            if (row.get(band) >= 0 && sum >= 0) {
                ofWhole += row.get(band);
                ofParts += sum;
                compared += parts.size() + 1;
            }
        }
        if (Math.abs(ofWhole - ofParts) > SHARE * ofWhole + ROUNDING * Math.sqrt(compared) * 2) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "data.file: for %s in %d, age %s overlaps finer ages but is not their sum: it has %,.0f and they"
                            + " have %,.0f; give each age once",
                    population,
                    year,
                    age(band),
                    ofWhole,
                    ofParts));
        }
    }

    private void remove(YearFigures figures, int band) {
        figures.bands.clear(band);
        for (AgeRow row : figures.rows.values()) {
            if (row.get(band) != AgeRow.ABSENT) {
                row.replace(band, AgeRow.ABSENT);
            }
        }
    }
}
