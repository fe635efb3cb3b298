package org.graunt.plugin.statespace.projector;

import java.util.random.RandomGenerator;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.CorrelatedNormals;
import org.graunt.numerics.series.IndexDynamics;
import org.graunt.plugin.statespace.state.StateDynamics;

/** The future of the states, from the law of the last year's level and drift. */
public final class StateForecast implements IndexDynamics {
    private final StateDynamics dynamics;
    private final double[] last;
    private final double[][] lastCovariance;
    private final CorrelatedNormals lastError;
    private final CorrelatedNormals levelShocks;
    private final CorrelatedNormals driftShocks;

    public StateForecast(StateDynamics dynamics, double[] last, double[][] lastCovariance) {
        this.dynamics = dynamics;
        this.last = last;
        this.lastCovariance = lastCovariance;
        lastError = CorrelatedNormals.withCovariance(lastCovariance);
        levelShocks = CorrelatedNormals.withCovariance(dynamics.level());
        driftShocks = CorrelatedNormals.withCovariance(dynamics.drift());
    }

    /** Piveteau's forecast A1: a straight line along the last drift. */
    @Override
    public double[][] central(int horizon) {
        double[][] future = new double[dynamics.states()][horizon];
        for (int i = 0; i < future.length; i++) {
            for (int h = 0; h < horizon; h++) {
                future[i][h] = last[i] + (h + 1) * last[future.length + i];
            }
        }
        return future;
    }

    /** The mean of the rates over these paths is his forecast A2. */
    @Override
    public double[][] path(int horizon, RandomGenerator random) {
        int states = dynamics.states();
        double[] state = Vectors.sum(1, last, 1, lastError.next(random));
        double[][] future = new double[states][horizon];
        for (int h = 0; h < horizon; h++) {
            double[] eta = levelShocks.next(random);
            double[] zeta = driftShocks.next(random);
            for (int i = 0; i < states; i++) {
                state[i] += state[states + i] + eta[i];
                state[states + i] += zeta[i];
                future[i][h] = state[i];
            }
        }
        return future;
    }

    /** The covariance of (κ, ρ) in each projected year: V ← A V A' + Q. */
    double[][][] covariances(int horizon) {
        double[][][] covariances = new double[horizon][][];
        for (int h = 0; h < horizon; h++) {
            double[][] before = h == 0 ? lastCovariance : covariances[h - 1];
            covariances[h] = Matrices.sum(1, Matrices.sandwich(dynamics.transition(), before), 1, dynamics.shocks());
        }
        return covariances;
    }
}
