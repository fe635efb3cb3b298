package org.graunt.plugin.extrapolation.closure.openband;

import java.util.function.DoubleUnaryOperator;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.extrapolation.closure.fit.Curve;
import org.graunt.plugin.extrapolation.closure.fit.Layout;

/**
 * What one year's open band says of the closed ages. Its rate is the mean of theirs over the people in it, who are
 * younger than a life table's if their number grows (Horiuchi and Coale 1982): with growth r, those aged x are in
 * proportion to e^(−rx) l(x). The law's pace of ageing above the anchor is set so that this mean is the model's rate.
 *
 * @param growth r
 * @param pace the speed of ageing, where the law's own is 1
 * @param credibility the band's weight against the law, from 0 to 1
 * @param mean the closed rates' mean over the band
 * @param miss by how much that differs from the weighted rate, as a fraction; 0 unless the pace is at a bound
 */
public record OpenBand(double growth, double pace, double credibility, double mean, double miss) {

    /** The pace lies between this and its inverse. */
    private static final double FASTEST = 2;

    /** The standard deviation of the logarithm of the pace, before the band is seen. */
    private static final double DOUBT_OF_PACE = 0.25;

    /** The relative error of a band's rate that remains however many die, from its ages and its growth. */
    private static final double DOUBT_OF_RATE = 0.02;

    private static final int HALVINGS = 45;
    private static final double SOLVED = 1e-9;
    private static final double BUMP = 1e-4;

    /** For a band with the model's all-cause {@code rate}, which rests on these {@code deaths}. Its people have lived through {@code past} times this year's rates. */
    public static OpenBand fit(Curve curve, Layout layout, double rate, double deaths, double growth, double past) {
        DoubleUnaryOperator meanAt = pace -> mean(curve.closedRates(layout, pace), growth, past);
        double credibility = credibility(elasticity(meanAt), deaths);
        double target = Math.pow(rate, credibility) * Math.pow(meanAt.applyAsDouble(1), 1 - credibility);
        double pace = credibility > SOLVED ? solve(meanAt, target) : 1;
        double mean = meanAt.applyAsDouble(pace);
        double miss = mean / target - 1;
        return new OpenBand(growth, pace, credibility, mean, Math.abs(miss) < SOLVED ? 0 : miss);
    }

    /**
     * The variance that doubt of the pace gives the band's log rate, as a part of that and the rate's own. It is near 1
     * for a nation's 85+, and near 0 for 110+, where few die and they die too soon for the pace to show.
     */
    private static double credibility(double leverage, double deaths) {
        double signal = Math.pow(DOUBT_OF_PACE * leverage, 2);
        return signal / (signal + DOUBT_OF_RATE * DOUBT_OF_RATE + 1 / deaths);
    }

    private static double solve(DoubleUnaryOperator meanAt, double target) {
        double slow = 1 / FASTEST;
        double fast = FASTEST;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (slow + fast) / 2;
            if (meanAt.applyAsDouble(middle) < target) {
                slow = middle;
            } else {
                fast = middle;
            }
        }
        return (slow + fast) / 2;
    }

    /** Deaths over person-years in a stable population with these rates at single ages, the last of which is open. */
    private static double mean(double[] rates, double growth, double past) {
        double present = 1;
        double deaths = 0;
        double lived = 0;
        for (int i = 0; i < rates.length; i++) {
            // However fast the band shrinks, its older ages hold fewer people than its younger.
            double thinning = Math.max(past * rates[i] + growth, past * rates[i] / 2);
            double years = present * (i == rates.length - 1 ? 1 / thinning : ConstantForce.yearsLived(thinning, 1));
            deaths += years * rates[i];
            lived += years;
            present *= Math.exp(-thinning);
        }
        return deaths / lived;
    }

    /** d ln f / d ln x at x = 1. */
    private static double elasticity(DoubleUnaryOperator f) {
        return Math.log(f.applyAsDouble(Math.exp(BUMP)) / f.applyAsDouble(Math.exp(-BUMP))) / (2 * BUMP);
    }
}
