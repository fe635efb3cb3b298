package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.CONVERGENCE;
import static org.graunt.testkit.strict.Comparisons.differ;
import static org.graunt.testkit.strict.Comparisons.fault;
import static org.graunt.testkit.strict.Comparisons.level;
import static org.graunt.testkit.strict.Comparisons.requireGrid;
import static org.graunt.testkit.strict.Comparisons.requireSame;
import static org.graunt.testkit.strict.KnownRates.CAUSES;
import static org.graunt.testkit.strict.KnownRates.DATA;
import static org.graunt.testkit.strict.KnownRates.RANDOM;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.PeriodIndex;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;

/** The strict checks of a projector. */
final class ProjectorChecks extends ForecastChecks {
    private static final int PATHS = 60;

    /** By this many standard errors, and by this much in logs besides, the paths' mean may miss the central path. */
    private static final double STANDARD_ERRORS = 4;

    private static final double SKEW = 0.015;

    /** The spread of the paths as a share of the true one: other dynamics may read the same past as calmer. */
    private static final double NARROWEST = 0.2;

    /** Room for a stated volatility that suits real populations, which are rougher than the simulated one. */
    private static final double WIDEST = 10;

    private final List<Scatter> scatters = new ArrayList<>();

    ProjectorChecks(Supplier<Projector> projectors, Supplier<Model> models) {
        super(models, projectors);
    }

    Map<Rule, Runnable> all() {
        Map<Rule, Runnable> checks = shared();
        checks.put(Rule.RECOVERY, this::recoversTheNextYear);
        checks.put(
                Rule.JUMP_OFF,
                () -> requireNoLeap(
                        fit(DATA).fitted().followedBy(central(DATA)),
                        "",
                        "position 0 of a projection is one year after the data's last"));
        checks.put(Rule.TREND, () -> requireTrend(central(DATA), LAST + HORIZON, ""));
        checks.put(
                Rule.HORIZON,
                () -> requireSame(
                        "central rate",
                        projectors.get().project(fit(DATA), 3 * HORIZON, RANDOM).central(),
                        central(DATA),
                        CONVERGENCE,
                        "when the horizon is " + 3 * HORIZON + " years and not " + HORIZON));
        checks.put(Rule.RANDOMNESS, this::usesItsRandomness);
        checks.put(Rule.PATHS, this::centresItsPaths);
        checks.put(Rule.SPREAD, this::spreadsItsPaths);
        checks.put(Rule.STATE, this::keepsNoState);
        return checks;
    }

    @Override
    Surface rates(Experience data) {
        return central(data);
    }

    @Override
    Findings findings(Experience data) {
        return projection(data).findings();
    }

    private Surface path(int number) {
        return requireGrid(
                "a random path",
                projection(DATA).path(RANDOM.branch(number)),
                DATA.grid().following(HORIZON));
    }

    private void usesItsRandomness() {
        Surface first = path(0);
        if (IntStream.range(1, PATHS).noneMatch(number -> differ(path(number), first))) {
            throw fault("path(random) gives the same path for every random, so all intervals would have no width");
        }
        if (projectors.get().fitType() == IndexFit.class) {
            Projection projection = projectors.get().project(new Doubling((IndexFit) fit(DATA)), HORIZON, RANDOM);
            if (!differ(projection.path(RANDOM.branch(0)), first)) {
                throw fault(
                        "path(random) does not call the fit's rates(future, random), so the model's own random terms, such as new cohorts, are lost");
            }
        }
    }

    /** Paths are slow, so the checks of their mean and of their spread share them. */
    private synchronized List<Scatter> scatters() {
        if (scatters.isEmpty()) {
            List<Surface> paths = IntStream.range(0, PATHS).mapToObj(this::path).toList();
            for (String cause : CAUSES) {
                for (int year : List.of(LAST + 1, LAST + HORIZON)) {
                    double centre = level(central(DATA), cause, year);
                    double sum = 0;
                    double squares = 0;
                    for (Surface path : paths) {
                        double miss = level(path, cause, year) - centre;
                        sum += miss;
                        squares += miss * miss;
                    }
                    double variance = Math.max(0, squares - sum * sum / PATHS) / (PATHS - 1);
                    scatters.add(new Scatter(cause, year, sum / PATHS, Math.sqrt(variance)));
                }
            }
        }
        return scatters;
    }

    private void centresItsPaths() {
        for (Scatter scatter : scatters()) {
            double standardError = scatter.deviation() / Math.sqrt(PATHS);
            if (!(Math.abs(scatter.mean()) <= STANDARD_ERRORS * standardError + SKEW)) {
                throw fault(
                        "the random paths of %s in %d miss the central path by %.3f in logs, on average; the standard error is %.3f",
                        scatter.cause(), scatter.year(), scatter.mean(), standardError);
            }
        }
    }

    /** The simulated log rates are random walks, whose standard deviation after h years is the volatility times √h. */
    private void spreadsItsPaths() {
        for (Scatter scatter : scatters()) {
            double known = KnownRates.VOLATILITY * Math.sqrt(scatter.year() - LAST);
            double ratio = scatter.deviation() / known;
            if (!(ratio >= NARROWEST && ratio <= WIDEST)) {
                throw fault(
                        "the random paths of %s in %d have a standard deviation of %.6f in logs, where the simulated rates have %.6f, so its intervals would be far too %s",
                        scatter.cause(), scatter.year(), scatter.deviation(), known, ratio > 1 ? "wide" : "narrow");
            }
        }
    }

    private void keepsNoState() {
        Purity.<Fit, Projection>requireInTurn(
                "project()",
                () -> {
                    Projector projector = projectors.get();
                    return fit -> projector.project(fit, HORIZON, RANDOM);
                },
                projection -> projection.central().toArray(),
                fit(REORDERED),
                fit(DATA));
        Purity.<Randomness, Surface>require(
                "path(random)",
                () -> projectors.get().project(fit(DATA), HORIZON, RANDOM)::path,
                Surface::toArray,
                RANDOM.branch(0),
                RANDOM.branch(1));
    }

    /** The mean and standard deviation of the paths' distance from the central one, in log rates. */
    private record Scatter(String cause, int year, double mean, double deviation) {}

    /** A fit that shows whether it was asked for a random path: it then doubles its rates. */
    private record Doubling(IndexFit fit) implements IndexFit {
        @Override
        public Experience experience() {
            return fit.experience();
        }

        @Override
        public Surface fitted() {
            return fit.fitted();
        }

        @Override
        public Findings findings() {
            return fit.findings();
        }

        @Override
        public List<PeriodIndex> indices() {
            return fit.indices();
        }

        @Override
        public Surface rates(double[][] future) {
            return fit.rates(future);
        }

        @Override
        public Surface rates(double[][] future, Randomness random) {
            return fit.rates(future, random).map((cause, age, year, rate) -> 2 * rate);
        }
    }
}
