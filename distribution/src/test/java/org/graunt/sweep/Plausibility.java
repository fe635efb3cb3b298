package org.graunt.sweep;

import static org.graunt.sweep.Evidence.sum;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.core.results.ScenarioOutcome;

/** Bounds that an actuary would hold any result to. They are measured here, and not with the code of the checks. */
final class Plausibility {
    private static final double SHORTEST_LIFE_AT_65 = 10;
    private static final double LONGEST_LIFE_AT_65 = 40;
    /** Removing circulatory diseases, at half of all deaths, adds about eight years. */
    private static final double LARGEST_GAIN = 15;

    private static final double WIDEST_INTERVAL = 15;
    private static final double STEP_FROM_THE_DATA = 0.1;
    private static final double STEP_IN_A_YEAR = 0.08;
    private static final double STEP_AT_THE_JOIN = 0.15;

    private Plausibility() {}

    static void lifeIsNotAbsurd(Evidence evidence) {
        if (evidence.trial.forLife()) {
            double before = sum(evidence.outcome.baseline(), "period", "value");
            for (ScenarioOutcome each : evidence.outcome.scenarios()) {
                double life = sum(each, "period", "value");
                evidence.require(
                        life >= SHORTEST_LIFE_AT_65 && life <= LONGEST_LIFE_AT_65 && life - before <= LARGEST_GAIN,
                        each,
                        () -> "life expectancy at 65 is " + life + ", and " + before + " in the baseline");
            }
        }
    }

    static void intervalIsNotAbsurd(Evidence evidence) {
        ScenarioOutcome baseline = evidence.outcome.baseline();
        if (evidence.trial.paths() > 0) {
            List<Double> q =
                    Objects.requireNonNull(baseline.value("period").spread()).quantiles();
            evidence.require(q.get(2) - q.get(0) <= WIDEST_INTERVAL, baseline, () -> "life expectancy at 65 is " + q);
        }
    }

    /** Whatever is cured, the rate at 105 is above that at 85. */
    static void closedRatesRise(Evidence evidence) {
        if (!evidence.trial.has(Factor.CLOSURE, "none")) {
            for (ScenarioOutcome each : evidence.outcome.scenarios()) {
                Surface rates = each.rates();
                Ages ages = rates.grid().ages();
                for (int year = evidence.firstProjected(); year < rates.grid().yearCount(); year++) {
                    double old = rates.total(ages.indexOf(85), year);
                    double oldest = rates.total(ages.indexOf(105), year);
                    int calendar = rates.grid().years().first() + year;
                    evidence.require(
                            oldest > old,
                            each,
                            () -> "in " + calendar + ", " + old + " at 85 and " + oldest + " at 105");
                }
            }
        }
    }

    /** The first projected rates, on the exposure of the last year with weight, give about that year's deaths. */
    static void noStepFromTheData(Evidence evidence) {
        Experience data = evidence.outcome.data();
        ScenarioOutcome baseline = evidence.outcome.baseline();
        int gap = evidence.outcome.excludedYears().contains(data.grid().years().last()) ? 2 : 1;
        int last = evidence.firstProjected() - gap;
        double observed = 0;
        double expected = 0;
        for (int age = 0; age < keptAges(evidence); age++) {
            observed += data.deaths().total(age, last);
            expected += data.exposure().get(0, age, last) * baseline.rates().total(age, evidence.firstProjected());
        }
        double step = Math.log(expected / observed);
        evidence.require(
                Math.abs(step) <= STEP_FROM_THE_DATA + 0.02 * gap + 3 / Math.sqrt(observed),
                baseline,
                () -> "the log of the deaths steps by " + step);
    }

    /**
     * In each five years of age up to 105, the closed ones included. The step must not stand out from those between the
     * fitted years, which are large at the closed ages of a small population.
     */
    static void noStepAtJumpOff(Evidence evidence) {
        ScenarioOutcome baseline = evidence.outcome.baseline();
        Surface rates = baseline.rates();
        for (int age = 65; age < 105 && rates.grid().ages().indexOf(age + 4) >= 0; age += 5) {
            int from = age;
            double usual = IntStream.range(1, evidence.firstProjected())
                    .mapToDouble(year -> Math.abs(step(rates, from, year)))
                    .max()
                    .orElseThrow();
            double step = step(rates, from, evidence.firstProjected());
            evidence.require(
                    Math.abs(step) <= STEP_IN_A_YEAR + usual,
                    baseline,
                    () -> "the log rate of the five ages from " + from + " steps by " + step + ", and by at most "
                            + usual + " in the fitted years");
        }
    }

    private static double step(Surface rates, int from, int year) {
        double before = 0;
        double after = 0;
        for (int age = from; age < from + 5; age++) {
            before += rates.total(rates.grid().ages().indexOf(age), year - 1);
            after += rates.total(rates.grid().ages().indexOf(age), year);
        }
        return Math.log(after / before);
    }

    /**
     * Across the join, the log rate rises at a pace between those just below and just above it, within the noise of the
     * last modelled band's deaths.
     */
    static void noStepAtJoin(Evidence evidence) {
        ScenarioOutcome baseline = evidence.outcome.baseline();
        Surface rates = baseline.rates();
        Ages ages = rates.grid().ages();
        int join = keptAges(evidence);
        if (evidence.trial.has(Factor.CLOSURE, "none") || ages.get(join).first() > 100) {
            return;
        }
        double distance = ages.get(join).middle() - ages.get(join - 1).middle();
        double noise = 3 / Math.sqrt(evidence.outcome.data().deaths().total(join - 1, evidence.firstProjected() - 1));
        for (int year = evidence.firstProjected() - 1; year < rates.grid().yearCount(); year++) {
            double below = pace(rates, join - 1, year);
            double across = pace(rates, join, year);
            double above = pace(rates, join + 1, year);
            double step = distance * Math.max(across - Math.max(below, above), Math.min(below, above) - across);
            int calendar = rates.grid().years().first() + year;
            evidence.require(
                    step <= STEP_AT_THE_JOIN + noise,
                    baseline,
                    () -> "in " + calendar + " the log rate rises by " + List.of(below, across, above)
                            + " a year of age below, across and above the join at " + ages.get(join));
        }
    }

    private static double pace(Surface rates, int age, int year) {
        Ages ages = rates.grid().ages();
        return Math.log(rates.total(age, year) / rates.total(age - 1, year))
                / (ages.get(age).middle() - ages.get(age - 1).middle());
    }

    /** How many of the data's bands are also bands of the results. */
    private static int keptAges(Evidence evidence) {
        Ages own = evidence.outcome.data().grid().ages();
        boolean spread = own.endsOpen() && !evidence.trial.has(Factor.CLOSURE, "none");
        return own.size() - (spread ? 1 : 0);
    }
}
