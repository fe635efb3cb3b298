package org.graunt.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.core.checks.Checklist;
import org.graunt.core.checks.ForecastChecks;
import org.graunt.core.forecast.Bootstrap;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.SimulationKeys;
import org.graunt.core.results.Outcome;
import org.graunt.core.simulation.PathSource;
import org.graunt.core.simulation.PathSummary;
import org.graunt.core.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** A job that is fitted and projected, and so can make paths. Its strands run by member, then by scenario. */
public final class JobRun implements PathSource {
    private final Job job;
    private final Progress progress;
    private final Forecast forecast;
    private final Bootstrap bootstrap;
    private final List<Chain> chains;
    private final int projectors;
    private final List<Checklist> lists;

    /**
     * Fits, and takes the central path through the chain.
     *
     * @param lists one for each member, which gets the checks and warnings as they arise; null where only paths are wanted
     */
    public JobRun(Job job, Progress progress, @Nullable List<Checklist> lists) {
        this.lists = lists != null
                ? lists
                : job.members().stream().map(member -> new Checklist()).toList();
        this.job = job;
        this.progress = progress;
        progress.add(0);
        Case spec = job.spec();
        List<Experience> weighted = job.weighted();
        this.projectors = spec.projectors().size();
        this.forecast = Forecast.of(spec, weighted, spec.horizon(), job.random());
        List<List<Surface>> central =
                IntStream.range(0, projectors).mapToObj(forecast::central).toList();
        if (lists != null) {
            ForecastChecks.judge(spec, forecast, central, weighted, job.random(), lists);
        }
        this.chains = IntStream.range(0, weighted.size())
                .mapToObj(m -> Chain.of(
                        spec,
                        job.scope(weighted.get(m)),
                        weighted.get(m),
                        ofMember(central, m),
                        job.random().branch("scenario"),
                        this.lists.get(m)))
                .toList();
        progress.add(Progress.FIT);
        long figures =
                central().stream().mapToLong(strand -> strand.figures().length).sum();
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
    }

    private static List<Surface> ofMember(List<List<Surface>> byProjector, int member) {
        return byProjector.stream().map(members -> members.get(member)).toList();
    }

    @Override
    public List<Strand> central() {
        return chains.stream().flatMap(chain -> chain.central().stream()).toList();
    }

    @Override
    public List<Strand> path(int path, boolean checked) {
        try {
            List<List<Surface>> crude = new ArrayList<>();
            for (int projector = 0; projector < projectors; projector++) {
                crude.add(bootstrap.path(projector, path, checked));
            }
            List<Strand> strands = new ArrayList<>();
            for (int member = 0; member < chains.size(); member++) {
                strands.addAll(chains.get(member).path(ofMember(crude, member), path, checked));
            }
            return strands;
        } catch (RuntimeException e) {
            if (!checked) {
                path(path, true); // An earlier stage may have passed on bad rates.
            }
            throw e;
        }
    }

    /** Without a bootstrap the fitted years are the same on every path. */
    public Simulation simulation() {
        SimulationKeys keys = job.spec().simulation();
        return new Simulation(
                this,
                keys.paths(),
                keys.bootstrap() > 0 ? 0 : job.members().get(0).grid().yearCount(),
                progress::add);
    }

    /** Each member's outcome; {@code simulate} is called if there are paths. */
    public List<Outcome> outcomes(Function<Simulation, PathSummary> simulate) {
        Simulation simulation = job.spec().simulation().paths() > 0 ? simulation() : null;
        Outcomes outcomes = new Outcomes(
                job,
                forecast,
                bootstrap,
                simulation == null ? null : new Outcomes.Simulated(simulation, simulate.apply(simulation)));
        return IntStream.range(0, chains.size())
                .mapToObj(member -> outcomes.of(member, chains.get(member), lists.get(member)))
                .toList();
    }
}
