package org.graunt.data.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Phrases;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.YearFigures;

/** Checks a tally for what cannot be true, reports the cells without weight, and makes it an {@link Experience}. */
public final class ExperienceCheck {

    /** Deaths so many standard deviations above a rate of one are no matter of chance. */
    private static final double BEYOND_CHANCE = 5;

    private final SummedFigures tally;
    private final Grid grid;
    private final List<Span> periods;
    private final Consumer<String> warn;
    private final BitSet weightedAges = new BitSet();
    private final BitSet weightedYears = new BitSet();

    private ExperienceCheck(SummedFigures tally, List<Span> periods, Consumer<String> warn) {
        this.tally = tally;
        this.periods = periods;
        this.grid = tally.grid();
        this.warn = warn;
    }

    /** Ages and years without any weight are cut from the edges. */
    public static Experience of(SummedFigures tally, PopulationParts parts, FigureStore store, Consumer<String> warn) {
        ExperienceCheck check = new ExperienceCheck(tally, store.periods, warn);
        check.compareWithExposure((age, year) -> parts.place(store, tally.grid(), age, year));
        return check.trimmed();
    }

    /** The same for {@link RatesAlone}, whose exposure is no real one. */
    static Experience ofRates(SummedFigures tally, FigureStore store, Consumer<String> warn) {
        return new ExperienceCheck(tally, store.periods, warn).trimmed();
    }

    /** {@code place} says where the deaths of an age and a year were read, by their positions. */
    private void compareWithExposure(BiFunction<Integer, Integer, String> place) {
        List<Integer> above = new ArrayList<>();
        List<Integer> unexposed = new ArrayList<>();
        Problems problems = new Problems();
        int below = 0;
        double most = 0;
        for (int cell = 0; cell < tally.exposure().length; cell++) {
            double exposure = tally.exposure()[cell];
            double deaths = knownDeaths(cell);
            most = Math.max(most, deaths);
            if (!Double.isFinite(deaths) || Double.isInfinite(exposure)) {
                throw new InputException("data.file: the figures for " + describe(cell) + " are too large to add up");
            }
            if (deaths > exposure) {
                (exposure == 0 ? unexposed : above).add(cell);
                AgeBand band = grid.ages().get(cell % grid.ageCount());
                if (band.first() < Labels.VERY_OLD && deaths > exposure + BEYOND_CHANCE * (Math.sqrt(exposure) + 1)) {
                    problems.add(place.apply(cell % grid.ageCount(), cell / grid.ageCount()) + ": " + describe(cell)
                            + " has "
                            + Phrases.number(deaths) + " deaths on an exposure of " + Phrases.number(exposure)
                            + "; see whether the two are swapped, or leave exposure empty if it is not known");
                }
            } else if (deaths > 0 && exposure > 0) {
                below++;
            }
        }
        if (!problems.isEmpty() && above.size() > below) {
            throw new InputException(
                    "data.file: deaths exceed exposure in most cells, such as " + describe(above.get(0))
                            + ", so the two seem swapped; exposure is the person-years lived, not in thousands");
        }
        problems.throwIfAny();
        report(above, "more deaths than person-years, as happens where few are alive; they are kept");
        report(unexposed, "deaths but no exposure; they get no weight");
        if (most > 0 && most < 1) {
            warn.accept("no age has as much as one death in any year; if the figures are rates, set 'data.rate-per'");
        }
    }

    private double knownDeaths(int cell) {
        double sum = 0;
        for (int i = cell; i < tally.deaths().length; i += tally.exposure().length) {
            sum += Double.isNaN(tally.deaths()[i]) ? 0 : tally.deaths()[i];
        }
        return sum;
    }

    private String describe(int cell) {
        return tally.cell(-1, cell % grid.ageCount(), cell / grid.ageCount());
    }

    private void report(List<Integer> cells, String what) {
        if (!cells.isEmpty()) {
            int youngest = cells.stream()
                    .min(Comparator.comparingInt(cell -> cell % grid.ageCount()))
                    .orElseThrow();
            warn.accept(
                    Phrases.count(cells.size(), "cell") + " (the youngest: " + describe(youngest) + ") with " + what);
        }
    }

    private Experience trimmed() {
        for (int i = 0; i < grid.size(); i++) {
            int cell = i % tally.exposure().length;
            if (tally.exposure()[cell] > 0 && !Double.isNaN(tally.deaths()[i])) {
                weightedAges.set(cell % grid.ageCount());
                weightedYears.set(cell / grid.ageCount());
            }
        }
        if (weightedAges.isEmpty()) {
            throw new InputException(
                    "data.file: no cell has both deaths and exposure; see that the files cover the same"
                            + " years and ages. If a cause without a row had no deaths, set 'absent: zero'");
        }
        reportMissing();
        int firstAge = weightedAges.nextSetBit(0);
        int firstYear = weightedYears.nextSetBit(0);
        Grid kept = new Grid(
                grid.causes(),
                new Ages(grid.ages().bands().subList(firstAge, weightedAges.length())),
                new Span(grid.years().first() + firstYear, grid.years().first() + weightedYears.length() - 1));
        Surface exposure = Surface.of(
                kept,
                (cause, age, year) -> tally.hasWeight(cause, firstAge + age, firstYear + year)
                        ? tally.exposure(firstAge + age, firstYear + year)
                        : 0);
        // Where nothing is cut, the tally's array is reused to save memory.
        double[] deaths = kept.equals(grid) ? tally.deaths() : new double[kept.size()];
        for (int i = 0; i < deaths.length; i++) {
            int row = i / kept.ageCount();
            deaths[i] = exposure.get(i) > 0
                    ? tally.deaths(
                                    row / kept.yearCount(),
                                    firstAge + i % kept.ageCount(),
                                    firstYear + row % kept.yearCount())
                            + 0.0
                    : 0;
        }
        return Experience.of(tally.population(), Surface.wrap(kept, deaths), exposure);
    }

    private void reportMissing() {
        List<Integer> years = IntStream.range(0, grid.yearCount())
                .filter(year -> !weightedYears.get(year))
                .mapToObj(year -> grid.years().first() + year)
                .filter(year -> periods.stream()
                        .noneMatch(period -> period.contains(year) && year != YearFigures.middle(period)))
                .toList();
        if (!years.isEmpty()) {
            warn.accept(
                    "deaths or exposure are missing for all of " + Phrases.runs(years) + "; those years get no weight");
        }
        List<AgeBand> ages = IntStream.range(0, grid.ageCount())
                .filter(age -> !weightedAges.get(age))
                .mapToObj(grid.ages()::get)
                .toList();
        if (!ages.isEmpty()) {
            warn.accept("deaths or exposure are missing in every year at the ages " + Phrases.list(ages)
                    + "; those ages get no weight");
        }
        int missing = 0;
        int first = 0;
        for (int i = grid.size() - 1; i >= 0; i--) {
            int cell = i % tally.exposure().length;
            if (Double.isNaN(tally.deaths()[i] + tally.exposure()[cell])
                    && weightedAges.get(cell % grid.ageCount())
                    && weightedYears.get(cell / grid.ageCount())) {
                missing++;
                first = i;
            }
        }
        if (missing > 0) {
            warn.accept("no weight for " + Phrases.count(missing, "cell")
                    + " with deaths or exposure missing in whole or in part (the first: " + grid.describe(first)
                    + "); if a cause without a row had no deaths, set 'data.absent' to zero");
        }
        List<String> unknown = IntStream.range(0, grid.causeCount())
                .filter(cause -> IntStream.range(0, tally.exposure().length)
                        .noneMatch(cell -> tally.hasWeight(cause, cell % grid.ageCount(), cell / grid.ageCount())))
                .mapToObj(grid.causes()::get)
                .toList();
        if (!unknown.isEmpty()) {
            warn.accept(
                    "no cell at all is known for " + Phrases.list(unknown)
                            + ", as a group is missing wherever one member is; name a rule under 'data.absent' or 'data.suppressed', or drop the rare members");
        }
    }
}
