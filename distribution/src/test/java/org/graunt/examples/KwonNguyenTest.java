package org.graunt.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.Surface;
import org.graunt.core.Graunt;
import org.graunt.core.output.Ratios;
import org.graunt.core.output.ResultTable;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Results;
import org.graunt.core.results.ScenarioOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the example, and holds it against the tables printed by Kwon and Nguyen (2019). */
class KwonNguyenTest {
    private static final List<String> SEXES = List.of("male", "female");
    private static final List<String> CAUSES =
            List.of("infectious", "cancer", "circulatory", "respiratory", "external");
    private static final Results RESULTS = Graunt.fromClassPath()
            .study(Path.of(System.getProperty("graunt.root"), "examples", "kwon-nguyen.yaml"))
            .run();
    private static final Map<List<Object>, Double> RATIOS = ratios();

    /** The column {@code to-reference}, by population, case, scenario and valuation. */
    private static Map<List<Object>, Double> ratios() {
        Ratios ratios = new Ratios();
        RESULTS.outcomes().forEach(ratios::add);
        ResultTable table = ratios.table().orElseThrow();
        int column = table.columns().indexOf("to-reference");
        return table.rows().stream()
                .collect(Collectors.toMap(row -> row.subList(0, 4), row -> (Double) row.get(column)));
    }

    private static ScenarioOutcome scenario(String sex, String trend, String cause, int reduction) {
        String name = cause + "=" + (100 - reduction) / 100.0;
        return RESULTS.outcome(sex, trend).scenario(reduction == 0 ? ScenarioOutcome.BASELINE : name);
    }

    /** The tolerances are what coefficients printed to four digits allow. */
    @ParameterizedTest
    @CsvSource({"4, lifetime, 210, 0.001", "5, insurance, 180, 0.0002", "6, annuity, 180, 0.0002"})
    void everyCellIsReproduced(String table, String valuation, int cells, double tolerance) throws IOException {
        List<String[]> rows = printed(table);
        assertThat(rows).hasSize(cells / 10);
        for (String[] row : rows) {
            for (int column = 0; column < 10; column++) {
                String sex = SEXES.get(column / 5);
                String cause = CAUSES.get(column % 5);
                ScenarioOutcome scenario = scenario(sex, row[1], cause, Integer.parseInt(row[2]));
                assertThat(
                                table.equals("4")
                                        ? scenario.value(valuation).central()
                                        : RATIOS.get(List.of(sex, row[1], scenario.name(), valuation)))
                        .as("%s, %s, %s less %s%%", sex, row[1], cause, row[2])
                        .isCloseTo(Double.parseDouble(row[3 + column]), within(tolerance));
            }
        }
    }

    private static List<String[]> printed(String table) throws IOException {
        try (InputStream in = KwonNguyenTest.class.getResourceAsStream("kwon-nguyen-tables.csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(","))
                    .filter(row -> row[0].equals(table))
                    .toList();
        }
    }

    /** The paper prints no reserves, but says that they, and a shock's effect on them, fall as the trend lasts longer. */
    @ParameterizedTest
    @ValueSource(strings = {"male", "female"})
    void reservesFallAsTheTrendLasts(String sex) {
        double level = Double.POSITIVE_INFINITY;
        double effect = Double.POSITIVE_INFINITY;
        for (String trend : List.of("s1", "s2", "s3")) {
            double[] reserves = reserves(scenario(sex, trend, "cancer", 0));
            double shocked = reserves(scenario(sex, trend, "cancer", -15))[10];
            assertThat(reserves[0]).isCloseTo(0, within(1e-12));
            assertThat(reserves[10]).isPositive().isLessThan(level);
            assertThat(shocked - reserves[10]).isPositive().isLessThan(effect);
            level = reserves[10];
            effect = shocked - reserves[10];
        }
    }

    private static double[] reserves(ScenarioOutcome scenario) {
        return scenario.figures().stream()
                .filter(figure -> figure.valuation().equals("insurance")
                        && figure.label().name().equals("reserve"))
                .mapToDouble(Figure::central)
                .toArray();
    }

    /** Each shocked probability follows the paper's equations 5.1 and 5.2. */
    @Test
    void probabilitiesSumToOneUnderEveryShock() {
        Surface base = scenario("male", "s3", "", 0).rates();
        for (int shocked = 0; shocked < CAUSES.size(); shocked++) {
            for (int reduction = -25; reduction <= 25; reduction += 5) {
                Surface rates =
                        scenario("male", "s3", CAUSES.get(shocked), reduction).rates();
                for (int k = 0; k < 20; k++) {
                    double[] before = probabilities(base, k);
                    double[] after = probabilities(rates, k);
                    double freed = reduction / 100.0 * before[shocked];
                    for (int outcome = 0; outcome < after.length; outcome++) {
                        double change = outcome == shocked ? -freed : freed * before[outcome] / (1 - before[shocked]);
                        assertThat(after[outcome]).isCloseTo(before[outcome] + change, within(1e-14));
                    }
                    assertThat(Arrays.stream(after).sum()).isCloseTo(1, within(1e-14));
                }
            }
        }
    }

    /** The cohort's six probabilities of death in its year k, and then that of survival. */
    private static double[] probabilities(Surface rates, int k) {
        double total = rates.total(k, k);
        return IntStream.rangeClosed(0, 6)
                .mapToDouble(
                        cause -> cause < 6 ? -Math.expm1(-total) * rates.get(cause, k, k) / total : Math.exp(-total))
                .toArray();
    }
}
