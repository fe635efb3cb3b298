package org.graunt.core.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;

/** A forecast with its refits on redrawn deaths, over which the random paths are spread in turn. */
public final class Bootstrap {
    private final Forecast forecast;
    private final List<Forecast> refits;
    private final Randomness paths;

    /** Refits in parallel; with a count of 0 all paths come from the forecast itself. */
    public Bootstrap(Forecast forecast, List<Experience> members, int count, Randomness random, Runnable onRefit) {
        this.forecast = forecast;
        this.paths = random.branch("path");
        this.refits = IntStream.range(0, count)
                .parallel()
                .mapToObj(b -> {
                    try {
                        Forecast refit = forecast.refit(
                                members, random.branch("bootstrap").branch(b));
                        onRefit.run();
                        return refit;
                    } catch (InputException e) {
                        throw e.at("bootstrap refit " + (b + 1));
                    }
                })
                .toList();
    }

    /** Each member's crude rates on a random path, under the projector at a position in the case's. */
    public List<Surface> path(int projector, int path, boolean checked) {
        return (refits.isEmpty() ? forecast : refits.get(path % refits.size()))
                .path(projector, paths.branch(path), checked);
    }

    /**
     * Each parameter's values over the refits, for those that every refit has. A projector's parameter with a standard
     * error of its own, such as a drift, is left out: Poisson noise is a small part of that error.
     */
    public Map<Label, double[]> parameters() {
        Map<Label, double[]> samples = new HashMap<>();
        for (int b = 0; b < refits.size(); b++) {
            for (Estimate parameter : refits.get(b).findings().parameters()) {
                samples.computeIfAbsent(parameter.label(), label -> unfilled())[b] = parameter.value();
            }
        }
        samples.values().removeIf(sample -> Arrays.stream(sample).anyMatch(Double::isNaN));
        forecast.projected().parameters().stream()
                .filter(parameter -> parameter.standardError() != null)
                .forEach(parameter -> samples.keySet()
                        .removeIf(label -> label.name()
                                .split("@", -1)[0]
                                .equals(parameter.label().name())));
        return samples;
    }

    private double[] unfilled() {
        double[] sample = new double[refits.size()];
        Arrays.fill(sample, Double.NaN);
        return sample;
    }

    /** Counts the refits that have not converged; empty without any refit. */
    public Optional<Check> convergence() {
        long count =
                refits.stream().filter(refit -> !refit.convergence().passed()).count();
        return refits.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Check.atMost(
                                "refits-converged",
                                (double) count,
                                0,
                                count + " of " + refits.size() + " bootstrap refits have not converged",
                                "their paths are in the intervals; merge small causes, widen the age bands, or use a simpler model"));
    }
}
