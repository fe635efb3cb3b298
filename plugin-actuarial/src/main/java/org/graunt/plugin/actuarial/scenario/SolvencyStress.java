package org.graunt.plugin.actuarial.scenario;

import java.util.List;
import java.util.Objects;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Scenario;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.graunt.api.result.Check;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.actuarial.life.NamedCauses;
import org.graunt.plugin.actuarial.life.PerCent;
import org.jspecify.annotations.Nullable;

/**
 * A life stress of the standard formula (Delegated Regulation (EU) 2015/35, articles 137, 138 and 143), on the yearly
 * probability of death q from all causes.
 */
public final class SolvencyStress implements Scenario {
    /** Stands for certain death, whose force would be infinite. */
    private static final double HIGHEST_PROBABILITY = 1 - 1e-12;

    /** The share of lives who may meet a capped probability. */
    private static final double FEW_LIVES = 0.001;

    public enum Risk {
        MORTALITY(1.15, 0),
        LONGEVITY(0.8, 0),
        CATASTROPHE(1, 0.0015);

        private final double factor;
        private final double add;

        Risk(double factor, double add) {
            this.factor = factor;
            this.add = add;
        }

        private double stressed(double probability) {
            return factor * probability + add;
        }

        /** A life's probability of death in the first year of this stress, or in a later one. */
        public double stressed(double probability, boolean firstYear) {
            boolean struck = firstYear || this != CATASTROPHE;
            return struck ? Math.min(stressed(probability), Math.max(probability, HIGHEST_PROBABILITY)) : probability;
        }
    }

    public record Options(
            @Option(
                    "The stress of the yearly probability of death q: mortality is q × 1.15 and longevity q × 0.8, both for"
                            + " good; catastrophe is q + 0.0015 for one year. A stressed q is capped at 1.")
            Risk risk,

            @Option("For a catastrophe, the causes of the extra deaths, in proportion to their rates; all if left out.")
            @Nullable
            List<String> causes,

            @Option("The year in which the stress strikes; the first projected year if left out.") @Nullable
            Integer from) {
        public Options {
            if (causes != null && risk != Risk.CATASTROPHE) {
                throw new InputException("causes goes only with risk: catastrophe; to stress some causes for good, use"
                        + " a shock with scale: probability");
            }
        }
    }

    private final Options options;

    public SolvencyStress(Options options) {
        this.options = options;
    }

    @Override
    public void check(Scope scope) {
        Problems problems = new Problems();
        problems.check(() -> NamedCauses.positions(scope.grid(), options.causes()));
        problems.check(() -> onset(scope).check(scope.grid().years()));
        problems.throwIfAny();
    }

    @Override
    public Surface apply(Surface crude, Scope scope, DependenceStructure dependence) {
        Grid grid = crude.grid();
        CellRates rates = new CellRates(crude, NamedCauses.positions(grid, options.causes()));
        double[] weights = onset(scope).weights(grid.years(), 0);
        for (int year = 0; year < weights.length; year++) {
            for (int age = 0; weights[year] > 0 && age < grid.ageCount(); age++) {
                stress(rates, grid.index(0, age, year));
            }
        }
        return rates.toSurface();
    }

    /** A cap is harmless at ages that hardly anyone reaches, so the measure is the share of lives who meet it. */
    @Override
    public List<Check> checks(Surface before, Surface after, Scope scope, DependenceStructure dependence) {
        if (options.risk() == Risk.LONGEVITY) {
            return List.of();
        }
        Grid grid = before.grid();
        double[] weights = onset(scope).weights(grid.years(), 0);
        double most = 0;
        String finding = "the stress takes no probability of death to 1";
        for (int year = 0; year < weights.length; year++) {
            double[] reaching = CellRates.reaching(before, year);
            for (int age = 0; weights[year] > 0 && age < grid.ageCount(); age++) {
                double probability = ConstantForce.deathProbability(before.total(age, year), 1);
                if (options.risk().stressed(probability) > HIGHEST_PROBABILITY && reaching[age] > most) {
                    most = reaching[age];
                    finding = "the stress is capped at certain death, which shows as a rate of about "
                            + Math.round(ConstantForce.force(HIGHEST_PROBABILITY, 1)) + ", at "
                            + CellRates.describe(grid, grid.index(0, age, year)) + ", which "
                            + (most < FEW_LIVES ? "under " + PerCent.of(FEW_LIVES) : PerCent.of(most))
                            + " of lives reach";
                }
            }
        }
        return List.of(
                Check.atMost(
                        "stress-cap",
                        most,
                        FEW_LIVES,
                        finding,
                        "the stress is smaller there than the regulation's; see whether the closure or an earlier step makes the rates too high"));
    }

    /** The change in q falls on the chosen causes alone: the q of each other cause stays. */
    private void stress(CellRates rates, int cell) {
        double before = ConstantForce.deathProbability(rates.total(cell), 1);
        double after = Math.min(options.risk().stressed(before), HIGHEST_PROBABILITY);
        if (before < HIGHEST_PROBABILITY || options.risk() == Risk.LONGEVITY) {
            rates.setTotal(cell, before);
            rates.setChosen(cell, rates.chosen(cell) + (after - before));
            rates.setTotal(cell, ConstantForce.force(after, 1));
        }
    }

    private Onset onset(Scope scope) {
        int from = Objects.requireNonNullElse(options.from(), scope.firstProjectedYear());
        return new Onset(from, from, options.risk() == Risk.CATASTROPHE ? from : Onset.NEVER);
    }
}
