package org.graunt.plugin.statespace.state;

import org.graunt.numerics.linear.Matrices;

/**
 * The law of the state x = (κ, ρ): κ_t = κ_{t−1} + ρ_{t−1} + η_t and ρ_t = ρ_{t−1} + ζ_t, or x_t = A x_{t−1} + ε_t with A
 * = [[I, I], [0, I]]. As β has a scale of 1, κ is in units of log rates.
 *
 * @param level Σ_η, the covariance of the shocks to the level
 * @param drift Σ_ζ, the covariance of the shocks to the drift
 */
public record StateDynamics(double[][] level, double[][] drift) {
    /** Keeps both matrices positive definite. Shocks to the drift of this size move a rate by 0.6% in a century. */
    public static final double LEAST_VARIANCE = 1e-10;

    /** The standard deviations of the first year's level and drift: far wider than any in mortality. */
    private static final double FIRST_LEVEL_DEVIATION = 10;

    private static final double FIRST_DRIFT_DEVIATION = 0.25;

    public int states() {
        return level.length;
    }

    /** The covariance of ε = (η, ζ). */
    public double[][] shocks() {
        return DiagonalBlocks.join(level, drift);
    }

    /** The Cholesky factor of the first year's covariance; its mean is 0. */
    public double[][] firstRoot() {
        return DiagonalBlocks.join(
                Matrices.identity(states(), FIRST_LEVEL_DEVIATION), Matrices.identity(states(), FIRST_DRIFT_DEVIATION));
    }

    /** The matrix A. */
    public double[][] transition() {
        double[][] transition = Matrices.identity(2 * states(), 1);
        for (int i = 0; i < states(); i++) {
            transition[i][states() + i] = 1;
        }
        return transition;
    }

    /** The dynamics of the state with each κ and ρ multiplied by a factor. */
    StateDynamics scaled(double[] factors) {
        double[][] scale = Matrices.diagonal(factors);
        return new StateDynamics(Matrices.sandwich(scale, level), Matrices.sandwich(scale, drift));
    }

    /** The point so far along the way to {@code other}. */
    public StateDynamics towards(StateDynamics other, double share) {
        return new StateDynamics(
                Matrices.sum(1 - share, level, share, other.level), Matrices.sum(1 - share, drift, share, other.drift));
    }
}
