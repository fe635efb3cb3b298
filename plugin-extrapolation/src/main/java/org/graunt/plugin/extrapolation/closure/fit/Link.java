package org.graunt.plugin.extrapolation.closure.fit;

/**
 * The log-ratios of Piveteau's table 2.2. All three span the same shares, so they differ only in the penalty, which sums
 * squares in their own coordinates. Fits are therefore made on the additive log-ratios η, with that sum written ηᵀKη.
 */
public enum Link {
    /** Each cause against the last: K = I. */
    ALR,
    /** Each cause but the last against the geometric mean of all m: K = (I − 11ᵀ/m)². */
    CLR,
    /** Any orthonormal contrasts: K = I − 11ᵀ/m. */
    ILR;

    /** An element of K. */
    double metric(int row, int column, int causes) {
        double identity = row == column ? 1 : 0;
        return switch (this) {
            case ALR -> identity;
            case CLR -> identity - (causes + 1.0) / causes / causes;
            case ILR -> identity - 1.0 / causes;
        };
    }
}
