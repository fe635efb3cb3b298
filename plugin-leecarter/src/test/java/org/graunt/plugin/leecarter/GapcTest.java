package org.graunt.plugin.leecarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.leecarter.Fits.RANDOM;
import static org.graunt.plugin.leecarter.Fits.assertConverged;
import static org.graunt.plugin.leecarter.Fits.assertWarns;
import static org.graunt.plugin.leecarter.Fits.exact;
import static org.graunt.plugin.leecarter.Fits.fit;
import static org.graunt.plugin.leecarter.Fits.logGap;
import static org.graunt.plugin.leecarter.Fits.project;
import static org.graunt.plugin.leecarter.Fits.statistic;
import static org.graunt.plugin.leecarter.Fits.values;
import static org.graunt.plugin.leecarter.Fits.withDeaths;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.life.LifeTable;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.testkit.Methods;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models as lists of terms, the logit link, and Lee-Carter's further options. */
class GapcTest {
    private static final Grid GRID = new Grid(List.of("a", "b"), Ages.single(60, 71), new Span(2000, 2013));
    private static final Experience DATA = PoissonDraws.redraw(
                    exact(
                            GRID,
                            1e7,
                            (c, a, y) -> -5
                                    + c
                                    + Math.sqrt(a) / 3
                                    + (1 + 0.5 * Math.sin(a + c)) * (-0.02 * y + 0.03 * Math.cos(1.3 * y))
                                    + (1.5 - 0.08 * a) * 0.05 * Math.sin(0.7 * (y - a))),
                    RANDOM.generator())
            .without((c, a, y) -> y == 6);

    /** Each list is in another order, and on other scales and centres, than the named model's. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lee-carter | {effect: period, loading: free}, {effect: age}",
                "lee-carter, factors: 2 | {effect: period, loading: free}, {effect: age}, {effect: period, loading: free}",
                "cbd | {effect: period, loading: linear, centre: 0}, {effect: period, scale: -3}",
                "apc | {effect: cohort, scale: 1000}, {effect: period, scale: -0.001}, {effect: age}",
                "m6 | {effect: cohort, scale: -2}, {effect: period, loading: linear, centre: 90}, {effect: period}",
                "m7 | {effect: period, loading: quadratic, centre: 50}, {effect: cohort, scale: 0.01}, {effect: period},"
                        + " {effect: period, loading: linear, centre: 70, scale: 5}",
                "m8, xc: 80 | {effect: cohort, loading: linear, centre: 80, scale: 0.1}, {effect: period, loading: linear},"
                        + " {effect: period}",
                "plat | {effect: cohort}, {effect: period, loading: above}, {effect: period, loading: below, scale: 7},"
                        + " {effect: period}, {effect: age}",
                "plat, reduced: true | {effect: period, loading: linear}, {effect: period}, {effect: cohort}, {effect: age}",
                "renshaw-haberman | {effect: cohort, scale: -0.001}, {effect: period, loading: free}, {effect: age}",
                "renshaw-haberman, age-weighted: true | {effect: cohort, loading: free}, {effect: age},"
                        + " {effect: period, loading: free}"
            })
    void theFitAndTheForecastDependOnWhatTheTermsSpanAlone(String named, String terms) {
        Fit one = fit("{clip: 1, type: " + named + "}", DATA);
        Fit other = fit("{clip: 1, type: gapc, terms: [" + terms + "]}", DATA);
        assertConverged(other);
        assertThat(statistic(other, "parameters")).isEqualTo(statistic(one, "parameters"));
        assertThat(logGap(other.fitted(), one.fitted())).isLessThan(1e-7);
        assertThat(logGap(
                        project("random-walk", other, 30).central(),
                        project("random-walk", one, 30).central()))
                .isLessThan(1e-6);
    }

    /** Any projector sees the indices alone, so it cannot tell two lists apart that give the same ones. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{effect: period}, {effect: period, loading: linear}"
                        + " | {effect: period, loading: linear, centre: 0, scale: -9}, {effect: period, scale: -3}",
                "{effect: age}, {effect: period}, {effect: period, loading: linear}, {effect: period, loading: below},"
                        + " {effect: cohort} | {effect: cohort, scale: -2}, {effect: period, loading: above},"
                        + " {effect: period, loading: below, scale: 7}, {effect: period}, {effect: age}",
                "{effect: period}, {effect: period, loading: linear}, {effect: period, loading: quadratic}"
                        + " | {effect: period, loading: quadratic, centre: 50}, {effect: period, loading: linear, centre: 9},"
                        + " {effect: period, loading: linear, centre: 70}",
                "{effect: age}, {effect: period, loading: above}, {effect: period, loading: below}, {effect: period, loading: free}"
                        + " | {effect: period, loading: free}, {effect: period, loading: linear}, {effect: age},"
                        + " {effect: period, loading: above, scale: -1}"
            })
    void listsWithOneSpanGiveAProjectorTheSameIndices(String terms, String otherTerms) {
        IndexFit one = fit("{type: gapc, terms: [" + terms + "]}", DATA);
        IndexFit other = fit("{type: gapc, terms: [" + otherTerms + "]}", DATA);
        assertThat(other.indices()).hasSameSizeAs(one.indices());
        double[][] future = new double[one.indices().size()][];
        for (int i = 0; i < future.length; i++) {
            for (int year : one.indices().get(i).knownYears()) {
                assertThat(other.indices().get(i).at(year))
                        .isCloseTo(one.indices().get(i).at(year), within(1e-7));
            }
            future[i] = new double[] {Math.sin(i + 1)};
        }
        assertThat(logGap(other.rates(future), one.rates(future))).isLessThan(1e-6);
    }

    @Test
    void theComponentsOfALineAreItsLevelAndSlopeAndTheIndicesAreReportedAsWritten() {
        Fit fit = fit(
                "{type: gapc, terms: [{effect: period, loading: linear, centre: 0}, {effect: period}]}",
                exact(GRID, 1e6, (c, a, y) -> -5 - 0.02 * y + 0.1 * (a - 5.5)));
        assertThat(values(fit, "component1", "a")[3]).isCloseTo(-5.06, within(1e-9));
        assertThat(values(fit, "component2", "a")[3]).isCloseTo(0.1 * Math.sqrt(143 / 12.0), within(1e-9));
        assertThat(values(fit, "beta-component2", "a")[0]).isCloseTo(-5.5 / Math.sqrt(143 / 12.0), within(1e-9));
        assertThat(values(fit, "kappa1", "a")[3]).isCloseTo(0.1, within(1e-9));
        assertThat(values(fit, "kappa2", "a")[3]).isCloseTo(-5.06 - 6.55, within(1e-8));
    }

    /** The rates have no cohort effect and fall by 2% a year, with or without a curve in age. */
    @ParameterizedTest
    @ValueSource(strings = {"m6", "m8"})
    void aCohortEffectThatFitsTheCurveInAgeFailsACheck(String model) {
        Surface.Cells line = (c, a, y) -> -5 + 0.1 * a - 0.02 * y;
        assertWarns(
                fit(model, exact(GRID, 1e6, (c, a, y) -> line.at(c, a, y) + 3e-4 * a * a * (a + 10))),
                "cohort-projection failed");
        assertThat(fit(model, exact(GRID, 1e6, line)).findings().checks())
                .filteredOn(check -> check.name().equals("cohort-projection"))
                .singleElement()
                .satisfies(check -> assertThat(check.value()).isLessThan(1e-6));
    }

    /** The second factor is 0.01 for the first age or the last year, so to fit it exactly their clipped cell must be 1. */
    @ParameterizedTest
    @ValueSource(strings = {"method: poisson", "method: svd", "link: logit"})
    void aFactorThatRunsOffInTheClippedCellsIsHeldBack(String keys) {
        Surface.Cells trend = (c, a, y) -> -5 + 0.1 * a - 0.02 * y;
        Experience data = exact(
                        GRID,
                        1e6,
                        (c, a, y) -> trend.at(c, a, y)
                                + (a == 0 ? 1 : 0.01 * Math.sin(2 * a)) * (y == 13 ? 1 : 0.01 * Math.cos(2 * y)))
                .cause(0);
        Fit fit = fit("{type: lee-carter, factors: 2, clip: 1, " + keys + "}", data);
        assertWarns(fit, "a: a factor ran off");
        assertConverged(fit);
        assertThat(Math.log(fit.fitted().get(0, 0, 13))).isCloseTo(trend.at(0, 0, 13), within(0.02));
        assertThat(fit.experience().isObserved(0, 0, 13)).isFalse();
    }

    /** On these data the likelihood rises without end as γ bends, and rates projected from far along that ridge overflow. */
    @Test
    void aFreeLoadingBesideAFixedOneDoesNotRunOffAlongARidge() {
        Experience data = RealData.experience(
                "europe.csv", "{select: {population: NL, sex: female}, ages: 55-89, years: 1999-2018}");
        Fit fit = fit(
                "{type: gapc, clip: 3, terms: [{effect: age}, {effect: period}, {effect: period, loading: free},"
                        + " {effect: cohort}]}",
                data);
        Fit apc = fit("{type: apc, clip: 3}", data);
        assertConverged(fit);
        assertWarns(fit, "gamma is given no trend of degree 2");
        assertThat(Fits.polynomial(values(fit, "gamma", "all"), 2)).containsExactly(new double[3], within(1e-8));
        assertThat(logGap(
                        project("random-walk", fit, 25).central(),
                        project("random-walk", apc, 25).central()))
                .isLessThan(0.5);
    }

    /** With γ's slope held the weights run off, but the free fit has a maximum, at which R's gnm gives this deviance. */
    @Test
    void ageWeightsAreFoundWhereOnlyTheFreeFitHasAMaximum() {
        Fit fit = fit(
                "{type: renshaw-haberman, age-weighted: true, clip: 3}",
                RealData.experience(
                        "europe.csv", "{select: {population: BE, sex: female}, ages: 55-89, years: 1999-2018}"));
        assertThat(Fits.deviance(fit)).isCloseTo(514.4106, within(1e-4));
    }

    /** With no cohort effect in the data, the weights are left to chase its noise. */
    @Test
    void ageWeightsThatRunOffGiveWayToTheFitWithoutThem() {
        Experience data = PoissonDraws.redraw(
                exact(
                                GRID,
                                1e6,
                                (c, a, y) ->
                                        -5 + 0.1 * a + (1 + 0.5 * Math.sin(a)) * (-0.02 * y + 0.03 * Math.cos(1.3 * y)))
                        .cause(0),
                RANDOM.branch(0).generator());
        Model model = Methods.create(Model.class, "{type: renshaw-haberman, age-weighted: true}");
        Fit fit = model.fit(data, RANDOM);
        assertWarns(fit, "cohort-weights failed");
        assertThat(values(fit, "beta0", "a")).isEmpty();
        Surface plain = fit("renshaw-haberman", data).fitted();
        assertThat(logGap(fit.fitted(), plain)).isZero();
        assertThat(logGap(model.refit(data, fit, RANDOM).fitted(), plain)).isLessThan(1e-7);
    }

    @Test
    void theLogitLinkGivesBackTheCentralRatesOfItsOwnForm() {
        Surface.Cells logs = (c, a, y) -> {
            double q = 1 / (1 + Math.exp(2 + c - 0.2 * a + 0.02 * y));
            return Math.log(q / (1 - q / 2));
        };
        Fit fit = fit("{type: cbd, link: logit}", exact(GRID, 1e4, logs));
        assertThat(values(fit, "kappa2", "b")[3]).isCloseTo(0.2, within(1e-9));
        assertThat(statistic(fit, "deviance")).isCloseTo(0, within(1e-7));
        Surface future = project("random-walk", fit, 5).central();
        assertThat(logGap(future, Surface.of(future.grid(), (c, a, y) -> Math.exp(logs.at(c, a, 14 + y)))))
                .isLessThan(1e-9);
        assertWarns(
                fit("{type: cbd, link: logit}", withDeaths(fit.experience(), (c, a, y) -> a + y == 0 ? 3e4 : 1e3)),
                "a has a rate above 2 in 1 cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson", "svd"})
    void twoFactorsAreRecoveredAtRightAnglesAndKeepTheirSignsInARefit(String method) {
        Surface.Cells logs = (c, a, y) -> -5 + 0.1 * a - 0.02 * y * (1 + 0.05 * a) + 0.01 * (a - 5) * Math.sin(y + c);
        Model model = Methods.create(Model.class, "{type: lee-carter, factors: 2, method: " + method + "}");
        Fit fit = model.fit(exact(GRID, 1e6, logs), RANDOM);
        assertThat(logGap(fit.fitted(), Surface.of(GRID, (c, a, y) -> Math.exp(logs.at(c, a, y)))))
                .isLessThan(1e-8);
        double[] second = values(fit, "beta2", "a");
        assertThat(Vectors.dot(values(fit, "beta1", "a"), second)).isCloseTo(0, within(1e-9));
        assertThat(Vectors.dot(values(fit, "kappa1", "a"), values(fit, "kappa2", "a")))
                .isCloseTo(0, within(1e-9));
        assertThat(statistic(fit, "parameters")).isEqualTo(2 * (12 + 2 * (12 + 14) - 6));
        // In this refit the second loading is largest at the other end.
        Fit refit = model.refit(
                exact(GRID, 1e6, (c, a, y) -> logs.at(c, a, y) + (a == 11 ? 0.05 * Math.sin(y) : 0)), fit, RANDOM);
        assertThat(Vectors.dot(values(refit, "beta2", "a"), second)).isGreaterThan(0.8);
    }

    @Test
    void kappaAdjustedToDeathsGivesEachYearsDeaths() {
        Fit fit = fit("{type: lee-carter, method: svd, adjust: deaths, clip: 2}", DATA);
        Experience kept = fit.experience();
        assertThat(Vectors.of(
                        14,
                        y -> IntStream.range(0, 12)
                                .mapToDouble(a -> kept.exposure().get(1, a, y)
                                                * fit.fitted().get(1, a, y)
                                        - kept.deaths().get(1, a, y))
                                .sum()))
                .containsExactly(new double[14], within(1e-4));
        assertThat(values(fit, "beta", "b"))
                .containsExactly(
                        values(fit("{type: lee-carter, method: svd, clip: 2}", DATA), "beta", "b"), within(1e-12));
        assertWarns(
                fit(
                        "{type: lee-carter, method: svd, adjust: deaths}",
                        withDeaths(DATA, (c, a, y) -> y == 3 ? 0 : DATA.deaths().get(c, a, y))),
                "no kappa gives the observed deaths in 1 years (the first: 2003)");
    }

    @Test
    void kappaAdjustedToLifeExpectancyGivesItBesideTheOtherCausesOfItsOwnPopulation() {
        String model = "{type: lee-carter, method: svd, adjust: life-expectancy}";
        Fit fit = fit(model, DATA);
        double[] observed = Vectors.of(12, a -> DATA.rate(0, a, 9) + DATA.rate(1, a, 9));
        double[] mixed = Vectors.of(12, a -> DATA.rate(0, a, 9) + fit.fitted().get(1, a, 9));
        assertThat(LifeTable.of(GRID.ages(), mixed).expectancy(0))
                .isCloseTo(LifeTable.of(GRID.ages(), observed).expectancy(0), within(1e-10));
        Experience pool = Experience.pooled(List.of(
                Experience.of(new Population(Map.of("sex", "female")), DATA.deaths(), DATA.exposure()),
                Experience.of(new Population(Map.of("sex", "male")), DATA.deaths(), DATA.exposure())));
        assertThat(fit(model, pool).fitted().get(3, 4, 9))
                .isEqualTo(fit.fitted().get(1, 4, 9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gapc, terms: [{effect: age}, {effect: cohort}] | no period term",
                "gapc, terms: [{effect: period, loading: free}] | add the age effect",
                "gapc, terms: [{effect: age}, {effect: age}, {effect: period}] | 2 age effects",
                "gapc, terms: [{effect: period}, {effect: period, scale: 2}] | kappa2 follows from that of kappa1",
                "gapc, terms: [{effect: period, centre: 60}] | has no centre",
                "gapc, terms: [{effect: period}, {effect: cohort, loading: above, centre: 90}] | cohort effect is zero",
                "gapc, terms: [{effect: period}], cohort-process: stationary | does not have",
                "lee-carter, adjust: deaths | add 'method: svd'",
                "lee-carter, method: svd, link: logit | fits log rates",
                "lee-carter, factors: 2, constraints: drift | for one factor",
                "lee-carter, clip: 14 | clip: 14"
            })
    void refusesWhatMakesNoModel(String keys, String words) {
        assertThatThrownBy(() -> fit("{type: " + keys + "}", DATA))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
