package org.graunt.core.pipeline;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.checks.Checklist;
import org.graunt.core.job.Job;
import org.graunt.core.job.JobRun;
import org.graunt.core.job.Progress;
import org.graunt.core.manifest.Manifest;
import org.graunt.core.manifest.SimulationKeys;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Written;
import org.graunt.core.results.Failure;
import org.graunt.core.results.Outcome;
import org.graunt.core.simulation.PathSummary;
import org.graunt.core.simulation.Simulation;
import org.graunt.data.decode.Checksums;
import org.jspecify.annotations.Nullable;

/**
 * An independent piece of a run: one case on one population. It is serializable, and its paths fall into parts that can
 * be simulated apart. However it is run, the result is the same.
 */
public final class Unit implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String caseName;
    private final Map<String, Object> keys;
    private final List<Experience> members;
    private final List<Double> quantiles;
    private final boolean bootstrapped;
    private final int parts;

    /** The checksums of the files that its methods read; the data travels with it. */
    private final Map<String, String> tables = new HashMap<>();

    private transient @Nullable Job job;

    Unit(Job job, Map<Path, String> inputs) {
        this.caseName = job.spec().name();
        this.keys = job.spec().portable();
        this.members = job.members();
        this.quantiles = job.quantiles();
        this.bootstrapped = job.bootstrapped();
        this.parts = Simulation.parts(job.spec().simulation().paths());
        this.job = job;
        job.spec().written().forEach((key, value) -> {
            if (!key.equals("data")) {
                Written.paths(value)
                        .forEach(file -> tables.put(file.toAbsolutePath().toString(), inputs.get(file)));
            }
        });
    }

    /** How many parts its paths fall into; 0 without simulation. */
    public int parts() {
        return parts;
    }

    /** What it counts for in a run's {@link Progress}. */
    public int work() {
        SimulationKeys simulation = job().spec().simulation();
        return Progress.FIT * (1 + simulation.bootstrap()) + simulation.paths();
    }

    /**
     * Builds its methods anew after it has been deserialized.
     *
     * @throws InputException if a method is not installed here, or a file that one reads is absent or different
     */
    public synchronized Unit bind(Catalogue catalogue) {
        if (job == null) {
            tables.forEach((file, checksum) -> {
                if (!Checksums.sha256(Path.of(file)).equals(checksum)) {
                    throw new InputException(file + " is not the same on every machine");
                }
            });
            job = new Job(Manifest.rebuild(caseName, keys, new Binder(catalogue)), members, quantiles, bootstrapped);
        }
        return this;
    }

    /** Does all of it. */
    public Result run(Progress progress) {
        return complete(Simulation::all, progress);
    }

    /** Fits, and simulates one part. */
    public Part simulate(int part, Progress progress) {
        try {
            return new Part(new JobRun(job(), progress, null).simulation().part(part), null);
        } catch (RuntimeException e) {
            return new Part(null, job().failure(e));
        }
    }

    /** Fits, and completes the result from all of its parts, in order. */
    public Result finish(List<Part> done, Progress progress) {
        List<PathSummary> tallies = new ArrayList<>();
        for (Part part : done) {
            if (part.tally == null) {
                return new Result(List.of(), part.failure, List.of());
            }
            tallies.add(part.tally);
        }
        return complete(simulation -> simulation.join(tallies), progress);
    }

    synchronized Job job() {
        return Objects.requireNonNull(job, "a unit must be bound after it is deserialized");
    }

    private Result complete(Function<Simulation, PathSummary> simulate, Progress progress) {
        List<Checklist> lists = members.stream().map(member -> new Checklist()).toList();
        try {
            return new Result(new JobRun(job(), progress, lists).outcomes(simulate), null, List.of());
        } catch (RuntimeException e) {
            return new Result(
                    List.of(),
                    job().failure(e),
                    lists.stream().flatMap(list -> list.warnings().stream()).toList());
        }
    }

    /** One part's paths, or why there are none. */
    public record Part(
            @Nullable PathSummary tally, @Nullable Failure failure) implements Serializable {}

    /** An outcome for each population in the unit, or why there are none and what was warned of until then. */
    public record Result(List<Outcome> outcomes, @Nullable Failure failure, List<String> warnings)
            implements Serializable {}
}
