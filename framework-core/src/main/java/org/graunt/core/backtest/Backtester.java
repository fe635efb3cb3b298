package org.graunt.core.backtest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.job.Failures;
import org.graunt.core.job.Job;
import org.graunt.core.job.Notices;
import org.graunt.core.job.Progress;
import org.graunt.core.pipeline.Workers;
import org.graunt.core.planning.Plan;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.EarlierWarnings;
import org.graunt.core.results.Failure;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Score;
import org.jspecify.annotations.Nullable;

/** Runs a plan's jobs from rolling origins, on this machine. */
public final class Backtester {
    private final int threads;

    /** Works on so many threads. */
    public Backtester(int threads) {
        this.threads = threads;
    }

    /** Scores every job. One that fails from any origin has no scores, and is listed in the record. */
    public Backtest run(Plan plan, Monitor monitor) {
        long start = System.nanoTime();
        Failures failures = new Failures();
        plan.record().failures().forEach(failures::add);
        List<List<Trial>> work = new ArrayList<>();
        for (Job job : plan.jobs()) {
            try {
                work.add(Trial.of(job));
            } catch (RuntimeException e) {
                failures.add(job.failure(e));
            }
        }
        Progress progress = new Progress(
                monitor,
                work.stream().flatMap(List::stream).mapToLong(Trial::paths).sum());
        List<Score> scores = new ArrayList<>();
        Notices notices = new Notices();
        Workers.inOrder(
                work.stream()
                        .<Supplier<Attempt>>map(trials -> () -> attempt(trials, progress))
                        .toList(),
                threads,
                threads,
                progress,
                attempt -> {
                    if (attempt.failure != null) {
                        failures.add(attempt.failure);
                        return;
                    }
                    failures.passed(attempt.job);
                    for (Trial.Result result : attempt.results) {
                        scores.addAll(result.scores());
                        notices.add(attempt.job.population(), attempt.job.spec().name(), result.warnings());
                    }
                });
        try {
            failures.throwIfFatal();
        } catch (InputException | PluginException e) {
            throw EarlierWarnings.attach(
                    e, plan.record("backtest", start, notices.list(), List.of()).warnings());
        }
        if (scores.isEmpty()) {
            throw new InputException(
                    "no year after the origins has weight, so there is nothing to score; check backtest.origins and data.exclude-years");
        }
        Ranking ranking = new Ranking(scores);
        List<String> warnings = Stream.concat(notices.list().stream(), ranking.caveat(sameCells(work)).stream())
                .toList();
        return new Backtest(
                List.copyOf(scores), ranking.standings(), plan.record("backtest", start, warnings, failures.list()));
    }

    /** Whether every case is held against the same deaths of each population, from the same origins. */
    private static boolean sameCells(List<List<Trial>> work) {
        Map<Population, Set<Object>> targets = new HashMap<>();
        for (List<Trial> trials : work) {
            List<Experience> members = trials.get(0).job().members();
            for (int m = 0; m < members.size(); m++) {
                int member = m;
                targets.computeIfAbsent(members.get(m).population(), population -> new HashSet<>())
                        .add(trials.stream().map(trial -> trial.target(member)).toList());
            }
        }
        return targets.values().stream().allMatch(distinct -> distinct.size() == 1);
    }

    /** Why a backtest of this plan would be refused, if its manifest has keys for one. */
    public static List<String> objections(Plan plan) {
        Notices notices = new Notices();
        for (Job job : plan.jobs()) {
            try {
                if (job.spec().tree().has("backtest")) {
                    Trial.of(new Job(job.spec().forecastOnly(), job.members(), job.quantiles(), job.bootstrapped()));
                }
                notices.add(job.population(), job.spec().name(), List.of());
            } catch (InputException e) {
                notices.add(
                        job.population(),
                        job.spec().name(),
                        e.at("a backtest would be refused").problems());
            }
        }
        return notices.list();
    }

    private static Attempt attempt(List<Trial> trials, Progress progress) {
        Job job = trials.get(0).job();
        try {
            return new Attempt(
                    job, trials.stream().map(trial -> trial.run(progress)).toList(), null);
        } catch (RuntimeException e) {
            return new Attempt(job, List.of(), job.failure(e));
        }
    }

    private record Attempt(
            Job job, List<Trial.Result> results, @Nullable Failure failure) {}
}
