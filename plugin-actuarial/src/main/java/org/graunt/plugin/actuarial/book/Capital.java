package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.contract.YieldCurve;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.scenario.SolvencyStress;
import org.jspecify.annotations.Nullable;

/**
 * The standard formula's capital for three life risks, √(Σ ρ_ij L_i L_j), where L_i is the loss under a {@link
 * SolvencyStress} on the policies that lose by it; and the quantile of the simulated liability less its central value.
 */
public final class Capital extends BookValuator {
    /** Between mortality, longevity and catastrophe, the order of {@link SolvencyStress.Risk}. */
    private static final double[][] CORRELATIONS = {{1, -0.25, 0.25}, {-0.25, 1, 0}, {0.25, 0, 1}};

    /** A quantile with fewer paths beyond it is mostly noise. */
    private static final int PATHS_BEYOND = 10;

    public record Options(
            @Option(ModelPoints.TABLE) InputTable modelPoints,
            @Option(ModelPoints.YEAR) @Nullable Integer year,
            @Option(YieldCurve.INTEREST) Either<Double, InputTable> interest,

            @Option(value = ModelPoints.LAPSE, min = 0, max = 1) @Nullable
            Map<String, List<Double>> lapse,

            @Option(value = "The level of the simulated value at risk.", orElse = "0.995", min = 0.5, max = 0.9999)
            double confidence,

            @Option(value = ModelPoints.UNMATCHED, orElse = "refuse")
            ModelPoints.Unmatched unmatched)
            implements Source {}

    private final double confidence;

    public Capital(Options options) {
        super(options);
        this.confidence = options.confidence();
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        Book book = book(scope, baseline);
        int year = year(scope);
        List<SolvencyStress.Risk> risks = List.of(SolvencyStress.Risk.values());
        return new Valuation() {
            @Override
            public List<Label> figures() {
                return List.of(Label.of("liability").withYear(year));
            }

            @Override
            public double[] value(Surface rates, Surface unshocked) {
                return new double[] {Arrays.stream(book.liabilities(rates)).sum()};
            }

            @Override
            public List<Estimate> centralFigures(Surface rates, Surface unshocked) {
                double[] losses = book.losses(
                        rates,
                        risks.stream()
                                .map(risk -> new SolvencyStress(new SolvencyStress.Options(risk, null, year))
                                        .apply(rates, scope, dependence))
                                .toList());
                List<Estimate> figures = new ArrayList<>();
                figures.add(Label.of(VALUE).withYear(year).is(aggregate(losses)));
                for (int i = 0; i < losses.length; i++) {
                    figures.add(Label.of(risks.get(i).name().toLowerCase(Locale.ROOT))
                            .withYear(year)
                            .is(losses[i]));
                }
                return figures;
            }

            @Override
            public List<Estimate> distributionFigures(double[] central, double[][] paths) {
                double quantile = new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(paths[0], 100 * confidence);
                return List.of(Label.of("value-at-risk").withYear(year).is(quantile - central[0]));
            }

            @Override
            public int pathsWanted() {
                return (int) Math.round(PATHS_BEYOND / (1 - confidence));
            }

            @Override
            public String unit(String measure) {
                return LifeLineValuation.MONEY;
            }

            @Override
            public List<String> warnings() {
                return book.warnings();
            }
        };
    }

    private static double aggregate(double[] losses) {
        double sum = 0;
        for (int i = 0; i < losses.length; i++) {
            for (int j = 0; j < losses.length; j++) {
                sum += CORRELATIONS[i][j] * losses[i] * losses[j];
            }
        }
        return Math.sqrt(sum);
    }
}
