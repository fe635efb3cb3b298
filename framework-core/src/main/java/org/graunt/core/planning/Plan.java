package org.graunt.core.planning;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.core.checks.Checklist;
import org.graunt.core.job.Job;
import org.graunt.core.results.Failure;
import org.graunt.core.results.RunRecord;

/**
 * A manifest that has passed its checks.
 *
 * @param jobs the work, by population and then by case
 * @param record the record of the run so far, whose failures have no job
 */
public record Plan(List<Job> jobs, RunRecord record) {
    /** The record of the run, after a further stage. Failed checks come first among its warnings. */
    public RunRecord record(String stage, long startNanos, List<String> warnings, List<Failure> failures) {
        Map<String, Double> seconds = new LinkedHashMap<>(record.seconds());
        seconds.put(stage, secondsSince(startNanos));
        return new RunRecord(
                record.manifest(),
                record.inputs(),
                record.plugins(),
                Stream.concat(record.warnings().stream(), warnings.stream())
                        .sorted(Comparator.comparing(warning -> !Checklist.isFailedCheck(warning)))
                        .toList(),
                failures,
                seconds);
    }

    static double secondsSince(long startNanos) {
        return Math.round((System.nanoTime() - startNanos) / 1e6) / 1e3;
    }
}
