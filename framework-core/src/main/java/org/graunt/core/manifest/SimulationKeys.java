package org.graunt.core.manifest;

import java.util.List;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.pool.View;

/** The manifest's {@code simulation}. */
public record SimulationKeys(
        @Option(
                value = "How many random paths; 0 for the central path only.",
                orElse = "1000",
                min = 0,
                max = 10_000_000)
        int paths,

        @Option(value = "Determines every random draw.", orElse = "1")
        long seed,

        @Option(value = "The probabilities of the quantiles to report.", orElse = "[0.05, 0.5, 0.95]", min = 0, max = 1)
        List<Double> quantiles,

        @Option(
                value = "How many times to redraw the deaths and refit; the paths are spread over the refits.",
                orElse = "0",
                min = 0,
                max = 10_000)
        int bootstrap,

        @Option(
                value = "What the bootstrap adds to the deaths: Poisson noise, or the fit's own residuals, which are"
                        + " larger where the deaths vary more than Poisson counts.",
                orElse = "poisson")
        Resample resample,

        @Option(
                value = "Whether every projected year is random, or only the first, after which the model is refitted"
                        + " and its central projection serves.",
                orElse = "run-off")
        View view) {
    static final SimulationKeys NONE = new SimulationKeys(0, 1, List.of(), 0, Resample.POISSON, View.RUN_OFF);

    private static final int MOST_QUANTILES = 25;

    /** The noise of the bootstrap. */
    public enum Resample {
        POISSON,
        RESIDUALS
    }

    /** Refuses numbers that give no distribution. */
    public SimulationKeys {
        if (paths == 1 || bootstrap == 1) {
            throw new InputException(
                    "one " + (paths == 1 ? "path" : "refit") + " gives no distribution; give 0, or 2 or more");
        }
        if (resample == Resample.RESIDUALS && bootstrap == 0) {
            throw new InputException(
                    "'resample: residuals' needs a bootstrap; add 'bootstrap: 200', or remove resample");
        }
        if (bootstrap > paths) {
            throw new InputException(
                    bootstrap + " refits cannot be spread over " + paths + " paths; give at least as many paths");
        }
        if (quantiles.size() > MOST_QUANTILES || (paths > 0 && quantiles.isEmpty())) {
            throw new InputException("found " + quantiles.size() + " quantiles; give from 1 to " + MOST_QUANTILES);
        }
    }
}
