package org.graunt.plugin.ensemble.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.Projection;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.ensemble.Forecasts;
import org.graunt.plugin.ensemble.age.AgeGroups;
import org.graunt.plugin.ensemble.age.StandardisedDeaths;
import org.graunt.plugin.ensemble.calibration.Calibration;
import org.graunt.plugin.ensemble.scoring.PastForecast;
import org.graunt.plugin.ensemble.trend.TrendFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrendFilterTest {
    private static final int YEARS = 9;
    private static final Volatility VOLATILITY = new Volatility(0.01, 0.02, 0.015);

    /** With many deaths the model is Gaussian, and the last year's log rate follows from one joint normal law. */
    @Test
    void agreesWithGaussianConditioning() {
        double deaths = 1e4;
        double[] logs = {0, -0.01, -0.05, -0.04, -0.07, -0.06, -0.10, -0.13};
        TrendDynamics dynamics = new TrendDynamics(
                new AgeGroups(Ages.single(60, 60)),
                YEARS,
                TrendPrior.ofCause(0.8, 0, VolatilityCandidates.only(VOLATILITY)),
                ShockCalendar.NONE);
        double[][] counts = new double[YEARS][1];
        double[][] expected = new double[YEARS][1];
        TrendFilter filter = TrendFilter.start(dynamics, VOLATILITY);
        for (int year = 0; year < logs.length; year++) {
            counts[year][0] = deaths;
            expected[year][0] = deaths / Math.exp(logs[year]);
            filter.observe(new StandardisedDeaths(new double[1], counts, expected));
            filter.advance();
        }

        int n = logs.length;
        RealMatrix joint = MatrixUtils.createRealMatrix(n, n);
        RealVector withNext = new ArrayRealVector(n);
        RealVector centred = new ArrayRealVector(n);
        for (int s = 0; s < n; s++) {
            for (int t = 0; t < n; t++) {
                joint.setEntry(s, t, covariance(s, t) + (s == t ? 1 / deaths : 0));
            }
            withNext.setEntry(s, covariance(s, n));
            centred.setEntry(s, logs[s] + 0.015 * s);
        }
        RealVector weights = new LUDecomposition(joint).getSolver().solve(withNext);

        assertThat(filter.logRatio(0)).isCloseTo(-0.015 * n + weights.dotProduct(centred), within(2e-4));
        assertThat(filter.variance(0))
                .isCloseTo(covariance(n, n) - weights.dotProduct(withNext), withinPercentage(0.5));
    }

    /** Of the log rate in two years, summed from the model's definition. */
    private static double covariance(int s, int t) {
        double sum =
                1.05 + (0.01 * 0.01 + 0.0003 * 0.01) * Math.min(s, t) + (s == t ? 0.015 * 0.015 + 0.001 * 0.015 : 0);
        for (int i = 0; i < s; i++) {
            for (int j = 0; j < t; j++) {
                double left = Math.pow(0.98, 2 * Math.min(i, j));
                double drift = 0.02 * 0.02 * left + 0.0015 * 0.0015 * (1 - left) / (1 - 0.98 * 0.98);
                sum += 0.02 * 0.02 * Math.pow(0.8, Math.abs(i - j)) + drift * Math.pow(0.98, Math.abs(i - j));
            }
        }
        return sum;
    }

    /** The paths are simulated and the filter's variance is propagated; new cohorts come in on both ways. */
    @Test
    void pathsHaveTheFiltersVariance() {
        Experience data = Forecasts.drawn(
                Forecasts.gompertz(Forecasts.grid(1, Forecasts.BANDS, 30), (c, a, y) -> -0.02 * y), 1e5, 1);
        TrendFit padded = (TrendFit) Forecasts.fit("local-trend", data.without((c, a, y) -> y >= 15));
        Projection projection = Forecasts.project("local-trend", data.during(new Span(2000, 2014)), 15);
        List<Surface> paths = IntStream.range(0, 3000)
                .mapToObj(path -> projection.path(Forecasts.RANDOM.branch(path)))
                .toList();

        for (int age : List.of(0, 3, 6)) {
            double[] logs = paths.stream()
                    .mapToDouble(path -> Math.log(path.get(0, age, 14)))
                    .toArray();
            assertThat(StatUtils.variance(logs))
                    .isCloseTo(padded.causes().common().cause(0).last().variance(age), withinPercentage(8));
            assertThat(projection.central().get(0, age, 14))
                    .isCloseTo(padded.fitted().get(0, age, 29), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1, 2})
    void calibrationFindsHowWrongTheVariancesAre(double factor) {
        RandomGenerator random = Streams.seeded(1).generator();
        List<PastForecast> past = IntStream.range(0, 20_000)
                .mapToObj(i -> new PastForecast(
                        new PastForecast.Target(0, 1, i),
                        PoissonDraws.next(2000 * Math.exp(factor * 0.05 * random.nextGaussian()), random),
                        2000,
                        0.05 * 0.05))
                .toList();
        Calibration calibration = new Calibration(List.of(past), new double[][] {{1}}, 1);

        assertThat(calibration.ofCause(0, 5)).isCloseTo(factor, withinPercentage(3));
        assertThat(calibration.ofCause(0, 50))
                .isCloseTo(factor < 1 ? factor : 1 + (factor - 1) * 20 / 50, within(0.02));
    }

    @Test
    void calibrationWidensTheCausesWhereDeathsOnlyChangeCause() {
        RandomGenerator random = Streams.seeded(1).generator();
        List<List<PastForecast>> past = List.of(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < 30_000; i++) {
            double moved = 0.05 * random.nextGaussian();
            double common = 0.03 * random.nextGaussian();
            PastForecast.Target target = new PastForecast.Target(0, 1, i);
            past.get(0).add(new PastForecast(target, 1e8 * Math.exp(common + moved), 1e8, 0.05 * 0.05));
            past.get(1).add(new PastForecast(target, 1e8 * Math.exp(common - moved), 1e8, 0.05 * 0.05));
        }
        Calibration calibration = new Calibration(past, new double[][] {{1, 0}, {0, 1}}, 1);

        // Half the causes' difference has the deviation w 0.05 / √2.
        assertThat(calibration.ofCause(0, 1)).isCloseTo(Math.sqrt(2), withinPercentage(4));
    }

    @ParameterizedTest
    @CsvSource({"0, 16, '[0, 1-4, 5-9, 10-16]'", "52, 64, '[52-56, 57-61, 62-64]'", "65, 65, [65]"})
    void gathersSingleAgesIntoGroups(int first, int last, String expected) {
        AgeGroups groups = new AgeGroups(Ages.single(first, last));

        assertThat(IntStream.range(0, groups.size()).mapToObj(groups::label).toList())
                .hasToString(expected);
    }
}
