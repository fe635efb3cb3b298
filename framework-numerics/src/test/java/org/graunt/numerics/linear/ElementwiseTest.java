package org.graunt.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.numerics.random.Streams;
import org.junit.jupiter.api.Test;

class ElementwiseTest {
    private interface OnArrays {
        void apply(double[] x, double[] into, int from, int to);
    }

    private static double[] of(OnArrays function, double... x) {
        double[] into = new double[x.length];
        function.apply(x, into, 0, x.length);
        return into;
    }

    private static double worstError(OnArrays function, DoubleUnaryOperator exact, double low, double high) {
        double[] x = Streams.seeded(1).generator().doubles(30_000, low, high).toArray();
        double[] found = of(function, x);
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.abs(found[i] / exact.applyAsDouble(x[i]) - 1))
                .max()
                .orElseThrow();
    }

    @Test
    void eachIsWithinItsStatedError() {
        assertThat(worstError(Elementwise::exp, StrictMath::exp, -16, 40)).isLessThan(2e-14);
        assertThat(worstError(Elementwise::exp, StrictMath::exp, -40, -16)).isLessThan(1e-13);
        assertThat(worstError(Elementwise::exp, StrictMath::exp, -700, 700)).isLessThan(1e-13);
        for (double size : new double[] {1e-200, 1e-9, 1e-3, 0.9}) {
            assertThat(worstError(Elementwise::expm1, StrictMath::expm1, -6 * size, 6 * size))
                    .isLessThan(3e-15);
            assertThat(worstError(Elementwise::log1p, StrictMath::log1p, -size, 4 * size))
                    .isLessThan(2e-15);
        }
    }

    @Test
    void specialValuesAreThoseOfMath() {
        double infinity = Double.POSITIVE_INFINITY;
        assertThat(of(Elementwise::exp, 0, -infinity, 800, Double.NaN)).containsExactly(1, 0, infinity, Double.NaN);
        assertThat(of(Elementwise::expm1, 0, -infinity, 800, Double.NaN)).containsExactly(0, -1, infinity, Double.NaN);
        assertThat(of(Elementwise::log1p, 0, -1, infinity, -2)).containsExactly(0, -infinity, infinity, Double.NaN);
    }

    /** A single element never meets vector instructions, and a long array does once the loops have been compiled. */
    @Test
    void anElementHasTheSameBitsAloneAndInAHotLoop() {
        double[] x = Streams.seeded(2).generator().doubles(1000, -0.9, 5).toArray();
        for (OnArrays function : List.<OnArrays>of(Elementwise::exp, Elementwise::expm1, Elementwise::log1p)) {
            double[] alone = new double[x.length];
            IntStream.range(0, x.length).forEach(i -> function.apply(x, alone, i, i + 1));
            assertThat(IntStream.range(0, 5000).allMatch(time -> Arrays.equals(of(function, x), alone)))
                    .isTrue();
        }
    }
}
