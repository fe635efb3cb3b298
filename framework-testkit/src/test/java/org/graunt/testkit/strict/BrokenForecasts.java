package org.graunt.testkit.strict;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.PeriodIndex;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.series.RandomWalk;
import org.graunt.testkit.OneIndexModel;

/** {@link OneIndexModel} and a random walk, each with one thing wrong. */
final class BrokenForecasts {
    private BrokenForecasts() {}

    static List<Fault> models() {
        return List.of(
                model(
                        "reversed-and-deaf",
                        Rule.RECOVERY,
                        "look like the rates of dementia",
                        fit -> fit.mapped(rates -> BrokenRates.reversedCauses(rates)
                                        .map((cause, age, year, rate) -> Math.max(rate, 1e-6)))
                                .deaf()),
                model("deaf", Rule.INDICES, "rates(future) ignores future[0]", Parts::deaf),
                model(
                        "a-year-behind",
                        Rule.RECOVERY,
                        "look like the rates of one year earlier",
                        fit -> new Parts(
                                fit.experience,
                                BrokenRates.aYearBehind(fit.fitted),
                                fit.indices,
                                fit.future,
                                fit.findings)),
                model(
                        "indices-reversed",
                        Rule.INDICES,
                        "moves another cause most",
                        fit -> fit.withFuture(future -> fit.rates(reversed(future)))),
                model(
                        "future-backwards",
                        Rule.INDICES,
                        "which is future[0][1], moves the rate of cancer",
                        fit -> fit.withFuture(future -> fit.rates(Arrays.stream(future)
                                .map(BrokenForecasts::backwards)
                                .toArray(double[][]::new)))),
                model(
                        "indices-a-year-behind",
                        Rule.INDICES,
                        "do not match fitted()",
                        fit -> new Parts(
                                fit.experience,
                                fit.fitted,
                                fit.indices.stream()
                                        .map(BrokenForecasts::aYearBehind)
                                        .toList(),
                                fit.future,
                                fit.findings)),
                model(
                        "writes-on-the-future",
                        Rule.ARGUMENTS,
                        "writes into the array",
                        fit -> fit.withFuture(future -> {
                            Surface rates = fit.rates(future);
                            Arrays.fill(future[0], 0);
                            return rates;
                        })),
                model(
                        "positions-as-years",
                        Rule.LABELS,
                        "'kappa' of cancer in 0 lies outside",
                        fit -> fit.relabelled(label -> label.withYear(
                                label.year() - fit.experience.grid().years().first()))),
                model("parameters-reversed", Rule.LABELS, "listed in another order, 'kappa' of", fit -> {
                    List<String> causes = fit.experience.grid().causes();
                    return fit.relabelled(
                            label -> label.withCause(causes.get(causes.size() - 1 - causes.indexOf(label.cause()))));
                }),
                Fault.of(
                        Model.class,
                        "first-exposure",
                        Rule.EXPOSURE,
                        "should be multiplied by 1.20, but are by 1.00",
                        () -> refitted(data -> Surface.of(
                                data.grid(),
                                (c, a, y) -> data.isObserved(c, a, y)
                                        ? data.exposure().get(0, a, y)
                                        : 0))),
                Fault.of(
                        Model.class,
                        "missing-as-zero",
                        Rule.WEIGHTS,
                        "fitted without 2007",
                        () -> refitted(data -> Surface.of(
                                data.grid(),
                                (c, a, y) -> data.exposure()
                                        .get(c, a, y > 0 && y < 19 && !data.isObserved(c, a, y) ? y - 1 : y)))),
                Fault.of(Model.class, "never-refits", Rule.REFIT, "refit() is given more deaths", () -> new Model() {
                    @Override
                    public Fit fit(Experience data, Randomness random) {
                        return new OneIndexModel().fit(data, random);
                    }

                    @Override
                    public Fit refit(Experience data, Fit start, Randomness random) {
                        return start;
                    }
                }),
                Fault.of(Model.class, "remembers-its-fit", Rule.STATE, "it remembers something", () -> {
                    Map<Grid, Fit> known = new HashMap<>();
                    return (data, random) ->
                            known.computeIfAbsent(data.grid(), grid -> new OneIndexModel().fit(data, random));
                }));
    }

    static List<Fault> projectors() {
        return List.of(
                projector(
                        "starts-late",
                        Rule.JUMP_OFF,
                        "position 0 of a projection is one year after",
                        (fit, horizon) -> new Walk(fit, horizon, future -> shifted(fit, future))),
                projector(
                        "drifts-reversed",
                        Rule.TREND,
                        "the log rate of cancer moves by 0.0",
                        (fit, horizon) ->
                                new Walk(fit, horizon, future -> fromLast(fit, future, i -> future.length - 1 - i, 1))),
                projector(
                        "forgets-the-drift",
                        Rule.TREND,
                        "moves by 0.000 a year",
                        (fit, horizon) -> new Walk(fit, horizon, future -> fromLast(fit, future, i -> i, 0))),
                projector(
                        "spread-over-the-horizon",
                        Rule.HORIZON,
                        "when the horizon is 15 years",
                        (fit, horizon) ->
                                new Walk(fit, horizon, future -> fromLast(fit, future, i -> i, 5.0 / horizon))),
                projector("one-path", Rule.RANDOMNESS, "the same path for every random", (fit, horizon) -> {
                    Walk walk = new Walk(fit, horizon, future -> future);
                    return new Paths(walk.central(), random -> walk.path(KnownRates.RANDOM));
                }),
                projector(
                        "no-cohort-noise",
                        Rule.RANDOMNESS,
                        "does not call the fit's rates(future, random)",
                        (fit, horizon) -> {
                            Walk walk = new Walk(fit, horizon, future -> future);
                            return new Paths(
                                    walk.central(),
                                    random -> fit.rates(walk.dynamics().path(horizon, random.generator())));
                        }),
                projector("paths-without-drift", Rule.PATHS, "miss the central path", (fit, horizon) -> {
                    Walk walk = new Walk(fit, horizon, future -> future);
                    return new Paths(
                            walk.central(), new Walk(fit, horizon, future -> fromLast(fit, future, i -> i, 0.2))::path);
                }),
                spread("moves-the-first-cause", "circulatory in 2020 have a standard deviation of 0.000000", 1, 0, 0),
                spread("variance-for-deviation", "far too narrow", 0.004, 0.004, 0.004),
                spread("deviation-for-variance", "far too wide", 16, 16, 16));
    }

    /** Each index's distance from its central path is multiplied by its factor. */
    private static Fault spread(String id, String message, double... factors) {
        return projector(id, Rule.SPREAD, message, (fit, horizon) -> {
            double[][] central =
                    new Walk(fit, horizon, future -> future).dynamics().central(horizon);
            return new Walk(fit, horizon, future -> {
                for (int i = 0; i < future.length; i++) {
                    for (int h = 0; h < horizon; h++) {
                        future[i][h] = central[i][h] + factors[i] * (future[i][h] - central[i][h]);
                    }
                }
                return future;
            });
        });
    }

    private static Fault model(String id, Rule rule, String message, UnaryOperator<Parts> damage) {
        return Fault.of(Model.class, id, rule, message, () -> (data, random) -> {
            IndexFit fit = (IndexFit) new OneIndexModel().fit(data, random);
            return damage.apply(new Parts(data, fit.fitted(), fit.indices(), fit::rates, fit.findings()));
        });
    }

    private static Model refitted(Function<Experience, Surface> exposure) {
        return (data, random) ->
                new OneIndexModel().fit(Experience.of(data.population(), data.deaths(), exposure.apply(data)), random);
    }

    private static Fault projector(
            String id, Rule rule, String message, BiFunction<IndexFit, Integer, Projection> project) {
        return Fault.of(
                Projector.class,
                id,
                rule,
                message,
                () -> (fit, horizon, random) -> project.apply((IndexFit) fit, horizon));
    }

    private static double[][] reversed(double[][] rows) {
        double[][] reversed = new double[rows.length][];
        Arrays.setAll(reversed, i -> rows[rows.length - 1 - i]);
        return reversed;
    }

    private static double[] backwards(double[] values) {
        double[] backwards = new double[values.length];
        Arrays.setAll(backwards, h -> values[values.length - 1 - h]);
        return backwards;
    }

    private static PeriodIndex aYearBehind(PeriodIndex index) {
        double[] values = new double[index.years().size()];
        Arrays.setAll(values, y -> index.at(index.years().first() + Math.max(0, y - 1)));
        return PeriodIndex.copyOf(index.label(), index.years(), values);
    }

    private static double last(IndexFit fit, int i) {
        PeriodIndex index = fit.indices().get(i);
        return index.at(index.knownYears()[index.knownYears().length - 1]);
    }

    private static double[][] shifted(IndexFit fit, double[][] future) {
        double[][] shifted = new double[future.length][future[0].length];
        for (int i = 0; i < future.length; i++) {
            shifted[i][0] = last(fit, i);
            System.arraycopy(future[i], 0, shifted[i], 1, future[i].length - 1);
        }
        return shifted;
    }

    /** Each index moves from its last value by a share of the moves of the index that {@code source} names. */
    private static double[][] fromLast(IndexFit fit, double[][] future, UnaryOperator<Integer> source, double share) {
        double[][] moved = new double[future.length][future[0].length];
        for (int i = 0; i < future.length; i++) {
            int from = source.apply(i);
            double start = last(fit, i);
            Arrays.setAll(moved[i], h -> start + share * (future[from][h] - last(fit, from)));
        }
        return moved;
    }

    private record Parts(
            Experience experience,
            Surface fitted,
            List<PeriodIndex> indices,
            Function<double[][], Surface> future,
            Findings findings)
            implements IndexFit {
        @Override
        public Surface rates(double[][] values) {
            return future.apply(values);
        }

        Parts withFuture(Function<double[][], Surface> other) {
            return new Parts(experience, fitted, indices, other, findings);
        }

        Parts mapped(UnaryOperator<Surface> change) {
            return new Parts(experience, change.apply(fitted), indices, future.andThen(change), findings);
        }

        /** Holds the last fitted year, whatever the indices do. */
        Parts deaf() {
            Grid grid = fitted.grid();
            return withFuture(values ->
                    Surface.of(grid.following(values[0].length), (c, a, y) -> fitted.get(c, a, grid.yearCount() - 1)));
        }

        Parts relabelled(UnaryOperator<Label> change) {
            Findings.Builder changed = Findings.builder();
            for (Estimate statistic : findings.statistics()) {
                changed.statistic(statistic.label().name(), statistic.label().cause(), statistic.value());
            }
            findings.parameters()
                    .forEach(
                            each -> changed.parameter(change.apply(each.label()).is(each.value())));
            return new Parts(experience, fitted, indices, future, changed.build());
        }
    }

    private record Walk(IndexFit fit, int horizon, UnaryOperator<double[][]> damage) implements Projection {
        RandomWalk dynamics() {
            return RandomWalk.calibrate(fit.indices(), new int[fit.indices().size()], true);
        }

        @Override
        public Surface central() {
            return fit.rates(damage.apply(dynamics().central(horizon)));
        }

        @Override
        public Surface path(Randomness random) {
            return fit.rates(damage.apply(dynamics().path(horizon, random.generator())), random);
        }
    }

    private record Paths(Surface central, Function<Randomness, Surface> paths) implements Projection {
        @Override
        public Surface path(Randomness random) {
            return paths.apply(random);
        }
    }
}
