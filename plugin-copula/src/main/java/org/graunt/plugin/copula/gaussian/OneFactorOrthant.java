package org.graunt.plugin.copula.gaussian;

/**
 * For one positive correlation ρ between all pairs, P = ∫ φ(w) Π Φ((z_i − √ρ w)/√(1 − ρ)) dw (Dunnett and Sobel 1955), by
 * the trapezoidal rule. The integrand has one peak, so the sum walks out from 0 each way until the terms die away.
 */
final class OneFactorOrthant implements Orthant {
    /** The spacing, in standard deviations of the narrowest peak possible: the error is about exp(−2π²/1.1²) = 1e-7. */
    private static final double SPACING = 1.1;

    /** Terms this far below the largest, in logarithms, are lost in rounding. */
    private static final double NEGLIGIBLE = 32;

    private final double loading;
    private final double scale;
    private final double spacing;

    OneFactorOrthant(double rho, int size) {
        loading = Math.sqrt(rho);
        scale = 1 / Math.sqrt(1 - rho);
        spacing = SPACING / Math.sqrt(1 + size * rho / (1 - rho));
    }

    @Override
    public double logProbability(double[] limits) {
        double largest = logTerm(0, limits);
        double sum = 1;
        for (int direction = -1; direction <= 1; direction += 2) {
            double term = largest;
            for (int node = direction; term > largest - NEGLIGIBLE; node += direction) {
                term = logTerm(node * spacing, limits);
                sum = term > largest ? 1 + sum * Math.exp(largest - term) : sum + Math.exp(term - largest);
                largest = Math.max(largest, term);
            }
        }
        return largest + Math.log(sum * spacing);
    }

    private double logTerm(double factor, double[] limits) {
        double sum = StandardNormal.logDensity(factor);
        for (double limit : limits) {
            sum += StandardNormal.logCdf((limit - loading * factor) * scale);
        }
        return sum;
    }
}
