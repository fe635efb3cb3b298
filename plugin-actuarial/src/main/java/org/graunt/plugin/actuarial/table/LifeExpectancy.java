package org.graunt.plugin.actuarial.table;

import java.util.List;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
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

            @Option(Mortality.OPTION) Mortality.@Nullable Options mortality) {}

    private final Options options;
    private final Followed followed;

    public LifeExpectancy(Options options) {
        this.options = options;
        this.followed = new Followed(options.year(), options.basis(), options.mortality());
    }

    @Override
    public List<Need> needs(Scope scope) {
        return followed.needs(options.age(), scope, options.term());
    }

    @Override
    public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        List<LifeLine> lines = followed.lifeLines(options.age(), scope, baseline, options.term());
        return new LifeLineValuation(lines, followed.mortality.warnings(lines, scope, baseline)) {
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
                    values[i] = options.curtate() ? curtate(lifeLine, forces) : lifeLine.expectancies(forces)[0];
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
