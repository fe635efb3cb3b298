package org.graunt.numerics.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.graunt.numerics.random.Streams;
import org.junit.jupiter.api.Test;

class TableExpTest {
    @Test
    void isWithinTwoUnitsInTheLastPlace() {
        RandomGenerator random = Streams.seeded(1).generator();
        double worst = DoubleStream.concat(random.doubles(100_000, -25, 3), random.doubles(100_000, -709, 709))
                .map(x -> Math.abs(TableExp.exp(x) - StrictMath.exp(x)) / Math.ulp(StrictMath.exp(x)))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThanOrEqualTo(2);
    }

    @Test
    void keepsTheSpecialValues() {
        assertThat(DoubleStream.of(0, Double.NEGATIVE_INFINITY, 800, Double.NaN)
                        .map(TableExp::exp)
                        .toArray())
                .containsExactly(1, 0, Double.POSITIVE_INFINITY, Double.NaN);
    }
}
