package org.graunt.data.describe;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.read.Cause;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.store.FigureStore;

/** Tells whether data holds only a part of a population's deaths, so that no life table can be made of it. */
public final class Coverage {
    private record Chapter(String name, String icd10, String earlier) {}

    /** Every population has deaths in each of these. */
    private static final List<Chapter> MAIN_CHAPTERS = List.of(
            new Chapter("cancer", "C00-D48", "140-239"),
            new Chapter("circulatory diseases", "I00-I99", "390-459"),
            new Chapter("respiratory diseases", "J00-J99", "460-519"));

    /** The longest-lived nations' women have a death rate of about 0.02 at 80. This is a fifth of that. */
    private static final double LOWEST_RATE_AT_80 = 0.004;

    private static final double RISE_PER_YEAR_OF_AGE = 0.11;
    private static final int FIRST_AGE_JUDGED = 40;
    private static final int LAST_AGE_OF_RISE = 95;
    private static final double DEVIATIONS = 4;

    private Coverage() {}

    /** What the files, the keys or the figures show to be left out, each as a clause; empty if nothing is known to be. */
    public static List<String> omissions(FigureStore store, List<Experience> populations) {
        List<String> omissions = new ArrayList<>(store.omissions);
        List<String> absent = MAIN_CHAPTERS.stream()
                .filter(chapter -> store.causes().stream().noneMatch(cause -> mayHold(cause, chapter)))
                .map(Chapter::name)
                .toList();
        if (!absent.isEmpty()) {
            omissions.add("no cause has the codes of " + String.join(" or ", absent));
        }
        if (omissions.isEmpty() && populations.stream().anyMatch(Coverage::hasTooFewDeaths)) {
            omissions.add("the death rates are under a fifth of the lowest of any nation");
        }
        return omissions;
    }

    private static boolean mayHold(Cause cause, Chapter chapter) {
        // The chapters of ICD-7 have other bounds.
        return cause.codes().isEmpty()
                || cause.revision() == 7
                || IcdCodes.parse(cause.codes(), 10).meets(IcdCodes.parse(chapter.icd10, 10))
                || IcdCodes.parse(cause.codes(), 9).meets(IcdCodes.parse(chapter.earlier, 9));
    }

    /** Whether a population has far fewer deaths than any that is known, which shows a part without any label. */
    private static boolean hasTooFewDeaths(Experience population) {
        Grid grid = population.grid();
        double deaths = 0;
        double fewest = 0;
        for (int age = 0; age < grid.ageCount(); age++) {
            int first = grid.ages().get(age).first();
            double rate = LOWEST_RATE_AT_80 * Math.exp(RISE_PER_YEAR_OF_AGE * (Math.min(first, LAST_AGE_OF_RISE) - 80));
            for (int year = 0; first >= FIRST_AGE_JUDGED && year < grid.yearCount(); year++) {
                double inCell = 0;
                double exposure = Double.POSITIVE_INFINITY;
                for (int cause = 0; cause < grid.causeCount(); cause++) {
                    inCell += population.deaths().get(cause, age, year);
                    exposure = Math.min(exposure, population.exposure().get(cause, age, year));
                }
                deaths += exposure > 0 ? inCell : 0;
                fewest += rate * exposure;
            }
        }
        return deaths < fewest - DEVIATIONS * Math.sqrt(fewest);
    }
}
