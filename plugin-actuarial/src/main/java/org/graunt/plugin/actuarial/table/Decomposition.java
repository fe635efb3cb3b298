package org.graunt.plugin.actuarial.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.option.Option;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.jspecify.annotations.Nullable;

/**
 * Splits a change in life expectancy by the identity e′ − e = Σ_i ∫ (μ_i − μ′_i) l′(x) e(x) dx, which is integrated
 * exactly in each year of age and averaged with its mirror image, so that swapping the two sides only changes signs.
 * That is Pollard's method; the other is in {@link GradualChange}.
 */
public final class Decomposition implements Valuator {
    /** The least half-width of a difference quotient: below it rounding would outweigh the error of widening it. */
    private static final double LEAST_STEP = 1e-5;

    public record Options(
            @Option(
                    value = "The age of the life expectancy; the youngest age of the rates if left out.",
                    min = 0,
                    max = Life.OLDEST)
            @Nullable
            Integer age,

            @Option(Life.YEAR) @Nullable List<Integer> year,

            @Option(
                    "The year that the change is measured from, within each scenario; if left out, the change is that of"
                            + " each scenario against the baseline in the same year.")
            @Nullable
            Integer since,

            @Option(value = Life.BASIS, orElse = "period") Basis basis,

            @Option(value = LifeExpectancy.TERM, min = 1, max = Life.OLDEST) @Nullable
            Integer term,

            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality,

            @Option(
                    value =
                            "How the change is split. Vaupel and Canudas-Romo's method also tells the average improvement"
                                    + " from its spread over the ages.",
                    orElse = "pollard")
            Method method) {}

    /** Whose formula splits the change. */
    public enum Method {
        POLLARD,
        VAUPEL_CANUDAS_ROMO
    }

    private final Options options;
    private final Followed followed;

    public Decomposition(Options options) {
        this.options = options;
        this.followed = new Followed(options.year(), options.basis(), options.mortality());
    }

    @Override
    public List<Need> needs(Scope scope) {
        return lives(scope)
                .flatMap(life -> Stream.of(life, reference(life)))
                .distinct()
                .map(life -> followed.need(life, scope, options.term()))
                .toList();
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        // Both sides of a comparison need the same number of years.
        int years = lives(scope)
                .flatMap(life -> Stream.of(life, reference(life)))
                .mapToInt(life -> followed.lifeLine(life, scope, baseline, options.term(), 0)
                        .years())
                .max()
                .orElseThrow();
        Function<Life, LifeLine> lifeLine = life -> followed.lifeLine(life, scope, baseline, options.term(), years);
        return new Changes(
                lives(scope).map(lifeLine).toList(),
                lives(scope).map(this::reference).map(lifeLine).toList(),
                scope,
                baseline);
    }

    private Stream<Life> lives(Scope scope) {
        List<Integer> ages = options.age() == null ? null : List.of(options.age());
        return followed.lives(ages, scope).stream();
    }

    private Life reference(Life life) {
        return new Life(life.age(), Objects.requireNonNullElse(options.since(), life.year()), life.basis());
    }

    /** The years of life gained for each unit by which the force falls in each cell, on the way between the two. */
    private static double[] sensitivities(LifeLine lifeLine, double[] before, double[] after) {
        double[] expectancyBefore = lifeLine.expectancies(before);
        double[] expectancyAfter = lifeLine.expectancies(after);
        double[] weights = new double[before.length];
        double aliveBefore = 1;
        double aliveAfter = 1;
        int end = lifeLine.years();
        for (int k = 0; k < end; k++) {
            double lived = fall(force -> ConstantForce.yearsLived(force, 1), before[k], after[k]);
            double surviving = fall(force -> Math.exp(-force), before[k], after[k]);
            weights[k] = (aliveAfter * (lived + surviving * expectancyBefore[k + 1])
                            + aliveBefore * (lived + surviving * expectancyAfter[k + 1]))
                    / 2;
            aliveBefore *= Math.exp(-before[k]);
            aliveAfter *= Math.exp(-after[k]);
        }
        if (lifeLine.isForLife()) {
            weights[end] = (aliveBefore + aliveAfter) / 2 * expectancyBefore[end] * expectancyAfter[end];
        }
        return weights;
    }

    /** −(f(b) − f(a))/(b − a), also where causes move in opposite directions and leave a and b equal. */
    private static double fall(DoubleUnaryOperator f, double a, double b) {
        double middle = (a + b) / 2;
        double step = Math.max(Math.abs(b - a) / 2, LEAST_STEP);
        return (f.applyAsDouble(middle - step) - f.applyAsDouble(middle + step)) / (2 * step);
    }

    private final class Changes extends LifeLineValuation {
        private final List<LifeLine> references;
        private final List<String> causes;
        private final Ages rows;

        Changes(List<LifeLine> lifeLines, List<LifeLine> references, Scope scope, Surface baseline) {
            super(lifeLines, followed.mortality.warnings(lifeLines, scope, baseline));
            this.references = references;
            this.causes = baseline.grid().causes();
            this.rows = lifeLines.get(0).bandsPassed();
        }

        @Override
        public List<Label> figures() {
            List<Label> labels = new ArrayList<>();
            for (LifeLine lifeLine : lifeLines) {
                labels.add(lifeLine.life().label(VALUE));
                causes.forEach(
                        cause -> labels.add(lifeLine.life().label("by-cause").withCause(cause)));
            }
            return labels;
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            double[] values = new double[lifeLines.size() * (causes.size() + 1)];
            for (int i = 0; i < lifeLines.size(); i++) {
                int total = i * (causes.size() + 1);
                double[][] parts = parts(i, rates, baseline);
                for (int cause = 0; cause < parts.length; cause++) {
                    for (double part : parts[cause]) {
                        values[total + 1 + cause] += part;
                    }
                    values[total] += values[total + 1 + cause];
                }
            }
            return values;
        }

        @Override
        public List<Estimate> centralFigures(Surface rates, Surface baseline) {
            List<Estimate> figures = new ArrayList<>();
            for (int i = 0; i < lifeLines.size(); i++) {
                double[][] parts = parts(i, rates, baseline);
                for (int cause = 0; cause < parts.length; cause++) {
                    Label label = lifeLines.get(i).life().label("contribution").withCause(causes.get(cause));
                    for (int row = 0; row < rows.size(); row++) {
                        figures.add(label.withAge(rows.get(row)).is(parts[cause][row]));
                    }
                }
                if (options.method() == Method.VAUPEL_CANUDAS_ROMO) {
                    figures.addAll(gradual(i, rates, baseline).figures(causes));
                }
            }
            return figures;
        }

        @Override
        public String unit(String measure) {
            return measure.equals(GradualChange.IMPROVEMENT) ? "" : YEARS;
        }

        private GradualChange gradual(int i, Surface rates, Surface baseline) {
            Surface referenceRates = options.since() == null ? baseline : rates;
            double[][] before = new double[causes.size()][];
            double[][] after = new double[causes.size()][];
            Arrays.setAll(before, cause -> references.get(i).forces(referenceRates, cause));
            Arrays.setAll(after, cause -> lifeLines.get(i).forces(rates, cause));
            return new GradualChange(lifeLines.get(i), before, after);
        }

        /** The parts of comparison i, by cause and row. */
        private double[][] parts(int i, Surface rates, Surface baseline) {
            LifeLine lifeLine = lifeLines.get(i);
            LifeLine reference = references.get(i);
            Surface referenceRates = options.since() == null ? baseline : rates;
            double[] from = reference.forces(referenceRates);
            double[] to = lifeLine.forces(rates);
            double[] weights = options.method() == Method.POLLARD
                    ? sensitivities(lifeLine, from, to)
                    : GradualChange.sensitivities(lifeLine, from, to);
            double[][] parts = new double[causes.size()][rows.size()];
            for (int cause = 0; cause < parts.length; cause++) {
                double[] before = reference.forces(referenceRates, cause);
                double[] after = lifeLine.forces(rates, cause);
                for (int k = 0; k < weights.length; k++) {
                    parts[cause][rows.indexOf(rows.first() + k)] += weights[k] * (before[k] - after[k]);
                }
            }
            return parts;
        }
    }
}
