package org.graunt.plugin.leecarter.jump;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.optimise.Bfgs;

/** Finds the maximum of the {@link JumpLikelihood} by BFGS: the chained form's first, and from there Liu and Zhou's. */
final class JumpSearch {
    /** Every start gets this many steps; the best few then go on to the end. */
    private static final int TRIAL_STEPS = 40;

    private static final int FINALISTS = 2;

    /** A search is scaled afresh after each round. */
    private static final int ROUND_STEPS = 250;

    private static final int MOST_ROUNDS = 8;

    /** A search ends when its next step promises less log-likelihood than this. */
    private static final double LAST_GAIN = 1e-9;

    /** A maximum that costs more than this in the chained log-likelihood tells another story of the jump years. */
    private static final double SAME_STORY = 1;

    private static final Comparator<Summit> HIGHEST_FIRST =
            Comparator.comparingDouble(Summit::height).reversed();

    private final ParameterLayout layout;
    private final JumpLikelihood likelihood;
    private final int years;

    JumpSearch(LogRateSeries data, ParameterLayout layout) {
        this.layout = layout;
        this.likelihood = new JumpLikelihood(data, layout);
        this.years = data.years().length;
    }

    JumpLikelihood likelihood() {
        return likelihood;
    }

    /** The estimates, with Liu and Zhou's log-likelihood there. */
    Summit from(List<double[]> starts) {
        Summit chained = bestOf(starts);
        if (layout.hasJumps() && chained.theta[layout.logOdds] > 0) {
            chained = withRareJumps(starts);
        }
        Summit conditional = climb(likelihood::conditional, chained, 1, ROUND_STEPS);
        double[] unused = new double[layout.length];
        if (conditional.converged && likelihood.chained(conditional.theta, unused) > chained.height - SAME_STORY) {
            return conditional;
        }
        return new Summit(
                chained.theta, likelihood.conditional(chained.theta, unused), chained.steps, chained.converged);
    }

    private Summit bestOf(List<double[]> starts) {
        List<Summit> finalists = starts.parallelStream()
                .map(theta -> climb(likelihood::chained, new Summit(theta, 0, 0, false), 1, TRIAL_STEPS))
                .sorted(HIGHEST_FIRST)
                .limit(FINALISTS)
                .toList();
        return finalists.parallelStream()
                .map(trial -> climb(likelihood::chained, trial, MOST_ROUNDS, ROUND_STEPS))
                .min(HIGHEST_FIRST)
                .orElseThrow();
    }

    /**
     * For data without a pandemic, where σ_J has turned most years into jumps. From σ_J = 0 the search never leaves it,
     * and then jumps of μ with chance p are the same model as jumps of −μ with chance 1 − p: the rarer is taken.
     */
    private Summit withRareJumps(List<double[]> starts) {
        List<double[]> fixedSize = starts.stream().map(double[]::clone).toList();
        fixedSize.forEach(theta -> theta[layout.jumpDeviation] = 0);
        Summit summit = bestOf(fixedSize);
        if (summit.theta[layout.logOdds] > 0) {
            for (int i = layout.logOdds; i < layout.length; i++) {
                summit.theta[i] *= -1;
            }
        }
        return summit;
    }

    private Summit climb(Bfgs.Objective height, Summit start, int rounds, int steps) {
        Summit here = round(height, start, steps);
        for (int round = 1; round < rounds && !here.converged; round++) {
            here = round(height, here, steps);
        }
        return here;
    }

    /** One search, on moves from the start that are measured in rough standard errors. */
    private Summit round(Bfgs.Objective height, Summit start, int steps) {
        double[] units = Arrays.stream(layout.variances(start.theta, years - 1))
                .map(Math::sqrt)
                .toArray();
        UnaryOperator<double[]> moved = move -> Vectors.of(units.length, i -> start.theta[i] + units[i] * move[i]);
        Bfgs.Objective depth = (move, gradient) -> {
            double value = height.at(moved.apply(move), gradient);
            Arrays.setAll(gradient, i -> -units[i] * gradient[i]);
            return -value;
        };
        Bfgs.Result result = new Bfgs(units.length).minimise(depth, new double[units.length], LAST_GAIN, steps);
        return new Summit(
                moved.apply(result.point()), -result.value(), start.steps + result.steps(), result.converged());
    }

    /** Where a search ended. */
    record Summit(double[] theta, double height, int steps, boolean converged) {}
}
