package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.flow.Column;
import org.graunt.plugin.actuarial.flow.FlowValuation;
import org.graunt.plugin.actuarial.flow.Flows;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.life.PerCent;
import org.jspecify.annotations.Nullable;

/**
 * A longevity swap on a book's benefits. On the book's own dates, its holder receives the benefits that fall due and
 * pays those that the baseline's central path expects, with a margin.
 */
public final class Swap implements PooledValuator {
    private static final List<String> MEASURES = List.of(Valuation.VALUE, "floating", "fixed", "unhedged", "hedged");
    private static final int UNHEDGED = 3;
    private static final int HEDGED = 4;

    /** A margin above this may be a percentage without its sign. */
    private static final double HIGHEST_USUAL_MARGIN = 0.2;

    public record Options(
            @Option("The business whose benefits are swapped: a portfolio, or a contract with one age and one year.")
            Valuator book,

            @Option(
                    value = "The years for which the swap runs; as long as the book if left out.",
                    min = 1,
                    max = Life.OLDEST)
            @Nullable
            Integer term,

            @Option(
                    value = "What the fixed leg pays above the expected benefits, as 0.03 for 3% of them.",
                    orElse = "0",
                    min = -0.5,
                    max = 0.5)
            double margin,

            @Option(value = "The share of the benefits that is swapped.", orElse = "1", min = 0, max = 1)
            double share,

            @Option(
                    value =
                            "Whether the floating leg follows the population's rates on each path, and not the book's own"
                                    + " deaths. The two differ only with random-deaths.",
                    orElse = "false")
            boolean index,

            @Option(value = ValueAtRisk.CONFIDENCE, orElse = "0.995", min = 0.5, max = 0.9999)
            double confidence) {}

    private final Options options;
    private final PooledValuator book;

    public Swap(Options options) {
        this.options = options;
        this.book = PooledValuator.of(options.book());
    }

    @Override
    public List<String> across() {
        return book.across();
    }

    @Override
    public List<Need> needs(PoolScope scope) {
        return book.needs(scope);
    }

    @Override
    public List<String> checkPopulations(List<Population> populations) {
        return book.checkPopulations(populations);
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        if (!(book.prepare(scope, baseline, dependence) instanceof FlowValuation policies)) {
            throw new InputException(
                    "book has no benefits to swap; give a portfolio, or a contract such as an annuity");
        }
        return new Legs(
                policies, policies.flows(PoolRates.central(baseline, baseline)), ValueAtRisk.measure(scope.view()));
    }

    private final class Legs implements PooledValuation {
        private final FlowValuation policies;
        private final Flows expected;
        private final int years;
        private final String atRisk;

        Legs(FlowValuation policies, Flows expected, String atRisk) {
            this.atRisk = atRisk;
            this.policies = policies;
            this.expected = expected;
            this.years = Math.min(expected.years(), Objects.requireNonNullElse(options.term(), Integer.MAX_VALUE));
        }

        @Override
        public List<Label> figures() {
            return MEASURES.stream().map(this::label).toList();
        }

        private Label label(String measure) {
            return Label.of(measure).withYear(policies.year());
        }

        @Override
        public PathValues value(PoolRates rates) {
            Flows own = policies.flows(rates);
            Flows floating = options.index() ? policies.flows(PoolRates.central(rates.rates(), rates.baseline())) : own;
            Flows swap = own.blank();
            double fixed = options.share() * (1 + options.margin());
            for (int k = 0; k < years; k++) {
                swap.paid(Column.BENEFITS)[k] = options.share() * floating.paid(Column.BENEFITS)[k];
                swap.discounted(Column.BENEFITS)[k] = options.share() * floating.discounted(Column.BENEFITS)[k];
                swap.paid(Column.PREMIUMS)[k] = fixed * expected.paid(Column.BENEFITS)[k];
                swap.discounted(Column.PREMIUMS)[k] = fixed * expected.discounted(Column.BENEFITS)[k];
            }
            double value = swap.liability();
            return new PathValues(
                    new double[] {
                        value,
                        swap.value(Column.BENEFITS),
                        swap.value(Column.PREMIUMS),
                        own.liability(),
                        own.liability() - value
                    },
                    List.of(swap.asLine("swap", policies.year())));
        }

        @Override
        public List<Estimate> distributionFigures(double[] central, double[][] paths) {
            List<Estimate> figures = new ArrayList<>();
            figures.add(ValueAtRisk.of(
                    label("unhedged-" + atRisk), central[UNHEDGED], paths[UNHEDGED], options.confidence()));
            figures.add(
                    ValueAtRisk.of(label("hedged-" + atRisk), central[HEDGED], paths[HEDGED], options.confidence()));
            if (Hedge.varies(paths[UNHEDGED])) {
                figures.add(label("variance-reduction")
                        .is(1 - StatUtils.variance(paths[HEDGED]) / StatUtils.variance(paths[UNHEDGED])));
            }
            return figures;
        }

        @Override
        public int pathsWanted() {
            return ValueAtRisk.pathsWanted(options.confidence());
        }

        @Override
        public String unit(String measure) {
            return measure.equals("variance-reduction") ? "" : LifeLineValuation.MONEY;
        }

        @Override
        public List<String> warnings() {
            List<String> warnings = new ArrayList<>(policies.warnings());
            if (Math.abs(options.margin()) > HIGHEST_USUAL_MARGIN) {
                warnings.add(PerCent.doubt("margin", options.margin(), " of the benefits"));
            }
            return warnings;
        }
    }
}
