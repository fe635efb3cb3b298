package org.graunt.plugin.statespace.state;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.series.Gaps;

/**
 * What EM estimates: ln μ = α + β κ for each series, and the dynamics of κ.
 *
 * @param kappa {@code [year][state]}: the latest estimate of the levels, from which the next search for the mode starts
 */
public record Parameters(double[] alpha, double[] beta, StateDynamics dynamics, double[][] kappa) {
    /** The shares of the variance of Lee-Carter's yearly steps that the two kinds of shock start with. */
    private static final double STARTING_LEVEL_SHARE = 0.5;

    private static final double STARTING_DRIFT_SHARE = 0.05;

    /** No variance starts below this, since EM is slow to leave zero. */
    private static final double LEAST_STARTING_VARIANCE = 1e-6;

    /** Starting values from a Poisson Lee-Carter fit of each state's series, with uncorrelated shocks. */
    public static Parameters fromLeeCarter(Observations data) {
        double[] alpha = new double[data.seriesCount()];
        double[] beta = new double[data.seriesCount()];
        double[][] kappa = new double[data.states][];
        for (int state = 0; state < data.states; state++) {
            Bilinear fit = PoissonBilinear.fit(data.asOneCause(state), 0);
            double[] levels = fit.alpha();
            double[] slopes = fit.beta();
            boolean trendless = Arrays.stream(slopes).allMatch(slope -> slope == 0);
            for (int k = 0; k < levels.length; k++) {
                alpha[data.members[state][k]] = levels[k];
                beta[data.members[state][k]] = trendless ? 1 : slopes[k];
            }
            kappa[state] = trendless ? new double[data.years] : Gaps.holdingEnds(fit.kappa());
        }
        double[][] none = Matrices.identity(data.states, 0);
        Parameters scaled =
                new Parameters(alpha, beta, new StateDynamics(none, none), Matrices.transpose(kappa)).normalised(data);
        return scaled.with(scaled.uncorrelatedDynamics());
    }

    /** Dynamics to start from, with variances that follow the yearly steps of κ. */
    public StateDynamics uncorrelatedDynamics() {
        double[] variances = Arrays.stream(Matrices.transpose(kappa))
                .map(index -> IntStream.range(1, index.length)
                        .mapToDouble(t -> index[t] - index[t - 1])
                        .toArray())
                .mapToDouble(steps -> Math.max(LEAST_STARTING_VARIANCE, StatUtils.variance(steps)))
                .toArray();
        return new StateDynamics(
                Matrices.diagonal(Arrays.stream(variances)
                        .map(v -> v * STARTING_LEVEL_SHARE)
                        .toArray()),
                Matrices.diagonal(Arrays.stream(variances)
                        .map(v -> v * STARTING_DRIFT_SHARE)
                        .toArray()));
    }

    public Parameters with(StateDynamics other) {
        return new Parameters(alpha, beta, other, kappa);
    }

    /** The same rates, with each state's κ of mean 0 over the years, and its β of scale 1 and a sum not below 0. */
    public Parameters normalised(Observations data) {
        double[] factors = scales(data);
        double[] centres = Arrays.stream(Matrices.transpose(kappa))
                .mapToDouble(StatUtils::mean)
                .toArray();
        double[] levels = new double[alpha.length];
        double[] slopes = new double[alpha.length];
        Arrays.setAll(levels, s -> alpha[s] + beta[s] * centres[data.stateOf[s]]);
        Arrays.setAll(slopes, s -> beta[s] / factors[data.stateOf[s]]);
        double[][] indices = new double[data.years][data.states];
        for (int t = 0; t < data.years; t++) {
            for (int state = 0; state < data.states; state++) {
                indices[t][state] = (kappa[t][state] - centres[state]) * factors[state];
            }
        }
        return new Parameters(levels, slopes, dynamics.scaled(factors), indices);
    }

    /** What {@link #normalised} multiplies each state by. */
    public double[] scales(Observations data) {
        double[] factors = new double[data.states];
        for (int state = 0; state < data.states; state++) {
            double[] slopes = data.ofMembers(state, beta);
            factors[state] = Math.copySign(data.scale(state, slopes), StatUtils.sum(slopes));
        }
        return factors;
    }

    public double logRate(Observations data, int series, int year) {
        return alpha[series] + beta[series] * kappa[year][data.stateOf[series]];
    }

    /** The largest difference from another estimate's log rates. */
    public double distance(Observations data, Parameters other) {
        double largest = 0;
        for (int series = 0; series < alpha.length; series++) {
            for (int t = 0; t < data.years; t++) {
                largest = Math.max(largest, Math.abs(logRate(data, series, t) - other.logRate(data, series, t)));
            }
        }
        return largest;
    }
}
