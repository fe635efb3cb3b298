package org.graunt.core.pipeline;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.graunt.api.input.InputException;
import org.graunt.core.checks.Checklist;
import org.graunt.core.checks.ShockChecks;
import org.graunt.core.forecast.YearWeights;
import org.graunt.core.job.Failures;
import org.graunt.core.job.Job;
import org.graunt.core.job.Notices;
import org.graunt.core.job.Progress;
import org.graunt.core.manifest.Case;
import org.graunt.core.planning.Plan;
import org.graunt.core.results.EarlierWarnings;
import org.graunt.core.results.Failure;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.PathConsumer;
import org.graunt.core.results.RunRecord;

/** Runs a plan, passing on each outcome as it is ready so that a study of many populations need not fit in memory. */
public final class Pipeline {
    private final Runner runner;
    private final ShockChecks shocks;
    private final int threads;

    /** The shocks are looked for here and not in the units, since their advice names the installed models. */
    public Pipeline(Runner runner, ShockChecks shocks, int threads) {
        this.threads = threads;
        this.runner = runner;
        this.shocks = shocks;
    }

    /**
     * Runs every job. One that fails is listed in the record while the others go on. Whatever is thrown carries the
     * {@link EarlierWarnings}.
     *
     * @throws InputException if the manifest proves to be at fault; outcomes already passed on are then void
     */
    public RunRecord run(Plan plan, Monitor monitor, Consumer<Outcome> outcomes, PathConsumer paths) {
        long start = System.nanoTime();
        Failures failures = new Failures();
        plan.record().failures().forEach(failures::add);
        Notices warnings = new Notices();
        Iterator<Job> jobs = plan.jobs().iterator();
        List<JobUnit> units = plan.jobs().stream()
                .map(job -> new JobUnit(new PortableJob(job, plan.record().inputs(), true)))
                .toList();
        Progress progress = new Progress(
                monitor,
                units.stream()
                        .mapToLong(unit -> (isWanted(unit.job(), paths) ? 2L : 1L) * unit.work())
                        .sum());
        try {
            runner.run(units, progress, result -> {
                Job job = jobs.next();
                Failure failure = result.failure();
                if (failure == null) {
                    failures.passed(job);
                } else {
                    failures.add(failure);
                    warnings.add(job.population(), job.spec().name(), beforeFailure(job, result));
                    if (failure.fault() == Failure.Fault.MANIFEST) {
                        throw new InputException(failure.messages());
                    }
                }
                for (Outcome found : result.outcomes()) {
                    Outcome outcome = withShocks(job, found);
                    warnings.add(outcome.population().name(), outcome.caseName(), outcome.warnings());
                    outcome.wholes()
                            .forEach(whole ->
                                    warnings.addWhole(whole.population().name(), whole.caseName(), whole.warnings()));
                    outcomes.accept(outcome);
                }
                if (failure == null && isWanted(job, paths)) {
                    PathExport.handOver(job, threads, progress, paths);
                }
            });
            failures.throwIfFatal();
        } catch (RuntimeException e) {
            throw EarlierWarnings.attach(
                    e, plan.record("run", start, warnings.list(), List.of()).warnings());
        }
        return plan.record("run", start, warnings.list(), failures.list());
    }

    private static boolean isWanted(Job job, PathConsumer paths) {
        Case spec = job.spec();
        return spec.simulation().paths() > 0
                && paths.wants(spec.name(), spec.outputs().exports());
    }

    private List<String> beforeFailure(Job job, JobUnit.Result result) {
        Checklist list = new Checklist();
        job.members()
                .forEach(member -> shocks.of(job.spec(), YearWeights.mainYears(job.spec(), member), null)
                        .forEach(list::add));
        result.warnings().forEach(list::warn);
        return list.warnings();
    }

    private Outcome withShocks(Job job, Outcome outcome) {
        Checklist list = new Checklist();
        shocks.of(
                        job.spec(),
                        YearWeights.mainYears(job.spec(), outcome.data()),
                        outcome.baseline().rates())
                .forEach(list::add);
        list.include(outcome.checks(), outcome.warnings());
        return new Outcome(
                outcome.caseName(),
                outcome.data(),
                outcome.excludedYears(),
                outcome.quantiles(),
                outcome.bootstrapped(),
                outcome.scenarios(),
                outcome.parameters(),
                outcome.statistics(),
                outcome.tables(),
                list.warnings(),
                list.checks(),
                outcome.wholes(),
                outcome.exports(),
                outcome.fitted(),
                outcome.referenceCase());
    }
}
