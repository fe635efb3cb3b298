package org.graunt.core.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.results.Failure;

/** Decides whether failed jobs cost only their own results, or the whole run. */
public final class Failures {
    private final List<Failure> failures = new ArrayList<>();
    private final Set<String> casesWithResults = new HashSet<>();
    private final Notices notices = new Notices();

    /** Notes a job that has not failed. */
    public void passed(Job job) {
        casesWithResults.add(job.spec().name());
        notices.add(job.population(), job.spec().name(), List.of());
    }

    /** Notes a job that has. */
    public void add(Failure failure) {
        failures.add(failure);
        notices.add(failure.population(), failure.caseName(), failure.problems());
    }

    /** The failures so far. */
    public List<Failure> list() {
        return List.copyOf(failures);
    }

    /** Their messages, each once. */
    public List<String> messages() {
        return notices.list();
    }

    /** Whether the manifest must change: a scenario is refused, or a case suits no population. */
    public boolean blameManifest() {
        return failures.stream()
                .anyMatch(failure -> failure.fault() == Failure.Fault.MANIFEST
                        || (failure.fault() == Failure.Fault.DATA && !casesWithResults.contains(failure.caseName())));
    }

    /** Throws if there is any failure at all. */
    public static void throwIfAny(List<Failure> failures) {
        if (!failures.isEmpty()) {
            List<String> messages = failures.stream()
                    .flatMap(failure -> failure.messages().stream())
                    .toList();
            throw failures.stream().anyMatch(failure -> failure.fault() == Failure.Fault.PROGRAM)
                    ? new PluginException(String.join("\n", messages), null)
                    : new InputException(messages);
        }
    }

    /** Throws if the manifest must change, or if nothing has a result. */
    public void throwIfFatal() {
        if (blameManifest()) {
            throw new InputException(messages());
        }
        if (casesWithResults.isEmpty()) {
            throw new PluginException(String.join("\n", messages()), null);
        }
    }
}
