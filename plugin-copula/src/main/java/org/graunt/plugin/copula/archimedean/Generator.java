package org.graunt.plugin.copula.archimedean;

import static org.graunt.plugin.copula.conversion.Exponentials.expm1;
import static org.graunt.plugin.copula.conversion.Exponentials.log1mExp;
import static org.graunt.plugin.copula.conversion.Exponentials.log1p;
import static org.graunt.plugin.copula.conversion.Exponentials.log1pExp;

/**
 * An Archimedean generator ψ, seen through g(H) = ψ⁻¹(exp(−H)) for a cumulative hazard H. Only rises of g are formed, and
 * as logarithms: g itself overflows at old ages, and a difference of two values of g would lose a small cause's digits.
 */
interface Generator {
    /** ln[g(past + hazard) − g(past)], for a positive hazard. */
    double logRise(double past, double hazard);

    /** The hazard for which {@link #logRise} takes this value. */
    double hazard(double past, double logRise);

    /** g = exp(θH) − 1. */
    record Clayton(double theta) implements Generator {
        @Override
        public double logRise(double past, double hazard) {
            return theta * (past + hazard) + log1mExp(theta * hazard);
        }

        @Override
        public double hazard(double past, double logRise) {
            return log1pExp(logRise - theta * past) / theta;
        }
    }

    /** g = H^θ. */
    record Gumbel(double theta) implements Generator {
        @Override
        public double logRise(double past, double hazard) {
            return theta * Math.log(past + hazard) + log1mExp(theta * log1p(hazard / past));
        }

        @Override
        public double hazard(double past, double logRise) {
            return past == 0
                    ? Math.exp(logRise / theta)
                    : past * expm1(log1pExp(logRise - theta * Math.log(past)) / theta);
        }
    }

    /** g = −ln[(1 − exp(−v)) / (1 − exp(−θ))], where v = θ exp(−H). */
    record Frank(double theta) implements Generator {
        /** Below this, 1 − exp(−v) is v to rounding, so that g rises as H does. */
        private static final double LINEAR = 1e-17;

        private static final double LOG_LINEAR = Math.log(LINEAR);

        @Override
        public double logRise(double past, double hazard) {
            double before = theta * Math.exp(-past);
            if (before < LINEAR) {
                return Math.log(hazard);
            }
            double after = before * Math.exp(-hazard);
            if (after < LINEAR) {
                return Math.log(hazard + Math.log(-expm1(-before) / before));
            }
            return Math.log(log1p(-expm1(before * expm1(-hazard)) / expm1(after)));
        }

        @Override
        public double hazard(double past, double logRise) {
            double rise = Math.exp(logRise);
            double before = theta * Math.exp(-past);
            if (before < LINEAR) {
                return rise;
            }
            double dying = log1p(-expm1(before) * expm1(-rise)) / before;
            if (dying < 0.5) {
                return -log1p(-dying);
            }
            double exponent = rise - log1mExp(before);
            double logAfter = -exponent < LOG_LINEAR ? -exponent : Math.log(-log1mExp(exponent));
            return Math.log(before) - logAfter;
        }
    }
}
