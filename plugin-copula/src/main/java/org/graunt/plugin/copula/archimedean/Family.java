package org.graunt.plugin.copula.archimedean;

import java.util.Locale;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.plugin.copula.conversion.Converter;
import org.graunt.plugin.copula.conversion.StepwiseConverter;
import org.jspecify.annotations.Nullable;

/** The Archimedean families: the range of θ, its link to Kendall's τ, and the converter that serves each. */
public enum Family {
    CLAYTON(0),
    FRANK(0),
    GUMBEL(1);

    static final double MAX_THETA = 100;

    /** Keeps θ under {@link #MAX_THETA} in every family. */
    static final double MAX_TAU = 0.95;

    /** A θ this near to independence moves no rate by more than rounding does. */
    private static final double NEGLIGIBLE = 1e-15;

    /** Below this, Frank's τ is θ/9 to nine digits, and its integral form loses them. */
    private static final double SMALL_TAU = 1e-5;

    private static final int DEBYE_NODES = 64;
    private static final int SOLVER_EVALUATIONS = 200;

    private final int independence;

    Family(int independence) {
        this.independence = independence;
    }

    /** θ from the one of {@code theta} and {@code tau} that was given. */
    public double theta(@Nullable Double theta, @Nullable Double tau) {
        if (theta != null && tau != null) {
            throw new InputException("theta is " + theta + " and tau is " + tau + "; give only one of them");
        }
        if (tau != null) {
            return thetaOfTau(tau);
        }
        if (theta == null) {
            throw new InputException("give the strength of dependence as theta or as tau, such as tau: 0.3;"
                    + " it is an assumption, which deaths by cause cannot estimate");
        }
        if (!(theta >= independence && theta <= MAX_THETA)) {
            throw new InputException("theta is " + theta + "; for " + name().toLowerCase(Locale.ROOT)
                    + " it must lie between " + independence + " (independence) and " + (int) MAX_THETA);
        }
        return theta;
    }

    /** Its converter for a grid, along cohorts or else along periods. */
    public Converter converter(double theta, Grid grid, boolean cohort) {
        if (grid.causeCount() == 1 || theta - independence < NEGLIGIBLE) {
            return Converter.INDEPENDENT;
        }
        Generator generator = switch (this) {
            case CLAYTON -> new Generator.Clayton(theta);
            case FRANK -> new Generator.Frank(theta);
            case GUMBEL -> new Generator.Gumbel(theta);
        };
        Converter inLogs = new StepwiseConverter(() -> new ArchimedeanStep(generator, grid.causeCount()), cohort);
        return this == CLAYTON ? new ClaytonConverter(theta, grid, cohort, inLogs) : inLogs;
    }

    private double thetaOfTau(double tau) {
        return switch (this) {
            case CLAYTON -> 2 * tau / (1 - tau);
            case FRANK -> tau < SMALL_TAU ? 9 * tau : frankTheta(tau);
            case GUMBEL -> 1 / (1 - tau);
        };
    }

    /** Solves τ = 1 − (4/θ)(1 − D(θ)), where 1 − D(θ) is the mean of 1 − t/(eᵗ − 1) over (0, θ) (Genest 1987). */
    private static double frankTheta(double tau) {
        GaussIntegrator unit = new GaussIntegratorFactory().legendre(DEBYE_NODES, 0, 1);
        return new BrentSolver(1e-12)
                .solve(
                        SOLVER_EVALUATIONS,
                        theta -> 1 - 4 / theta * unit.integrate(s -> 1 - theta * s / Math.expm1(theta * s)) - tau,
                        SMALL_TAU,
                        MAX_THETA);
    }
}
