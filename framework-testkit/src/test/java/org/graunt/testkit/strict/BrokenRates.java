package org.graunt.testkit.strict;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Randomness;
import org.graunt.api.Scenario;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;

/** Dependence structures, closures and scenarios, each with one thing wrong. */
final class BrokenRates {
    private BrokenRates() {}

    static Surface reversedCauses(Surface rates) {
        return Surface.of(rates.grid(), (c, a, y) -> rates.get(rates.grid().causeCount() - 1 - c, a, y));
    }

    static Surface aYearBehind(Surface rates) {
        return Surface.of(rates.grid(), (c, a, y) -> rates.get(c, a, Math.max(0, y - 1)));
    }

    private static Surface reversedYears(Surface rates) {
        return Surface.of(
                rates.grid(), (c, a, y) -> rates.get(c, a, rates.grid().yearCount() - 1 - y));
    }

    private static Surface times(Surface rates, double factor) {
        return rates.map((cause, age, year, rate) -> factor * rate);
    }

    static List<Fault> structures() {
        return List.of(
                structure(
                        "does-nothing",
                        Rule.EFFECT,
                        "returns the rates that it is given",
                        rates -> rates,
                        rates -> rates),
                structure(
                        "causes-reversed",
                        Rule.CAUSE_ORDER,
                        "listed in another order",
                        BrokenRates::reversedCauses,
                        BrokenRates::reversedCauses),
                structure(
                        "years-reversed",
                        Rule.RESPONSE,
                        "causes, ages or years are mixed up",
                        BrokenRates::reversedYears,
                        BrokenRates::reversedYears),
                structure(
                        "directions-exchanged",
                        Rule.BOUNDS,
                        "are toNet and toCrude exchanged?",
                        rates -> times(rates, 1 / 1.05),
                        rates -> times(rates, 1.05)),
                Fault.of(
                        DependenceStructure.class,
                        "remembers-the-crude-rates",
                        Rule.STATE,
                        "it remembers something",
                        () -> {
                            AtomicReference<Surface> crude = new AtomicReference<>();
                            return new Structure(
                                    rates -> {
                                        crude.set(rates);
                                        return times(rates, 1.05);
                                    },
                                    rates -> crude.get() == null ? rates : crude.get());
                        }));
    }

    static List<Fault> closures() {
        return List.of(
                closure(
                        "causes-reversed",
                        Rule.RECOVERY,
                        "look like the rates of dementia",
                        (central, path) -> reversedCauses(path)),
                closure(
                        "a-year-behind",
                        Rule.RESPONSE,
                        "changes most at cancer, age 90, 2023",
                        (central, path) -> aYearBehind(path)),
                closure(
                        "ignores-the-path",
                        Rule.RESPONSE,
                        "the closed ages of extend() do not follow",
                        (central, path) -> central),
                closure(
                        "thirtieth-position",
                        Rule.POSITIONS,
                        "when the rates start at age 65",
                        (central, path) ->
                                times(path, Math.exp(0.1 * (30 - path.grid().ageCount())))));
    }

    static List<Fault> scenarios() {
        return List.of(
                scenario(
                        "positions-as-labels",
                        Rule.EFFECT,
                        "it changes no rate",
                        (crude, scope) -> Surface.of(
                                crude.grid(),
                                (cause, age, year) ->
                                        crude.get(cause, age, year) * (age >= 65 && year >= 2030 ? 0.5 : 1))),
                scenario(
                        "counts-from-fifty",
                        Rule.POSITIONS,
                        "start at age 40",
                        (crude, scope) -> Surface.of(
                                crude.grid(),
                                (c, a, y) -> crude.get(c, a, y) * (50 + a >= 65 && 2000 + y >= 2030 ? 0.5 : 1))),
                scenario(
                        "cancer-comes-first",
                        Rule.CAUSE_ORDER,
                        "listed in another order",
                        (crude, scope) -> crude.mapCause(
                                crude.grid().causes().get(0),
                                (cause, age, year, rate) -> year >= 2030 ? rate / 2 : rate)),
                scenario(
                        "a-year-early",
                        Rule.PAST,
                        "2019 is",
                        (crude, scope) -> crude.map(
                                (cause, age, year, rate) -> year >= scope.firstProjectedYear() - 1 ? rate / 2 : rate)),
                scenario(
                        "reads-last-year",
                        Rule.RESPONSE,
                        "causes, ages or years are mixed up",
                        (crude, scope) -> crude.map(
                                (cause, age, year, rate) -> year >= 2030 ? crude.at(cause, age, year - 1) / 2 : rate)),
                scenario(
                        "counts-bands-as-years",
                        Rule.BANDS,
                        "bands of five years",
                        (crude, scope) -> Surface.of(
                                crude.grid(),
                                (c, a, y) -> crude.get(c, a, y)
                                        * (crude.grid().ages().first() + a >= 65 && y >= 30 ? 0.5 : 1))),
                confusion(
                        "stays-net",
                        "apply() returns the net rates of cancer",
                        (crude, scope, dependence) -> halved(dependence.toNet(crude), scope)),
                confusion("copies-from-net", "apply() returns the net rates of cancer", (crude, scope, dependence) -> {
                    Surface net = halved(dependence.toNet(crude), scope);
                    return crude.mapCause(
                            "cancer", (cause, age, year, rate) -> year >= 2030 ? net.at(cause, age, year) : rate);
                }),
                confusion(
                        "net-and-crude-exchanged",
                        "are the two exchanged?",
                        (crude, scope, dependence) -> dependence.toNet(halved(dependence.toCrude(crude), scope))),
                confusion(
                        "never-net",
                        "is toNet() left out",
                        (crude, scope, dependence) -> dependence.toCrude(halved(crude, scope))),
                confusion(
                        "twice-net",
                        "needs one toCrude()",
                        (crude, scope, dependence) -> dependence.toNet(halved(dependence.toNet(crude), scope))),
                confusion("stays-net-by-chance", "on a random path returns the net rates", new Scenario() {
                    @Override
                    public Surface apply(Surface crude, Scope scope, DependenceStructure dependence) {
                        return crude;
                    }

                    @Override
                    public Surface apply(
                            Surface crude, Scope scope, DependenceStructure dependence, Randomness random) {
                        return random.generator().nextDouble() < 0.2 ? halved(dependence.toNet(crude), scope) : crude;
                    }
                }),
                Fault.of(
                        Scenario.class,
                        "own-dice",
                        Rule.RANDOMNESS,
                        "every random gives the same path",
                        () -> new Scenario() {
                            @Override
                            public Surface apply(Surface crude, Scope scope, DependenceStructure dependence) {
                                return crude;
                            }

                            @Override
                            public Surface apply(
                                    Surface crude, Scope scope, DependenceStructure dependence, Randomness random) {
                                int struck = scope.firstProjectedYear() + new Random(42).nextInt(20);
                                return crude.map((cause, age, year, rate) -> year == struck ? 2 * rate : rate);
                            }
                        }));
    }

    /** Halves cancer in the projected years. */
    static Surface halved(Surface rates, Scope scope) {
        return rates.mapCause(
                "cancer", (cause, age, year, rate) -> year >= scope.firstProjectedYear() ? rate / 2 : rate);
    }

    private static Fault confusion(String id, String message, Scenario scenario) {
        return Fault.of(Scenario.class, id, Rule.NET_AND_CRUDE, message, () -> scenario);
    }

    private static Fault structure(
            String id, Rule rule, String message, UnaryOperator<Surface> toNet, UnaryOperator<Surface> toCrude) {
        return Fault.of(DependenceStructure.class, id, rule, message, () -> new Structure(toNet, toCrude));
    }

    private static Fault closure(String id, Rule rule, String message, BinaryOperator<Surface> source) {
        return Fault.of(Closure.class, id, rule, message, () -> new OneMoreBand(source));
    }

    private static Fault scenario(String id, Rule rule, String message, BiFunction<Surface, Scope, Surface> shock) {
        return Fault.of(
                Scenario.class, id, rule, message, () -> (crude, scope, dependence) -> shock.apply(crude, scope));
    }

    private record Structure(UnaryOperator<Surface> net, UnaryOperator<Surface> crude) implements DependenceStructure {
        @Override
        public Surface toNet(Surface rates) {
            return net.apply(rates);
        }

        @Override
        public Surface toCrude(Surface rates) {
            return crude.apply(rates);
        }
    }

    /** Adds an open band, a tenth above the oldest rates of what {@code source} makes of the central rates and the path. */
    private record OneMoreBand(BinaryOperator<Surface> source) implements Closure {
        @Override
        public Ages ages(Grid modelled) {
            Ages ages = modelled.ages();
            return new Ages(Stream.concat(ages.bands().stream(), Stream.of(AgeBand.from(ages.last() + 1)))
                    .toList());
        }

        @Override
        public Closed close(Surface rates, Experience experience) {
            Grid grid = rates.grid();
            return new Closed() {
                @Override
                public Surface central() {
                    return extend(rates);
                }

                @Override
                public Surface extend(Surface path) {
                    Surface oldest = source.apply(rates, path);
                    return Surface.byLabel(
                            new Grid(grid.causes(), ages(grid), grid.years()),
                            (cause, age, year) -> age.open()
                                    ? 1.1 * oldest.at(cause, grid.ages().last(), year)
                                    : path.at(cause, age, year));
                }
            };
        }
    }
}
