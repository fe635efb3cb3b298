package org.graunt.plugin.ensemble.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.random.Streams;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;

class SmoothTest {
    private static final Randomness RANDOM = Streams.seeded(1);
    private static final Span YEARS = new Span(2008, 2019);
    static final Experience DATA = SimulatedPopulation.of("male").during(YEARS).experience(Ages.single(60, 74), 2);

    private static Model model(String options) {
        return Methods.create(Model.class, "{type: smooth, " + options + "}");
    }

    static Fit fit(String options, Experience data) {
        return model(options).fit(data, RANDOM);
    }

    static double statistic(Fit fit, String name) {
        return fit.findings().statistics().stream()
                .filter(statistic -> statistic.label().name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static Experience exactly(Surface rates, double lived) {
        return Experience.of(
                DATA.population(),
                rates.map((cause, age, year, rate) -> lived * rate),
                rates.map((cause, age, year, rate) -> lived));
    }

    private static void assertClose(Surface found, Surface expected, double inLogs) {
        for (int i = 0; i < expected.grid().size(); i++) {
            assertThat(Math.log(found.get(i) / expected.get(i)))
                    .as(expected.grid().describe(i))
                    .isCloseTo(0, within(inLogs));
        }
    }

    @Test
    void aPlaneOnUnevenBandsIsLeftAloneAndSoAreInfantsAndTheOpenBand() {
        Ages ages = new Ages(List.of(
                AgeBand.of(0),
                AgeBand.of(1, 4),
                AgeBand.of(5, 9),
                AgeBand.of(10, 29),
                AgeBand.of(30),
                AgeBand.from(31)));
        Surface rates = Surface.byLabel(
                new Grid(List.of("all"), ages, YEARS),
                (cause, age, year) -> (age.first() == 0 || age.open() ? 0.01 : 1e-4 * Math.exp(0.08 * age.middle()))
                        * Math.exp(-0.02 * (year - 2008)));
        Experience holed = exactly(rates, 1e5).without((c, a, y) -> y == 5 || y == 11);
        assertClose(fit("smoothing: 1e6", holed).fitted(), rates, 1e-6);
        Fit chosen = fit("order: 2", holed);
        assertClose(chosen.fitted(), rates, 1e-6);
        assertThat(statistic(chosen, "converged")).isEqualTo(1);
        // A level and a trend for the age curve's two terms, for infants and for the open band.
        assertThat(statistic(chosen, "parameters")).isCloseTo(8, within(0.05));
    }

    @Test
    void remlComesNearerToTheTruthThanTheDataDoes() {
        SimulatedPopulation small = SimulatedPopulation.of("male").during(YEARS).withCohortSize(5000);
        Experience data = small.experience(Ages.single(60, 74), 2);
        Surface truth = small.rates(Ages.single(60, 74), 2);
        Experience noiseless = Experience.of(
                data.population(),
                Surface.of(data.grid(), (c, a, y) -> data.exposure().get(c, a, y) * truth.get(c, a, y)),
                data.exposure());
        for (String form : List.of("age-year", "apci")) {
            Fit fit = fit("form: " + form, data);
            assertThat(statistic(fit, "converged")).isEqualTo(1);
            assertThat(PoissonLikelihood.deviance(noiseless, fit.fitted()))
                    .isLessThan(0.15 * PoissonLikelihood.deviance(data, truth));
        }
    }

    @Test
    void aCauseWithAlmostNoDeathsKeepsTheirNumber() {
        Grid grid = DATA.cause(0).grid();
        Surface deaths = Surface.of(grid, (c, a, y) -> a == 14 && y % 4 == 0 ? 1 : 0);
        Experience rare = Experience.of(DATA.population(), deaths, Surface.of(grid, (c, a, y) -> 1000));
        for (String form : List.of("age", "age-year", "apci")) {
            Fit fit = fit("form: " + form, rare);
            assertThat(statistic(fit, "converged")).as(form).isEqualTo(1);
            assertThat(1000 * Arrays.stream(fit.fitted().toArray()).sum()).isCloseTo(3, withinPercentage(0.1));
        }
    }

    @Test
    void aRefitIsAsSmoothOnHalvedDataAndTakesAnotherYear() {
        Model model = model("smoothing: 1e5");
        Fit whole = model.fit(DATA, RANDOM);
        Experience halved = Experience.of(
                DATA.population(),
                DATA.deaths().map((cause, age, year, count) -> count / 2),
                DATA.exposure().map((cause, age, year, lived) -> lived / 2));
        assertClose(model.refit(halved, whole, RANDOM).fitted(), whole.fitted(), 1e-6);
        Fit shorter = model.fit(DATA.during(new Span(2008, 2018)), RANDOM);
        assertClose(model.update(DATA, shorter, RANDOM).fitted(), whole.fitted(), 1e-6);
    }

    @Test
    void aPandemicInTheLastYearDoesNotBendTheSurface() {
        Experience struck = Experience.of(
                DATA.population(),
                DATA.deaths().map((cause, age, year, count) -> year == 2019 ? 1.25 * count : count),
                DATA.exposure());
        Fit fit = fit("smoothing: 1e5", struck);
        assertClose(
                fit.fitted(),
                fit("smoothing: 1e5", DATA.without((c, a, y) -> y == 11)).fitted(),
                1e-9);
        assertThat(fit.findings().warnings()).singleElement().asString().contains("no weight to [2019]");
        assertThat(fit("smoothing: 1e5, exclude-shocks: false", struck).fitted().total(5, 11))
                .isGreaterThan(1.05 * fit.fitted().total(5, 11));
    }

    @Test
    void refusesWhatItCannotDo() {
        assertThatThrownBy(() -> model("smoothing: {cohort: 10}")).hasMessageContaining("unknown penalty 'cohort'");
        assertThatThrownBy(() -> model("form: apci, order: 2")).hasMessageContaining("fixed orders");
        assertThatThrownBy(() -> fit("order: 2", DATA.during(new Span(2019, 2019))))
                .hasMessageContaining("form: age");
        assertThatThrownBy(() -> fit("smoothing: 0", DATA.without((c, a, y) -> y == 3)))
                .hasMessageContaining("age 60, 2011");
    }
}
