package org.graunt.data.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.read.Sink;
import org.graunt.data.cells.Phrases;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;

/** Reads ages such as 0, 1, 5, 10, … 85 as the first ages of bands. */
final class LowerBounds {
    private static final int STEP = 5;
    private static final int FEWEST_STEPS = 3;
    private static final int FIRST_ADULT_AGE = 20;

    /** So few outlive this age that a last band which would reach it is as good as open. */
    private static final int END_OF_MOST_LIVES = 95;

    /**
     * An adult's log rate rises by about 0.1 for each year of age. An open band from below 90 lies further above the band
     * before it than a closed one, by 0.3 or more; the line is drawn at 0.2.
     */
    private static final double USUAL_SLOPE = 0.1;

    private static final double LEAP_OF_AN_OPEN_BAND = 0.2;

    private LowerBounds() {}

    /** Deaths and exposure are judged apart, since either may come in single ages or in bands that are written out. */
    static void settle(FigureStore store) {
        List<AgeBand> ofDeaths = bounds(store.deaths, store);
        List<AgeBand> ofExposure = bounds(store.exposure, store);
        boolean deathsEndOpen = ofDeaths.isEmpty() || endsOpen(ofDeaths, store);
        widen(ofDeaths, deathsEndOpen, store.deaths, store);
        widen(ofExposure, deathsEndOpen || !ofExposure.equals(ofDeaths), store.exposure, store);
    }

    /** The ages in use if they are lower bounds, youngest first; otherwise none. */
    private static List<AgeBand> bounds(Map<?, PopulationFigures> blocks, FigureStore store) {
        BitSet used = new BitSet();
        sheets(blocks).forEach(sheet -> used.or(sheet.bands));
        List<AgeBand> ages = used.stream()
                .mapToObj(store.bands::get)
                .sorted(Comparator.comparingInt(AgeBand::first))
                .toList();
        int last = ages.size() - 1;
        boolean areBounds = ages.stream().filter(age -> age.first() >= STEP).count() >= FEWEST_STEPS
                && ages.stream().allMatch(age -> age.first() < STEP || age.first() % STEP == 0)
                && IntStream.range(0, last).allMatch(i -> AgeLayout.width(ages.get(i)) == 1 && width(ages, i) > 0)
                && IntStream.range(1, last - 1).noneMatch(i -> skipsABand(ages, i));
        return areBounds ? ages : List.of();
    }

    private static int width(List<AgeBand> bounds, int position) {
        return bounds.get(position + 1).first() - bounds.get(position).first();
    }

    /** As 70 does in 65, 70, 80, 85, where the rows for 75 are more likely lost than joined to those for 70. */
    private static boolean skipsABand(List<AgeBand> bounds, int position) {
        return bounds.get(position).first() >= FIRST_ADULT_AGE
                && width(bounds, position) > Math.max(width(bounds, position - 1), width(bounds, position + 1));
    }

    /** The last band is open, as is the custom, unless its rate only continues the rise of those before it. */
    private static boolean endsOpen(List<AgeBand> bounds, FigureStore store) {
        int last = bounds.size() - 1;
        int width = width(bounds, last - 1);
        double leap = Math.log(rate(bounds.get(last), store) / rate(bounds.get(last - 1), store));
        return bounds.get(last).first() + width >= END_OF_MOST_LIVES
                || !Double.isFinite(leap)
                || leap > USUAL_SLOPE * width + LEAP_OF_AN_OPEN_BAND;
    }

    /** In proportion to the rate at an age over all years and populations; not finite if that cannot be told. */
    private static double rate(AgeBand age, FigureStore store) {
        double figures = total(store.deaths, store.number(age));
        if (!store.measures.contains(Sink.Measure.DEATHS)) {
            return figures;
        }
        // Exposure in single ages has none for the band as such.
        return bounds(store.exposure, store).contains(age)
                ? figures / total(store.exposure, store.number(age))
                : Double.NaN;
    }

    private static double total(Map<?, PopulationFigures> blocks, int band) {
        return sheets(blocks).stream()
                .flatMap(sheet -> sheet.rows.values().stream())
                .mapToDouble(row -> row.get(band))
                .filter(figure -> figure > 0)
                .sum();
    }

    private static void widen(
            List<AgeBand> bounds, boolean endsOpen, Map<?, PopulationFigures> blocks, FigureStore store) {
        if (bounds.isEmpty()) {
            return;
        }
        int last = bounds.size() - 1;
        List<AgeBand> bands = new ArrayList<>();
        for (int i = 0; i < last; i++) {
            bands.add(AgeBand.of(bounds.get(i).first(), bounds.get(i + 1).first() - 1));
        }
        AgeBand oldest = bounds.get(last);
        AgeBand open = AgeBand.from(oldest.first());
        AgeBand closed = AgeBand.of(oldest.first(), oldest.first() + width(bounds, last - 1) - 1);
        boolean stated = AgeLayout.width(oldest) > 1;
        bands.add(stated ? oldest : endsOpen ? open : closed);
        for (int i = 0; i <= last; i++) {
            renumber(store.number(bounds.get(i)), store.number(bands.get(i)), blocks, store);
        }
        store.warnings.add("the ages "
                + Phrases.list(bounds.subList(0, 3)) + " and so on are read as the first ages of bands, from "
                + bands.get(0) + " to " + bands.get(last)
                + (stated ? "" : "; if the last one is " + (endsOpen ? closed : open) + ", write it so"));
    }

    private static void renumber(int from, int to, Map<?, PopulationFigures> blocks, FigureStore store) {
        for (YearFigures sheet : sheets(blocks)) {
            if (from != to && sheet.bands.get(from)) {
                sheet.bands.clear(from);
                sheet.bands.set(to);
                for (AgeRow row : sheet.rows.values()) {
                    row.move(from, to, store.budget);
                }
            }
        }
    }

    private static Collection<YearFigures> sheets(Map<?, PopulationFigures> blocks) {
        return blocks.values().stream()
                .flatMap(block -> block.years.values().stream())
                .toList();
    }
}
