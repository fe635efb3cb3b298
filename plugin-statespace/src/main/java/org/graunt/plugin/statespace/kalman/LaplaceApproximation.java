package org.graunt.plugin.statespace.kalman;

import org.graunt.api.input.InputException;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.Parameters;

/** The Gaussian approximation to the law of the states at its mode (Durbin and Koopman 1997). */
public final class LaplaceApproximation {
    private static final int MOST_STEPS = 200;

    /** Newton's method squares its error, so after a step in κ this small the mode is found to about 1e-10. */
    private static final double LAST_STEP = 1e-5;

    /** The expansion is trusted this far, in log rates; a longer step is shortened. */
    private static final double LONGEST_STEP = 1;

    private LaplaceApproximation() {}

    /** Newton's method, in which each step is a Kalman smoother on the expansion about the last one's result. */
    public static KalmanSmoother atMode(Observations data, Parameters parameters) {
        double[][] point = parameters.kappa();
        for (int step = 0; step < MOST_STEPS; step++) {
            KalmanSmoother smoother =
                    new KalmanSmoother(QuadraticLikelihood.at(data, parameters, point), parameters.dynamics());
            double[][] target = smoother.levels(data.years);
            double length = longestMove(data, parameters.beta(), point, target);
            if (length < LAST_STEP) {
                return smoother;
            }
            double share = Math.min(1, LONGEST_STEP / length);
            point = Matrices.sum(1 - share, point, share, target);
        }
        throw new InputException(
                "the state-space model has no finite estimate, as happens when all the deaths of a cause"
                        + " or group fall in a few years; merge rare causes, or ask for fewer groups");
    }

    private static double longestMove(Observations data, double[] beta, double[][] from, double[][] to) {
        double longest = 0;
        for (int series = 0; series < beta.length; series++) {
            int state = data.stateOf[series];
            for (int t = 0; t < data.years; t++) {
                if (data.exposure[series][t] > 0) {
                    longest = Math.max(longest, Math.abs(beta[series] * (to[t][state] - from[t][state])));
                }
            }
        }
        return longest;
    }

    /** Laplace's approximation to the log-likelihood of the deaths, with the states integrated out. */
    public static double logLikelihood(Observations data, Parameters parameters, KalmanSmoother smoother) {
        double sum = smoother.logLikelihood();
        for (int series = 0; series < data.seriesCount(); series++) {
            for (int t = 0; t < data.years; t++) {
                double kappa = smoother.observations().point()[t][data.stateOf[series]];
                double rate = Math.exp(parameters.alpha()[series] + parameters.beta()[series] * kappa);
                sum += PoissonLikelihood.logLikelihood(data.deaths[series][t], data.exposure[series][t] * rate);
            }
        }
        return sum;
    }
}
