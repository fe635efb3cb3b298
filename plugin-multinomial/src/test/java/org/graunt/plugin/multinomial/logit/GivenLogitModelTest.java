package org.graunt.plugin.multinomial.logit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.multinomial.Cases;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;

class GivenLogitModelTest {
    private static final String LINE =
            "{cause: a, term: intercept, value: -9}, {cause: b, term: intercept, value: -8}, {term: x, value: 0.08}";

    private static Model given(String options, String rows) {
        return Methods.create(Model.class, "{type: multinomial-logit, " + options + ", coefficients: [" + rows + "]}");
    }

    private static Fit withoutData(String options, String rows) {
        Model model = given("origin: 2000, years: 2016, " + options, rows);
        return Cases.fit(model, model.withoutData().get(0));
    }

    @Test
    void ratesFollowFromTheCoefficientsAlone() {
        Fit fit = withoutData("fitted-ages: 50-69", LINE);
        assertThat(fit.fitted().grid())
                .isEqualTo(new Grid(List.of("a", "b"), Ages.single(50, 69), new Span(2016, 2016)));
        assertThat(Cases.logOdds(fit.fitted(), 1, 10, 0)).isCloseTo(-8 + 0.08 * 60, within(1e-12));
        assertThat(fit.findings().warnings()).isEmpty();
        Projection projection = new TrendProjector(new TrendProjector.Options(null)).project(fit, 2, Streams.seeded(1));
        assertThatThrownBy(() -> projection.path(Streams.seeded(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no random paths");
    }

    @Test
    void aPolynomialFarOutsideItsAgesIsWarnedOf() {
        assertThat(withoutData("fitted-ages: 50-69, ages: 50-74", LINE)
                        .findings()
                        .warnings())
                .isEmpty();
        assertThat(withoutData("fitted-ages: 50-69, ages: 50-110", LINE)
                        .findings()
                        .warnings())
                .singleElement()
                .asString()
                .contains("fitted on ages 50-69 and is used on ages 50-110");
    }

    @Test
    void aFitsOwnParametersGiveItsRatesBack() {
        Experience data = Cases.cubic(new Grid(Cases.CAUSES, Cases.bands(50, 10, 3), Cases.GRID.years()), 1e5);
        Fit fit = Cases.fit(
                Methods.create(Model.class, "{type: multinomial-logit, terms: [age, t], shared: [age*log(t)]}"), data);
        String rows = fit.findings().parameters().stream()
                .map(found -> String.format(
                        "{population: all, parameter: '%s', cause: '%s', age: '%s', value: %s}",
                        found.label().name(),
                        Objects.toString(found.label().cause(), ""),
                        Objects.toString(found.label().age(), ""),
                        found.value()))
                .collect(Collectors.joining(", "));
        assertThat(Cases.fit(given("fitted-ages: 50-79", rows), data).fitted().toArray())
                .containsExactly(fit.fitted().toArray(), within(1e-14));
        assertThatThrownBy(() -> withoutData("fitted-ages: 50-79, ages: 50-80", rows))
                .hasMessageContaining("0 coefficients for age 80");
        assertThatThrownBy(() -> given("fitted-ages: 50-79, origin: 1990", rows))
                .hasMessageContaining("both 2000 and 1990");
    }

    @Test
    void slipsInTheTableAreNamed() {
        assertThatThrownBy(() -> given("fitted-ages: 50-69", LINE + ", {cause: a, term: t, value: 1}"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("set origin", "b has no coefficient of t");
        assertThatThrownBy(() -> withoutData(
                        "fitted-ages: 50-69",
                        LINE + ", {cause: a, term: x, value: 1}, {cause: a, term: z, value: 1}, {term: age, value: 1}"))
                .hasMessageContainingAll("x is given twice for a", "unknown term 'z'", "needs its age band");
        assertThatThrownBy(() -> given("terms: [x]", LINE))
                .hasMessageContainingAll("need fitted-ages", "name their own terms");
        assertThatThrownBy(() -> given("fitted-ages: 50-69, origin: 2000", LINE).check(Cases.cubic(Cases.GRID, 1e5)))
                .hasMessageContaining("has the causes [a, b] but the data has [a, b, c]");
    }
}
