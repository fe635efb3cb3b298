package org.graunt.core.pipeline;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.graunt.api.pool.View;
import org.graunt.core.checks.Checklist;
import org.graunt.core.job.Job;
import org.graunt.core.job.JobRun;
import org.graunt.core.job.Memory;
import org.graunt.core.job.Progress;
import org.graunt.core.manifest.SimulationKeys;
import org.graunt.core.results.Failure;
import org.graunt.core.results.Outcome;
import org.graunt.core.simulation.PathSummary;
import org.graunt.core.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** The unit of a run: one case on one population, or on one pool of them. */
record JobUnit(PortableJob portable) implements Unit.Divisible<JobUnit.Result> {
    /** Above this many paths one unit keeps the threads busy, and a second would only take memory. */
    private static final int PATHS_FOR_ONE_AT_A_TIME = 2000;

    Job job() {
        return portable.job();
    }

    private SimulationKeys keys() {
        return job().spec().simulation();
    }

    @Override
    public int parts() {
        return Simulation.parts(keys().paths(), keys().view() == View.ONE_YEAR);
    }

    @Override
    public int work() {
        return Progress.FIT * (1 + keys().bootstrap()) + keys().paths();
    }

    @Override
    public int atOnce(int threads) {
        return keys().paths() > PATHS_FOR_ONE_AT_A_TIME
                ? 1
                : (int) Math.max(1, Math.min(threads, Memory.usable() / 2 / Memory.forRates(job(), threads)));
    }

    @Override
    public Result run(Progress progress) {
        return complete(Simulation::all, progress);
    }

    @Override
    public Part simulate(int part, Progress progress) {
        try {
            return new Part(new JobRun(job(), progress, null).simulation().part(part), null);
        } catch (RuntimeException e) {
            return new Part(null, job().failure(e));
        }
    }

    @Override
    public Result finish(Iterable<Part> parts, Progress progress) {
        Iterable<PathSummary> tallies = () -> StreamSupport.stream(parts.spliterator(), false)
                .map(JobUnit::tally)
                .iterator();
        return complete(simulation -> simulation.join(tallies), progress);
    }

    private static PathSummary tally(Part part) {
        PathSummary tally = part.tally();
        if (tally == null) {
            throw new FailedPart(part.failure());
        }
        return tally;
    }

    private Result complete(Function<Simulation, PathSummary> simulate, Progress progress) {
        List<Checklist> lists =
                job().members().stream().map(member -> new Checklist()).toList();
        try {
            return new Result(new JobRun(job(), progress, lists).outcomes(simulate), null, List.of());
        } catch (RuntimeException e) {
            return new Result(
                    List.of(),
                    e instanceof FailedPart part ? part.failure : job().failure(e),
                    lists.stream().flatMap(list -> list.warnings().stream()).toList());
        }
    }

    /** An outcome for each population in the unit, or why there are none and what was warned of until then. */
    record Result(List<Outcome> outcomes, @Nullable Failure failure, List<String> warnings) implements Serializable {}

    /** Ends the joining of parts where the simulation itself would have ended. */
    private static final class FailedPart extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final @Nullable Failure failure;

        FailedPart(@Nullable Failure failure) {
            this.failure = failure;
        }
    }
}
