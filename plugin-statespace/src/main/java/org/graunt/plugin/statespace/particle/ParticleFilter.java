package org.graunt.plugin.statespace.particle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.statespace.kalman.KalmanSmoother;
import org.graunt.plugin.statespace.kalman.LaplaceApproximation;
import org.graunt.plugin.statespace.state.GaussianTransition;
import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.Parameters;
import org.graunt.plugin.statespace.state.StateSpaceOptions;

/**
 * Sequential importance sampling with resampling. Particles are drawn along a Gaussian Markov chain, and weighted by
 * what the chain leaves out of the model.
 *
 * <ul>
 *   <li>The bootstrap chain (Gordon, Salmond and Smith 1993) is the model's transition, so the weight is the whole
 *       Poisson likelihood.
 *   <li>The guided chain is the Laplace approximation given all the data (Vihola, Helske and Franks 2020), so the weight
 *       is the Poisson likelihood over its quadratic expansion.
 * </ul>
 */
public final class ParticleFilter {
    /** Particles are resampled when they are worth less than this share of their number. */
    private static final double RESAMPLE_BELOW = 0.5;

    /**
     * No blind draw from the model's vague first year would come near the data. So the bootstrap chain takes its first
     * year from the data, as Piveteau's Q₁ does: the smoothed law, with its covariance multiplied by this.
     */
    private static final double FIRST_YEAR_WIDENING = 9;

    private final Observations data;
    private final Parameters parameters;
    private final KalmanSmoother approximation;
    private final boolean guided;

    public ParticleFilter(Observations data, Parameters parameters, StateSpaceOptions.Proposal proposal) {
        this.data = data;
        this.parameters = parameters;
        this.approximation = LaplaceApproximation.atMode(data, parameters);
        this.guided = proposal == StateSpaceOptions.Proposal.GUIDED;
    }

    /** One cloud of so many particles for each year. */
    public List<ParticleCloud> run(int count, RandomGenerator random) {
        List<ParticleCloud> clouds = new ArrayList<>();
        double[][] parents = new double[count][2 * data.states];
        double[] inherited = new double[count];
        for (int t = 0; t < data.years; t++) {
            GaussianTransition step = step(t);
            double[][] root = Cholesky.factor(step.covariance());
            double[][] particles = new double[count][];
            double[] logWeights = new double[count];
            double[] noise = new double[root.length];
            for (int i = 0; i < count; i++) {
                Arrays.setAll(noise, k -> random.nextGaussian());
                particles[i] = Vectors.sum(1, step.mean(parents[i]), 1, Matrices.times(root, noise));
                logWeights[i] = inherited[i] + logWeight(t, particles[i]);
            }
            ParticleCloud cloud = new ParticleCloud(step, particles, normalised(logWeights));
            clouds.add(cloud);
            boolean thin = cloud.effectiveSize() < RESAMPLE_BELOW * count;
            parents = thin ? cloud.resampled(random) : particles;
            inherited = thin ? new double[count] : logWeights;
        }
        return clouds;
    }

    private GaussianTransition step(int year) {
        GaussianTransition smoothed = approximation.step(year);
        if (guided) {
            return smoothed;
        }
        if (year == 0) {
            return new GaussianTransition(
                    smoothed.gain(),
                    smoothed.offset(),
                    Matrices.sum(FIRST_YEAR_WIDENING, smoothed.covariance(), 0, smoothed.covariance()));
        }
        return new GaussianTransition(
                parameters.dynamics().transition(),
                new double[2 * data.states],
                parameters.dynamics().shocks());
    }

    private double logWeight(int year, double[] particle) {
        double sum = guided ? -approximation.observations().value(year, particle) : 0;
        for (int series = 0; series < data.seriesCount(); series++) {
            double exposure = data.exposure[series][year];
            if (exposure > 0) {
                double trend = parameters.beta()[series] * particle[data.stateOf[series]];
                sum += data.deaths[series][year] * trend
                        - exposure * Math.exp(parameters.alpha()[series] + trend);
            }
        }
        return sum;
    }

    private static double[] normalised(double[] logWeights) {
        double largest = StatUtils.max(logWeights);
        double[] weights =
                Arrays.stream(logWeights).map(log -> Math.exp(log - largest)).toArray();
        double total = StatUtils.sum(weights);
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
