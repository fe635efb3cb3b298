package org.graunt.core.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.View;
import org.graunt.core.checks.Checklist;
import org.graunt.core.checks.ForecastChecks;
import org.graunt.core.checks.PoolChecks;
import org.graunt.core.forecast.Bootstrap;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.forecast.OneYearView;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.OutputKeys;
import org.graunt.core.manifest.SimulationKeys;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.RandomPath;
import org.graunt.core.simulation.PathSource;
import org.graunt.core.simulation.PathSummary;
import org.graunt.core.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** A job that is fitted and projected, and so can make paths. Its strands run by population, then by scenario. */
public final class JobRun implements PathSource {
    private final Job job;
    private final Progress progress;
    private final Forecast forecast;
    private final Bootstrap bootstrap;
    private final @Nullable OneYearView oneYear;
    private final List<Chain> chains;
    private final PoolValuations valuations;
    private final Randomness chance;
    private final int projectors;

    /** One for each member, and then one for each whole that is valued. */
    private final List<Checklist> lists;

    /**
     * Fits, and takes the central path through the chain.
     *
     * @param lists one for each member, which gets the checks and warnings as they arise; null where only paths are wanted
     */
    public JobRun(Job job, Progress progress, @Nullable List<Checklist> lists) {
        this.lists = new ArrayList<>(
                lists != null
                        ? lists
                        : job.members().stream().map(member -> new Checklist()).toList());
        this.job = job;
        this.progress = progress;
        this.chance = job.random().branch("valuation");
        progress.add(0);
        Case spec = job.spec();
        List<ClosedData> data = ClosedData.of(spec, job.weighted());
        List<Experience> weighted = ClosedData.experiences(data);
        this.projectors = spec.projectors().size();
        this.forecast = Forecast.of(spec, weighted, spec.horizon(), job.random());
        List<List<Surface>> central =
                IntStream.range(0, projectors).mapToObj(forecast::central).toList();
        if (lists != null) {
            ForecastChecks.judge(spec, forecast, central, weighted, data.get(0).keptAges(), job.random(), lists);
        }
        this.chains = IntStream.range(0, weighted.size())
                .mapToObj(m -> Chain.of(
                        spec,
                        job.scope(job.members().get(m)),
                        data.get(m),
                        ofMember(central, m),
                        job.random().branch("scenario"),
                        this.lists.get(m)))
                .toList();
        this.valuations = new PoolValuations(job, chains);
        for (int position = 0; position < valuations.byPopulation().size(); position++) {
            if (position >= chains.size()) {
                this.lists.add(new Checklist());
            }
            valuations.byPopulation().get(position).report(spec.simulation().paths(), this.lists.get(position));
        }
        progress.add(Progress.FIT);
        warnOfEmptyFiles(spec);
        long figures = valuations.centralValues().stream()
                .mapToLong(strand -> strand.figures().length)
                .sum();
        Memory.require(
                Memory.forRates(
                                job,
                                ForkJoinTask.inForkJoinPool()
                                        ? ForkJoinTask.getPool().getParallelism()
                                        : 1)
                        + 8 * (figures + 3) * spec.simulation().paths(),
                spec.place("simulation.paths") + ": keeping " + figures + " figures from each of "
                        + spec.simulation().paths() + " paths",
                "value fewer figures or use fewer paths");
        this.bootstrap = new Bootstrap(
                forecast, weighted, spec.simulation().bootstrap(), job.random(), () -> progress.add(Progress.FIT));
        this.oneYear = spec.simulation().view() == View.ONE_YEAR
                ? new OneYearView(spec, forecast, job.members(), job.random())
                : null;
    }

    private void warnOfEmptyFiles(Case spec) {
        OutputKeys output = spec.outputs();
        if (spec.simulation().paths() == 0 && (output.paths() || output.pathQ())) {
            lists.get(0).warn("output: there are no random paths to write; set simulation.paths");
        } else if (output.paths() && spec.valuations().isEmpty()) {
            lists.get(0).warn("output.paths: nothing is valued; add valuations, or set output.path-q for the rates");
        }
    }

    private static List<Surface> ofMember(List<List<Surface>> byProjector, int member) {
        return byProjector.stream().map(members -> members.get(member)).toList();
    }

    @Override
    public boolean refits() {
        return oneYear != null;
    }

    @Override
    public Path central() {
        return path(
                chains.stream().map(Chain::central).toList(), valuations.centralValues(), OneYearView.Status.CONVERGED);
    }

    @Override
    public Path path(int path, boolean checked) {
        try {
            return oneYear == null ? runOffPath(path, checked) : oneYearPath(oneYear, path, checked);
        } catch (RuntimeException e) {
            if (!checked) {
                path(path, true); // An earlier stage may have passed on bad rates.
            }
            throw e;
        }
    }

    /** A path as a program is handed it, scenario by scenario. */
    public List<RandomPath> exported(int path) {
        Path made = path(path, false);
        List<String> names = job.scenarioNames();
        List<RandomPath> scenarios = new ArrayList<>();
        for (int s = 0; s < names.size(); s++) {
            Map<Population, Surface> rates = new LinkedHashMap<>();
            for (int member = 0; member < chains.size(); member++) {
                rates.put(chains.get(member).scope().population(), made.rates().get(member * names.size() + s));
            }
            List<RandomPath.Value> values = new ArrayList<>();
            for (int position = 0; position < valuations.byPopulation().size(); position++) {
                values.addAll(valuations
                        .byPopulation()
                        .get(position)
                        .labelled(made.values().get(position * names.size() + s)));
            }
            scenarios.add(new RandomPath(
                    job.spec().name(),
                    names.get(s),
                    path + 1,
                    chains.get(0).scope().firstProjectedYear(),
                    Collections.unmodifiableMap(rates),
                    List.copyOf(values)));
        }
        return scenarios;
    }

    private Path runOffPath(int path, boolean checked) {
        List<List<Surface>> rates = rates(crude(path, checked), path, PoolRates.RUN_OFF, checked);
        return path(rates, valuations.value(asRunOff(rates, path)), OneYearView.Status.CONVERGED);
    }

    private Path oneYearPath(OneYearView view, int path, boolean checked) {
        progress.add(0); // Refits can be slow, so a request to stop must not wait for the block's end.
        List<List<Surface>> crude = crude(path, checked);
        OneYearView.Path refitted = view.path(crude, path);
        List<List<Surface>> rates = rates(refitted.crude(), path, view.year(), checked);
        List<PoolRates> runOff = new ArrayList<>();
        List<PoolRates> scenarios = valuations.byScenario(rates, chance.branch(path), view.year(), () -> {
            if (runOff.isEmpty()) {
                runOff.addAll(asRunOff(rates(crude, path, PoolRates.RUN_OFF, checked), path));
            }
            return runOff;
        });
        return path(rates, valuations.value(scenarios), refitted.status());
    }

    private List<PoolRates> asRunOff(List<List<Surface>> rates, int path) {
        return valuations.byScenario(rates, chance.branch(path), PoolRates.RUN_OFF, null);
    }

    /** Under the one-year view, the status of the path's refits is kept as the one figure of a last strand. */
    private Path path(List<List<Surface>> rates, List<PathValues> values, OneYearView.Status status) {
        List<PathValues> strands = new ArrayList<>(values);
        if (oneYear != null) {
            strands.add(PathValues.of(status.figure()));
        }
        return new Path(rates.stream().flatMap(List::stream).toList(), strands);
    }

    /** A run-off path's crude rates, by projector and then by member. */
    private List<List<Surface>> crude(int path, boolean checked) {
        List<List<Surface>> crude = new ArrayList<>();
        for (int projector = 0; projector < projectors; projector++) {
            crude.add(bootstrap.path(projector, path, checked));
        }
        return crude;
    }

    /** A random path's rates, by member and then by scenario. */
    private List<List<Surface>> rates(List<List<Surface>> crude, int path, int lastRandomYear, boolean checked) {
        List<List<Surface>> rates = new ArrayList<>();
        for (int member = 0; member < chains.size(); member++) {
            rates.add(chains.get(member).path(ofMember(crude, member), path, lastRandomYear, checked));
        }
        return rates;
    }

    private void judge(OneYearView view, PathSummary summary) {
        List<Checklist> ofMembers = lists.subList(0, chains.size());
        view.warnings(crude(0, true).get(0)).forEach(warning -> ofMembers.forEach(list -> list.warn(warning)));
        view.checks(summary.figures(valuations.centralValues().size())[0], path -> view.path(crude(path, true), path))
                .forEach(check -> ofMembers.forEach(list -> list.add(check)));
    }

    /** Without a bootstrap the fitted years are the same on every path. */
    public Simulation simulation() {
        SimulationKeys keys = job.spec().simulation();
        return new Simulation(
                this,
                keys.paths(),
                keys.bootstrap() > 0 ? 0 : job.members().get(0).grid().yearCount(),
                job.spec().outputs().rateIntervals(),
                progress::add);
    }

    /** Each member's outcome; {@code simulate} is called if there are paths. */
    public List<Outcome> outcomes(Function<Simulation, PathSummary> simulate) {
        Simulation simulation = job.spec().simulation().paths() > 0 ? simulation() : null;
        Outcomes.Simulated simulated =
                simulation == null ? null : new Outcomes.Simulated(simulation, simulate.apply(simulation));
        if (oneYear != null && simulated != null) {
            judge(oneYear, simulated.summary());
        }
        if (job.spec().simulation().paths() >= PoolChecks.PATHS) {
            PoolChecks.correlation(
                            chains.stream()
                                    .map(chain -> chain.data().experience())
                                    .toList(),
                            job.spec().horizon(),
                            path -> bootstrap.path(0, path, false))
                    .ifPresent(check -> lists.subList(0, chains.size()).forEach(list -> list.add(check)));
        }
        return new Outcomes(job, forecast, bootstrap)
                .of(chains, new PoolResults(job, chains, valuations, simulated), lists);
    }
}
