package org.graunt.core.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.core.forecast.Bootstrap;
import org.graunt.core.forecast.FitPreconditions;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.job.Job;
import org.graunt.core.job.Memory;
import org.graunt.core.job.Progress;
import org.graunt.core.manifest.BacktestKeys;
import org.graunt.core.results.Score;
import org.graunt.numerics.random.PoissonDraws;

/** One job's forecast from one origin. The fit is handed no year after the origin. */
record Trial(Job job, int origin) {
    private static final int DEFAULT_PATHS = 1000;
    private static final List<Integer> DEFAULT_STEPS_BACK = List.of(4, 2, 0);

    /** The trials of a job, checked as far as can be without fitting. */
    static List<Trial> of(Job job) {
        BacktestKeys keys = job.spec().backtest();
        Span years = job.members().get(0).grid().years();
        int latest = years.last() - keys.horizon();
        List<Integer> origins = keys.origins().isEmpty()
                ? DEFAULT_STEPS_BACK.stream().map(back -> latest - back).toList()
                : keys.origins();
        List<Trial> trials = origins.stream()
                .distinct()
                .sorted()
                .map(origin -> new Trial(job, origin))
                .toList();
        Problems problems = new Problems();
        for (Trial trial : trials) {
            if (trial.origin < years.first() || trial.origin >= years.last()) {
                problems.add(job.spec().place("backtest.origins") + ": the origin " + trial.origin
                        + " leaves nothing to " + (trial.origin < years.first() ? "fit" : "score") + " in data for "
                        + years + "; give other origins or a shorter horizon");
            } else {
                problems.check(trial::check);
            }
        }
        problems.throwIfAny();
        return trials;
    }

    private void check() {
        try {
            Problems problems = new Problems();
            FitPreconditions.data(job.spec(), known(), problems);
            problems.throwIfAny();
            Memory.require(
                    8L * paths() * job.members().size() * future().size(),
                    "scoring " + paths() + " paths",
                    "use fewer");
        } catch (InputException e) {
            throw e.at("from the origin " + origin);
        }
    }

    int paths() {
        return job.spec().simulation().paths() > 0 ? job.spec().simulation().paths() : DEFAULT_PATHS;
    }

    private List<Experience> known() {
        return job.weighted().stream()
                .map(member -> member.during(new Span(member.grid().years().first(), origin)))
                .toList();
    }

    private Grid future() {
        Grid grid = job.members().get(0).grid();
        return grid.withYears(new Span(
                origin + 1,
                Math.min(grid.years().last(), origin + job.spec().backtest().horizon())));
    }

    /** What a member's forecast is held against, in a form that can be compared. */
    Object target(int member) {
        Surface deaths = job.weighted().get(member).deaths().during(future().years());
        return List.of(
                future().ages(),
                future().years(),
                job.spec().backtest().level(),
                Arrays.stream(deaths.toArray()).sorted().boxed().toList().hashCode());
    }

    Result run(Progress progress) {
        progress.add(0);
        Span scored = future().years();
        Randomness random = job.random().branch("origin").branch(origin);
        Forecast forecast = Forecast.of(job.spec(), known(), scored.size(), random);
        Bootstrap source =
                new Bootstrap(forecast, known(), job.spec().simulation().bootstrap(), random, () -> progress.add(0));
        List<Experience> actual =
                job.weighted().stream().map(member -> member.during(scored)).toList();
        double[][][] draws = predictiveDeaths(source, actual, random.branch("deaths"), progress);
        List<Surface> central = forecast.central(0);
        List<Score> scores = new ArrayList<>();
        for (int m = 0; m < actual.size(); m++) {
            scores.addAll(new Scoring(this, actual.get(m), central.get(m).during(scored), draws[m]).scores());
        }
        List<String> warnings = new ArrayList<>(forecast.findings().warnings());
        Stream.concat(Stream.of(forecast.convergence()), source.convergence().stream())
                .filter(check -> !check.passed())
                .forEach(check ->
                        warnings.add(check.of("from the origin " + origin).toString()));
        if (scored.size() < job.spec().backtest().horizon()) {
            warnings.add("the data ends " + scored.size() + " years after the origin " + origin
                    + ", so only those are scored");
        }
        return new Result(scores, warnings);
    }

    /** Deaths by member, cell and path: Poisson counts on each path's rates and the exposure that was seen. */
    private double[][][] predictiveDeaths(
            Bootstrap source, List<Experience> actual, Randomness noise, Progress progress) {
        Grid future = future();
        double[][][] draws = new double[actual.size()][future.size()][paths()];
        IntStream.range(0, paths()).parallel().forEach(path -> {
            List<Surface> rates = source.path(0, path, true);
            RandomGenerator random = noise.branch(path).generator();
            for (int m = 0; m < draws.length; m++) {
                Surface own = rates.get(m).during(future.years());
                for (int cell = 0; cell < draws[m].length; cell++) {
                    draws[m][cell][path] = PoissonDraws.next(
                            own.get(cell) * actual.get(m).exposure().get(cell), random);
                }
            }
            progress.add(1);
        });
        return draws;
    }

    record Result(List<Score> scores, List<String> warnings) {}
}
