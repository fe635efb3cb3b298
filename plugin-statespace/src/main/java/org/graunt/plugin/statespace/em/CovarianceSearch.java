package org.graunt.plugin.statespace.em;

import java.util.Arrays;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.optimise.Bfgs;
import org.graunt.plugin.statespace.kalman.KalmanSmoother;
import org.graunt.plugin.statespace.kalman.QuadraticLikelihood;
import org.graunt.plugin.statespace.state.DiagonalBlocks;
import org.graunt.plugin.statespace.state.StateDynamics;

/**
 * Takes both covariance matrices to the maximum of the Gaussian approximation's likelihood. That is the point which the
 * closed-form M-step approaches, ever more slowly as Σ_ζ nears singular; putting this search in its place makes the
 * algorithm ECME (Liu and Rubin 1994).
 *
 * <p>Each matrix is B M M' B' plus the least variance, where B is the Cholesky factor at the start and M is lower
 * triangular and free. A singular matrix is then an ordinary point. Not thread-safe.
 */
public final class CovarianceSearch {
    private static final int MOST_STEPS = 300;

    /** A search ends when a step promises less log-likelihood than this. */
    private static final double LAST_GAIN = 1e-9;

    private final Shrinkage shrinkage;
    private final int states;
    private final Bfgs bfgs;
    private final double[][][] bases;
    private double[] point;

    public CovarianceSearch(StateDynamics start, Shrinkage shrinkage) {
        this.shrinkage = shrinkage;
        states = start.states();
        bases = new double[][][] {Cholesky.factor(start.level()), Cholesky.factor(start.drift())};
        point = new double[states * (states + 1)];
        for (int which = 0; which < 2; which++) {
            for (int i = 0; i < states; i++) {
                point[place(which, i, i)] = 1;
            }
        }
        bfgs = new Bfgs(point.length);
    }

    /** Goes on from where the last search ended, with the curvature that it had learnt. */
    Found maximise(QuadraticLikelihood observations) {
        Bfgs.Result result =
                bfgs.minimise((at, gradient) -> loss(observations, at, gradient), point, LAST_GAIN, MOST_STEPS);
        point = result.point();
        return new Found(dynamics(point), result.gain(), result.converged());
    }

    /** Follows a change of the states' scales. */
    void rescale(double[] factors) {
        Arrays.setAll(bases, which -> Matrices.times(Matrices.diagonal(factors), bases[which]));
    }

    /** Minus the penalised log-likelihood. Its derivative by M is 2 B' G B M, where G is that by the matrix. */
    public double loss(QuadraticLikelihood observations, double[] at, double[] gradient) {
        StateDynamics dynamics = dynamics(at);
        KalmanSmoother smoother = new KalmanSmoother(observations, dynamics);
        double[][] score = smoother.score();
        double loss = -smoother.logLikelihood();
        for (int which = 0; which < 2; which++) {
            double[][] covariance = which == 0 ? dynamics.level() : dynamics.drift();
            loss += shrinkage.penalty(covariance);
            double[][] byMatrix =
                    Matrices.sum(-2, DiagonalBlocks.block(score, which), 2, shrinkage.derivative(covariance));
            double[][] byFactor =
                    Matrices.times(Matrices.transpose(bases[which]), Matrices.times(byMatrix, root(at, which)));
            for (int i = 0; i < states; i++) {
                System.arraycopy(byFactor[i], 0, gradient, place(which, i, 0), i + 1);
            }
        }
        return loss;
    }

    private StateDynamics dynamics(double[] at) {
        return new StateDynamics(covariance(root(at, 0)), covariance(root(at, 1)));
    }

    private double[][] covariance(double[][] root) {
        return Matrices.sum(
                1, Matrices.symmetricProduct(root, root), StateDynamics.LEAST_VARIANCE, Matrices.identity(states, 1));
    }

    private double[][] root(double[] at, int which) {
        double[][] factor = new double[states][states];
        for (int i = 0; i < states; i++) {
            System.arraycopy(at, place(which, i, 0), factor[i], 0, i + 1);
        }
        return Matrices.times(bases[which], factor);
    }

    private int place(int which, int row, int column) {
        return (which * states * (states + 1) + row * (row + 1)) / 2 + column;
    }

    /** The best dynamics, the log-likelihood gained, and whether the search ended at a maximum. */
    record Found(StateDynamics dynamics, double gain, boolean converged) {}
}
