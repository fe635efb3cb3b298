package org.graunt.core.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.graunt.api.Valuation;
import org.graunt.api.data.AgeBand;
import org.graunt.api.result.Check;
import org.graunt.api.result.Label;
import org.graunt.core.results.Figure;
import org.jspecify.annotations.Nullable;

/**
 * Measures what age bands do to the figures. A band's rate holds at every age in it, which misprices short cover and
 * upsets a copula. So the central rates are spread smoothly over single ages, and are shocked and valued again.
 */
public final class BandChecks {
    private static final double VALUES = 0.02;
    private static final double CHANGES = 0.10;

    /** A change is set against at least this share of its figure. */
    private static final double SLIGHT = 0.002;

    /** A figure below this share of its valuation's largest, or of 1, is nil but for rounding. */
    private static final double ROUNDING = 1e-9;

    private static final String REMEDY =
            "set data.ungroup: true, or use data by single ages; or else value long terms that start and end at the edges of bands, and take causes as independent, or state the copula's along, whose default differs on bands";

    private BandChecks() {}

    /** Compares a scenario's main figures on bands and on single ages: the baseline's values, or another's changes. */
    public static Optional<Check> compare(List<Figure> onBands, List<Figure> onSingleAges, boolean isBaseline) {
        Map<List<Object>, Figure> single = new HashMap<>();
        Map<List<Object>, Double> sizes = new HashMap<>();
        Map<String, Double> largest = new HashMap<>();
        ToDoubleFunction<Figure> measure =
                figure -> isBaseline ? figure.central() : Objects.requireNonNullElse(figure.change(), 0.0);
        for (Figure figure : onSingleAges) {
            largest.merge(figure.valuation(), Math.abs(figure.central()), Math::max);
            if (figure.label().name().equals(Valuation.VALUE)) {
                single.put(key(figure, figure.label().cause()), figure);
                single.put(List.of(figure.valuation(), figure.label()), figure);
                sizes.merge(
                        key(figure, null),
                        Math.max(Math.abs(measure.applyAsDouble(figure)), SLIGHT * Math.abs(figure.central())),
                        Math::max);
            }
        }
        Check worst = null;
        for (Figure figure : onBands) {
            Figure twin = single.getOrDefault(
                    List.of(figure.valuation(), figure.label()),
                    single.get(key(figure, figure.label().cause())));
            if (twin == null || !figure.label().name().equals(Valuation.VALUE)) {
                continue;
            }
            double coarse = measure.applyAsDouble(figure);
            double smooth = measure.applyAsDouble(twin);
            double size = Math.max(
                    sizes.getOrDefault(key(figure, null), 0.0),
                    ROUNDING * Math.max(1, largest.getOrDefault(figure.valuation(), 0.0)));
            double gap = Math.abs(coarse - smooth) / size;
            if (worst == null || gap > worst.value()) {
                worst = Check.atMost(
                        "age-bands",
                        gap,
                        isBaseline ? VALUES : CHANGES,
                        Words.figureOf(figure.valuation(), figure.label()) + (isBaseline ? " is " : " changes by ")
                                + Words.figure(coarse) + " on age bands, and " + (isBaseline ? "" : "by ")
                                + Words.figure(smooth) + " with the rates spread smoothly over single ages",
                        REMEDY);
            }
        }
        return Optional.ofNullable(worst);
    }

    /** A label's age may be a band on one side and its first age on the other. */
    private static List<Object> key(Figure figure, @Nullable String cause) {
        Label label = figure.label();
        return List.of(
                figure.valuation(),
                Optional.ofNullable(cause),
                Optional.ofNullable(label.age()).map(AgeBand::first),
                Optional.ofNullable(label.year()));
    }
}
