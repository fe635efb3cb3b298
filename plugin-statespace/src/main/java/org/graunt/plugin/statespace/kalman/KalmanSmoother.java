package org.graunt.plugin.statespace.kalman;

import static org.graunt.numerics.linear.Matrices.sandwich;
import static org.graunt.numerics.linear.Matrices.sum;
import static org.graunt.numerics.linear.Matrices.symmetricProduct;
import static org.graunt.numerics.linear.Matrices.times;
import static org.graunt.numerics.linear.Matrices.transpose;

import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.statespace.state.GaussianTransition;
import org.graunt.plugin.statespace.state.Posterior;
import org.graunt.plugin.statespace.state.StateDynamics;

/**
 * The exact law of the states when the observations are Gaussian.
 *
 * <p>A filter runs backwards in information form: exp(ω_t' x − ½ x' Ω_t x) is the likelihood of year t and all later
 * ones, given x_t = x. That turns the law of the states into a Markov chain, which a forward pass sums up. The shocks'
 * covariance Q is never inverted, so it may be all but singular.
 */
public final class KalmanSmoother implements Posterior {
    private final QuadraticLikelihood observations;
    private final StateDynamics dynamics;
    private final int size;
    private final double[][][] information;
    private final double[][] pull;
    private final GaussianTransition[] chain;
    private final double[][] means;
    private final double[][][] covariances;
    private double logDeterminants;

    public KalmanSmoother(QuadraticLikelihood observations, StateDynamics dynamics) {
        this.observations = observations;
        this.dynamics = dynamics;
        int years = observations.years();
        size = 2 * dynamics.states();
        information = new double[years][][];
        pull = new double[years][];
        chain = new GaussianTransition[years];
        means = new double[years][];
        covariances = new double[years][][];
        filterBackwards();
        for (int t = 0; t < years; t++) {
            means[t] = t == 0 ? chain[0].offset() : chain[t].mean(means[t - 1]);
            covariances[t] = t == 0
                    ? chain[0].covariance()
                    : sum(1, sandwich(chain[t].gain(), covariances[t - 1]), 1, chain[t].covariance());
        }
    }

    /** With Q = L L': C = L (I + L' Ω L)⁻¹ L', and x_t given x_{t−1} is N((I − C Ω) A x_{t−1} + C ω, C). */
    private void filterBackwards() {
        double[][] identity = Matrices.identity(size, 1);
        double[][] back = transpose(dynamics.transition());
        double[][] shockRoot = transpose(Cholesky.factor(dynamics.shocks()));
        double[][] omega = new double[size][size];
        double[] linear = new double[size];
        for (int t = chain.length - 1; t >= 0; t--) {
            observe(t, omega, linear);
            double[][] root = t == 0 ? dynamics.firstRoot() : shockRoot;
            double[][] inner = Cholesky.factor(sum(1, identity, 1, sandwich(root, omega)));
            logDeterminants += Cholesky.logDeterminant(inner);
            double[][] half = Cholesky.solveLower(inner, root);
            double[][] covarianceRoot = transpose(half);
            double[][] explained = transpose(times(half, omega));
            double[][] covariance = symmetricProduct(covarianceRoot, covarianceRoot);
            double[] offset = times(covariance, linear);
            chain[t] = new GaussianTransition(
                    transpose(times(back, sum(1, identity, -1, times(explained, half)))), offset, covariance);
            linear = times(back, Vectors.sum(1, linear, -1, times(omega, offset)));
            omega = times(back, transpose(times(back, sum(1, omega, -1, symmetricProduct(explained, explained)))));
        }
    }

    private void observe(int year, double[][] omega, double[] linear) {
        for (int i = 0; i < size / 2; i++) {
            double precision = observations.precision()[year][i];
            omega[i][i] += precision;
            linear[i] +=
                    observations.slope()[year][i] + precision * observations.point()[year][i];
        }
        information[year] = omega;
        pull[year] = linear;
    }

    /** The law of x_t given x_{t−1} and all the data. In the first year only its offset and covariance count. */
    public GaussianTransition step(int year) {
        return chain[year];
    }

    /** The observations that it was given. */
    public QuadraticLikelihood observations() {
        return observations;
    }

    /** u_t = ω_t − Ω_t x̂_t; the smoothed shock is Q u_t. */
    private double[] scaledShock(int year) {
        return Vectors.sum(1, pull[year], -1, times(information[year], means[year]));
    }

    /** The log of the mean of the observations' likelihood under the dynamics. */
    public double logLikelihood() {
        double[][] shocks = dynamics.shocks();
        double[] first = times(Cholesky.inverse(dynamics.firstRoot()), means[0]);
        double sum = observations.value(0, means[0]) - (logDeterminants + Vectors.dot(first, means[0])) / 2;
        for (int t = 1; t < chain.length; t++) {
            double[] scaled = scaledShock(t);
            sum += observations.value(t, means[t]) - Vectors.dot(scaled, times(shocks, scaled)) / 2;
        }
        return sum;
    }

    /** Its derivative by Q: ½ Σ_t (u u' + Ω V Ω − Ω), with V the smoothed covariance (Koopman and Shephard 1992). */
    public double[][] score() {
        double[][] score = new double[size][size];
        for (int t = 1; t < chain.length; t++) {
            score = sum(1, score, 0.5, sum(1, sandwich(information[t], covariances[t]), -1, information[t]));
            double[] scaled = scaledShock(t);
            Matrices.addOuter(score, 0.5, scaled, scaled);
        }
        return score;
    }

    /** The number of free levels that the smoothed ones are worth: the trace of the hat matrix. */
    public double degreesOfFreedom() {
        double trace = 0;
        for (int t = 0; t < chain.length; t++) {
            for (int i = 0; i < size / 2; i++) {
                trace += observations.precision()[t][i] * covariances[t][i][i];
            }
        }
        return trace;
    }

    @Override
    public double[] mean(int year) {
        return means[year];
    }

    @Override
    public double[][] covariance(int year) {
        return covariances[year];
    }

    /** By Fisher's identity, n Q + 2 Q score Q for n steps. */
    @Override
    public double[][] shockSquares() {
        double[][] shocks = dynamics.shocks();
        return sum(chain.length - 1, shocks, 2, sandwich(shocks, score()));
    }

    @Override
    public Tilted tilted(int year, int state, double beta) {
        double variance = covariances[year][state][state];
        double shifted = means[year][state] + beta * variance;
        double plain = Math.exp(beta * (means[year][state] + beta * variance / 2));
        return new Tilted(plain, plain * shifted, plain * (shifted * shifted + variance));
    }
}
