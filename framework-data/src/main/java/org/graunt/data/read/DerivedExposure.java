package org.graunt.data.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Sink.Measure;
import org.graunt.data.cells.Phrases;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;
import org.jspecify.annotations.Nullable;

/**
 * Exposure that the files do not give but imply: by the people at the start and the end of a year, or by deaths and
 * their rates. It is worked out once all files are read, since its two halves may lie in different ones.
 */
final class DerivedExposure {
    private static final int RATE_BYTES = 150;

    private final FigureStore store;
    private final Map<Population, Counts> counts = new LinkedHashMap<>();
    private final Map<Cell, Rate> highestRates = new LinkedHashMap<>();

    /** The people of one population at the start of each year. */
    private record Counts(Sink sink, Map<Integer, YearFigures> years) {}

    private record Cell(Population population, int year, AgeBand age) {}

    private record Rate(Sink sink, Cause cause, double value) {}

    DerivedExposure(FigureStore store) {
        this.store = store;
    }

    /** A sink that takes people at the start of a year, or at its end, as exposure. Deaths pass through it. */
    Sink ofCounts(Sink sink, boolean atEnd) {
        sink.warn(
                "holds people at the turn of the year; a year's exposure is taken as the mean of its start and its end");
        return new Diverted(sink) {
            @Override
            public void add(
                    Measure measure, Population whose, Cause cause, int year, @Nullable AgeBand age, double value) {
                int starts = atEnd ? year + 1 : year;
                if (measure != Measure.EXPOSURE) {
                    sink.add(measure, whose, cause, year, age, value);
                } else if ((sink.wants(whose, starts) || sink.wants(whose, starts - 1)) && age != null && value >= 0) {
                    count(sink, whose, starts, age, value);
                }
            }
        };
    }

    /** A sink that takes the rates of deaths that were read before. The highest in a cell has the most digits. */
    Sink ofRates(Sink sink) {
        sink.warn("has no population; the exposure is taken as the deaths over their rate");
        return new Diverted(sink) {
            @Override
            public void add(
                    Measure measure, Population whose, Cause cause, int year, @Nullable AgeBand age, double value) {
                if (sink.wants(whose, year) && age != null && value > 0) {
                    Rate before = highestRates.get(new Cell(whose, year, age));
                    store.budget.spend(before == null ? RATE_BYTES : 0);
                    if (before == null || before.value < value) {
                        highestRates.put(new Cell(whose, year, age), new Rate(sink, cause, value));
                    }
                }
            }
        };
    }

    private void count(Sink sink, Population whose, int year, AgeBand age, double value) {
        YearFigures figures = counts.computeIfAbsent(whose, key -> {
                    store.budget.spend(PopulationFigures.BYTES);
                    return new Counts(sink, new TreeMap<>());
                })
                .years
                .computeIfAbsent(year, key -> {
                    store.budget.spend(YearFigures.BYTES);
                    return new YearFigures(Double.NaN);
                });
        AgeRow row = figures.rows.computeIfAbsent(Cause.ALL, key -> new AgeRow());
        int band = store.number(age);
        if (row.get(band) != AgeRow.ABSENT && row.get(band) != value) {
            throw new InputException("the people for " + Phrases.cell(whose, "", age, year) + " are "
                    + Phrases.number(value) + " here but " + Phrases.number(row.get(band))
                    + " in an earlier row; give them once");
        }
        row.set(band, value, 0, false, store.bands.size(), store.budget);
        figures.bands.set(band);
    }

    /** Hands the exposure to the sinks of the files that it came from. */
    void finish() {
        SummaryAges summaries = new SummaryAges(store);
        counts.forEach((whose, counted) -> {
            counted.years.forEach((year, figures) -> summaries.drop(figures, whose.name(), year));
            counted.years.forEach((year, start) -> {
                YearFigures end = counted.years.get(year + 1);
                if (end != null) {
                    addMeans(counted.sink, whose, year, start, end);
                }
            });
        });
        highestRates.forEach((cell, rate) -> rate.sink.add(
                Measure.EXPOSURE,
                cell.population,
                Cause.ALL,
                cell.year,
                cell.age,
                deaths(cell, rate.cause) / rate.value));
    }

    private double deaths(Cell cell, Cause cause) {
        PopulationFigures population = store.deaths.get(PopulationFigures.folded(cell.population.keys()));
        YearFigures year = population == null ? null : population.years.get(cell.year);
        AgeRow row = year == null ? null : year.rows.get(cause);
        double deaths = row == null ? AgeRow.ABSENT : row.get(store.number(cell.age));
        return deaths > 0 ? deaths : Double.NaN;
    }

    /** The two counts may have different bands, so each mean is for the ages between two limits that both share. */
    private void addMeans(Sink sink, Population whose, int year, YearFigures start, YearFigures end) {
        Map<Integer, Map.Entry<Integer, Double>> ofEnd = steps(end, whose, year + 1);
        Map<Integer, Map.Entry<Integer, Double>> ofStart = steps(start, whose, year);
        int done = 0;
        for (int first : ofStart.keySet()) {
            if (first < done) {
                continue;
            }
            int[] reached = {first, first};
            double sum = 0;
            do {
                int behind = reached[0] <= reached[1] ? 0 : 1;
                Map.Entry<Integer, Double> step = (behind == 0 ? ofStart : ofEnd).get(reached[behind]);
                sum += step == null ? Double.NaN : step.getValue();
                reached[behind] = step == null ? reached[1 - behind] : step.getKey();
            } while (reached[0] != reached[1]);
            if (sum >= 0) {
                done = reached[0];
                sink.add(Measure.EXPOSURE, whose, Cause.ALL, year, SummaryAges.between(first, done), sum / 2);
            }
        }
    }

    /** By the first age of each band, the age after its last and its people. */
    private Map<Integer, Map.Entry<Integer, Double>> steps(YearFigures figures, Population whose, int year) {
        Map<Integer, Map.Entry<Integer, Double>> steps = new TreeMap<>();
        List<Integer> bands = new ArrayList<>(figures.bands.stream().boxed().toList());
        bands.sort(Comparator.comparing(band -> store.bands.get(band).first()));
        AgeBand before = null;
        for (int band : bands) {
            AgeBand age = store.bands.get(band);
            if (before != null && age.first() < SummaryAges.end(before)) {
                throw new InputException("data.exposure: in the population for " + Phrases.cell(whose, "", age, year)
                        + ", the age overlaps " + before + "; give each age once, or all the finer ages of a summary");
            }
            steps.put(age.first(), Map.entry(SummaryAges.end(age), figures.given(figures.rows.get(Cause.ALL), band)));
            before = age;
        }
        return steps;
    }

    /** Passes on all but the figures. */
    private abstract static class Diverted implements Sink {
        private final Sink sink;

        Diverted(Sink sink) {
            this.sink = sink;
        }

        @Override
        public boolean wants(Population population, int year) {
            return sink.wants(population, year);
        }

        @Override
        public void absentRowsAre(double value) {
            sink.absentRowsAre(value);
        }

        @Override
        public void lacks(String advice) {
            sink.lacks(advice);
        }

        @Override
        public void warn(String warning) {
            sink.warn(warning);
        }

        @Override
        public void table(String name, Consumer<Consumer<List<String>>> rows) {
            sink.table(name, rows);
        }
    }
}
