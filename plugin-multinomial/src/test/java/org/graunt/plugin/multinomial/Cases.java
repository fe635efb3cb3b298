package org.graunt.plugin.multinomial;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.multinomial.logit.LogitOptions;

/** Data whose true log-odds are known, and ways to read results. */
public final class Cases {
    public static final List<String> CAUSES = List.of("a", "b", "c");
    public static final Grid GRID = new Grid(CAUSES, Ages.single(35, 84), new Span(2001, 2016));
    public static final List<String> CUBIC = List.of("t", "x", "x^2", "x^3", "t*x^3");

    /** The intercept and the coefficients of {@link #CUBIC}, by cause, for the origin 2000. */
    private static final double[][] TRUTH = {
        {-20.76, -0.04, 0.708, -1.297e-2, 7.924e-5, 2e-8},
        {-19.49, -0.016, 0.4227, -4.007e-3, 1.455e-5, -1e-8},
        {-15.11, 0.01, 0.4978, -9.909e-3, 6.346e-5, -3e-8}
    };

    private Cases() {}

    public static double truth(int cause, int term) {
        return TRUTH[cause][term];
    }

    public static double trueLogOdds(int cause, double x, int t) {
        double[] b = TRUTH[cause];
        return b[0] + b[1] * t + b[2] * x + b[3] * x * x + (b[4] + b[5] * t) * x * x * x;
    }

    /** The expected deaths of so many lives in each cell, under the true cubic model. */
    public static Experience cubic(Grid grid, double lives) {
        return fromLogOdds(
                Surface.of(
                        grid,
                        (c, a, y) -> trueLogOdds(
                                c, grid.ages().get(a).middle(), grid.years().first() + y - 2000)),
                lives);
    }

    public static Experience fromLogOdds(Surface logOdds, double lives) {
        Grid grid = logOdds.grid();
        Surface odds = Surface.of(grid, (c, a, y) -> Math.exp(logOdds.get(c, a, y)));
        Surface deaths = Surface.of(grid, (c, a, y) -> lives * odds.get(c, a, y) / (1 + odds.total(a, y)));
        return Experience.of(Population.ALL, deaths, Surface.of(grid, (c, a, y) -> lives - deaths.total(a, y) / 2));
    }

    public static Experience withDeaths(Experience data, Surface.Cells deaths) {
        return Experience.of(data.population(), Surface.of(data.grid(), deaths), data.exposure());
    }

    public static Ages bands(int first, int width, int count) {
        return new Ages(IntStream.range(0, count)
                .mapToObj(k -> AgeBand.of(first + k * width, first + (k + 1) * width - 1))
                .toList());
    }

    /** ln(q_i/p) from rates. */
    public static double logOdds(Surface rates, int cause, int age, int year) {
        double total = rates.total(age, year);
        return Math.log(Math.expm1(total) * rates.get(cause, age, year) / total);
    }

    public static Model logit(String... terms) {
        return logit(List.of(terms), null, LogitOptions.Method.MAXIMUM_LIKELIHOOD, LogitOptions.Select.NONE, null);
    }

    public static Model logit(
            List<String> terms,
            List<String> shared,
            LogitOptions.Method method,
            LogitOptions.Select select,
            List<String> test) {
        return new LogitOptions(terms, shared, 2000, method, select, test, null, null, null, null).model();
    }

    public static Fit fit(Model model, Experience data) {
        model.check(data);
        return model.fit(data, Streams.seeded(1));
    }

    public static Estimate parameter(Fit fit, Label label) {
        return fit.findings().parameters().stream()
                .filter(found -> found.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    public static double statistic(Fit fit, String name) {
        return fit.findings().statistics().stream()
                .filter(found -> found.label().name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    public static List<List<Object>> table(Fit fit, String name) {
        return fit.findings().tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow()
                .rows();
    }
}
