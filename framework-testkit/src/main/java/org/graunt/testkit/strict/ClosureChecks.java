package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.CONVERGENCE;
import static org.graunt.testkit.strict.Comparisons.ROUNDING;
import static org.graunt.testkit.strict.Comparisons.fault;
import static org.graunt.testkit.strict.Comparisons.requireGrid;
import static org.graunt.testkit.strict.Comparisons.requireNear;
import static org.graunt.testkit.strict.Comparisons.requireSame;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.graunt.api.Closure;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;

/** The strict checks of a closure. */
final class ClosureChecks {
    private static final int OLDEST = 89;
    private static final Experience DATA = KnownRates.experience(Ages.single(60, OLDEST));
    private static final Surface CENTRAL = KnownRates.rates(DATA.grid().ages(), new Span(2000, 2024));

    /** In log rates, at the first closed age: room for holding the last modelled rate. */
    private static final double NEAR = 0.2;

    /** A law that is fitted on all the ages moves a little when there are fewer. */
    private static final double SAME_LAW = 0.05;

    private final Supplier<Closure> closures;

    ClosureChecks(Supplier<Closure> closures) {
        this.closures = closures;
    }

    Map<Rule, Runnable> all() {
        Map<Rule, Runnable> checks = new EnumMap<>(Rule.class);
        checks.put(
                Rule.RECOVERY,
                () -> requireNear(
                        "rates at the first closed age",
                        firstClosedAge(closed(rates -> rates)),
                        KnownRates::rate,
                        NEAR,
                        false));
        checks.put(
                Rule.CAUSE_ORDER,
                () -> requireSame(
                        "closed rate",
                        closed(Changes::reordered),
                        closed(rates -> rates),
                        CONVERGENCE,
                        Changes.REORDERED));
        checks.put(
                Rule.CALENDAR,
                () -> requireSame(
                        "closed rate",
                        closed(Changes::later),
                        Changes.later(closed(rates -> rates)),
                        CONVERGENCE,
                        Changes.DELAYED));
        checks.put(
                Rule.POSITIONS,
                () -> requireSame(
                        "closed rate",
                        closed(rates -> part(rates, Ages.single(65, OLDEST))),
                        firstClosedAge(closed(rates -> rates)),
                        SAME_LAW,
                        "when the rates start at age 65 and not 60"));
        checks.put(Rule.PATHS, this::extendsPaths);
        checks.put(Rule.RESPONSE, this::respondsInTheYear);
        checks.put(Rule.STATE, this::keepsNoState);
        return checks;
    }

    private Closure.Closed close(Surface central, Experience data) {
        Closure closure = closures.get();
        Grid grid = central.grid();
        Ages ages = closure.ages(grid);
        Closure.Closed closed = closure.close(central, data);
        requireGrid("central()", closed.central(), new Grid(grid.causes(), ages, grid.years()));
        return closed;
    }

    /** The closed central rates after a change to both the rates and the data. */
    private Surface closed(UnaryOperator<Surface> change) {
        return close(change.apply(CENTRAL), Changes.both(DATA, change)).central();
    }

    private static Surface part(Surface rates, Ages ages) {
        return Surface.byLabel(
                new Grid(rates.grid().causes(), ages, rates.grid().years()), rates::at);
    }

    private static Surface firstClosedAge(Surface closed) {
        return part(closed, Ages.single(OLDEST + 1, OLDEST + 1));
    }

    private void extendsPaths() {
        Closure.Closed closed = close(CENTRAL, DATA);
        requireSame(
                "rate",
                closed.extend(CENTRAL),
                closed.central(),
                CONVERGENCE,
                "when extend() is given the central path");
        Surface path =
                CENTRAL.map((cause, age, year, rate) -> year > KnownRates.YEARS.last() ? Changes.RISE * rate : rate);
        requireSame("modelled rate", closed.extend(path), path, ROUNDING, "when extend() is given a random path");
    }

    private void respondsInTheYear() {
        int raisedYear = 2022;
        Surface raised = CENTRAL.map((cause, age, year, rate) -> year == raisedYear ? Changes.RISE * rate : rate);
        Closure.Closed closed = close(CENTRAL, DATA);
        requireRisen(
                raisedYear, "central()", closed.central(), close(raised, DATA).central());
        requireRisen(raisedYear, "extend()", closed.extend(CENTRAL), closed.extend(raised));
    }

    private static void requireRisen(int year, String call, Surface closedBefore, Surface closedAfter) {
        Surface before = firstClosedAge(closedBefore);
        Surface after = firstClosedAge(closedAfter);
        Grid grid = before.grid();
        int most = Comparisons.mostChanged(before, after, cell -> true);
        if (most < 0) {
            throw fault("when the modelled rates of %d rise, the closed ages of %s do not follow", year, call);
        }
        if (grid.years().first() + most % grid.yearCount() != year || after.get(most) < before.get(most)) {
            throw fault(
                    "when the modelled rates of %d rise, %s changes most at %s, from %.6g to %.6g",
                    year, call, grid.describe(most), before.get(most), after.get(most));
        }
    }

    private void keepsNoState() {
        Surface other = Changes.raised(CENTRAL, "dementia");
        Purity.<Surface, Closure.Closed>requireInTurn(
                "close()",
                () -> {
                    Closure closure = closures.get();
                    return central -> closure.close(central, DATA);
                },
                closed -> closed.central().toArray(),
                other,
                CENTRAL);
        Purity.<Surface, Surface>require(
                "extend()", () -> close(CENTRAL, DATA)::extend, Surface::toArray, other, CENTRAL);
    }
}
