package org.graunt.core.forecast;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.Randomness;
import org.graunt.api.data.Surface;
import org.jspecify.annotations.Nullable;

/**
 * The error from Poisson noise that one projector's paths lack, as a factor on each rate for each refit.
 *
 * <p>In each of the {@link ErrorLayers}, let S be the variance of the refits' central log rates: the error that the noise
 * causes. Paths may hold some of it already, by design or because noise has passed into a volatility. A refit sees twice
 * the noise, so the variance N that its paths have beyond the first fit's measures how much. The refits' deviations are
 * scaled to the variance max(0, S − N). The factors on a rate then are scaled to a mean of 1, which keeps sums of rates
 * centred on the first fit's.
 */
final class MissingNoise {
    /** The pairs of paths that measure N. Each pair shares its random numbers, so that few are enough. */
    private static final int PAIRS = 64;

    /** A refit that runs away counts as 20 times too high or too low, so that it cannot displace the others. */
    private static final double FARTHEST_REFIT = Math.log(20);

    /** Only keeps a rate of 0 on a path from being infinitely far. */
    private static final double FARTHEST_PATH = 30;

    /** A refit's rate is held below this. */
    private static final double RUNAWAY = 1e30;

    private final Forecast forecast;
    private final int projector;
    private final Surface central;
    private final ErrorLayers layers;

    MissingNoise(Forecast forecast, int projector, Surface deaths) {
        this.forecast = forecast;
        this.projector = projector;
        this.central = forecast.modelled(projector, true);
        this.layers = new ErrorLayers(central.grid(), deaths);
    }

    /** What the refit at a position among {@code count} shows. It makes its share of the pairs of paths. */
    Sample measure(Forecast refit, int position, int count, Randomness pairs) {
        Surface own = held(refit.modelled(projector, false));
        double[] excess = position < PAIRS ? new double[layers.size()] : null;
        for (int pair = position; excess != null && pair < PAIRS; pair += count) {
            float[] twice =
                    layers.split(held(refit.modelled(projector, pairs.branch(pair), false)), own, FARTHEST_PATH);
            float[] once = layers.split(forecast.modelled(projector, pairs.branch(pair), true), central, FARTHEST_PATH);
            for (int i = 0; i < excess.length; i++) {
                excess[i] += ((double) twice[i] * twice[i] - (double) once[i] * once[i]) / PAIRS;
            }
        }
        return new Sample(layers.split(own, central, FARTHEST_REFIT), excess);
    }

    /** Redrawn deaths can leave a model without a best fit, and its rates without bounds. That is no fault of its own. */
    private static Surface held(Surface rates) {
        double[] held = rates.toArray();
        Arrays.setAll(held, i -> held[i] < RUNAWAY ? held[i] : RUNAWAY);
        return Surface.wrap(rates.grid(), held);
    }

    /** Each refit's factors, by cell. They take the place of the samples' deviations. */
    float[][] factors(List<Sample> samples) {
        float[][] factors = samples.stream().map(Sample::deviation).toArray(float[][]::new);
        double[] means = means(factors);
        double[] scales = scales(samples, means);
        for (float[] refit : factors) {
            for (int i = 0; i < refit.length; i++) {
                refit[i] = (float) (scales[i] * (refit[i] - means[i]));
            }
            layers.join(refit);
        }
        double[] meanFactors = means(factors);
        for (float[] refit : factors) {
            for (int i = 0; i < layers.cells(); i++) {
                refit[i] = (float) (refit[i] / meanFactors[i]);
            }
        }
        return factors;
    }

    /** √(1 − N/S), kept from 0 to 1. */
    private double[] scales(List<Sample> samples, double[] means) {
        double[] caused = new double[means.length];
        double[] held = new double[means.length];
        for (Sample sample : samples) {
            double[] excess = sample.excess;
            for (int i = 0; i < means.length; i++) {
                double deviation = sample.deviation[i] - means[i];
                caused[i] += deviation * deviation / (samples.size() - 1);
                held[i] += excess == null ? 0 : excess[i];
            }
        }
        double[] scales = new double[means.length];
        for (int i = 0; i < scales.length; i++) {
            scales[i] = held[i] <= 0 ? 1 : Math.sqrt(Math.max(0, 1 - held[i] / caused[i]));
        }
        return scales;
    }

    private static double[] means(float[][] rows) {
        double[] means = new double[rows[0].length];
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                means[i] += (double) row[i] / rows.length;
            }
        }
        return means;
    }

    /**
     * What one refit shows, in layers.
     *
     * @param deviation of its central log rates from the first fit's
     * @param excess its part of N; null if it made no paths
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Sample(float[] deviation, double @Nullable [] excess) {}
}
