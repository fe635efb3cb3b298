package org.graunt.plugin.extrapolation.closure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.graunt.plugin.extrapolation.closure.fit.Curve;
import org.graunt.plugin.extrapolation.closure.fit.Shares;
import org.graunt.plugin.extrapolation.closure.openband.OpenBand;

/**
 * Divides one year's closed rates among the causes. Each cause starts from its share of the rate μ₀ at the anchor and
 * takes a fixed, positive part w of the rise above it: μ_c(x) = s_c μ₀ + w_c (μ(x) − μ₀). So every cause rises with age,
 * and its share moves from s_c towards w_c. Log-ratios that went on in straight lines would give one cause all deaths.
 */
final class Split {
    /** A cause's least part of the rise, over its share. Cancer, which rises least, takes a little more at 90. */
    private static final double LEAST_PART = 0.1;

    /** How much of the rise of their log rate with age a projection must leave to the causes other than the largest. */
    private static final double KEPT_RISE = 0.85;

    private final double level;
    private final double[] totals;
    private final double[] shares;
    private final double[] parts;

    private Split(double level, double[] totals, double[] shares, double[] parts) {
        this.level = level;
        this.totals = totals;
        this.shares = shares;
        this.parts = parts;
    }

    /** Splits the all-cause {@code totals} as the fitted shares split the law's rise in the year after the anchor. */
    static Split of(double[] totals, Curve curve, Shares fitted, double anchor) {
        double level = curve.rate(anchor);
        double[] shares = fitted.at(anchor);
        return new Split(level, totals, shares, parts(shares, level, fitted.at(anchor + 1), curve.rate(anchor + 1)));
    }

    /** The parts that lead from one rate and its shares to a higher rate and its shares, kept positive. */
    private static double[] parts(double[] shares, double rate, double[] laterShares, double laterRate) {
        double[] parts = new double[shares.length];
        Arrays.setAll(
                parts,
                c -> Math.max(
                        LEAST_PART * shares[c], (laterShares[c] * laterRate - shares[c] * rate) / (laterRate - rate)));
        return normalised(parts);
    }

    /**
     * The split that also gives an open band its {@code deaths} by cause. Each cause's weight is the band's credibility,
     * halved where it has only {@link Shares#FEWEST_DEATHS}.
     */
    Split meeting(OpenBand band, double[] deaths) {
        if (!(band.mean() > level)) {
            return this;
        }
        double[] asked = parts(shares, level, normalised(deaths), band.mean());
        double[] blended = new double[parts.length];
        Arrays.setAll(blended, c -> {
            double weight = band.credibility() * deaths[c] / (deaths[c] + Shares.FEWEST_DEATHS);
            return weight * asked[c] + (1 - weight) * parts[c];
        });
        return new Split(level, totals, shares, normalised(blended));
    }

    /** Each cause's rate at the anchor. */
    double[] levels() {
        return Arrays.stream(shares).map(share -> share * level).toArray();
    }

    /** Each cause's rise from there to an all-cause rate. */
    double[] rises(double rate) {
        return Arrays.stream(parts).map(part -> part * (rate - level)).toArray();
    }

    /**
     * The rates by cause and closed age. A trend that makes one cause dominant can bring the law near to its ceiling, or
     * flatten it, which leaves the others no room to rise. They therefore keep most of the rise with age that they had
     * in the data, at the cost of the largest cause. Only if that would then fall with age does the sum exceed the law.
     *
     * @param lastFitted the split of the data's last year, if this year is later; otherwise this one
     * @param credibility that of an open band, whose projection overrules the past; 0 if there is none
     */
    double[][] rates(Split lastFitted, double credibility) {
        int largest = IntStream.range(0, shares.length)
                .boxed()
                .max(Comparator.comparingDouble(c -> shares[c]))
                .orElseThrow();
        double restLevel = level * (1 - shares[largest]);
        double restPart = 1 - parts[largest];
        double[][] rates = new double[shares.length][totals.length];
        double top = level * shares[largest];
        for (int i = 0; i < totals.length; i++) {
            double least = 0;
            for (int c = 0; c < shares.length; c++) {
                least +=
                        c == largest ? 0 : lastFitted.leastRate(c, i, level * shares[c], KEPT_RISE * (1 - credibility));
            }
            double rise = Math.max(totals[i] - level, restPart > 0 ? (least - restLevel) / restPart : 0);
            for (int c = 0; c < shares.length; c++) {
                rates[c][i] = level * shares[c] + parts[c] * rise;
            }
            top = Math.max(top, totals[i] - restLevel - restPart * rise);
            rates[largest][i] = top;
        }
        return rates;
    }

    /** A cause's rate at a closed age if it kept some of this year's rise, from a later level that is no higher. */
    private double leastRate(int cause, int age, double laterLevel, double kept) {
        double own = level * shares[cause];
        return own > 0 ? Math.min(own, laterLevel) * Math.pow(1 + parts[cause] * (totals[age] - level) / own, kept) : 0;
    }

    private static double[] normalised(double[] values) {
        double sum = Arrays.stream(values).sum();
        return Arrays.stream(values).map(value -> value / sum).toArray();
    }
}
