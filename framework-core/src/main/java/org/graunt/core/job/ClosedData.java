package org.graunt.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.api.Closure;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.graunt.core.checks.OldAgeChecks;
import org.graunt.core.forecast.RateChecks;
import org.graunt.core.manifest.Case;
import org.graunt.core.plugins.Method;
import org.graunt.numerics.life.LifeTable;
import org.graunt.numerics.rates.ObservedRates;

/**
 * The data that a model is handed. Under {@code close-first} the closure has extended its observed rates, and each closed
 * age has the people whom the year's life table leaves of those in the last kept band, and exactly their expected deaths.
 */
public final class ClosedData {
    /** A closed age has at least this part of the deaths at the last kept age, or a model would lose sight of its rate. */
    private static final double FEWEST = 1e-3;

    private final Grid own;
    private final int kept;
    private final Experience experience;
    private final Findings findings;

    private ClosedData(Grid own, int kept, Experience experience, Findings findings) {
        this.own = own;
        this.kept = kept;
        this.experience = experience;
        this.findings = findings;
    }

    /** Each member's data, closed if the case says so. Excluded years, and any that must not be seen, are already gone. */
    public static List<ClosedData> of(Case spec, List<Experience> members) {
        Method<Closure> closure = spec.closeFirst() ? spec.closure() : null;
        return members.stream()
                .map(data -> closure == null
                        ? new ClosedData(data.grid(), data.grid().ageCount(), data, Findings.NONE)
                        : closed(spec, closure, data))
                .toList();
    }

    /** The experience of each. */
    public static List<Experience> experiences(List<ClosedData> members) {
        return members.stream().map(member -> member.experience).toList();
    }

    private static ClosedData closed(Case spec, Method<Closure> closure, Experience data) {
        Grid own = data.grid();
        Grid grid = new Grid(own.causes(), closure.call(method -> method.ages(own)), own.years());
        Surface observed = observed(spec, data);
        Method<Closure.Closed> fit = closure.made(method -> method.close(observed, counted(data)));
        Surface rates = RateChecks.from(fit, Closure.Closed::central, grid, true);
        int kept = kept(observed, rates);
        if (kept == 0) {
            throw new InputException(spec.place("close-first") + ": the " + closure.name()
                    + " keeps none of the data's ages, which leaves the model no data; leave close-first out");
        }
        return new ClosedData(
                own,
                kept,
                extended(data, rates, kept),
                Findings.builder()
                        .check(OldAgeChecks.join(observed, rates))
                        .check(OldAgeChecks.swing(data, rates, kept))
                        .include(RateChecks.findings(fit, Closure.Closed::findings))
                        .build());
    }

    private static Surface observed(Case spec, Experience data) {
        try {
            return ObservedRates.filled(data);
        } catch (InputException e) {
            throw e.at(spec.place("close-first") + ": the data cannot be closed");
        }
    }

    /** The data as a closure may see it: a notional exposure says nothing of the people in an open band. */
    static Experience counted(Experience data) {
        return data.hasCounts() ? data : data.without((cause, age, year) -> true);
    }

    /** How many of the youngest bands the closure left as they were. */
    private static int kept(Surface observed, Surface closed) {
        Grid own = observed.grid();
        IntPredicate same =
                band -> own.ages().get(band).equals(closed.grid().ages().get(band))
                        && IntStream.range(0, own.yearCount())
                                .allMatch(year -> observed.total(band, year) == closed.total(band, year));
        return (int) IntStream.range(0, Math.min(own.ageCount(), closed.grid().ageCount()))
                .takeWhile(same)
                .count();
    }

    private static Experience extended(Experience data, Surface rates, int kept) {
        Grid grid = rates.grid();
        List<LifeTable> tables = IntStream.range(0, grid.yearCount())
                .mapToObj(year -> LifeTable.period(rates, year))
                .toList();
        Surface exposure = Surface.of(
                grid,
                (c, a, y) -> a < kept
                        ? data.exposure().get(c, a, y)
                        : data.exposure().get(c, kept - 1, y) * people(tables.get(y), kept - 1, a));
        Surface deaths = Surface.of(
                grid, (c, a, y) -> a < kept ? data.deaths().get(c, a, y) : exposure.get(c, a, y) * rates.get(c, a, y));
        Experience closed = data.hasCounts()
                ? Experience.of(data.population(), deaths, exposure)
                : Experience.ofRates(
                        data.population(), Surface.of(grid, (c, a, y) -> deaths.get(c, a, y) / exposure.get(c, a, y)));
        return closed.spreadFrom(countedAges(data.countedAges(), grid.ages(), kept))
                .raisedIn(data.raisedYears());
    }

    /** The exposure in a closed band for each unit of it in the last kept one. */
    private static double people(LifeTable table, int lastKept, int band) {
        double least = table.rate(band) > 0
                ? FEWEST
                        * table.rate(lastKept)
                        / table.rate(band)
                        / table.ages().get(lastKept).width()
                : 0;
        double alive = table.personYears(band) / table.personYears(lastKept);
        return Double.isFinite(alive) ? Math.max(alive, least) : least;
    }

    /** The counted bands that lie within the kept ages, and then the closed table's own. */
    private static Ages countedAges(Ages counted, Ages closed, int kept) {
        int end = closed.get(kept - 1).last();
        List<AgeBand> bands = new ArrayList<>(counted.bands().stream()
                .filter(band -> !band.open() && band.last() <= end)
                .toList());
        int next =
                bands.isEmpty() ? closed.first() : bands.get(bands.size() - 1).last() + 1;
        closed.bands().stream().filter(band -> band.first() >= next).forEach(bands::add);
        return new Ages(bands);
    }

    int keptAges() {
        return kept;
    }

    Experience experience() {
        return experience;
    }

    /** What the closure reports, if it came first. */
    public Findings findings() {
        return findings;
    }

    /** Rates on the grid of the data as it was read, with 0 at any ages that the closure replaced. */
    Surface whereKept(Surface rates) {
        return Surface.of(own, (c, a, y) -> a < kept ? rates.get(c, a, y) : 0);
    }
}
