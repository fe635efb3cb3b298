package org.graunt.plugin.statespace.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.graunt.numerics.linear.Matrices;
import org.graunt.plugin.statespace.Simulated;
import org.graunt.plugin.statespace.em.CovarianceSearch;
import org.graunt.plugin.statespace.em.Shrinkage;
import org.graunt.plugin.statespace.state.StateDynamics;

class KalmanSmootherTest {
    private static final int YEARS = 6;
    private static final StateDynamics DYNAMICS = Simulated.dynamics(0.05, 0.02);

    private static QuadraticLikelihood observations(long seed) {
        Random random = new Random(seed);
        Supplier<double[][]> draws =
                () -> Stream.generate(() -> random.doubles(2, -0.2, 0.2).toArray())
                        .limit(YEARS)
                        .toArray(double[][]::new);
        double[][] precision = Stream.generate(() -> random.doubles(2, 50, 900).toArray())
                .limit(YEARS)
                .toArray(double[][]::new);
        double[][] slope = draws.get();
        precision[2][1] = 0;
        slope[2][1] = 0;
        return new QuadraticLikelihood(draws.get(), slope, precision);
    }

    @Property(tries = 5, seed = "1")
    void agreesWithTheJointNormalLawOfAllYears(@ForAll long seed) {
        QuadraticLikelihood observations = observations(seed);
        RealMatrix toShocks = MatrixUtils.createRealIdentityMatrix(4 * YEARS);
        RealMatrix shocks = MatrixUtils.createRealMatrix(4 * YEARS, 4 * YEARS);
        RealMatrix seen = MatrixUtils.createRealMatrix(4 * YEARS, 4 * YEARS);
        RealVector linear = MatrixUtils.createRealVector(new double[4 * YEARS]);
        double atZero = 0;
        for (int t = 0; t < YEARS; t++) {
            shocks.setSubMatrix(
                    t == 0 ? Matrices.times(DYNAMICS.firstRoot(), DYNAMICS.firstRoot()) : DYNAMICS.shocks(),
                    4 * t,
                    4 * t);
            if (t > 0) {
                toShocks.setSubMatrix(
                        new double[][] {{-1, 0, -1, 0}, {0, -1, 0, -1}, {0, 0, -1, 0}, {0, 0, 0, -1}},
                        4 * t,
                        4 * t - 4);
            }
            for (int i = 0; i < 2; i++) {
                seen.setEntry(4 * t + i, 4 * t + i, observations.precision()[t][i]);
                linear.setEntry(
                        4 * t + i,
                        observations.slope()[t][i]
                                + observations.precision()[t][i] * observations.point()[t][i]);
            }
            atZero += observations.value(t, new double[4]);
        }
        RealMatrix precision = toShocks.transpose()
                .multiply(MatrixUtils.inverse(shocks))
                .multiply(toShocks)
                .add(seen);
        RealMatrix covariance = MatrixUtils.inverse(precision);
        RealVector mean = covariance.operate(linear);
        RealMatrix squares =
                toShocks.multiply(covariance.add(mean.outerProduct(mean))).multiply(toShocks.transpose());

        KalmanSmoother smoother = new KalmanSmoother(observations, DYNAMICS);
        RealMatrix unexplained = MatrixUtils.createRealMatrix(smoother.shockSquares());
        for (int t = 0; t < YEARS; t++) {
            assertThat(smoother.mean(t))
                    .containsExactly(mean.getSubVector(4 * t, 4).toArray(), within(1e-10));
            assertThat(block(covariance, t)
                            .subtract(MatrixUtils.createRealMatrix(smoother.covariance(t)))
                            .getNorm())
                    .isLessThan(1e-12);
            unexplained = t == 0 ? unexplained : unexplained.subtract(block(squares, t));
        }
        assertThat(unexplained.getNorm()).isLessThan(1e-10);
        double determinant = new LUDecomposition(precision.multiply(shocks)).getDeterminant();
        assertThat(smoother.logLikelihood())
                .isCloseTo(atZero + (mean.dotProduct(linear) - Math.log(determinant)) / 2, within(1e-8));
    }

    private static RealMatrix block(RealMatrix matrix, int year) {
        return matrix.getSubMatrix(4 * year, 4 * year + 3, 4 * year, 4 * year + 3);
    }

    @Property(tries = 5, seed = "1")
    void theSearchHasTheRightDerivatives(@ForAll long seed) {
        QuadraticLikelihood observations = observations(seed);
        CovarianceSearch search = new CovarianceSearch(DYNAMICS, new Shrinkage(2));
        double[] point = new Random(seed).doubles(6, 0.5, 1.5).toArray();
        double[] gradient = new double[6];
        search.loss(observations, point, gradient);
        for (int i = 0; i < 6; i++) {
            point[i] += 1e-5;
            double above = search.loss(observations, point, new double[6]);
            point[i] -= 2e-5;
            double below = search.loss(observations, point, new double[6]);
            point[i] += 1e-5;
            assertThat(gradient[i]).isCloseTo((above - below) / 2e-5, within(1e-6));
        }
    }
}
