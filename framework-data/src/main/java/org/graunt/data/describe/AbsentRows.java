package org.graunt.data.describe;

import org.graunt.data.spec.DataSpec.Unknown;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;

/** What the cells without a row are likely to be, where the files do not say. */
public enum AbsentRows {
    /** There are none, or small counts are given, so that those left out will be zeros. */
    ZEROS,

    /** The counts stop short at 10, so the publisher hides those of 0 to 9. Their midpoint adds little to all deaths. */
    SMALL_COUNTS,

    /** The same, but so many are hidden that the total depends on what is assumed for them. */
    MANY_SMALL_COUNTS;

    private static final int LEAST_SHOWN = 10;
    private static final double LITTLE = 0.05;

    /** Judges by the figures, which holds for a file that has lost its notes too. */
    public static AbsentRows in(FigureStore store) {
        double least = Double.POSITIVE_INFINITY;
        double deaths = 0;
        long absent = 0;
        for (PopulationFigures population : store.deaths.values()) {
            for (YearFigures year : population.years.values()) {
                long given = 0;
                for (AgeRow row : year.rows.values()) {
                    for (int band = year.bands.nextSetBit(0); band >= 0; band = year.bands.nextSetBit(band + 1)) {
                        double count = row.get(band);
                        if (count >= 0 && (count < LEAST_SHOWN || count != Math.rint(count))) {
                            return ZEROS;
                        }
                        given += count == AgeRow.ABSENT ? 0 : 1;
                        least = count >= 0 ? Math.min(least, count) : least;
                        deaths += count >= 0 ? count : 0;
                    }
                }
                absent += Double.isNaN(year.absent) ? causesLike(year, store) * year.bands.cardinality() - given : 0;
            }
        }
        if (absent == 0 || least >= 2 * LEAST_SHOWN) {
            return ZEROS;
        }
        return absent * Unknown.MIDPOINT.deaths() <= LITTLE * deaths ? SMALL_COUNTS : MANY_SMALL_COUNTS;
    }

    /** The number of causes in the year's ICD revision. */
    private static long causesLike(YearFigures year, FigureStore store) {
        int revision = year.rows.keySet().stream()
                .mapToInt(cause -> cause.revision())
                .max()
                .orElse(0);
        return Math.max(
                year.rows.size(),
                store.causes().stream()
                        .filter(cause -> cause.revision() == revision)
                        .count());
    }
}
