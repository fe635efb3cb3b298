package org.graunt.plugin.copula.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.copula.Fixtures.difference;
import static org.graunt.plugin.copula.Fixtures.gaussian;
import static org.graunt.plugin.copula.Fixtures.grid;
import static org.graunt.plugin.copula.Fixtures.to120;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.special.Erf;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Surface;
import org.graunt.plugin.copula.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianTest {
    private static final double[][] MIXED = {
        {1, 0.3, 0, -0.2, 0.1},
        {0.3, 1, 0.5, -0.4, 0},
        {0, 0.5, 1, 0.2, 0.6},
        {-0.2, -0.4, 0.2, 1, 0.3},
        {0.1, 0, 0.6, 0.3, 1}
    };

    private static double[][] equal(int size, double rho) {
        return IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToDouble(j -> i == j ? 1 : rho)
                        .toArray())
                .toArray(double[][]::new);
    }

    @Property(tries = 200, seed = "1")
    void theNormalTablesAgreeWithTheLibrary(@ForAll @DoubleRange(min = -36, max = 7) double z) {
        double exact = z < 0 ? Math.log(Erf.erfc(-z / Math.sqrt(2)) / 2) : Math.log1p(-Erf.erfc(z / Math.sqrt(2)) / 2);
        assertThat(StandardNormal.logCdf(z)).isCloseTo(exact, within(1e-10));
        assertThat(StandardNormal.quantile(exact)).isCloseTo(z, within(1e-9));
        assertThat(StandardNormal.quickQuantile(exact)).isCloseTo(z, within(1e-5));
    }

    /** Sheppard's formula: P(X ≤ 0) = 1/8 + Σ arcsin ρ / 4π. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0.5, 0.5, 1e-7",
        "0.97, 0.97, 0.97, 1e-7",
        "0.4, 0, 0, 1e-7",
        "0.7, -0.5, -0.1, 1e-4",
        "-0.4, -0.4, -0.4, 1e-4"
    })
    void orthantsAgreeWithTheClosedForm(double ab, double ac, double bc, double tolerance) {
        Orthant orthant =
                Orthant.of(new double[][] {{1, ab, ac}, {ab, 1, bc}, {ac, bc, 1}}, SampledOrthant.logUniforms(3, 1024));
        assertThat(Math.exp(orthant.logProbability(new double[3])))
                .isCloseTo(0.125 + (Math.asin(ab) + Math.asin(ac) + Math.asin(bc)) / (4 * Math.PI), within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 0, -3, -12})
    void theTwoIntegralsAgreeFarIntoTheTail(double level) {
        double[] limits =
                IntStream.range(0, 7).mapToDouble(k -> level + 0.2 * k).toArray();
        assertThat(new SampledOrthant(equal(7, 0.5), SampledOrthant.logUniforms(7, 4096)).logProbability(limits))
                .isCloseTo(new OneFactorOrthant(0.5, 7).logProbability(limits), within(2e-3));
    }

    @Test
    void netSurvivalsJoinToAllCauseSurvival() {
        Surface crude =
                Surface.of(grid(3, Ages.single(60, 109), 1), (c, a, y) -> 0.003 * Math.exp((0.08 + 0.01 * c) * a));
        Surface net = gaussian(equal(3, 0.6), 64).toNet(crude);
        double[] limits = IntStream.range(0, 3)
                .mapToDouble(c -> StandardNormal.quantile(-IntStream.range(0, 50)
                        .mapToDouble(a -> net.get(c, a, 0))
                        .sum()))
                .toArray();
        assertThat(new OneFactorOrthant(0.6, 3).logProbability(limits))
                .isCloseTo(-Arrays.stream(crude.toArray()).sum(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void crudeToNetToCrudeReturnsTheInput(int width) {
        Surface crude = Fixtures.awkward(grid(5, to120(60, width), 2), width);
        for (double[][] matrix : List.of(equal(5, 0.3), equal(5, 0.98), equal(5, -0.245), MIXED)) {
            DependenceStructure copula = gaussian(matrix, 16);
            assertThat(difference(copula.toCrude(copula.toNet(crude)), crude)).isLessThan(1e-10);
        }
    }

    @Test
    void weakCorrelationTendsToIndependenceAndAnUncorrelatedCauseIsUntouched() {
        Surface crude = Surface.of(grid(3, Ages.single(60, 99), 1), (c, a, y) -> 0.003 * Math.exp(0.1 * a));
        assertThat(difference(gaussian(equal(3, 1e-6), 64).toNet(crude), crude)).isLessThan(1e-5);
        Surface net = gaussian(new double[][] {{1, 0, -0.5}, {0, 1, 0}, {-0.5, 0, 1}}, 64)
                .toNet(crude);
        assertThat(net.get(1, 30, 0)).isCloseTo(crude.get(1, 30, 0), within(1e-11));
        assertThat(net.get(0, 30, 0)).isLessThan(0.9 * crude.get(0, 30, 0));
    }
}
