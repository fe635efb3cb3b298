package org.graunt.plugin.leecarter.jump;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.graunt.api.Randomness;
import org.graunt.api.data.Grid;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.SideTerms;
import org.jspecify.annotations.Nullable;

/**
 * The term N_t J. A jump lasts for its year only, and the central path has none.
 *
 * @param size the mean of J by series
 * @param deviation the standard deviation of J, drawn for each series on its own
 * @param posterior the probability of a jump in each of the data's years; 0 in those without weight
 */
record JumpTerms(double probability, double[] size, double deviation, double[] posterior) implements SideTerms {
    /** The posterior probability from which a year counts as a jump. */
    static final double LIKELY = 0.5;

    /** With p multiplied by {@code frequency} and J by {@code severity}. */
    JumpTerms scaled(double frequency, double severity) {
        return new JumpTerms(
                frequency * probability,
                Vectors.of(size.length, i -> severity * size[i]),
                severity * deviation,
                posterior);
    }

    @Override
    public void addFitted(double[] logs, Grid grid) {
        int ages = grid.ageCount();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            new AgePeriodTerm(Arrays.copyOfRange(size, cause * ages, (cause + 1) * ages), posterior)
                    .addTo(logs, grid, cause);
        }
    }

    /** Each year's sizes have a stream of their own, so that a higher frequency keeps a path's jumps and adds others. */
    @Override
    public void addFuture(double[] logs, Grid grid, @Nullable Randomness random) {
        if (random == null) {
            return;
        }
        RandomGenerator strikes = random.generator();
        int ages = grid.ageCount();
        for (int year = 0; year < grid.yearCount(); year++) {
            if (strikes.nextDouble() < probability) {
                RandomGenerator sizes = random.branch(year).generator();
                for (int i = 0; i < size.length; i++) {
                    logs[grid.index(i / ages, i % ages, year)] += size[i] + deviation * sizes.nextGaussian();
                }
            }
        }
    }
}
