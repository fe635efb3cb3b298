package org.graunt.core.checks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.manifest.Case;
import org.jspecify.annotations.Nullable;

/**
 * What the forecast would be with all causes as one. It is the case's own model and projector on the summed deaths; if
 * they cannot take one cause, each age group's trend of the last twenty years is carried on from the last fitted rates.
 */
final class AllCauseForecast {
    private static final int YEARS_OF_TREND = 20;

    private final List<Experience> totals;

    /** Each member's central rates by the case's own model; null if it cannot give them. */
    private final @Nullable List<Surface> own;

    AllCauseForecast(Case spec, List<Experience> members, Randomness random) {
        this.totals = members.stream().map(AllCauseForecast::summed).toList();
        this.own = byTheSameModel(spec, totals, random);
    }

    private static @Nullable List<Surface> byTheSameModel(Case spec, List<Experience> totals, Randomness random) {
        try {
            Forecast forecast = Forecast.ofOneCause(spec, totals, random);
            return forecast.convergence().passed() ? forecast.central(0) : null;
        } catch (InputException | PluginException needsItsCauses) {
            return null;
        }
    }

    /** A cell has weight only if every cause has. */
    private static Experience summed(Experience data) {
        Grid grid = data.grid();
        Grid one = new Grid(List.of("all"), grid.ages(), grid.years());
        return Experience.of(
                data.population(),
                Surface.of(one, (c, a, y) -> isWhole(data, a, y) ? data.deaths().total(a, y) : 0),
                Surface.of(
                        one, (c, a, y) -> isWhole(data, a, y) ? data.exposure().get(0, a, y) : 0));
    }

    private static boolean isWhole(Experience data, int age, int year) {
        return IntStream.range(0, data.grid().causeCount()).allMatch(cause -> data.isObserved(cause, age, year));
    }

    String method() {
        return own != null
                ? "the same model on all causes as one"
                : "the all-cause trend of the last " + YEARS_OF_TREND + " years";
    }

    /** A member's rates, on the ages and years of its rates {@code byCause}. */
    Surface of(int member, Surface byCause) {
        if (own != null) {
            return own.get(member);
        }
        Experience data = totals.get(member);
        int last = data.grid().yearCount() - 1;
        double[] slopes = new double[data.grid().ageCount()];
        for (AgeGroup group : AgeGroup.of(data.grid().ages())) {
            Arrays.fill(slopes, group.from(), group.to(), slope(data, group, byCause));
        }
        return Surface.of(
                data.grid().withYears(byCause.grid().years()),
                (c, a, y) -> byCause.total(a, last) * Math.exp(slopes[a] * (y - last)));
    }

    /** Of the log of the deaths over those expected at the last fitted rates. */
    private static double slope(Experience data, AgeGroup group, Surface fitted) {
        int last = data.grid().yearCount() - 1;
        SimpleRegression line = new SimpleRegression();
        for (int year = last; year >= 0 && line.getN() < YEARS_OF_TREND; year--) {
            double deaths = 0;
            double expected = 0;
            for (int age = group.from(); age < group.to(); age++) {
                deaths += data.deaths().get(0, age, year);
                expected += data.exposure().get(0, age, year) * fitted.total(age, last);
            }
            if (expected > 0) {
                line.addData(year, Math.log((deaths + 0.5) / (expected + 0.5)));
            }
        }
        return line.getN() < 2 ? 0 : line.getSlope();
    }
}
