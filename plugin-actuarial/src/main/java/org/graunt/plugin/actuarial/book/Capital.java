package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.flow.Survival;
import org.graunt.plugin.actuarial.life.Dates;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.scenario.SolvencyStress;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Fractional;
import org.graunt.plugin.actuarial.terms.YieldCurve;
import org.jspecify.annotations.Nullable;

/**
 * The standard formula's capital for three life risks, √(Σ ρ_ij L_i L_j), where L_i is the loss under a {@link
 * SolvencyStress} on the policies that lose by it, net of what is ceded of them. Beside it stands the {@link SimulatedRisk}.
 */
public final class Capital extends BookValuator {

    public record Options(
            @Option(TABLE) InputTable modelPoints,
            @Option(YEAR) @Nullable Integer year,
            @Option(YieldCurve.INTEREST) Either<Double, InputTable> interest,

            @Option(value = LAPSE, min = 0, max = 1) @Nullable
            Map<String, List<Double>> lapse,

            @Option(value = LAPSE_TERM, min = 0, max = Life.OLDEST) @Nullable
            Map<String, Integer> lapseTerm,

            @Option(value = ValueAtRisk.CONFIDENCE, orElse = "0.995", min = 0.5, max = 0.9999)
            double confidence,

            @Option(
                    value =
                            "Whether to split each simulated value at risk by cause of death. The book is then valued once"
                                    + " more for each cause on every path.",
                    orElse = "false")
            boolean byCause,

            @Option(value = UNMATCHED, orElse = "refuse") Unmatched unmatched,
            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality,
            @Option(ACROSS) @Nullable List<String> across,
            @Option(Expenses.OPTION) @Nullable Expenses expenses,

            @Option(value = Fractional.OPTION, orElse = "uniform")
            Fractional fractional,

            @Option(value = AGE_AT, orElse = "nearest") Birthdays.AgeAt ageAt,
            @Option(Dates.ORDER) Dates.@Nullable Order dates,
            @Option(value = RANDOM_DEATHS, orElse = "false") boolean randomDeaths,
            @Option(value = CASH_FLOWS, orElse = "true") boolean cashFlows)
            implements BookOptions {}

    /** The charges on the rates of a pool's first member and these others. */
    private record Known(List<Surface> others, Charges charges) {}

    private final double confidence;
    private final boolean byCause;

    public Capital(Options options) {
        super(options);
        this.confidence = options.confidence();
        this.byCause = options.byCause();
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        Book book = book(scope, baseline);
        int year = book.year();
        List<SolvencyStress.Risk> risks = List.of(SolvencyStress.Risk.values());
        List<Survival.Stress> stresses =
                risks.stream().<Survival.Stress>map(risk -> risk::stressed).toList();
        SimulatedRisk simulated = new SimulatedRisk(book, scope, confidence, byCause);
        return new PooledValuation() {
            /** A scenario's figures and its checks share one pass over the model points. */
            private final Map<Surface, Known> known = Collections.synchronizedMap(new WeakHashMap<>());

            private Charges charges(PoolRates rates) {
                List<Surface> all = rates.rates();
                Known last = known.get(all.get(0));
                if (last == null || !last.others().equals(all.subList(1, all.size()))) {
                    last = new Known(List.copyOf(all.subList(1, all.size())), new Charges(book, all, stresses));
                    known.put(all.get(0), last);
                }
                return last.charges();
            }

            @Override
            public List<Label> figures() {
                return List.of(Label.of("liability").withYear(year));
            }

            @Override
            public PathValues value(PoolRates rates) {
                Book.Valued valued = book.value(rates);
                return new PathValues(simulated.on(rates, valued.liability()), valued.cashFlows());
            }

            @Override
            public int workings() {
                return simulated.width() - 1;
            }

            @Override
            public List<Estimate> centralFigures(PoolRates rates) {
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
                return simulated.figures(central, paths);
            }

            @Override
            public int pathsWanted() {
                return ValueAtRisk.pathsWanted(confidence);
            }

            @Override
            public String unit(String measure) {
                return LifeLineValuation.MONEY;
            }

            @Override
            public List<String> warnings() {
                return Stream.of(
                                book.warnings().stream(),
                                book.cessions().stream().flatMap(own -> own.mirrorWarnings().stream()),
                                simulated.warnings().stream())
                        .flatMap(Function.identity())
                        .toList();
            }

            @Override
            public List<Check> checks(PoolRates rates) {
                return book.cessions().stream().anyMatch(Cessions::any)
                        ? charges(rates).checks()
                        : List.of();
            }
        };
    }
}
