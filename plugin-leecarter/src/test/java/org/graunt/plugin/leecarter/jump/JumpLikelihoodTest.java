package org.graunt.plugin.leecarter.jump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.leecarter.Fits.RANDOM;
import static org.graunt.plugin.leecarter.Fits.exact;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.result.Findings;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.optimise.Bfgs;
import org.graunt.numerics.random.Streams;
import org.junit.jupiter.api.Test;

class JumpLikelihoodTest {
    private static final Grid GRID = new Grid(List.of("a", "b"), Ages.single(60, 62), new Span(2000, 2006));

    private static Experience noisy(RandomGenerator random) {
        return exact(GRID, 1e5, (c, a, y) -> -5 + 0.1 * random.nextGaussian());
    }

    /** Small jumps, so that every component of the mixtures has weight. */
    private static double[] anywhere(ParameterLayout layout, RandomGenerator random) {
        double[] theta = Vectors.of(layout.length, i -> (i < layout.drift ? 1 : 0.08) * random.nextGaussian());
        theta[layout.noise] = Math.log(0.1);
        if (layout.hasJumps()) {
            theta[layout.logOdds] = -1;
        }
        return theta;
    }

    @Property(tries = 8, seed = "1")
    void gradientsAgreeWithBumpedOnes(@ForAll long seed, @ForAll JumpSizes jumps) {
        RandomGenerator random = Streams.seeded(seed).generator();
        Experience data = noisy(random).without((c, a, y) -> y == 3 || (c == 1 && y == 2 * a));
        ParameterLayout layout = new ParameterLayout(GRID, jumps);
        JumpLikelihood likelihood = new JumpLikelihood(LogRateSeries.of(data, Findings.builder()), layout);
        double[] theta = anywhere(layout, random);
        for (Bfgs.Objective form : List.<Bfgs.Objective>of(likelihood::conditional, likelihood::chained)) {
            double[] gradient = new double[theta.length];
            form.at(theta, gradient);
            double[] bumped = Vectors.of(theta.length, i -> {
                double[] unit = Vectors.of(theta.length, j -> i == j ? 1 : 0);
                double[] unused = new double[theta.length];
                return (form.at(Vectors.sum(1, theta, 1e-6, unit), unused)
                                - form.at(Vectors.sum(1, theta, -1e-6, unit), unused))
                        / 2e-6;
            });
            assertThat(gradient).containsExactly(bumped, within(1e-5));
        }
    }

    @Test
    void agreesWithFullCovarianceMatrices() {
        RandomGenerator random = RANDOM.generator();
        LogRateSeries data = LogRateSeries.of(noisy(random).without((c, a, y) -> y == 4), Findings.builder());
        ParameterLayout layout = new ParameterLayout(GRID, JumpSizes.AGE_CAUSE);
        double[] theta = anywhere(layout, random);
        JumpParameters at = layout.parameters(theta);
        JumpLikelihood likelihood = new JumpLikelihood(data, layout);

        double conditional = 0;
        for (int t = 0; t < 4; t++) {
            conditional += Math.log(mixture(data, at, t, 2) / (t == 0 ? 1 : mixture(data, at, t, 1)));
        }
        assertThat(likelihood.conditional(theta, new double[theta.length])).isCloseTo(conditional, within(1e-9));

        double[] histories = Vectors.of(
                64,
                set -> IntStream.range(0, 4)
                        .mapToDouble(
                                t -> joint(data, at, t, 2, set >> t) / (t == 0 ? 1 : joint(data, at, t, 1, set >> t)))
                        .reduce(1, (a, b) -> a * b));
        double total = Arrays.stream(histories).sum();
        assertThat(likelihood.chained(theta, new double[theta.length])).isCloseTo(Math.log(total), within(1e-9));
        assertThat(likelihood.posterior(theta))
                .containsExactly(
                        Vectors.of(6, t -> Vectors.dot(histories, Vectors.of(64, set -> (set >> t) & 1)) / total),
                        within(1e-10));
    }

    private static double mixture(LogRateSeries data, JumpParameters at, int first, int steps) {
        return IntStream.range(0, 2 << steps)
                .mapToDouble(set -> joint(data, at, first, steps, set))
                .sum();
    }

    /** The probability of the indicators in {@code set}, times the density of the improvements given them. */
    private static double joint(LogRateSeries data, JumpParameters at, int first, int steps, int set) {
        int n = at.u.length;
        double[] jumps = Vectors.of(steps + 1, s -> (set >> s) & 1);
        double[] z = new double[steps * n];
        double[] mean = new double[steps * n];
        double[][] covariance = new double[steps * n][steps * n];
        for (int k = 0; k < z.length; k++) {
            int s = k / n;
            int i = k % n;
            int gap = data.years()[first + s + 1] - data.years()[first + s];
            z[k] = data.values()[i][first + s + 1] - data.values()[i][first + s];
            mean[k] = gap * (at.drift[0] * at.u[i] + at.drift[1] * at.v[i]) + (jumps[s + 1] - jumps[s]) * at.size[i];
            for (int j = 0; j < n; j++) {
                covariance[k][s * n + j] = gap
                        * (Math.pow(at.volatility[0], 2) * (at.u[i] * at.u[j])
                                + Math.pow(at.volatility[1], 2) * (at.v[i] * at.v[j]));
            }
            covariance[k][k] += 2 * at.noiseVariance + (jumps[s] + jumps[s + 1]) * at.jumpVariance;
            if (s == 1) {
                covariance[k][i] = -(at.noiseVariance + jumps[1] * at.jumpVariance);
                covariance[i][k] = covariance[k][i];
            }
        }
        double prior = Arrays.stream(jumps)
                .map(jump -> jump > 0 ? at.probability() : 1 - at.probability())
                .reduce(1, (a, b) -> a * b);
        return prior * new MultivariateNormalDistribution(null, mean, covariance).density(z);
    }
}
