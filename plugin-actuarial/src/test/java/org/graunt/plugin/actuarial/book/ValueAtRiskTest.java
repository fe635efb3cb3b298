package org.graunt.plugin.actuarial.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.Streams;
import org.junit.jupiter.api.Test;

class ValueAtRiskTest {
    private static final List<Label> LABELS = List.of(Label.of("a"), Label.of("b"), Label.of("c"));
    private static final int PATHS = 2000;

    private static List<Estimate> split(double[][] parts, double confidence) {
        double[] losses = Vectors.of(PATHS, path -> parts[0][path] + parts[1][path] + parts[2][path]);
        Estimate whole = ValueAtRisk.of(Label.of("whole"), 0, losses, confidence);
        List<Estimate> split = ValueAtRisk.split(whole, LABELS, parts, confidence);
        assertThat(split.stream().mapToDouble(Estimate::value).sum()).isCloseTo(whole.value(), within(1e-12));
        return split;
    }

    /** With independent X and Y the parts are 4X, 4Y and the hedge −X, so the loss 3X + 4Y has a deviation of 5. */
    @Test
    void normalPartsGetTheirCovariancesWithErrorsThatMatchTheSpreadOverSeeds() {
        List<List<Estimate>> runs = IntStream.range(0, 100)
                .mapToObj(seed -> {
                    RandomGenerator random = Streams.seeded(seed).generator();
                    double[] x = Vectors.of(PATHS, path -> random.nextGaussian());
                    double[] y = Vectors.of(PATHS, path -> 4 * random.nextGaussian());
                    return split(
                            new double[][] {
                                Vectors.of(PATHS, path -> 4 * x[path]), y, Vectors.of(PATHS, path -> -x[path])
                            },
                            0.99);
                })
                .toList();
        double[] covariances = {12, 16, -3};
        for (int p = 0; p < covariances.length; p++) {
            int part = p;
            double[] values =
                    Vectors.of(runs.size(), run -> runs.get(run).get(part).value());
            double[] errors =
                    Vectors.of(runs.size(), run -> runs.get(run).get(part).standardError());
            assertThat(StatUtils.mean(values)).isCloseTo(2.3263479 * covariances[p] / 5, withinPercentage(4));
            assertThat(StatUtils.mean(errors)).isCloseTo(Math.sqrt(StatUtils.variance(values)), withinPercentage(20));
        }
    }

    @Test
    void anEventRarerThanTheLevelGetsNothing() {
        RandomGenerator random = Streams.seeded(1).generator();
        double[][] parts = {
            Vectors.of(PATHS, path -> random.nextGaussian()),
            Vectors.of(PATHS, path -> path % 250 == 0 ? 100 : 0),
            new double[PATHS]
        };
        assertThat(split(parts, 0.995).get(1).value()).isZero();
        assertThat(split(parts, 0.999).get(1).value()).isCloseTo(100, within(1.0));
    }
}
