package org.graunt.plugin.actuarial.flow;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.graunt.plugin.actuarial.terms.Fractional;
import org.graunt.plugin.actuarial.terms.Timing;
import org.graunt.plugin.actuarial.terms.YieldCurve;

/** A yield curve's factors for whole years and for an annuity's instalments, worked out once for all policies. */
final class Discounts {
    private final YieldCurve curve;
    private final double[] factors;
    private final Map<Dates, Instalments> instalments = new ConcurrentHashMap<>();

    private record Dates(Timing timing, int frequency, Fractional fractional) {}

    /**
     * A year's instalments of 1 in all, as an amount for being alive at its start and one for being alive at its end.
     * With deaths spread evenly, the chance of being alive at the fraction s of a year is (1 − s) + s·p.
     */
    final class Instalments {
        final double start;
        final double end;

        /** By year, discounted. */
        final double[] starts = new double[factors.length - 1];

        final double[] ends = new double[factors.length - 1];

        private Instalments(Dates dates) {
            int count = dates.frequency();
            int first = dates.timing() == Timing.DUE ? 0 : 1;
            end = (count - 1 + 2.0 * first) / (2 * count);
            start = 1 - end;
            for (int k = 0; k < starts.length; k++) {
                if (dates.fractional() == Fractional.WOOLHOUSE) {
                    starts[k] = start * factors[k];
                    ends[k] = end * factors[k + 1];
                    continue;
                }
                for (int payment = first; payment < first + count; payment++) {
                    double fraction = (double) payment / count;
                    double paid = curve.factor(k + fraction) / count;
                    starts[k] += (1 - fraction) * paid;
                    ends[k] += fraction * paid;
                }
            }
        }
    }

    /** Covers the years from 0 to {@code last}, to the end of that one. */
    Discounts(YieldCurve curve, int last) {
        this.curve = curve;
        this.factors =
                IntStream.rangeClosed(0, last + 1).mapToDouble(curve::factor).toArray();
    }

    double factor(int years) {
        return factors[years];
    }

    double lastingFactor() {
        return curve.lastingFactor();
    }

    Instalments instalments(Timing timing, int frequency, Fractional fractional) {
        Dates dates = new Dates(timing, frequency, fractional);
        Instalments known = instalments.get(dates);
        return known != null ? known : instalments.computeIfAbsent(dates, Instalments::new);
    }
}
