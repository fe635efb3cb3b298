package org.graunt.core.backtest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.job.Failures;
import org.graunt.core.job.Job;
import org.graunt.core.job.Notices;
import org.graunt.core.job.Progress;
import org.graunt.core.pipeline.PortableJob;
import org.graunt.core.pipeline.Runner;
import org.graunt.core.planning.Plan;
import org.graunt.core.results.AgeScores;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.EarlierWarnings;
import org.graunt.core.results.Failure;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Score;
import org.graunt.core.results.ValueForecast;

/** Runs a plan's jobs from rolling origins. Each job and origin is a unit of work. */
public final class Backtester {
    private final Runner runner;

    /** Has the units done by this runner. */
    public Backtester(Runner runner) {
        this.runner = runner;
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
        List<Score> scores = new ArrayList<>();
        List<AgeScores> byAge = new ArrayList<>();
        List<ValueForecast> values = new ArrayList<>();
        Yardstick yardstick = new Yardstick(plan.jobs());
        Notices notices = new Notices();
        List<TrialUnit> units = new ArrayList<>();
        for (List<Trial> trials : work) {
            units.addAll(yardstick.units(
                    trials, new PortableJob(trials.get(0).job(), plan.record().inputs(), false)));
        }
        Progress progress =
                new Progress(monitor, units.stream().mapToLong(TrialUnit::work).sum());
        runner.run(units, progress, byJob(work, (trials, results) -> {
            Optional<Failure> failure = results.stream()
                    .map(TrialUnit.Result::failure)
                    .filter(Objects::nonNull)
                    .findFirst();
            if (failure.isPresent()) {
                failures.add(failure.get());
                return;
            }
            Job job = trials.get(0).job();
            failures.passed(job);
            for (TrialUnit.Result each : results) {
                Trial.Result result = Objects.requireNonNull(each.scored());
                scores.addAll(result.scores());
                byAge.addAll(result.byAge());
                values.addAll(result.values());
                notices.add(job.population(), job.spec().name(), result.warnings());
            }
            notices.add(job.population(), job.spec().name(), cutShort(trials));
            yardstick.add(trials, results);
        }));
        try {
            failures.throwIfFatal();
        } catch (InputException | PluginException e) {
            throw EarlierWarnings.attach(
                    e, plan.record("backtest", start, notices.list(), List.of()).warnings());
        }
        if (scores.isEmpty()) {
            throw new InputException(
                    "no year after the origins has weight, so there is nothing to score; check backtest.origins, backtest.exclude-years and data.exclude-years");
        }
        Ranking ranking = new Ranking(scores);
        Accuracies accuracies = new Accuracies(values, yardstick.forecasts());
        boolean sameCells = sameCells(work);
        List<String> warnings = new ArrayList<>(notices.list());
        ranking.caveat(sameCells).ifPresent(warnings::add);
        accuracies.caveat().ifPresent(warnings::add);
        warnings.addAll(yardstick.warnings());
        values.addAll(yardstick.forecasts());
        return new Backtest(
                List.copyOf(scores),
                ranking.standings(),
                plan.record("backtest", start, warnings, failures.list()),
                sameCells,
                List.copyOf(values),
                accuracies.list(),
                List.copyOf(byAge));
    }

    /** Takes the trials' results in order, and hands them on job by job. */
    private static Consumer<TrialUnit.Result> byJob(
            List<List<Trial>> work, BiConsumer<List<Trial>, List<TrialUnit.Result>> whenWhole) {
        Deque<List<Trial>> waiting = new ArrayDeque<>(work);
        List<TrialUnit.Result> results = new ArrayList<>();
        return result -> {
            results.add(result);
            if (results.size() == waiting.element().size()) {
                whenWhole.accept(waiting.remove(), List.copyOf(results));
                results.clear();
            }
        };
    }

    /** One warning for all the listed origins that the data does not outlast by the horizon. */
    private static List<String> cutShort(List<Trial> trials) {
        Job job = trials.get(0).job();
        int last = job.members().get(0).grid().years().last();
        return trials.stream()
                .filter(trial ->
                        trial.isCutShort() && !job.spec().backtest().origins().isEmpty())
                .limit(1)
                .map(trial -> "the data ends in " + last + ", so origins from " + trial.origin()
                        + " on are scored on fewer than "
                        + job.spec().backtest().horizon() + " years")
                .toList();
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
}
