package org.graunt.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;

/**
 * A simulated population whose past and future rates are known: a Lee-Carter model at ages 55-89 in five-year bands,
 * whose index is a random walk that moves the mean log rate by −1.5% a year, with shocks of 1%.
 */
final class KnownTruth {
    static final Span PAST = new Span(1990, 2019);
    static final int HORIZON = 20;
    static final int BANDS = 7;
    static final int WIDTH = 5;

    private static final Grid GRID = new Grid(
            List.of("all"),
            new Ages(IntStream.range(0, BANDS)
                    .mapToObj(band -> AgeBand.of(55 + WIDTH * band, 59 + WIDTH * band))
                    .toList()),
            new Span(PAST.first(), PAST.last() + HORIZON));

    final Surface rates;
    final Experience experience;
    private final double[] kappa = new double[GRID.yearCount()];

    /** With about so many deaths a year. */
    KnownTruth(int deaths, long seed) {
        RandomGenerator random = Streams.seeded(seed).branch(deaths).generator();
        for (int year = 1; year < kappa.length; year++) {
            kappa[year] = kappa[year - 1] + BANDS * (-0.015 + 0.01 * random.nextGaussian());
        }
        double mean = Arrays.stream(kappa, 0, PAST.size()).average().orElseThrow();
        Arrays.setAll(kappa, year -> kappa[year] - mean);
        rates = Surface.of(GRID, (cause, band, year) -> Math.exp(alpha(band) + beta(band) * kappa[year]));
        Grid past = GRID.withYears(PAST);
        Surface exposure = Surface.of(past, (cause, band, year) -> 11.5 * deaths * Math.exp(-0.25 * band));
        experience = Experience.of(
                Population.ALL,
                Surface.of(past, (c, a, y) -> PoissonDraws.next(rates.get(c, a, y) * exposure.get(c, a, y), random)),
                exposure);
    }

    static double alpha(int band) {
        return -5.2 + 0.45 * band;
    }

    /** They sum to 1. */
    static double beta(int band) {
        return (1.3 - 0.1 * band) / BANDS;
    }

    double kappa(int year) {
        return kappa[year - PAST.first()];
    }

    /** The years lived between 55 and 90 at a calendar year's rates. */
    double lifeExpectancy(int year) {
        double alive = 1;
        double lived = 0;
        for (int band = 0; band < BANDS; band++) {
            double rate = rates.get(0, band, year - PAST.first());
            lived += alive * -Math.expm1(-WIDTH * rate) / rate;
            alive *= Math.exp(-WIDTH * rate);
        }
        return lived;
    }
}
