package org.graunt.testkit.strict;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Randomness;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.View;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;

/**
 * The simulated rates and deaths on which the checks run. Log rates are straight in age and nearly straight in time, so
 * that the simplest model can fit them; and they are steep in both, so that a slip of one age or year stands out.
 */
final class KnownRates {
    static final List<String> CAUSES = List.of("cancer", "circulatory", "dementia");
    static final Span YEARS = new Span(2000, 2019);
    static final Population MALES = new Population(Map.of("sex", "male"));
    static final Randomness RANDOM = Streams.seeded(1);

    /** The standard deviation of each cause's yearly step in log rates. */
    static final double VOLATILITY = 0.004;

    private static final double[] RATE_AT_70 = {0.008, 0.004, 0.001};
    private static final double[] SLOPE = {0.07, 0.10, 0.13};
    private static final double[] DRIFT = {-0.03, -0.05, 0.04};
    private static final int OPEN_AGE = 100;
    private static final Span WALKED = new Span(1980, 2100);

    /** After this year the drifts slacken, so that rates stay believable. */
    private static final int LAST_STEEP_YEAR = 2030;

    private static final double[][] WALKS =
            IntStream.range(0, CAUSES.size()).mapToObj(KnownRates::walk).toArray(double[][]::new);

    /** What models are fitted on. */
    static final Experience DATA = experience(Ages.single(60, 79));

    /** What scenarios and valuators are handed. */
    static final Surface TABLE = table(50, 1, YEARS.first());

    private KnownRates() {}

    private static double[] walk(int causeIndex) {
        RandomGenerator random = RANDOM.branch(CAUSES.get(causeIndex)).generator();
        double[] walk = new double[WALKED.size()];
        for (int y = 1; y < walk.length; y++) {
            double pace = WALKED.first() + y <= LAST_STEEP_YEAR ? 1 : 0.2;
            walk[y] = walk[y - 1] + pace * DRIFT[causeIndex] + VOLATILITY * random.nextGaussian();
        }
        return walk;
    }

    static double rate(String cause, AgeBand age, int year) {
        int c = CAUSES.indexOf(cause);
        double level = WALKS[c][year - WALKED.first()] - WALKS[c][2010 - WALKED.first()];
        return RATE_AT_70[c] * Math.exp(SLOPE[c] * (age.middle() - 70) + level);
    }

    /** The yearly change of a cause's log rate. */
    static double drift(String cause) {
        return DRIFT[CAUSES.indexOf(cause)];
    }

    static Surface rates(Ages ages, Span years) {
        return Surface.byLabel(new Grid(CAUSES, ages, years), KnownRates::rate);
    }

    /** Rates to the end of life and to the year 2079, in bands of this width. */
    static Surface table(int firstAge, int width, int firstYear) {
        List<AgeBand> bands = IntStream.iterate(firstAge, age -> age <= OPEN_AGE, age -> age + width)
                .mapToObj(age -> age == OPEN_AGE ? AgeBand.from(age) : AgeBand.of(age, age + width - 1))
                .toList();
        return rates(new Ages(bands), new Span(firstYear, 2079));
    }

    static Scope scope(Surface rates) {
        return new Scope(MALES, rates.grid(), YEARS.last() + 1);
    }

    /** The same with data, which has as many people at every age, and just the deaths that the known rates expect. */
    static PoolScope poolScope(Surface rates) {
        Grid past = rates.grid().withYears(new Span(rates.grid().years().first(), YEARS.last()));
        Surface exposure = Surface.byLabel(past, (cause, age, year) -> 1e5 * age.width());
        Surface deaths = exposure.map((cause, age, year, people) -> people * rate(cause, age, year));
        return new PoolScope(
                scope(rates), List.of(MALES), View.RUN_OFF, List.of(Experience.of(MALES, deaths, exposure)), List.of());
    }

    /** A population so large that chance hardly shows in its rates. */
    static Experience experience(Ages ages) {
        Surface rates = rates(ages, YEARS);
        Surface exposure = Surface.byLabel(
                rates.grid(), (cause, age, year) -> Math.rint(2e7 * Math.exp(0.02 * (year - 2000 - age.first() + 60))));
        RandomGenerator random = RANDOM.branch("deaths").generator();
        Surface deaths =
                rates.map((cause, age, year, rate) -> PoissonDraws.next(rate * exposure.at(cause, age, year), random));
        return Experience.of(MALES, deaths, exposure);
    }
}
