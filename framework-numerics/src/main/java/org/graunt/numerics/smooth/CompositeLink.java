package org.graunt.numerics.smooth;

import java.util.Arrays;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Vectors;

/**
 * The penalised composite link model (Eilers 2007; Rizzi, Gampe and Eilers 2015). The count y of a band is Poisson with
 * the mean μ = Σ e_x exp(η_x) over its points, and η minimises the deviance plus ηᵀPη. Newton's method finds it; the
 * information is a block for each band, so a step takes time in proportion to the number of points.
 *
 * <p>Each fit starts from the one before, so an instance serves one series of similar curves, on one thread.
 */
final class CompositeLink {
    private static final int MOST_STEPS = 500;

    /** The search ends when a step would take less than this off the penalised deviance. */
    private static final double SLIGHT_GAIN = 1e-4;

    /** No step changes a log rate by more. */
    private static final double LONGEST_STEP = 4;

    private static final double SHORTEST_FRACTION = 1e-9;

    /** Larger counts are scaled down to this. The fit already passes through them, and the penalty would round away. */
    private static final double LARGEST_COUNT = 1e7;

    private final int[] edges;
    private final Roughness roughness;
    private final double[][] information;
    private final double[] expected;
    private final double[] means;
    private final double[] pull;
    private double[] curve = {};

    /** Band b holds the points from {@code edges[b]} to before {@code edges[b + 1]}; the first edge is 0. */
    CompositeLink(int[] edges, Roughness roughness) {
        int points = edges[edges.length - 1];
        this.edges = edges;
        this.roughness = roughness;
        this.expected = new double[points];
        this.pull = new double[points];
        this.means = new double[edges.length - 1];
        this.information = new double[points][];
        for (int band = 0; band < means.length; band++) {
            for (int x = edges[band]; x < edges[band + 1]; x++) {
                information[x] = new double[1 + Math.max(x - edges[band], Math.min(x, Roughness.REACH))];
            }
        }
    }

    /**
     * The rates exp(η).
     *
     * @param counts by band, not all 0
     * @param exposure by point; 0 throughout a band that is not known, whose count is then 0
     * @throws ArithmeticException if the search does not end
     */
    double[] fit(double[] counts, double[] exposure) {
        double scale = Math.min(1, LARGEST_COUNT / Arrays.stream(counts).max().orElseThrow());
        double[] y = Arrays.stream(counts).map(count -> scale * count).toArray();
        double[] e = Arrays.stream(exposure).map(lived -> scale * lived).toArray();
        if (curve.length == 0) {
            curve = start(y, e);
        }
        double cost = evaluate(curve, y, e);
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double[] score = score(y);
            double[] step = score.clone();
            if (!Cholesky.factorInPlace(information(y), 0)) {
                break;
            }
            Cholesky.solveInPlace(information, step);
            double longest = Arrays.stream(step).map(Math::abs).max().orElseThrow();
            double fraction = Math.min(1, LONGEST_STEP / longest);
            if (Vectors.dot(score, step) < SLIGHT_GAIN) {
                curve = moved(step, fraction);
                return Arrays.stream(curve).map(Math::exp).toArray();
            }
            double reached = evaluate(moved(step, fraction), y, e);
            while (!(reached < cost) && fraction > SHORTEST_FRACTION) {
                fraction /= 2;
                reached = evaluate(moved(step, fraction), y, e);
            }
            curve = moved(step, fraction);
            cost = reached;
        }
        throw new ArithmeticException("no smooth curve was found");
    }

    /** Each band's own log rate, drawn a little towards that of all bands. */
    private double[] start(double[] counts, double[] exposure) {
        double overall = Arrays.stream(counts).sum() / Arrays.stream(exposure).sum();
        double[] start = new double[exposure.length];
        for (int band = 0; band < counts.length; band++) {
            double lived = Arrays.stream(exposure, edges[band], edges[band + 1]).sum();
            Arrays.fill(start, edges[band], edges[band + 1], Math.log((counts[band] + 1) / (lived + 1 / overall)));
        }
        return start;
    }

    private double[] moved(double[] step, double fraction) {
        double[] moved = curve.clone();
        Vectors.addTo(moved, fraction, step);
        return moved;
    }

    /** The penalised deviance. It leaves the expected counts and Pη for the next step. */
    private double evaluate(double[] logRates, double[] counts, double[] exposure) {
        double cost = roughness.times(logRates, pull);
        for (int band = 0; band < counts.length; band++) {
            double mean = 0;
            for (int x = edges[band]; x < edges[band + 1]; x++) {
                expected[x] = exposure[x] == 0 ? 0 : exposure[x] * Math.exp(logRates[x]);
                mean += expected[x];
            }
            means[band] = mean;
            cost += 2 * (mean - counts[band] + (counts[band] > 0 ? counts[band] * Math.log(counts[band] / mean) : 0));
        }
        return cost;
    }

    private double[] score(double[] counts) {
        double[] score = new double[expected.length];
        for (int band = 0; band < counts.length; band++) {
            double excess = means[band] > 0 ? counts[band] / means[band] - 1 : 0;
            for (int x = edges[band]; x < edges[band + 1]; x++) {
                score[x] = expected[x] * excess - pull[x];
            }
        }
        return score;
    }

    /**
     * P, and for each band y ssᵀ + (μ − y) diag(s), where s holds its points' shares of μ. The second term is left out
     * where it is negative, so that every step leads downhill.
     */
    private double[][] information(double[] counts) {
        for (int band = 0; band < means.length; band++) {
            double ratio = means[band] > 0 ? counts[band] / means[band] : 0;
            for (int x = edges[band]; x < edges[band + 1]; x++) {
                double[] row = information[x];
                double share = means[band] > 0 ? expected[x] / means[band] : 0;
                for (int k = 0; k < row.length; k++) {
                    row[row.length - 1 - k] = (x - k >= edges[band] ? ratio * share * expected[x - k] : 0)
                            + (k <= Roughness.REACH ? roughness.below(x, k) : 0);
                }
                row[row.length - 1] += Math.max(0, 1 - ratio) * expected[x];
            }
        }
        return information;
    }
}
