package org.graunt.numerics.bilinear;

import java.util.Arrays;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Lee-Carter by Poisson likelihood (Brouhns, Denuit and Vermunt 2002): D ~ Poisson(E exp(α_x + β_x κ_t)).
 *
 * <p>With few deaths the likelihood may have no maximum: β or κ runs off to reproduce the cells with none. Such ages
 * are <i>restrained</i> by the penalty ½ Σ_t (β_x κ_t)², which weighs as much as one death a year. An age with less
 * than one death a year is always restrained; an age with an empty cell is restrained only if the plain fit runs off.
 * An age with no deaths at all gets β = 0 and the level of half a death. Callers must report restrained ages.
 */
public final class PoissonBilinear {
    /** A fit runs off if it puts an empty cell more than this far, in logs, from its age's level: a factor of 20. */
    static final double RUN_OFF = 3;

    /** A level and a slope fit this many years exactly. */
    private static final int YEARS_FITTED_EXACTLY = 2;

    private PoissonBilinear() {}

    /**
     * Fits the cause at a position.
     *
     * @throws InputException if it has no weight at some age in any year
     */
    public static Bilinear fit(Experience experience, int cause) {
        return solve(new Counts(experience, cause), null);
    }

    /** The same, starting from a fit of similar data, on the same grid or without its last years. */
    public static Bilinear refit(Experience experience, int cause, Bilinear start) {
        return solve(new Counts(experience, cause), start);
    }

    private static Bilinear solve(Counts counts, @Nullable Bilinear start) {
        boolean[] thin = new boolean[counts.ages];
        boolean[] patchy = new boolean[counts.ages];
        for (int age = 0; age < counts.ages; age++) {
            int seen = counts.yearsSeen(age);
            boolean empty = counts.hasEmptyCell(age);
            thin[age] = empty && (counts.deathsAt(age) < seen || seen <= YEARS_FITTED_EXACTLY);
            patchy[age] = empty;
        }
        BilinearNewton plain = new BilinearNewton(counts, thin, start);
        plain.maximise();
        if (Arrays.equals(thin, patchy) || (plain.converged() && plain.farthestEmptyCell() <= RUN_OFF)) {
            return plain.result();
        }
        BilinearNewton restrained = new BilinearNewton(counts, patchy, start);
        restrained.maximise();
        return restrained.result();
    }
}
