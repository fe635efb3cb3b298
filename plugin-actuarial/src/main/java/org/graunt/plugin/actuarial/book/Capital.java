package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.contract.YieldCurve;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.scenario.SolvencyStress;
import org.jspecify.annotations.Nullable;

/**
 * The standard formula's capital for three life risks, √(Σ ρ_ij L_i L_j), where L_i is the loss under a {@link
 * SolvencyStress} on the policies that lose by it, net of what is ceded of them; and the quantile of the simulated liability less its central value.
 */
public final class Capital extends BookValuator {
    /** A quantile with fewer paths beyond it is mostly noise. */
    private static final int PATHS_BEYOND = 10;

    public record Options(
            @Option(ModelPoints.TABLE) InputTable modelPoints,
            @Option(ModelPoints.YEAR) @Nullable Integer year,
            @Option(YieldCurve.INTEREST) Either<Double, InputTable> interest,

            @Option(value = ModelPoints.LAPSE, min = 0, max = 1) @Nullable
            Map<String, List<Double>> lapse,

            @Option(value = ModelPoints.LAPSE_TERM, min = 0, max = Life.OLDEST) @Nullable
            Map<String, Integer> lapseTerm,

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
            /** A scenario's figures and its checks share one pass over the model points. */
            private final Map<Surface, Charges> known = Collections.synchronizedMap(new WeakHashMap<>());

            private Charges charges(Surface rates) {
                return known.computeIfAbsent(
                        rates,
                        key -> new Charges(
                                book,
                                rates,
                                risks.stream()
                                        .map(risk -> new SolvencyStress(new SolvencyStress.Options(risk, null, year))
                                                .apply(rates, scope, dependence))
                                        .toList()));
            }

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
                Charges charges = charges(rates);
                List<Estimate> figures = new ArrayList<>();
                figures.add(Label.of(VALUE).withYear(year).is(charges.capital()));
                for (int i = 0; i < risks.size(); i++) {
                    figures.add(Label.of(risks.get(i).name().toLowerCase(Locale.ROOT))
                            .withYear(year)
                            .is(charges.loss(i)));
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
                return Stream.concat(book.warnings().stream(), book.cessions().mirrorWarnings().stream())
                        .toList();
            }

            @Override
            public List<Check> checks(Surface rates, Surface unshocked) {
                return book.cessions().any() ? charges(rates).checks() : List.of();
            }
        };
    }
}
