package org.graunt.plugin.ensemble.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.plugin.ensemble.age.StandardisedDeaths;

/**
 * Finds years in which all-cause mortality leapt far above its trend, as in a pandemic, and did not stay there for
 * long. Each year is judged by the steps before it, so that an erratic population needs a greater leap.
 */
final class ShockYears {
    /** A shock starts this many standard deviations of the yearly step above the trend. */
    private static final double ONSET = 4;

    /** It goes on while mortality stays this many above. */
    private static final double CONTINUING = 2;

    /** A rise that lasts longer is a change of level. */
    private static final int LONGEST = 3;

    private static final int FEWEST_STEPS = 4;
    private static final int MOST_STEPS = 20;

    /** A few calm years must not make an ordinary bad winter look like a shock. */
    private static final double LEAST_DEVIATION = 0.015;

    private final List<StandardisedDeaths> causes;

    private ShockYears(List<StandardisedDeaths> causes) {
        this.causes = causes;
    }

    /** The positions of the shock years, in order. */
    static List<Integer> find(List<StandardisedDeaths> causes) {
        ShockYears judge = new ShockYears(causes);
        List<Integer> years = IntStream.range(0, causes.get(0).deaths().length)
                .filter(year -> judge.deaths(year) > 0)
                .boxed()
                .toList();
        List<Integer> ordinary = new ArrayList<>();
        List<Integer> shocks = new ArrayList<>();
        int next = 0;
        while (next < years.size()) {
            int run = ordinary.size() > FEWEST_STEPS ? judge.runAbove(ordinary, years.subList(next, years.size())) : 0;
            List<Integer> judged = years.subList(next, next + Math.max(1, run));
            (run >= 1 && run <= LONGEST ? shocks : ordinary).addAll(judged);
            next += judged.size();
        }
        return shocks;
    }

    /** How many of the coming years lie, one after the other, above the random walk through the ordinary ones. */
    private int runAbove(List<Integer> ordinary, List<Integer> coming) {
        List<Integer> past = ordinary.subList(Math.max(0, ordinary.size() - 1 - MOST_STEPS), ordinary.size());
        int last = past.get(past.size() - 1);
        double drift = IntStream.range(1, past.size())
                        .mapToDouble(k -> change(past.get(k - 1), past.get(k)))
                        .sum()
                / (last - past.get(0));
        double squares = IntStream.range(1, past.size())
                .mapToDouble(k -> Math.pow(step(past.get(k - 1), past.get(k), drift), 2))
                .sum();
        double poisson = 2 / deaths(last);
        double deviation = Math.max(LEAST_DEVIATION, Math.sqrt(Math.max(poisson, squares / (past.size() - 2))));
        int run = 0;
        while (run < coming.size()
                && step(last, coming.get(run), drift) > (run == 0 ? ONSET : CONTINUING) * deviation) {
            run++;
        }
        return run;
    }

    /** The change beyond the drift, scaled to a step of one year. */
    private double step(int from, int to, double drift) {
        return (change(from, to) - drift * (to - from)) / Math.sqrt(to - from);
    }

    /** In the log of the standardised mortality ratio, over the causes and ages that both years have; else 0. */
    private double change(int from, int to) {
        double before = ratio(from, to);
        double after = ratio(to, from);
        return before > 0 && after > 0 ? Math.log(after / before) : 0;
    }

    private double ratio(int year, int alsoIn) {
        double deaths = 0;
        double expected = 0;
        for (StandardisedDeaths cause : causes) {
            for (int group = 0; group < cause.deaths()[year].length; group++) {
                if (cause.expected()[alsoIn][group] > 0) {
                    deaths += cause.deaths()[year][group];
                    expected += cause.expected()[year][group];
                }
            }
        }
        return deaths == 0 ? 0 : deaths / expected;
    }

    private double deaths(int year) {
        return causes.stream()
                .flatMapToDouble(cause -> Arrays.stream(cause.deaths()[year]))
                .sum();
    }
}
