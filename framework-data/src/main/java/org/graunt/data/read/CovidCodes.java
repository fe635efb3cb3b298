package org.graunt.data.read;

import java.util.List;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;

/** Offices mark COVID-19 as not available before it had codes. It had no deaths then, and must not leave a sum missing. */
final class CovidCodes {
    private static final int FIRST_YEAR = 2020;

    private CovidCodes() {}

    static void fillEarlierYears(FigureStore store) {
        List<YearFigures> earlier = store.deaths.values().stream()
                .flatMap((PopulationFigures population) -> population.years.headMap(FIRST_YEAR).values().stream())
                .filter(year -> year.isOfficial && year.period == null)
                .toList();
        if (earlier.isEmpty() || !store.measures.contains(Sink.Measure.DEATHS)) {
            return;
        }
        IcdCodes covid = IcdCodes.parse("U07.1-U10", 10);
        for (Cause cause : store.causes()) {
            IcdCodes codes = IcdCodes.parse(cause.codes(), 10);
            if (!codes.isEmpty() && covid.holds(codes)) {
                earlier.forEach(year -> fill(year, cause, store));
            }
        }
    }

    private static void fill(YearFigures year, Cause cause, FigureStore store) {
        for (int band : year.bands.stream().toArray()) {
            AgeRow row = year.rows.get(cause);
            if (!(year.given(row, band) >= 0)) {
                int place = year.place(band);
                year.rows
                        .computeIfAbsent(cause, key -> new AgeRow())
                        .set(band, 0, place, true, store.bands.size(), store.budget);
                store.warnings.add(
                        "COVID-19 has no figures before " + FIRST_YEAR + ", and is taken to have had no deaths");
            }
        }
    }
}
