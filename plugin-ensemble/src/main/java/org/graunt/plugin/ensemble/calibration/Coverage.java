package org.graunt.plugin.ensemble.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.graunt.plugin.ensemble.scoring.Surprise;

/** For each factor on the width of 90% intervals, how many more past errors they would have held than they should. */
final class Coverage {
    private static final double NOMINAL = 0.9;
    private static final double NORMAL_QUANTILE = Math.sqrt(2) * Erf.erfInv(NOMINAL);

    /** Factors are tried in hundredths, between these two. */
    private static final int NARROWEST = 50;

    private static final int WIDEST = 300;
    private static final double STEPS_TO_ONE = 100;

    /** The surplus for each factor, half a step up, if errors are as the model claims. */
    private static final double[] CLAIMED = IntStream.range(0, WIDEST)
            .mapToDouble(step -> Erf.erf(NORMAL_QUANTILE * (step + 0.5) / STEPS_TO_ONE / Math.sqrt(2)) - NOMINAL)
            .toArray();

    /** The weight of the errors that each factor is the first to hold, less at the start the weight that should be held. */
    private final double[] gained = new double[WIDEST + 1];

    /** An error counts by the share of its variance that is not chance: counts too small to show the rate say nothing. */
    void add(Surprise error, double weight) {
        double counted = weight * error.rateVariance() / (error.rateVariance() + error.poissonVariance());
        double beyondChance = Math.pow(error.error() / NORMAL_QUANTILE, 2) - error.poissonVariance();
        double needed = Math.rint(STEPS_TO_ONE * Math.sqrt(Math.max(0, beyondChance) / error.rateVariance()));
        gained[0] -= NOMINAL * counted;
        if (needed <= WIDEST) {
            gained[(int) needed] += counted;
        }
    }

    void add(Coverage other, double weight) {
        Arrays.setAll(gained, step -> gained[step] + weight * other.gained[step]);
    }

    /** The least factor that holds enough, of these errors and of {@code claimWeight} more that are as the model claims. */
    double factor(double claimWeight) {
        double surplus = 0;
        for (int step = 0; step < WIDEST; step++) {
            surplus += gained[step];

            if (step >= NARROWEST && surplus + claimWeight * CLAIMED[step] >= 0) {
                return step / STEPS_TO_ONE;
            }
        }
        return WIDEST / STEPS_TO_ONE;
    }
}
