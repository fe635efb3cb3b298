package org.graunt.plugin.ensemble.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.rates.PoissonLikelihood;

/**
 * Members' forecasts of the data's last years from an earlier origin, beside what happened.
 *
 * @param actual the years after the origin
 * @param forecasts one for each member, made without those years
 */
public record Holdout(Experience actual, List<Surface> forecasts) {
    /** The help of the option that counts origins. */
    public static final String HELP =
            "From each of this many years before the last, the members forecast the rest of the data."
                    + " Each such origin costs one more fit of every member.";

    /** An origin needs this many years of data up to it. */
    public static final int FEWEST_YEARS_TO_FIT = 5;

    /**
     * One for each of the {@code count} years with data before the last, as far as they leave enough to fit.
     *
     * @param scored the data, without the cells that are not to be scored
     * @param forecaster the members' forecasts from earlier data, for so many years
     * @param findings is warned of an origin from which a member cannot forecast, which is passed over
     */
    public static List<Holdout> rolling(
            Experience data,
            Experience scored,
            int count,
            BiFunction<Experience, Integer, List<Surface>> forecaster,
            Findings.Builder findings) {
        Grid grid = data.grid();
        int[] years = Arrays.stream(YearsWithData.withData(scored))
                .map(year -> grid.years().first() + year)
                .toArray();
        List<Holdout> holdouts = new ArrayList<>();
        for (int k = Math.max(FEWEST_YEARS_TO_FIT - 1, years.length - 1 - count); k < years.length - 1; k++) {
            Span later = new Span(years[k] + 1, years[years.length - 1]);
            try {
                Experience earlier = data.during(new Span(grid.years().first(), years[k]));
                holdouts.add(new Holdout(scored.during(later), forecaster.apply(earlier, later.size())));
            } catch (InputException e) {
                findings.warning(
                        "nothing is learnt from the origin " + years[k] + ", where " + String.join("; ", e.problems()));
            }
        }
        return holdouts;
    }

    /** A member's Poisson deviance. Where deaths occurred at least half a death is taken as forecast, to keep it finite. */
    public double deviance(int member) {
        double sum = 0;
        for (int i = 0; i < actual.grid().size(); i++) {
            double deaths = actual.deaths().get(i);
            double forecast = actual.exposure().get(i) * forecasts.get(member).get(i);
            sum += PoissonLikelihood.deviance(
                    deaths, forecast > 0 ? forecast : Math.min(deaths, ObservedRates.DEATHS_FOR_ZERO));
        }
        return sum;
    }
}
