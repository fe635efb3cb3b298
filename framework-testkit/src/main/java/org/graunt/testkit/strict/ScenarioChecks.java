package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.ROUNDING;
import static org.graunt.testkit.strict.Comparisons.differ;
import static org.graunt.testkit.strict.Comparisons.fault;
import static org.graunt.testkit.strict.Comparisons.gap;
import static org.graunt.testkit.strict.Comparisons.requireGrid;
import static org.graunt.testkit.strict.Comparisons.requireResponseAt;
import static org.graunt.testkit.strict.Comparisons.requireSame;
import static org.graunt.testkit.strict.KnownRates.RANDOM;
import static org.graunt.testkit.strict.KnownRates.TABLE;
import static org.graunt.testkit.strict.KnownRates.YEARS;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Scenario;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.testkit.Methods;

/** The strict checks of a scenario. Causes are independent in all but that of net and crude rates. */
final class ScenarioChecks {
    /** Enough to see an event with a yearly chance of 1 in 200 both happen and not, in sixty years. */
    private static final int PATHS = 40;

    private final Supplier<Scenario> scenarios;
    private final DependenceStructure independent = Methods.create(DependenceStructure.class, "{type: independent}");

    ScenarioChecks(Supplier<Scenario> scenarios) {
        this.scenarios = scenarios;
    }

    Map<Rule, Runnable> all() {
        Map<Rule, Runnable> checks = new EnumMap<>(Rule.class);
        checks.put(Rule.EFFECT, this::changesTheRates);
        checks.put(
                Rule.CAUSE_ORDER,
                () -> requireSame(
                        "shocked rate",
                        central(Changes.reordered(TABLE)),
                        central(TABLE),
                        ROUNDING,
                        Changes.REORDERED));
        checks.put(
                Rule.POSITIONS,
                () -> requireSame(
                        "shocked rate",
                        central(KnownRates.table(40, 1, 1993)),
                        central(TABLE),
                        ROUNDING,
                        "when the rates start at age 40 in 1993, and not at 50 in 2000"));
        checks.put(Rule.PAST, this::leavesThePast);
        checks.put(Rule.NET_AND_CRUDE, this::tellsNetFromCrude);
        checks.put(Rule.RESPONSE, this::respondsInPlace);
        checks.put(Rule.BANDS, this::shocksBands);
        checks.put(Rule.RANDOMNESS, this::usesItsRandomness);
        checks.put(Rule.STATE, this::keepsNoState);
        return checks;
    }

    private Surface central(Surface rates) {
        Scenario scenario = scenarios.get();
        scenario.check(KnownRates.scope(rates));
        return requireGrid("apply()", scenario.apply(rates, KnownRates.scope(rates), independent), rates.grid());
    }

    private Surface path(Scenario scenario, Surface rates, int number) {
        return requireGrid(
                "apply() on a random path",
                scenario.apply(rates, KnownRates.scope(rates), independent, RANDOM.branch(number)),
                rates.grid());
    }

    private List<Surface> paths() {
        Scenario scenario = scenarios.get();
        return IntStream.range(0, PATHS)
                .mapToObj(number -> path(scenario, TABLE, number))
                .toList();
    }

    private void changesTheRates() {
        if (!differ(central(TABLE), TABLE) && paths().stream().noneMatch(path -> differ(path, TABLE))) {
            throw fault(
                    "it changes no rate of %s. Surface.of and get take positions, which count from 0; Surface.map gives ages and calendar years",
                    TABLE);
        }
    }

    private void leavesThePast() {
        Surface past = TABLE.during(YEARS);
        String when = "although the first projected year is " + (YEARS.last() + 1);
        requireSame("rate", central(TABLE), past, ROUNDING, when);
        paths().forEach(path -> requireSame("random path's rate", path, past, ROUNDING, when));
    }

    /** On the central path, and on the first random one that is shocked in a way of its own. */
    private void tellsNetFromCrude() {
        Scenario scenario = scenarios.get();
        Scope scope = KnownRates.scope(TABLE);
        Surface central = central(TABLE);
        requireCrude("apply()", (rates, dependence) -> scenario.apply(rates, scope, dependence));
        int number = IntStream.range(0, PATHS)
                .filter(each -> {
                    Surface path = path(scenario, TABLE, each);
                    return differ(path, TABLE) && differ(path, central);
                })
                .findFirst()
                .orElse(0);
        requireCrude(
                "apply() on a random path",
                (rates, dependence) -> scenario.apply(rates, scope, dependence, RANDOM.branch(number)));
    }

    /**
     * A scenario may shock crude rates, net rates or both, or refuse dependent causes, so no one result is asked for.
     * But a past that it leaves alone under independence stays, and what it returns is not the shocked net rates.
     */
    private void requireCrude(String what, BiFunction<Surface, DependenceStructure, Surface> shock) {
        DependenceStructure dependence = new KnownDependence(List.of(TABLE));
        Grid grid = TABLE.grid();
        Surface found;
        try {
            found = requireGrid(what, shock.apply(TABLE, dependence), grid);
        } catch (InputException refusal) {
            return;
        }
        Surface shockedCrude = shock.apply(TABLE, independent);
        Surface shockedNet = shock.apply(dependence.toNet(TABLE), independent);
        for (String cause : grid.causes()) {
            int c = grid.causeIndex(cause);
            int[] changed = IntStream.range(0, grid.yearCount())
                    .flatMap(y -> IntStream.range(0, grid.ageCount()).map(a -> grid.index(c, a, y)))
                    .filter(index -> gap(found.get(index), TABLE.get(index)) > ROUNDING)
                    .toArray();
            if (agree(found, shockedNet, changed) && !agree(found, shockedCrude, changed)) {
                throw fault(
                        "%s, %s returns the net rates of %s; pass them through toCrude()",
                        KnownDependence.WHEN, what, cause);
            }
        }
        Surface past = TABLE.during(YEARS);
        if (!differ(shockedCrude.during(YEARS), past)) {
            requireSame(
                    "past rate",
                    found,
                    past,
                    ROUNDING,
                    KnownDependence.WHEN + " (each toNet() in " + what + " needs one toCrude())");
        }
    }

    private static boolean agree(Surface one, Surface other, int[] indices) {
        return IntStream.of(indices).allMatch(index -> gap(one.get(index), other.get(index)) <= ROUNDING);
    }

    private void respondsInPlace() {
        Surface before = central(TABLE);
        Span future = new Span(YEARS.last() + 1, TABLE.grid().years().last());
        if (!differ(central(Changes.raised(TABLE)).during(future), before.during(future))) {
            throw fault("its projected years do not depend on the rates that it is given, which differ on every path");
        }
        for (int probe : Comparisons.probes(TABLE.grid())) {
            requireResponseAt(probe, "shocked rate", before, central(Changes.raised(TABLE, probe)));
        }
    }

    /** A band's shocked rate lies among those that its single ages get when they all have the band's rate. */
    private void shocksBands() {
        Surface banded = KnownRates.table(50, 5, YEARS.first());
        Surface shocked;
        try {
            shocked = central(banded);
        } catch (InputException refusal) {
            return;
        }
        Surface singles = central(Surface.byLabel(TABLE.grid(), banded::at));
        Surface nearest = shocked.map((cause, band, year, rate) -> {
            DoubleSummaryStatistics range = IntStream.rangeClosed(band.first(), band.last())
                    .mapToDouble(age -> singles.at(cause, age, year))
                    .summaryStatistics();
            return Math.max(range.getMin(), Math.min(range.getMax(), rate));
        });
        requireSame("shocked rate", shocked, nearest, ROUNDING, "when the ages come in bands of five years");
    }

    private void usesItsRandomness() {
        List<Surface> paths = paths();
        if (paths.stream().noneMatch(path -> differ(path, paths.get(0)))) {
            requireSame(
                    "rate",
                    paths.get(0),
                    central(TABLE),
                    ROUNDING,
                    "every random gives the same path, so it should be shocked as the central one is; yet on a random path");
        }
    }

    private void keepsNoState() {
        Surface other = Changes.raised(Changes.reordered(TABLE));
        Purity.<Surface, Surface>require(
                "apply()",
                () -> {
                    Scenario scenario = scenarios.get();
                    return rates -> scenario.apply(rates, KnownRates.scope(rates), independent);
                },
                Surface::toArray,
                other,
                TABLE);
        Purity.<Surface, Surface>require(
                "apply() on a random path",
                () -> {
                    Scenario scenario = scenarios.get();
                    return rates -> path(scenario, rates, 0);
                },
                Surface::toArray,
                other,
                TABLE);
    }
}
