package org.graunt.core.backtest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Randomness;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.core.forecast.Bootstrap;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.forecast.YearWeights;
import org.graunt.core.job.ClosedData;
import org.graunt.core.job.Job;
import org.graunt.core.job.Memory;
import org.graunt.core.job.Progress;
import org.graunt.core.results.AgeScores;
import org.graunt.core.results.Score;
import org.graunt.core.results.ValueForecast;
import org.graunt.numerics.random.PoissonDraws;

/** One job's forecast from one origin. The fit is handed no year after the origin. */
record Trial(Job job, int origin) {
    private static final int DEFAULT_PATHS = 1000;

    /** The trials of a job, checked as far as can be without fitting. */
    static List<Trial> of(Job job) {
        if (!job.members().get(0).hasCounts()) {
            throw new InputException(job.spec().place("data") + ": a backtest scores counts of deaths, but the data has"
                    + " no exposure; add a column 'exposure' or a file under data.exposure");
        }
        Grid grid = job.members().get(0).grid();
        Span years = grid.years();
        List<Trial> trials = Origins.of(job.spec(), years).stream()
                .map(origin -> new Trial(job, origin))
                .toList();
        Problems problems = new Problems();
        problems.check(() -> Measure.of(job.spec(), grid.ages()));
        problems.check(() -> requireOwnBands(job));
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

    /** A forecast is scored in the data's bands, which a closure that comes first must therefore keep. */
    private static void requireOwnBands(Job job) {
        Experience data = job.members().get(0);
        List<AgeBand> forecast = job.scope(data).grid().ages().bands();
        data.grid().ages().bands().stream()
                .filter(band -> !forecast.contains(band))
                .findFirst()
                .ifPresent(band -> {
                    throw new InputException(
                            job.spec().place("close-first") + ": the closure replaces the band " + band
                                    + ", so there is no forecast of it to score; end data.ages below it, or leave close-first out");
                });
    }

    private void check() {
        try {
            Problems problems = new Problems();
            YearWeights.checkEachFit(job.spec(), ClosedData.experiences(ClosedData.of(job.spec(), known())), problems);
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

    List<Experience> known() {
        return job.weighted().stream()
                .map(member -> member.during(new Span(member.grid().years().first(), origin)))
                .toList();
    }

    /** What each member went through after the origin, with no weight on the years that are not scored. */
    List<Experience> actual() {
        return job.members().stream()
                .map(member ->
                        member.during(future().years()).without((cause, age, year) -> !isScored(origin + 1 + year)))
                .toList();
    }

    private boolean isScored(int year) {
        return !job.spec().excludedYears().contains(year)
                && !job.spec().backtest().excludeYears().contains(year);
    }

    /** Whether the data ends before the horizon. */
    boolean isCutShort() {
        return future().yearCount() < job.spec().backtest().horizon();
    }

    private Grid future() {
        Grid grid = job.members().get(0).grid();
        return grid.withYears(new Span(
                origin + 1,
                Math.min(grid.years().last(), origin + job.spec().backtest().horizon())));
    }

    /** What a member's forecast is held against, in a form that can be compared. */
    Object target(int member) {
        CountedBands bands = new CountedBands(actual().get(member));
        return List.of(
                bands.grid().ages(),
                future().years(),
                job.spec().backtest().level(),
                Arrays.stream(bands.deaths().toArray())
                        .sorted()
                        .mapToObj(deaths -> (float) deaths)
                        .toList()
                        .hashCode());
    }

    Result run(Progress progress) {
        progress.add(0);
        Span scored = future().years();
        Randomness random = job.random().branch("origin").branch(origin);
        List<ClosedData> closed = ClosedData.of(job.spec(), known());
        List<Experience> data = ClosedData.experiences(closed);
        Forecast forecast = Forecast.of(job.spec(), data, scored.size(), random);
        Bootstrap source =
                new Bootstrap(forecast, data, job.spec().simulation().bootstrap(), random, () -> progress.add(0));
        List<Experience> actual = actual();
        IntFunction<List<Surface>> paths = path -> {
            List<Surface> rates = source.path(0, path, true);
            progress.add(1);
            return rates;
        };
        double[][][] draws = predictiveDeaths(paths, actual, random.branch("deaths"));
        List<Surface> central = forecast.central(0);
        List<Score> scores = new ArrayList<>();
        List<AgeScores> byAge = new ArrayList<>();
        List<ValueForecast> values = new ArrayList<>();
        for (int m = 0; m < actual.size(); m++) {
            Surface own = on(future(), central.get(m));
            List<ValueForecast> ofMember = new ValueScoring(job.spec(), actual.get(m), own, draws[m])
                    .forecasts(job.spec().name());
            values.addAll(ofMember);
            Scoring scoring = new Scoring(this, actual.get(m), own, draws[m]);
            scores.addAll(scoring.scores(ofMember));
            if (job.spec().backtest().byAge()) {
                byAge.addAll(scoring.byAge());
            }
        }
        List<String> warnings = new ArrayList<>(forecast.findings().warnings());
        for (int m = 0; m < closed.size(); m++) {
            String whose = closed.size() > 1 ? data.get(m).population().name() + " " : "";
            closed.get(m)
                    .findings()
                    .warnings()
                    .forEach(warning -> warnings.add(whose + "from the origin " + origin + ": " + warning));
        }
        Stream.concat(Stream.of(forecast.convergence()), source.convergence().stream())
                .filter(check -> !check.passed())
                .forEach(check ->
                        warnings.add(check.of("from the origin " + origin).toString()));
        return new Result(scores, byAge, values, warnings);
    }

    /** Deaths by member, cell and path: Poisson counts on each path's rates and the exposure that was seen. */
    double[][][] predictiveDeaths(IntFunction<List<Surface>> source, List<Experience> actual, Randomness noise) {
        Grid future = actual.get(0).grid();
        double[][][] draws = new double[actual.size()][future.size()][paths()];
        IntStream.range(0, paths()).parallel().forEach(path -> {
            List<Surface> rates = source.apply(path);
            RandomGenerator random = noise.branch(path).generator();
            for (int m = 0; m < draws.length; m++) {
                Surface own = on(future, rates.get(m));
                for (int cell = 0; cell < draws[m].length; cell++) {
                    draws[m][cell][path] = PoissonDraws.next(
                            own.get(cell) * actual.get(m).exposure().get(cell), random);
                }
            }
        });
        return draws;
    }

    /** The rates in the scored years, less any ages that a closure added to the data's. */
    private static Surface on(Grid scored, Surface rates) {
        Surface years = rates.during(scored.years());
        return years.grid().ages().equals(scored.ages()) ? years : Surface.of(scored, years::get);
    }

    record Result(List<Score> scores, List<AgeScores> byAge, List<ValueForecast> values, List<String> warnings)
            implements Serializable {}
}
