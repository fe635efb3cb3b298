package org.graunt.numerics.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.random.RandomGenerator;
import org.graunt.api.Randomness;
import org.graunt.api.input.InputException;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.Streams;
import org.junit.jupiter.api.Test;

class ContinuedSeriesTest {
    private static final Randomness RANDOM = Streams.seeded(1);

    @Test
    void aDriftCarriesALinearTrendIntoEveryPathUnchanged() {
        double[] gamma = Vectors.of(20, c -> c > 17 ? Double.NaN : 0.05 * Math.sin(0.7 * c));
        double[] tilted = Vectors.of(20, c -> gamma[c] + 2 - 0.3 * c);
        double[] path = ContinuedSeries.withDrift(List.of(gamma)).extended(10, RANDOM)[0];
        assertThat(ContinuedSeries.withDrift(List.of(tilted)).extended(10, RANDOM)[0])
                .containsExactly(Vectors.of(30, c -> path[c] + 2 - 0.3 * c), within(1e-12));
    }

    @Test
    void autoregressionRecoversASimulatedProcessThroughGaps() {
        RandomGenerator random = RANDOM.generator();
        double[] series = new double[20_000];
        for (int t = 1; t < series.length; t++) {
            series[t] = 0.3 + 0.7 * series[t - 1] + 0.1 * random.nextGaussian();
        }
        Autoregression process =
                Autoregression.withIntercept(Vectors.of(series.length, t -> t % 10 == 0 ? Double.NaN : series[t]));
        assertThat(process.coefficient()).isCloseTo(0.7, within(0.02));
        assertThat(process.intercept()).isCloseTo(0.3, within(0.02));
        assertThat(Vectors.dot(process.residuals(), process.residuals())).isCloseTo(0.01, withinPercentage(4));
    }

    @Test
    void refusesASeriesTooShortForAVariance() {
        assertThatThrownBy(() -> ContinuedSeries.withDrift(List.of(new double[] {1, 3, 2, 5})))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("3 pairs of adjoining steps");
    }
}
