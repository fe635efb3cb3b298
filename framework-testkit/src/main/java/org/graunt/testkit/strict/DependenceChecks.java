package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.CONVERGENCE;
import static org.graunt.testkit.strict.Comparisons.differ;
import static org.graunt.testkit.strict.Comparisons.fault;
import static org.graunt.testkit.strict.Comparisons.requireGrid;
import static org.graunt.testkit.strict.Comparisons.requireResponseAt;
import static org.graunt.testkit.strict.Comparisons.requireSame;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.life.ConstantForce;

/** The strict checks of a dependence structure. */
final class DependenceChecks {
    private static final Surface RATES = KnownRates.rates(Ages.single(60, 79), new Span(2010, 2019));

    private final Supplier<DependenceStructure> structures;
    private final List<Direction> directions = List.of(
            new Direction("toNet()", DependenceStructure::toNet),
            new Direction("toCrude()", DependenceStructure::toCrude));

    DependenceChecks(Supplier<DependenceStructure> structures) {
        this.structures = structures;
    }

    Map<Rule, Runnable> all() {
        Map<Rule, Runnable> checks = new EnumMap<>(Rule.class);
        checks.put(
                Rule.CAUSE_ORDER,
                eachWay(way -> requireSame(
                        way.result(),
                        convert(way, Changes.reordered(RATES)),
                        convert(way, RATES),
                        CONVERGENCE,
                        Changes.REORDERED)));
        checks.put(
                Rule.CALENDAR,
                eachWay(way -> requireSame(
                        way.result(),
                        convert(way, Changes.later(RATES)),
                        Changes.later(convert(way, RATES)),
                        CONVERGENCE,
                        Changes.DELAYED)));
        checks.put(Rule.EFFECT, eachWay(this::changesTheRates));
        checks.put(Rule.RESPONSE, eachWay(this::respondsInPlace));
        checks.put(Rule.STATE, this::keepsNoState);
        checks.put(Rule.BOUNDS, this::staysWithinBounds);
        return checks;
    }

    private Runnable eachWay(Consumer<Direction> check) {
        return () -> directions.forEach(check);
    }

    private Surface convert(Direction way, Surface rates) {
        DependenceStructure structure = structures.get();
        structure.check(rates.grid());
        return requireGrid(way.call, way.conversion.apply(structure, rates), rates.grid());
    }

    private void changesTheRates(Direction way) {
        if (!differ(convert(way, RATES), RATES)) {
            throw fault("%s returns the rates that it is given, as under independence", way.call);
        }
    }

    private void respondsInPlace(Direction way) {
        Grid grid = RATES.grid();
        Surface before = convert(way, RATES);
        for (int probe : Comparisons.probes(grid)) {
            Surface after = convert(way, Changes.raised(RATES, probe));
            if (!differ(before, after)) {
                throw fault("%s ignores the rate of %s", way.call, grid.describe(probe));
            }
            requireResponseAt(probe, way.result(), before, after);
            int younger = Comparisons.mostChanged(
                    before,
                    after,
                    cell -> cell % grid.ageCount() < probe % grid.ageCount()
                            && Comparisons.gap(before.get(cell), after.get(cell)) > CONVERGENCE);
            if (younger >= 0) {
                throw fault(
                        "when the rate of %s rises, %s changes at a younger age: %s; survival builds up from the youngest age",
                        grid.describe(probe), way.call, grid.describe(younger));
            }
        }
    }

    /** Each direction also follows the other, since remembering the crude rates is a way to pass a round trip. */
    private void keepsNoState() {
        Surface few = RATES.during(new Span(2018, 2019));
        for (Direction first : directions) {
            for (Direction second : directions) {
                Purity.<Call, Surface>require(
                        second.call,
                        () -> {
                            DependenceStructure structure = structures.get();
                            return call -> call.way.conversion.apply(structure, call.rates);
                        },
                        Surface::toArray,
                        new Call(first, Changes.raised(few)),
                        new Call(second, few));
            }
        }
    }

    /**
     * Whoever has died of a cause would also have done so with it acting alone, and whoever is alive would also be. The
     * rates are the same in every year, so that it does not matter whether lives follow cohorts or periods.
     */
    private void staysWithinBounds() {
        int year = RATES.grid().years().last();
        Surface crude = Surface.byLabel(RATES.grid(), (cause, age, any) -> RATES.at(cause, age, year));
        Surface net = convert(directions.get(0), crude);
        for (String cause : KnownRates.CAUSES) {
            double alive = 1;
            double diedOfIt = 0;
            double netForce = 0;
            for (AgeBand age : crude.grid().ages().bands()) {
                double total = KnownRates.CAUSES.stream()
                        .mapToDouble(each -> crude.at(each, age, year))
                        .sum();
                diedOfIt += alive * ConstantForce.yearsLived(total, 1) * crude.at(cause, age, year);
                alive *= Math.exp(-total);
                netForce += net.at(cause, age, year);
                double alone = ConstantForce.deathProbability(netForce, 1);
                if (!(alone >= diedOfIt * (1 - CONVERGENCE) && alone <= (1 - alive) * (1 + CONVERGENCE))) {
                    throw fault(
                            "by the end of age %s, %s acting alone kills %.5f, which must lie between its crude %.5f and all causes' %.5f; are toNet and toCrude exchanged?",
                            age, cause, alone, diedOfIt, 1 - alive);
                }
            }
        }
    }

    private record Direction(String call, BiFunction<DependenceStructure, Surface, Surface> conversion) {
        String result() {
            return "result of " + call;
        }
    }

    private record Call(Direction way, Surface rates) {}
}
