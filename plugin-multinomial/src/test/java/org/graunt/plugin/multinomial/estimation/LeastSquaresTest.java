package org.graunt.plugin.multinomial.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.graunt.api.Fit;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.plugin.multinomial.Cases;
import org.graunt.plugin.multinomial.logit.LogitOptions;
import org.junit.jupiter.api.Test;

/** The values are those of lm, anova and rstandard in R, on the same counts. */
class LeastSquaresTest {
    private static final Grid GRID = new Grid(Cases.CAUSES, Cases.bands(50, 5, 6), new Span(2001, 2010));
    private static final Experience DATA = Experience.of(
            Population.ALL,
            Surface.of(
                    GRID,
                    (c, a, y) -> Math.rint(1e5
                            * Math.exp(-7
                                    + 0.5 * c
                                    + 0.4 * a
                                    - 0.02 * (1 + 0.3 * c) * y
                                    + 0.15 * Math.sin(1 + a * a + 3 * y * (c + 1) + a * y)))),
            Surface.of(GRID, (c, a, y) -> 1e5));

    private static Fit fit(List<String> terms, List<String> shared, List<String> test, Experience data) {
        return Cases.fit(
                Cases.logit(terms, shared, LogitOptions.Method.LEAST_SQUARES, LogitOptions.Select.NONE, test), data);
    }

    private static void assertRow(Fit fit, List<Object> name, double... expected) {
        List<Object> row = Cases.table(fit, "coefficients").stream()
                .filter(found -> found.subList(0, 3).equals(name))
                .findFirst()
                .orElseThrow();
        for (int k = 0; k < expected.length; k++) {
            assertThat((double) row.get(3 + k)).isCloseTo(expected[k], withinPercentage(1e-5));
        }
    }

    @Test
    void valtersFormulaAgreesWithR() {
        Fit fit = fit(null, List.of("t", "age", "t*age"), List.of("t*age"), DATA);
        assertRow(fit, List.of("intercept", "b", ""), -6.408736852, 0.04314996403, -148.5224147, 1.879726534e-178);
        assertRow(fit, List.of("t", "", ""), -0.03948848988, 0.006718440288, -5.877627572, 2.221305199e-8);
        assertRow(fit, List.of("age", "", "65-69"), 1.129781599, 0.05895407427, 19.16375778, 6.379571944e-44);
        assertRow(fit, List.of("t*age", "", "75-79"), 0.009391324287, 0.009501309373, 0.988424218, 0.3243834620);
        Map.of(
                        "r-squared", 0.9838805423,
                        "adjusted-r-squared", 0.9826181752,
                        "residual-sd", 0.1056953943,
                        "least-squares-aic", -282.746385,
                        "test-f", 0.1298077451 / 5 / (1.854471718 / 166),
                        "test-df", 5.0,
                        "breusch-pagan", 0.735701093,
                        "jarque-bera", 10.36512161)
                .forEach((name, value) ->
                        assertThat(Cases.statistic(fit, name)).as(name).isCloseTo(value, withinPercentage(1e-6)));
        assertThat(Cases.statistic(fit, "test-p-value")).isCloseTo(0.04519, within(5e-6));
        List<List<Object>> residuals = Cases.table(fit, "logit-residuals");
        assertThat((double) residuals.get(0).get(5)).isCloseTo(0.3064802695, within(1e-9));
        assertThat((double) residuals.get(179).get(5)).isCloseTo(1.2262368380, within(1e-9));
    }

    @Test
    void ownAndSharedTermsTogetherAgreeWithR() {
        Fit fit = fit(List.of("log(t)", "x"), List.of("x"), null, DATA);
        assertRow(fit, List.of("x", "", ""), 0.08086236290, 0.0009464903684);
        assertRow(fit, List.of("log(t)", "a", ""), -0.05597626748, 0.02013032843, -2.780693206, 6.025406458e-3);
    }

    @Test
    void theRuleForZerosIsAnnounced() {
        Experience data = Cases.withDeaths(
                DATA, (c, a, y) -> c + a + y == 0 ? 0 : DATA.deaths().get(c, a, y));
        assertThat(fit(List.of("x"), null, null, data).findings().warnings())
                .singleElement()
                .asString()
                .contains("half a life", "age 50-54 in 2001");
    }

    @Test
    void testsOfNothingAreRefused() {
        assertThatThrownBy(() -> fit(List.of("x"), null, List.of("t"), DATA)).hasMessageContaining("test names t");
        assertThatThrownBy(() -> fit(List.of("t", "age*t"), null, List.of("t"), DATA))
                .hasMessageContaining("nothing to test");
        assertThatThrownBy(() -> fit(List.of("age"), null, null, DATA.during(new Span(2001, 2001))))
                .hasMessageContaining("more cells than coefficients");
    }
}
