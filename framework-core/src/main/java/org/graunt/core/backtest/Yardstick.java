package org.graunt.core.backtest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.core.job.Job;
import org.graunt.core.pipeline.PortableJob;
import org.graunt.core.results.ValueForecast;
import org.graunt.numerics.random.Streams;
import org.jspecify.annotations.Nullable;

/** Collects {@link LeeMiller}'s forecasts: once for each population, on the data of the first case that scores it. */
final class Yardstick {
    private final String name;
    private final Set<Population> asked = new HashSet<>();
    private final Set<Population> done = new HashSet<>();
    private final List<ValueForecast> forecasts = new ArrayList<>();
    private final Map<String, SortedSet<Integer>> refusals = new LinkedHashMap<>();

    /** Takes a name that none of these jobs' cases has. */
    Yardstick(List<Job> jobs) {
        Set<String> taken = new HashSet<>();
        jobs.forEach(job -> taken.add(job.spec().name()));
        String free = LeeMiller.NAME;
        while (taken.contains(free)) {
            free += "-yardstick";
        }
        name = free;
    }

    /** A job's trials as units. Those of the first job with a population also make the yardstick's forecasts of it. */
    List<TrialUnit> units(List<Trial> trials, PortableJob job) {
        List<Experience> members = job.job().members();
        Set<Integer> first = new HashSet<>();
        for (int member = 0; member < members.size(); member++) {
            if (asked.add(members.get(member).population())) {
                first.add(member);
            }
        }
        return trials.stream()
                .map(trial -> new TrialUnit(job, trial.origin(), first, name))
                .toList();
    }

    /** Takes the forecasts from one job's trials, and makes those that were left to a job which has failed. */
    void add(List<Trial> trials, List<TrialUnit.Result> results) {
        List<Experience> members = trials.get(0).job().members();
        for (int member = 0; member < members.size(); member++) {
            if (done.add(members.get(member).population())) {
                for (int t = 0; t < trials.size(); t++) {
                    Forecast made = results.get(t).yardsticks().get(member);
                    add(
                            made != null ? made : forecast(trials.get(t), member, name),
                            trials.get(t).origin());
                }
            }
        }
    }

    private void add(Forecast forecast, int origin) {
        forecasts.addAll(forecast.values());
        if (forecast.refusal() != null) {
            refusals.computeIfAbsent(forecast.refusal(), key -> new TreeSet<>()).add(origin);
        }
    }

    static Forecast forecast(Trial trial, int member, String name) {
        Experience actual = LeeMiller.allCauses(trial.actual().get(member));
        String population = actual.population().name();
        try {
            LeeMiller model =
                    new LeeMiller(trial.known().get(member), actual.grid().yearCount());
            Randomness random = Streams.seeded(trial.job().spec().simulation().seed())
                    .branch(population)
                    .branch(LeeMiller.NAME)
                    .branch(trial.origin());
            double[][][] draws = trial.predictiveDeaths(
                    path -> List.of(model.path(random.branch(path).generator())),
                    List.of(actual),
                    random.branch("deaths"));
            return new Forecast(
                    new ValueScoring(trial.job().spec(), actual, model.central(), draws[0]).forecasts(name), null);
        } catch (InputException e) {
            return new Forecast(List.of(), population + " (" + e.problems().get(0) + ")");
        }
    }

    List<ValueForecast> forecasts() {
        return forecasts;
    }

    List<String> warnings() {
        return refusals.entrySet().stream()
                .map(each -> "the yardstick " + name + " cannot forecast " + each.getKey() + " from the origins "
                        + each.getValue() + ", so the ratios to it leave those out")
                .toList();
    }

    /** One population's values from one origin, or its name and why there are none. */
    record Forecast(List<ValueForecast> values, @Nullable String refusal) implements Serializable {}
}
