package org.graunt.numerics.terms;

import java.util.Arrays;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.jspecify.annotations.Nullable;

/**
 * A product β_x κ_t, whose two factors can be rescaled without changing it. The arrays are not copied.
 *
 * @param beta by age
 * @param kappa by year; NaN in years without weight
 */
public record AgePeriodTerm(double[] beta, double[] kappa) {
    /** A sum or drift below this share of its terms' size is too near zero to divide by. */
    private static final double VANISHING = 1e-6;

    /** Scaled to Σβ = 1, or to Σ|β| = 1 with a warning where the β cancel. */
    public AgePeriodTerm summingToOne(String owner, Findings.Builder findings) {
        double sum = Arrays.stream(beta).sum();
        double size = Arrays.stream(beta).map(Math::abs).sum();
        if (Math.abs(sum) > VANISHING * size) {
            return rescaled(sum);
        }
        if (size == 0) {
            return this;
        }
        findings.warning(owner + ": the betas cancel out and cannot sum to 1, so their absolute values do;"
                + " no rate depends on this");
        return rescaled(size);
    }

    /**
     * Scaled to Σβ² = 1, for a β that may sum to zero.
     *
     * @param like a term whose direction β is to keep; if null, its largest value in size is positive
     */
    public AgePeriodTerm ofUnitLength(@Nullable AgePeriodTerm like) {
        double length = Math.sqrt(Vectors.dot(beta, beta));
        double sign = like == null
                ? Arrays.stream(beta).reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one)
                : Vectors.dot(beta, like.beta);
        return length == 0 ? this : rescaled(Math.copySign(length, sign));
    }

    /** Scaled so that κ changes by {@code drift} a calendar year; as {@link #summingToOne} where it has no drift. */
    public AgePeriodTerm drifting(double drift, String owner, Findings.Builder findings) {
        double[] filled = Gaps.followingDrift(kappa);
        double change = filled[filled.length - 1] - filled[0];
        if (Math.abs(change)
                > VANISHING * Arrays.stream(filled).map(Math::abs).max().orElse(0)) {
            return rescaled(drift * (filled.length - 1) / change);
        }
        findings.warning(owner + ": kappa ends where it began and cannot be given a drift, so beta sums to 1 instead;"
                + " no rate depends on this");
        return summingToOne(owner, findings);
    }

    /** The same β with Σκ = 0; what that takes out of the product is added to {@code alpha}. */
    public AgePeriodTerm centredInto(double[] alpha) {
        double mean = Gaps.known(kappa).average().orElse(0);
        Arrays.setAll(alpha, age -> alpha[age] + beta[age] * mean);
        return new AgePeriodTerm(beta, Arrays.stream(kappa).map(k -> k - mean).toArray());
    }

    /** Adds the product to one cause's cells of log rates that lie in the order of {@link Grid#index}. */
    public void addTo(double[] logs, Grid grid, int cause) {
        requireShape(grid);
        int row = grid.index(cause, 0, 0);
        for (double value : kappa) {
            for (int age = 0; age < beta.length; age++) {
                logs[row + age] += beta[age] * value;
            }
            row += beta.length;
        }
    }

    void requireShape(Grid grid) {
        if (beta.length != grid.ageCount() || kappa.length != grid.yearCount()) {
            throw new IllegalArgumentException("a term of " + beta.length + " ages and " + kappa.length
                    + " years, where there are " + grid.ageCount() + " and " + grid.yearCount());
        }
    }

    /** How many years have a κ. */
    public int knownYears() {
        return (int) Gaps.known(kappa).count();
    }

    /** The same product, with β divided by a factor and κ multiplied by it. */
    public AgePeriodTerm rescaled(double factor) {
        return new AgePeriodTerm(
                Arrays.stream(beta).map(b -> b / factor).toArray(),
                Arrays.stream(kappa).map(k -> k * factor).toArray());
    }
}
