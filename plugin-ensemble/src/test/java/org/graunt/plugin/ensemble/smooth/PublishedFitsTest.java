package org.graunt.plugin.ensemble.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.ensemble.smooth.SmoothTest.fit;
import static org.graunt.plugin.ensemble.smooth.SmoothTest.statistic;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.graunt.api.Fit;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;

/** Against R's package WH 2.0.0 and its glm, on real deaths. */
class PublishedFitsTest {
    private static List<double[]> rows(String file) throws IOException {
        return Files.readAllLines(RealData.file("fits/" + file)).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static double logRate(Fit fit, double age, double year) {
        return Math.log(fit.fitted().at("all", (int) age, (int) year));
    }

    /** From rows in which age runs fastest, and deaths and exposure stand side by side. */
    private static Experience men(List<double[]> rows, Span years, int deaths) {
        Grid grid = new Grid(List.of("all"), Ages.single(50, 99), years);
        return Experience.of(
                SmoothTest.DATA.population(),
                Surface.of(grid, (c, a, y) -> rows.get(grid.index(c, a, y))[deaths]),
                Surface.of(grid, (c, a, y) -> rows.get(grid.index(c, a, y))[deaths + 1]));
    }

    @Test
    void cancerInOneYearWithAGivenSmoothingAndByReml() throws IOException {
        List<double[]> rows = rows("wh-1d-usa-male-cancer-2019.csv");
        Experience data = men(rows, new Span(2019, 2019), 1);
        Fit given = fit("form: age, smoothing: 1e4", data);
        Fit chosen = fit("form: age", data);
        assertThat(logRate(given, 65, 2019)).isCloseTo(-5.332049511, within(1e-8));
        assertThat(statistic(given, "parameters")).isCloseTo(17.1955, within(1e-4));
        assertThat(statistic(chosen, "smoothing-age")).isCloseTo(9512.34, withinPercentage(0.1));
        for (double[] row : rows) {
            assertThat(logRate(given, row[0], 2019)).isCloseTo(row[3], within(1e-7));
            assertThat(logRate(chosen, row[0], 2019)).isCloseTo(row[5], within(2e-5));
        }
    }

    @Test
    void allCausesByAgeAndYear() throws IOException {
        List<double[]> rows = rows("wh-2d-usa-male-all.csv");
        Fit fit = fit("order: 3, smoothing: 1e5", men(rows, new Span(2000, 2019), 2));
        assertThat(logRate(fit, 65, 2019)).isCloseTo(-4.116199028, within(1e-8));
        for (double[] row : rows) {
            assertThat(logRate(fit, row[0], row[1])).isCloseTo(row[4], within(1e-7));
        }
    }

    @Test
    void theImprovementFormWithoutSmoothingIsTheGlm() throws IOException {
        Grid grid = new Grid(List.of("all"), Ages.single(20, 100), new Span(1979, 2019));
        Experience data =
                Experience.of(SmoothTest.DATA.population(), british("Deaths", grid), british("Exposures", grid));
        Fit fit = fit("form: apci, smoothing: 0", data);
        assertThat(PoissonLikelihood.deviance(data, fit.fitted())).isCloseTo(5296.594, within(1e-3));
        assertThat(statistic(fit, "parameters")).isCloseTo(319, within(1e-3));
        for (double[] row : rows("uk-male-unsmoothed-glm.csv")) {
            assertThat(logRate(fit, row[0], row[1])).isCloseTo(row[2], within(1e-6));
        }
    }

    /** Men's figures from a file of the Human Mortality Database, which has 111 ages a year from 1950. */
    private static Surface british(String figures, Grid grid) throws IOException {
        List<String> lines = Files.readAllLines(RealData.file("native/hmd/GBR." + figures + "_1x1.txt"));
        return Surface.byLabel(
                grid,
                (cause, age, year) -> Double.parseDouble(
                        lines.get(3 + 111 * (year - 1950) + age.first()).strip().split(" +", -1)[3]));
    }
}
