package org.graunt.plugin.statespace.em;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.statespace.state.DiagonalBlocks;
import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.Parameters;
import org.graunt.plugin.statespace.state.Posterior;
import org.graunt.plugin.statespace.state.StateDynamics;

/** The M-step: Piveteau's Q₂ in closed form, and his Q₃ by Newton's method. */
public final class MStep {
    /**
     * The precision of a normal prior on each β about its state's mean β. That is a standard deviation of half the
     * typical β, about the spread over ages in national data. Without it, where deaths are few, β and κ together
     * reproduce the Poisson noise and forecast wildly.
     */
    public static final double SLOPE_PRIOR = 4;

    /** The constraint takes curvature from the prior, all of it where the β cancel; a step counts on at least this. */
    private static final double LEAST_CURVATURE = SLOPE_PRIOR / 8;

    private static final int MOST_STEPS = 10;

    /** Newton's method squares its error, and the next iteration takes up what is left after a step this small. */
    private static final double LAST_STEP = 1e-3;

    private static final double LONGEST_STEP = 0.5;

    private MStep() {}

    /** The next parameters; κ is not centred. */
    public static Parameters maximise(Observations data, Parameters current, Posterior posterior, Shrinkage shrinkage) {
        double[][] squares = posterior.shockSquares();
        StateDynamics dynamics = new StateDynamics(
                shrinkage.estimate(
                        DiagonalBlocks.block(squares, 0),
                        data.years - 1,
                        current.dynamics().level()),
                shrinkage.estimate(
                        DiagonalBlocks.block(squares, 1),
                        data.years - 1,
                        current.dynamics().drift()));
        return lines(data, current, posterior).with(dynamics);
    }

    /** The next α and β, with the same dynamics; κ is not centred. */
    static Parameters lines(Observations data, Parameters current, Posterior posterior) {
        double[] alpha = current.alpha().clone();
        double[] beta = current.beta().clone();
        for (int state = 0; state < data.states; state++) {
            double moved = Double.POSITIVE_INFINITY;
            for (int step = 0; step < MOST_STEPS && moved >= LAST_STEP; step++) {
                moved = newtonStep(data, posterior, state, alpha, beta);
            }
        }
        return new Parameters(alpha, beta, current.dynamics(), posterior.levels(data.years));
    }

    /**
     * Moves one state's α and β, and returns the largest move in β. A Lagrange multiplier keeps the scale of β at 1;
     * rescaling afterwards would not do, as the priors would shrink β again in every iteration.
     */
    private static double newtonStep(Observations data, Posterior posterior, int state, double[] alpha, double[] beta) {
        int[] members = data.members[state];
        double[] slopes = data.ofMembers(state, beta);
        double meanSlope = StatUtils.mean(slopes);
        Sums[] sums = new Sums[members.length];
        double[] scores = new double[members.length];
        for (int k = 0; k < members.length; k++) {
            sums[k] = Sums.of(data, posterior, members[k], slopes[k]);
            scores[k] = sums[k].slopeScore() - SLOPE_PRIOR * (slopes[k] - meanSlope);
        }
        double[] move = alongConstraint(slopes, data.scaleWeights[state], scores, sums);
        double longest = Arrays.stream(move).map(Math::abs).max().orElseThrow();
        double[] moved = Vectors.sum(1, slopes, Math.min(1, LONGEST_STEP / longest), move);
        double scale = data.scale(state, moved);
        for (int k = 0; k < members.length; k++) {
            beta[members[k]] = moved[k] / scale;
            alpha[members[k]] = sums[k].alpha() - (beta[members[k]] - slopes[k]) * sums[k].meanKappa();
        }
        return longest;
    }

    /** Newton's step in β among those that leave Σ w β² unchanged to first order. */
    private static double[] alongConstraint(double[] slopes, double[] weights, double[] scores, Sums[] sums) {
        double multiplier = Math.min(0, Vectors.dot(slopes, scores));
        double[] normal = MathArrays.ebeMultiply(weights, slopes);
        double[] curvatures = new double[slopes.length];
        Arrays.setAll(
                curvatures,
                k -> sums[k].slopeInformation() + Math.max(LEAST_CURVATURE, SLOPE_PRIOR + multiplier * weights[k]));
        double[] free = MathArrays.ebeDivide(scores, curvatures);
        double[] outwards = MathArrays.ebeDivide(normal, curvatures);
        return Vectors.sum(1, free, -Vectors.dot(normal, free) / Vectors.dot(normal, outwards), outwards);
    }

    /**
     * Q₃ of one series, Σ_t D (α + β E κ) − E e^α E e^(βκ), with α at its best for the given β.
     *
     * @param meanKappa the mean of κ over the expected deaths, which is −dα/dβ
     */
    public record Sums(double alpha, double meanKappa, double slopeScore, double slopeInformation) {
        public static Sums of(Observations data, Posterior posterior, int series, double beta) {
            int state = data.stateOf[series];
            double deaths = 0;
            double deathsByKappa = 0;
            double plain = 0;
            double byKappa = 0;
            double byKappaSquared = 0;
            for (int t = 0; t < data.years; t++) {
                double exposure = data.exposure[series][t];
                if (exposure > 0) {
                    Posterior.Tilted tilted = posterior.tilted(t, state, beta);
                    deaths += data.deaths[series][t];
                    deathsByKappa += data.deaths[series][t] * posterior.mean(t)[state];
                    plain += exposure * tilted.plain();
                    byKappa += exposure * tilted.byKappa();
                    byKappaSquared += exposure * tilted.byKappaSquared();
                }
            }
            double mean = byKappa / plain;
            return new Sums(
                    Math.log(deaths / plain),
                    mean,
                    deathsByKappa - deaths * mean,
                    deaths * (byKappaSquared / plain - mean * mean));
        }
    }
}
