package org.graunt.numerics.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.numerics.linear.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleQuantilesTest {
    @ParameterizedTest
    @CsvSource({"0.5, 200, false", "0.05, 500, false", "0.995, 2000, false", "0.995, 2000, true"})
    void theStandardErrorIsTheSpreadOverSeeds(double probability, int draws, boolean skewed) {
        double[] quantiles = new double[300];
        double[] errors = new double[quantiles.length];
        for (int seed = 0; seed < quantiles.length; seed++) {
            RandomGenerator random = Streams.seeded(seed).generator();
            double[] sample = Vectors.of(draws, i -> skewed ? Math.exp(random.nextGaussian()) : random.nextGaussian());
            Arrays.sort(sample);
            quantiles[seed] = SampleQuantiles.quantile(sample, probability);
            errors[seed] = SampleQuantiles.standardError(sample, probability);
        }
        // The spread of 300 estimates is itself known to about 5%.
        assertThat(StatUtils.mean(errors)).isCloseTo(Math.sqrt(StatUtils.variance(quantiles)), withinPercentage(15));
    }

    @Test
    void theExtremesHaveNoneAndAConstantHasZero() {
        assertThat(SampleQuantiles.standardError(new double[] {1, 2, 3}, 1)).isNaN();
        assertThat(SampleQuantiles.standardError(new double[] {1, 2, 3}, 0)).isNaN();
        assertThat(SampleQuantiles.standardError(new double[] {2, 2}, 0.995)).isZero();
    }
}
