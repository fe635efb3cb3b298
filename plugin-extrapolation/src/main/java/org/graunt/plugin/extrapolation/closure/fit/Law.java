package org.graunt.plugin.extrapolation.closure.fit;

import java.util.List;
import java.util.Locale;

/**
 * The laws of all-cause mortality at age x, the age at last birthday. Each is fitted in working parameters p on t = (x −
 * centre)/10, which are of like size and nearly uncorrelated, and reported in its usual ones.
 */
public enum Law {
    /** μ = a e^(bx) / (1 + a e^(bx)), fitted as logit μ = p₀ + p₁t. */
    KANNISTO(2) {
        @Override
        double rate(double[] p, double x, Axis axis) {
            return 1 / (1 + Math.exp(-p[0] - p[1] * axis.scaled(x)));
        }

        @Override
        double[] start(double rate, Axis axis) {
            return new double[] {Math.log(rate), USUAL_SLOPE};
        }

        @Override
        double[] usual(double[] p, Axis axis) {
            return new double[] {Math.exp(p[0] + p[1] * axis.scaled(0)), p[1] / Axis.UNIT};
        }
    },

    /** μ = a e^(bx) + c, fitted as μ = e^p₀ [1 + p₁ (e^(p₂t) − 1)/p₂], which stays finite where b passes through 0. */
    GOMPERTZ_MAKEHAM(3) {
        @Override
        double rate(double[] p, double x, Axis axis) {
            double t = axis.scaled(x);
            return Math.exp(p[0]) * (1 + p[1] * (p[2] == 0 ? t : Math.expm1(p[2] * t) / p[2]));
        }

        @Override
        double[] start(double rate, Axis axis) {
            return new double[] {Math.log(rate), USUAL_SLOPE, USUAL_SLOPE};
        }

        @Override
        double[] usual(double[] p, Axis axis) {
            double ageing = Math.exp(p[0]) * p[1] / p[2];
            return new double[] {ageing * Math.exp(p[2] * axis.scaled(0)), p[2] / Axis.UNIT, Math.exp(p[0]) - ageing};
        }

        /** A best fit with a &lt; 0 is concave. Among true Makeham laws the likelihood then rises without end as b → 0. */
        @Override
        boolean admits(double[] p) {
            return p[1] * p[2] > 0;
        }
    },

    /** ln μ = a + bx + cx², fitted as ln μ = p₀ + p₁t + p₂t². */
    COALE_KISKER(3) {
        @Override
        double rate(double[] p, double x, Axis axis) {
            double t = axis.scaled(x);
            return Math.exp(p[0] + t * (p[1] + t * p[2]));
        }

        @Override
        double[] start(double rate, Axis axis) {
            return new double[] {Math.log(rate), USUAL_SLOPE, 0};
        }

        @Override
        double[] usual(double[] p, Axis axis) {
            double birth = axis.scaled(0);
            return new double[] {
                p[0] + birth * (p[1] + birth * p[2]),
                (p[1] + 2 * birth * p[2]) / Axis.UNIT,
                p[2] / Axis.UNIT / Axis.UNIT
            };
        }
    },

    /** ln q = c (ω − x)² with q = 1 − e^(−μ), fitted as p₀ = ln(−c). */
    DENUIT_GODERNIAUX(1) {
        @Override
        double rate(double[] p, double x, Axis axis) {
            double left = axis.omega() - x;
            return -Math.log1p(-Math.exp(-Math.exp(p[0]) * left * left));
        }

        @Override
        double[] start(double rate, Axis axis) {
            return new double[] {Math.log(-Math.log(-Math.expm1(-rate))) - 2 * Math.log(axis.omega() - axis.centre())};
        }

        @Override
        double[] usual(double[] p, Axis axis) {
            return new double[] {-Math.exp(p[0])};
        }

        /** The pace changes on the way, so that ω stays where it is. */
        @Override
        double aged(double from, double age, double pace, Axis axis) {
            double years = age - from;
            return from + pace * years / (1 + (pace - 1) * years / (axis.omega() - from));
        }
    };

    /** Adult rates grow about e-fold in ten years of age. */
    private static final double USUAL_SLOPE = 1;

    private final int size;

    Law(int size) {
        this.size = size;
    }

    abstract double rate(double[] p, double x, Axis axis);

    /** Working parameters of a typical curve with about this rate at the centre. */
    abstract double[] start(double rate, Axis axis);

    /** The usual parameters, in the order of {@link #parameterNames}. */
    abstract double[] usual(double[] p, Axis axis);

    /** Whether these working parameters belong to the law. */
    boolean admits(double[] p) {
        return true;
    }

    /** The age in the law of a life who has aged at {@code pace} times the law's speed since the age {@code from}. */
    double aged(double from, double age, double pace, Axis axis) {
        return from + pace * (age - from);
    }

    public List<String> parameterNames() {
        return size == 1 ? List.of("c") : List.of("a", "b", "c").subList(0, size);
    }

    /** The name in a manifest. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The middle of the fitted ages, and the age ω at which Denuit and Goderniaux make death certain. */
    record Axis(double centre, int omega) {
        static final double UNIT = 10;

        double scaled(double age) {
            return (age - centre) / UNIT;
        }
    }
}
