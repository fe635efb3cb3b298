package org.graunt.core.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.core.results.Spread;
import org.graunt.core.simulation.Spreads;
import org.graunt.numerics.random.PoissonDraws;
import org.jspecify.annotations.Nullable;

/**
 * A forecast's random paths, with the error that refits on redrawn deaths reveal. Every path follows the first fit's
 * dynamics, since a refit's have the Poisson noise in them twice. The refits, in turn, move the paths by the {@link
 * MissingNoise}.
 */
public final class Bootstrap {
    private final Forecast forecast;
    private final Randomness paths;
    private final List<Estimate> estimates;
    private final double[][] refitted;
    private final long unconverged;

    /** By projector, refit and cell; empty without refits. */
    private final List<float[][]> factors;

    /** Refits in parallel; with a count of 0 the paths are the forecast's own. */
    public Bootstrap(Forecast forecast, List<Experience> members, int count, Randomness random, Runnable onRefit) {
        this.forecast = forecast;
        this.paths = random.branch("path");
        this.estimates = count == 0 ? List.of() : forecast.fitParameters();
        List<MissingNoise> noises = IntStream.range(0, count == 0 ? 0 : forecast.projectorCount())
                .mapToObj(projector -> new MissingNoise(
                        forecast, projector, Experience.pooled(members).deaths()))
                .toList();
        ResampledResiduals residuals = forecast.resamplesResiduals() ? new ResampledResiduals(forecast, members) : null;
        List<Refit> refits = IntStream.range(0, count)
                .parallel()
                .mapToObj(b -> {
                    try {
                        Forecast refit = refit(
                                members, residuals, random.branch("bootstrap").branch(b));
                        List<MissingNoise.Sample> samples = noises.stream()
                                .map(noise -> noise.measure(refit, b, count, random.branch("bootstrap-paths")))
                                .toList();
                        onRefit.run();
                        return new Refit(valuesIn(refit), refit.convergence().passed(), samples);
                    } catch (InputException e) {
                        throw e.at("bootstrap refit " + (b + 1));
                    }
                })
                .toList();
        this.refitted = refits.stream().map(Refit::parameters).toArray(double[][]::new);
        this.unconverged = refits.stream().filter(refit -> !refit.converged).count();
        this.factors = IntStream.range(0, noises.size())
                .mapToObj(projector -> noises.get(projector)
                        .factors(refits.stream()
                                .map(refit -> refit.samples.get(projector))
                                .toList()))
                .toList();
    }

    private Forecast refit(List<Experience> members, @Nullable ResampledResiduals residuals, Randomness random) {
        RandomGenerator draws = random.branch("deaths").generator();
        return forecast.refit(
                IntStream.range(0, members.size())
                        .mapToObj(m -> halved(
                                residuals == null
                                        ? PoissonDraws.redraw(members.get(m), draws)
                                        : residuals.redraw(m, draws)))
                        .toList(),
                random);
    }

    /**
     * Redrawn rates hold their own noise and that of the real deaths, as much as in a population of half the size.
     * Halving changes no rate, and keeps a model that allows for Poisson noise from taking the second dose for real change.
     */
    private static Experience halved(Experience redrawn) {
        return Experience.of(
                redrawn.population(),
                Surface.of(redrawn.grid(), (c, a, y) -> redrawn.deaths().get(c, a, y) / 2),
                Surface.of(redrawn.grid(), (c, a, y) -> redrawn.exposure().get(c, a, y) / 2));
    }

    /** A refit's value for each of the first fit's parameters; NaN where it has none. */
    private double[] valuesIn(Forecast refit) {
        Map<Label, Double> values = new HashMap<>();
        refit.fitParameters().forEach(parameter -> values.put(parameter.label(), parameter.value()));
        return estimates.stream()
                .mapToDouble(estimate -> values.getOrDefault(estimate.label(), Double.NaN))
                .toArray();
    }

    /** Each member's crude rates on a random path, under the projector at a position in the case's. */
    public List<Surface> path(int projector, int path, boolean checked) {
        Surface rates = forecast.modelled(projector, paths.branch(path), checked);
        if (factors.isEmpty()) {
            return forecast.crudeOf(rates, checked);
        }
        float[] factor = factors.get(projector)[path % refitted.length];
        double[] moved = rates.toArray();
        for (int i = 0; i < moved.length; i++) {
            moved[i] *= factor[i];
        }
        return forecast.crudeOf(Surface.wrap(rates.grid(), moved), checked);
    }

    /**
     * A sample around each of the model's parameters that every refit has. A projector's parameters get none: their error
     * comes mostly from the few years seen, which redrawing the deaths does not show.
     */
    public Map<Label, double[]> parameters() {
        Map<Label, double[]> samples = new HashMap<>();
        for (int p = 0; p < estimates.size(); p++) {
            int position = p;
            double[] sample = Arrays.stream(refitted)
                    .mapToDouble(values -> values[position])
                    .toArray();
            if (Arrays.stream(sample).noneMatch(Double::isNaN)) {
                around(estimates.get(p), sample)
                        .ifPresent(
                                centred -> samples.put(estimates.get(position).label(), centred));
            }
        }
        return samples;
    }

    /**
     * Moves the refits' median to the estimate, since their offset would double whatever bias the noise gave it. A
     * standard error of the model's own may cover more than Poisson noise, and the sample is widened to it.
     */
    private static Optional<double[]> around(Estimate estimate, double[] sample) {
        Spread spread = Spreads.of(sample, List.of(0.5));
        Double own = estimate.standardError();
        boolean widened = own != null && own > spread.sd();
        if (widened && spread.sd() == 0) {
            return Optional.empty();
        }
        double scale = own != null && widened ? own / spread.sd() : 1;
        boolean neverNegative = !widened && estimate.value() >= 0 && spread.min() >= 0;
        double median = spread.quantiles().get(0);
        return Optional.of(Arrays.stream(sample)
                .map(value -> estimate.value() + scale * (value - median))
                .map(value -> neverNegative ? Math.max(0, value) : value)
                .toArray());
    }

    /** Counts the refits that have not converged; empty without any refit. */
    public Optional<Check> convergence() {
        return refitted.length == 0
                ? Optional.empty()
                : Optional.of(
                        Check.atMost(
                                "refits-converged",
                                (double) unconverged,
                                0,
                                unconverged + " of " + refitted.length + " bootstrap refits have not converged",
                                "their errors are in the intervals; merge small causes, widen the age bands, or use a simpler model"));
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Refit(double[] parameters, boolean converged, List<MissingNoise.Sample> samples) {}
}
