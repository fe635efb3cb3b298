package org.graunt.plugin.statespace.em;

import java.util.stream.IntStream;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Matrices;
import org.graunt.plugin.statespace.state.StateDynamics;

/**
 * Draws a covariance matrix Σ towards a diagonal one, by the penalty ν KL(N(0, D) ‖ N(0, Σ)) for the nearest diagonal D,
 * which is D_ii = 1/(Σ⁻¹)_ii. It does not depend on the states' scales, and is 0 where Σ is diagonal.
 *
 * @param years ν: the penalty is the log-likelihood of so many years of uncorrelated shocks
 */
public record Shrinkage(double years) {
    /** ν/2 (ln det Σ − ln det D). */
    double penalty(double[][] covariance) {
        double[][] root = Cholesky.factor(covariance);
        return years
                / 2
                * (Cholesky.logDeterminant(root) - Cholesky.logDeterminant(target(Cholesky.inverse(root))) / 2);
    }

    /** The penalty's derivative by Σ: ν/2 (Σ⁻¹ − Σ⁻¹ D Σ⁻¹). */
    double[][] derivative(double[][] covariance) {
        double[][] inverse = Cholesky.inverse(Cholesky.factor(covariance));
        return Matrices.sum(years / 2, inverse, -years / 2, Matrices.sandwich(inverse, target(inverse)));
    }

    /** The M-step (S + ν D)/(n + ν), for the sum S of n shocks' expected squares; no variance falls below the least. */
    double[][] estimate(double[][] squares, int count, double[][] current) {
        double[][] target = target(Cholesky.inverse(Cholesky.factor(current)));
        double[][] estimate = Matrices.sum(1 / (count + years), squares, years / (count + years), target);
        return Matrices.sum(1, estimate, StateDynamics.LEAST_VARIANCE / count, Matrices.identity(current.length, 1));
    }

    private static double[][] target(double[][] inverse) {
        return Matrices.diagonal(IntStream.range(0, inverse.length)
                .mapToDouble(i -> 1 / inverse[i][i])
                .toArray());
    }
}
