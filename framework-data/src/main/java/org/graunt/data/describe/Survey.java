package org.graunt.data.describe;

import java.util.List;
import java.util.Map;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.jspecify.annotations.Nullable;

/**
 * What files hold, whether or not that is enough for a study.
 *
 * @param formats the reader's id, by the name of each file
 * @param measure {@code deaths}, {@code rates} or {@code exposure}: what the totals of the causes add up
 * @param populations in the order of their names
 * @param hasCodes whether the causes come with ICD codes
 * @param absentRows what the cells without a row are likely to be
 * @param lacks what a study would need besides, each with its remedy
 */
public record Survey(
        Map<String, String> formats,
        String measure,
        List<Summary> populations,
        boolean hasCodes,
        AbsentRows absentRows,
        List<String> warnings,
        List<String> lacks) {
    /**
     * One population.
     *
     * @param years null if the files give none
     * @param missingYears those in between that have no figure
     * @param totals the sum of the known figures of each cause
     * @param exposure the sum of the known person-years
     * @param missingCells cells without a figure or, if there is exposure, without that
     * @param steps sudden changes in a cause's level, in words
     */
    public record Summary(
            Population population,
            Ages ages,
            @Nullable Span years,
            String missingYears,
            Map<String, Double> totals,
            double exposure,
            long missingCells,
            List<String> steps) {}
}
