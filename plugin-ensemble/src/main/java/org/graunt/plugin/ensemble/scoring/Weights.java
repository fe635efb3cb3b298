package org.graunt.plugin.ensemble.scoring;

import java.util.Arrays;

/** Arithmetic on weights. */
public final class Weights {
    private Weights() {}

    /** The same proportions, summing to 1. */
    public static double[] normalised(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
