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

    ProjectorChecks(Supplier<Projector> projectors, Supplier<Model> models) {
        super(models, projectors);
    }

    Map<Check, Runnable> all() {
        Map<Check, Runnable> checks = shared();
        checks.put(Check.RECOVERY, this::recoversTheNextYear);
        checks.put(
                Check.JUMP_OFF,
                () -> requireNoLeap(
                        fit(DATA).fitted().followedBy(central(DATA)),
                        "",
                        "position 0 of a projection is one year after the data's last"));
        checks.put(Check.TREND, () -> requireTrend(central(DATA), LAST + HORIZON, ""));
        checks.put(
                Check.HORIZON,
                () -> requireSame(
                        "central rate",
                        projectors.get().project(fit(DATA), 3 * HORIZON, RANDOM).central(),
                        central(DATA),
                        CONVERGENCE,
                        "when the horizon is " + 3 * HORIZON + " years and not " + HORIZON));
        checks.put(Check.RANDOMNESS, this::usesItsRandomness);
        checks.put(Check.PATHS, this::centresItsPaths);
        checks.put(Check.STATE, this::keepsNoState);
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

    private void centresItsPaths() {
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
                double mean = sum / PATHS;
                double standardError = Math.sqrt(Math.max(0, squares / PATHS - mean * mean) / (PATHS - 1));
                if (!(Math.abs(mean) <= STANDARD_ERRORS * standardError + SKEW)) {
                    throw fault(
                            "the random paths of %s in %d miss the central path by %.3f in logs, on average; the standard error is %.3f",
                            cause, year, mean, standardError);
                }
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
