package org.graunt.core.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.Valuation;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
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

    private static final double STEEPEST = 0.25;
    private static final String REMEDY =
            "use data by single ages; or else value long terms that start and end at the edges of bands, and take causes as independent, or state the copula's along, whose default differs on bands";

    private BandChecks() {}

    /** Whether any closed band is wider than a year. */
    public static boolean hasBands(Ages ages) {
        return ages.bands().stream().anyMatch(band -> !band.open() && band.width() > 1);
    }

    /**
     * The rates by single age. Within a band, each cause's log rate follows the slope between the bands on either side,
     * and is scaled so that the band keeps its rate among those who live through it. An open band stays as it is.
     */
    public static Surface singleAges(Surface rates) {
        Grid grid = rates.grid();
        List<AgeBand> single = new ArrayList<>();
        for (AgeBand band : grid.ages().bands()) {
            if (band.open()) {
                single.add(band);
            } else {
                IntStream.rangeClosed(band.first(), band.last()).forEach(age -> single.add(AgeBand.of(age, age)));
            }
        }
        Grid fine = new Grid(grid.causes(), new Ages(single), grid.years());
        double[] values = new double[fine.size()];
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int year = 0; year < grid.yearCount(); year++) {
                int at = fine.index(cause, 0, year);
                for (int band = 0; band < grid.ageCount(); band++) {
                    int width = grid.ages().get(band).open()
                            ? 1
                            : grid.ages().get(band).width();
                    double slope = width == 1 ? 0 : slope(rates, cause, band, year);
                    double alive = 0;
                    double dying = 0;
                    for (int k = 0; k < width; k++) {
                        double weight = Math.exp(-rates.total(band, year) * k);
                        values[at + k] = Math.exp(slope * k);
                        alive += weight;
                        dying += weight * values[at + k];
                    }
                    for (int k = 0; k < width; k++) {
                        values[at++] *= rates.get(cause, band, year) * alive / dying;
                    }
                }
            }
        }
        return Surface.wrap(fine, values);
    }

    private static double slope(Surface rates, int cause, int band, int year) {
        Ages ages = rates.grid().ages();
        int below = band > 0 && ages.get(band - 1).last() > 0 ? band - 1 : band;
        int above = band + 1 < ages.size() && !ages.get(band + 1).open() ? band + 1 : band;
        double slope = Math.log(rates.get(cause, above, year) / rates.get(cause, below, year))
                / (ages.get(above).middle() - ages.get(below).middle());
        return Double.isFinite(slope) ? Math.max(-STEEPEST, Math.min(STEEPEST, slope)) : 0;
    }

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
                sizes.merge(
                        key(figure, null),
                        Math.max(Math.abs(measure.applyAsDouble(figure)), SLIGHT * Math.abs(figure.central())),
                        Math::max);
            }
        }
        Check worst = null;
        for (Figure figure : onBands) {
            Figure twin = single.get(key(figure, figure.label().cause()));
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
