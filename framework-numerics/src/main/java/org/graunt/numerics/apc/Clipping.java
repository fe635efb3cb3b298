package org.graunt.numerics.apc;

import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;

/** Takes the weight off the oldest and the youngest cohorts, which are seen in few cells. */
public final class Clipping {
    private Clipping() {}

    /**
     * The data without this many cohorts at each end of those that have weight.
     *
     * @throws InputException if there are cohorts to clip and the ages are in bands
     */
    public static Experience of(Experience experience, int cohorts) {
        if (cohorts == 0) {
            return experience;
        }
        DataCheck.requireSingleAges("clip", experience.grid());
        WeightedCells cells = new WeightedCells(experience);
        var seen = IntStream.range(0, cells.count()).map(cells::cohort).summaryStatistics();
        return experience.without((cause, age, year) -> {
            int cohort = CohortEffects.position(cells.grid, age, year);
            return cohort - seen.getMin() < cohorts || seen.getMax() - cohort < cohorts;
        });
    }

    /** Redrawn data on the cells of an earlier fit. It may be clipped already, and clipping afresh would clip it twice. */
    public static Experience like(Experience redrawn, Experience clipped) {
        return redrawn.without((cause, age, year) -> !clipped.isObserved(cause, age, year));
    }
}
