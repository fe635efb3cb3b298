package org.graunt.core.backtest;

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
import org.graunt.core.results.ValueForecast;
import org.graunt.numerics.random.Streams;

/** Collects {@link LeeMiller}'s forecasts: once for each population, on the data of the first case that scores it. */
final class Yardstick {
    private final String name;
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

    /** Forecasts from the origins of one job's trials. */
    void add(List<Trial> trials) {
        List<Experience> members = trials.get(0).job().members();
        for (int member = 0; member < members.size(); member++) {
            if (done.add(members.get(member).population())) {
                for (Trial trial : trials) {
                    add(trial, member);
                }
            }
        }
    }

    private void add(Trial trial, int member) {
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
            forecasts.addAll(new ValueScoring(trial.job().spec(), actual, model.central(), draws[0]).forecasts(name));
        } catch (InputException e) {
            refusals.computeIfAbsent(population + " (" + e.problems().get(0) + ")", key -> new TreeSet<>())
                    .add(trial.origin());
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
}
