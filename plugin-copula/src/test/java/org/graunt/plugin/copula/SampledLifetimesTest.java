package org.graunt.plugin.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.plugin.copula.Fixtures.archimedean;
import static org.graunt.plugin.copula.Fixtures.group;
import static org.graunt.plugin.copula.Fixtures.nested;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Erf;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Surface;
import org.graunt.plugin.copula.archimedean.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Lives are drawn from each copula, with the net rates as margins, and die of whichever cause comes first. Their deaths over
 * their exposure must be the crude rates. The Archimedean draws follow Marshall and Olkin (1988): u = ψ(E/V) for a frailty V.
 */
class SampledLifetimesTest {
    private static final int LIVES = 100_000;
    private static final int AGES = 10;
    private static final int CAUSES = 3;
    private static final Surface CRUDE = Surface.of(
            Fixtures.grid(CAUSES, Ages.single(60, 59 + AGES), 1),
            (c, a, y) -> 0.015 * (1 + c) * Math.exp((0.12 - 0.05 * c) * a));

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void clayton() {
        reproducesCrudeRates(archimedean(Family.CLAYTON, 2, null), () -> {
            double frailty = halfGamma();
            return each(c -> Math.log1p(random.nextExponential() / frailty) / 2);
        });
    }

    @Test
    void frank() {
        double p = -Math.expm1(-4);
        reproducesCrudeRates(archimedean(Family.FRANK, 4, null), () -> {
            double logSeries =
                    Math.floor(1 - random.nextExponential() / Math.log(-Math.expm1(-4 * random.nextDouble())));
            return each(c -> -Math.log(-Math.log1p(-p * Math.exp(-random.nextExponential() / logSeries)) / 4));
        });
    }

    @Test
    void gumbel() {
        reproducesCrudeRates(archimedean(Family.GUMBEL, 2, null), () -> {
            double frailty = halfStable();
            return each(c -> Math.sqrt(random.nextExponential() / frailty));
        });
    }

    /** The inner frailty is a stable one, tilted by rejection (McNeil 2008). */
    @Test
    void nestedClayton() {
        reproducesCrudeRates(nested(Family.CLAYTON, 2, group(4, "a", "c")), () -> {
            double outer = halfGamma();
            int pieces = (int) Math.ceil(outer);
            double inner = IntStream.range(0, pieces)
                    .mapToDouble(k -> tiltedHalfStable(outer / pieces))
                    .sum();
            return each(c -> c == 1
                    ? Math.log1p(random.nextExponential() / outer) / 2
                    : Math.log1p(random.nextExponential() / inner) / 4);
        });
    }

    @Test
    void nestedGumbel() {
        reproducesCrudeRates(nested(Family.GUMBEL, 2, group(4, "a", "b")), () -> {
            double outer = halfStable();
            double inner = outer * outer * halfStable();
            return each(c -> c == 2
                    ? Math.sqrt(random.nextExponential() / outer)
                    : Math.pow(random.nextExponential() / inner, 0.25));
        });
    }

    @ParameterizedTest
    @CsvSource({"0.6, 0.6, 0.6", "0.7, -0.5, -0.1"})
    void gaussian(double ab, double ac, double bc) {
        double[][] matrix = {{1, ab, ac}, {ab, 1, bc}, {ac, bc, 1}};
        RealMatrix root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix)).getL();
        reproducesCrudeRates(Fixtures.gaussian(matrix, 64), () -> {
            double[] normals = root.operate(each(c -> random.nextGaussian()));
            return each(c -> -Math.log(Erf.erfc(normals[c] / Math.sqrt(2)) / 2));
        });
    }

    /** Gamma with shape 1/2. */
    private double halfGamma() {
        return Math.pow(random.nextGaussian(), 2) / 2;
    }

    /** Has the Laplace transform exp(−√t). */
    private double halfStable() {
        return 1 / (4 * halfGamma());
    }

    /** Has the Laplace transform exp(−weight (√(1 + t) − 1)). */
    private double tiltedHalfStable(double weight) {
        double draw;
        do {
            draw = weight * weight * halfStable();
        } while (draw > random.nextExponential());
        return draw;
    }

    private static double[] each(IntToDoubleFunction ofCause) {
        double[] values = new double[CAUSES];
        Arrays.setAll(values, ofCause);
        return values;
    }

    /** A life is the cumulative net hazard, −ln u, at which each cause strikes. */
    private static void reproducesCrudeRates(DependenceStructure copula, Supplier<double[]> life) {
        Surface net = copula.toNet(CRUDE);
        double[][] deaths = new double[CAUSES][AGES];
        double[] exposure = new double[AGES];
        for (int n = 0; n < LIVES; n++) {
            live(life.get(), net, deaths, exposure);
        }
        double chiSquare = 0;
        double ifIndependent = 0;
        for (int cause = 0; cause < CAUSES; cause++) {
            for (int age = 0; age < AGES; age++) {
                double expected = CRUDE.get(cause, age, 0) * exposure[age];
                chiSquare += Math.pow(deaths[cause][age] - expected, 2) / expected;
                ifIndependent += Math.pow(net.get(cause, age, 0) * exposure[age] - expected, 2) / expected;
            }
        }
        assertThat(chiSquare).as("below the 99.9% point for 30 cells").isLessThan(59.7);
        assertThat(ifIndependent).as("the test can tell net rates from crude").isGreaterThan(1000);
    }

    private static void live(double[] left, Surface net, double[][] deaths, double[] exposure) {
        for (int age = 0; age < AGES; age++) {
            double lived = 1;
            int killer = -1;
            for (int cause = 0; cause < CAUSES; cause++) {
                double rate = net.get(cause, age, 0);
                if (left[cause] / rate < lived) {
                    lived = left[cause] / rate;
                    killer = cause;
                }
                left[cause] -= rate;
            }
            exposure[age] += lived;
            if (killer >= 0) {
                deaths[killer][age]++;
                return;
            }
        }
    }
}
