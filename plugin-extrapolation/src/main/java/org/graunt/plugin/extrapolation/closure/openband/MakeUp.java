package org.graunt.plugin.extrapolation.closure.openband;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shares of an open band's people at each of its ages. They are followed from year to year: all age by a year, some
 * die, and as many enter as the band's growth asks for. Deaths fall on the ages by a standard curve, scaled to the
 * band's rate.
 */
final class MakeUp {
    private static final int AGES = 45;

    /** The standard curve is logistic, with about the slope and the middle of rich countries. */
    private static final double SLOPE = 0.12;

    private static final int MIDDLE = 102;

    /** The scale and the shares depend on each other. A round removes about two thirds of the error in the scale. */
    private static final int ROUNDS = 40;

    private static final int HALVINGS = 45;
    private static final double BUMP = 1e-3;

    private final double[] curve;
    private final double[] shares;
    private final double scale;

    private MakeUp(double[] curve, double[] people, double scale) {
        double total = Arrays.stream(people).sum();
        this.curve = curve;
        this.shares = people;
        this.scale = scale;
        Arrays.setAll(shares, age -> people[age] / total);
    }

    /** A band from the age {@code join} that has long had this growth and this death rate. */
    static MakeUp stable(int join, double growth, double rate) {
        double[] curve = IntStream.range(join, join + AGES)
                .mapToDouble(age -> 1 / (1 + Math.exp(SLOPE * (MIDDLE - age))))
                .toArray();
        MakeUp found = stable(curve, growth, 1);
        for (int round = 0; round < ROUNDS; round++) {
            found = stable(curve, growth, rate / found.frailty());
        }
        return found;
    }

    private static MakeUp stable(double[] curve, double growth, double scale) {
        double[] people = new double[AGES];
        people[0] = 1;
        for (int age = 1; age < AGES; age++) {
            people[age] = people[age - 1] * Math.exp(-growth - scale * (curve[age - 1] + curve[age]) / 2);
        }
        return new MakeUp(curve, people, scale);
    }

    /** A year later, when the band's log exposure has risen by {@code change} and it has this death rate. */
    MakeUp next(double change, double rate) {
        MakeUp found = this;
        for (int round = 0; round < 3; round++) {
            double later = rate / found.frailty();
            double[] people = new double[AGES];
            for (int age = 1; age < AGES; age++) {
                people[age] = shares[age - 1] * Math.exp(-change - (scale * curve[age - 1] + later * curve[age]) / 2);
            }
            people[0] = Math.max(0, 1 - Arrays.stream(people).sum());
            found = new MakeUp(curve, people, later);
        }
        return found;
    }

    /** The standard curve's mean over these people. At given rates by age, the band's rate is in proportion to it. */
    double frailty() {
        double sum = 0;
        for (int age = 0; age < AGES; age++) {
            sum += shares[age] * curve[age];
        }
        return sum;
    }

    /** The steady growth, within ±{@code bound}, that would leave the band as frail as it is. */
    double growth(double bound) {
        double frailty = frailty();
        double low = -bound;
        double high = bound;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (stable(curve, middle, scale).frailty() > frailty) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** The fall in the band's log rate for each unit of steady growth above this one. */
    double leverage(double growth) {
        return Math.log(stable(curve, growth, scale).frailty()
                        / stable(curve, growth + BUMP, scale).frailty())
                / BUMP;
    }
}
