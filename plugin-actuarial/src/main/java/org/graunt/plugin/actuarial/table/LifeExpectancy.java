package org.graunt.plugin.actuarial.table;

import java.util.List;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.result.Label;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.LifeLineValuation;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.jspecify.annotations.Nullable;

/** The expectation of life: complete, Σ l_k (1 − e^(−μ_k))/μ_k, or curtate, Σ l_(k+1). */
public final class LifeExpectancy implements Valuator {
    static final String TERM = "The number of years that count; the rest of life if left out.";

    public record Options(
            @Option(
                    value = "The age, or a list of ages; the youngest age of the rates if left out.",
                    min = 0,
                    max = Life.OLDEST)
            @Nullable
            List<Integer> age,

            @Option(Life.YEAR) @Nullable List<Integer> year,
            @Option(value = Life.BASIS, orElse = "period") Basis basis,

            @Option(value = TERM, min = 1, max = Life.OLDEST) @Nullable
            Integer term,

            @Option(value = "Whether only whole years lived count.", orElse = "false")
            boolean curtate,

            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality,

            @Option(value = Fractions.OPTION, min = 0, max = 1) @Nullable
            Either<Double, InputTable> fractions,

            @Option(value = Fractions.INFANT, min = 0, max = 1) @Nullable
            Either<Double, Fractions.InfantRule> infantFraction) {
        public Options {
            if (curtate && (fractions != null || infantFraction != null)) {
                throw new InputException(
                        "found curtate: true with fractions, which say how much of a year is lived by those who die in it; give one of them");
            }
        }
    }

    private final Options options;
    private final Followed followed;
    private final Fractions fractions;

    public LifeExpectancy(Options options) {
        this.options = options;
        this.followed = new Followed(options.year(), options.basis(), options.mortality());
        this.fractions = new Fractions(options.fractions(), options.infantFraction(), options.mortality());
    }

    @Override
    public List<Need> needs(Scope scope) {
        fractions.check(followed.lives(options.age(), scope), scope, options.term());
        return followed.needs(options.age(), scope, options.term());
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        List<LifeLine> lines = followed.lifeLines(options.age(), scope, baseline, options.term());
        List<LineTable> tables = lines.stream()
                .map(line -> new LineTable(line, fractions, scope.population()))
                .toList();
        return new LifeLineValuation(lines, LineTable.warnings(tables, followed, scope, baseline)) {
            @Override
            public List<Label> figures() {
                return lifeLines.stream()
                        .map(lifeLine -> lifeLine.life().label(VALUE))
                        .toList();
            }

            @Override
            public double[] value(Surface rates, Surface unshocked) {
                double[] values = new double[lifeLines.size()];
                for (int i = 0; i < values.length; i++) {
                    LifeLine lifeLine = lifeLines.get(i);
                    double[] forces = lifeLine.forces(rates);
                    if (fractions.areGiven()) {
                        values[i] = tables.get(i).of(forces).expectancy(0);
                    } else {
                        values[i] = options.curtate() ? curtate(lifeLine, forces) : lifeLine.expectancies(forces)[0];
                    }
                }
                return values;
            }

            @Override
            public String unit(String measure) {
                return YEARS;
            }
        };
    }

    /** By e_k = p_k (1 + e_(k+1)); a lasting force μ gives 1/(e^μ − 1). */
    private static double curtate(LifeLine lifeLine, double[] forces) {
        int end = lifeLine.years();
        double expectancy = 0;
        if (lifeLine.isForLife()) {
            expectancy = ConstantForce.lifetime(Math.expm1(forces[end]));
        }
        for (int k = end - 1; k >= 0; k--) {
            expectancy = Math.exp(-forces[k]) * (1 + expectancy);
        }
        return expectancy;
    }
}
