package org.graunt.data.assemble;

import java.util.BitSet;
import java.util.List;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.data.cells.Phrases;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;

/** Rates without exposure. They are summed over causes as deaths on one person-year, and never over ages. */
final class RatesAlone {
    private static final String NEEDS_EXPOSURE = ", but the data has no exposure; give it as 'data.exposure', or ";

    /** Below this age no population has had more than a death for each person-year. */
    private static final int OLD = 80;

    private RatesAlone() {}

    static boolean areIn(FigureStore store) {
        return store.exposure.isEmpty() && store.measures.contains(Sink.Measure.RATE) && !store.deaths.isEmpty();
    }

    /** Gives every age that has a rate one person-year. */
    static void expose(FigureStore store, DataSpec spec) {
        if (!spec.bridge().isEmpty()) {
            throw new InputException(
                    "data.bridge: moves deaths between causes" + NEEDS_EXPOSURE + "keep the years of one coding");
        }
        store.deaths.forEach((keys, rates) -> {
            PopulationFigures exposure = new PopulationFigures(new Population(rates.keys()));
            rates.years.forEach((year, sheet) -> exposure.years.put(year, onePersonYear(sheet.bands, store)));
            store.exposure.put(keys, exposure);
        });
    }

    private static YearFigures onePersonYear(BitSet bands, FigureStore store) {
        store.budget.spend(YearFigures.BYTES);
        YearFigures sheet = new YearFigures(Double.NaN);
        AgeRow row = new AgeRow();
        bands.stream().forEach(band -> row.set(band, 1, 0, false, store.bands.size(), store.budget));
        sheet.bands.or(bands);
        sheet.rows.put(Cause.ALL, row);
        return sheet;
    }

    /** The rates of an experience that was made on that exposure. */
    static Experience of(Experience summed, DataSpec spec) {
        Grid grid = summed.grid();
        for (int year = 0; year < grid.yearCount(); year++) {
            for (int age = 0; age < grid.ageCount(); age++) {
                AgeBand band = grid.ages().get(age);
                for (int cause = 0; cause < grid.causeCount(); cause++) {
                    if (summed.exposure().get(cause, age, year) > 1) {
                        List<String> words = spec.bands() > 1
                                ? List.of("data.bands", "leave 'bands' out")
                                : List.of("data.file", "keep the ages and years that have the same bands");
                        throw new InputException(
                                words.get(0) + ": the rates of several ages would have to be averaged over " + band
                                        + NEEDS_EXPOSURE + words.get(1));
                    }
                }
                double rate = summed.deaths().total(age, year);
                if (rate > 1 && band.first() < OLD) {
                    throw new InputException("data.rate-per: the rate for "
                            + Phrases.cell(
                                    summed.population(), "", band, grid.years().first() + year) + " is "
                            + Phrases.number(Math.rint(1000 * rate) / 1000)
                            + ", too high for deaths per person-year; if the rates are per 1,000, set this to 1000");
                }
            }
        }
        return Experience.ofRates(summed.population(), Surface.of(grid, summed::rate));
    }
}
