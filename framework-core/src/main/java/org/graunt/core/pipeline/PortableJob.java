package org.graunt.core.pipeline;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.job.Job;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.Manifest;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Written;
import org.graunt.data.decode.Checksums;
import org.jspecify.annotations.Nullable;

/** A job in a form that can be sent to another machine: its data, and the keys from which its methods are built anew. */
public final class PortableJob implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String caseName;
    private final Map<String, Object> keys;
    private final List<Experience> members;
    private final List<Double> quantiles;
    private final boolean bootstrapped;
    private final boolean valued;

    /** The checksums of the files that its methods read. */
    private final Map<String, String> tables = new HashMap<>();

    private transient @Nullable Job job;

    /**
     * For a job of a plan that has read {@code inputs}, which are given with their checksums.
     *
     * @param valued false if the job's case is {@linkplain Case#forecastOnly() a forecast only}
     */
    public PortableJob(Job job, Map<Path, String> inputs, boolean valued) {
        this.caseName = job.spec().name();
        this.keys = job.spec().portable();
        this.members = job.members();
        this.quantiles = job.quantiles();
        this.bootstrapped = job.bootstrapped();
        this.valued = valued;
        this.job = job;
        job.spec().written().forEach((key, value) -> {
            if (!key.equals("data")) {
                Written.paths(value)
                        .forEach(file -> tables.put(file.toAbsolutePath().toString(), inputs.get(file)));
            }
        });
    }

    /**
     * Builds its methods anew after it has been deserialized, unless that has been done.
     *
     * @throws InputException if a method is not installed here, or a file that one reads is absent or different
     */
    public synchronized void bind(Supplier<Catalogue> catalogue) {
        if (job == null) {
            tables.forEach((file, checksum) -> {
                if (!Checksums.sha256(Path.of(file)).equals(checksum)) {
                    throw new InputException(file + " is not the same on every machine");
                }
            });
            Case spec = Manifest.rebuild(caseName, keys, new Binder(catalogue.get()));
            job = new Job(valued ? spec : spec.forecastOnly(), members, quantiles, bootstrapped);
        }
    }

    /** The job, with methods that work on this machine. */
    public synchronized Job job() {
        return Objects.requireNonNull(job, "a job must be bound after it is deserialized");
    }
}
