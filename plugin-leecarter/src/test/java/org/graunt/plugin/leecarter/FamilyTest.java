package org.graunt.plugin.leecarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.leecarter.Fits.RANDOM;
import static org.graunt.plugin.leecarter.Fits.assertConverged;
import static org.graunt.plugin.leecarter.Fits.assertWarns;
import static org.graunt.plugin.leecarter.Fits.deviance;
import static org.graunt.plugin.leecarter.Fits.exact;
import static org.graunt.plugin.leecarter.Fits.fit;
import static org.graunt.plugin.leecarter.Fits.logGap;
import static org.graunt.plugin.leecarter.Fits.project;
import static org.graunt.plugin.leecarter.Fits.statistic;
import static org.graunt.plugin.leecarter.Fits.values;
import static org.graunt.plugin.leecarter.Fits.withDeaths;

import java.util.List;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyTest {
    private static final Grid ONE = new Grid(List.of("a"), Ages.single(60, 74), new Span(2000, 2015));
    private static final Grid THREE = new Grid(List.of("a", "b", "c"), ONE.ages(), ONE.years());

    private static double cohort(int age, int year) {
        return 0.05 * Math.sin(0.7 * (year - age));
    }

    private static double period(int year) {
        return -0.02 * year + 0.03 * Math.cos(1.3 * year);
    }

    private static Surface.Cells truth(String model) {
        return switch (model) {
            case "apc" -> (c, a, y) -> -5 + Math.sqrt(a) / 3 + period(y) + cohort(a, y);
            case "cbd" -> (c, a, y) -> -5 + period(y) + a * (0.1 + 0.001 * y);
            case "m7" ->
                (c, a, y) -> -5 + period(y) + a * (0.1 + 0.001 * y) + 1e-4 * a * a * Math.sin(y) + cohort(a, y);
            default ->
                (c, a, y) ->
                        -5 + Math.sqrt(a) / 3 + (1 + 0.5 * Math.sin(a)) * period(y) + cohort(a, y) + 0.01 * (y - a);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"apc", "cbd", "m7", "renshaw-haberman"})
    void recoversRatesOfItsOwnFormAlsoInMissingCells(String model) {
        Fit fit = fit(model, exact(ONE, 1e6, truth(model)).without((c, a, y) -> y == 5 && a % 4 == 1));
        assertConverged(fit);
        assertThat(logGap(
                        fit.fitted(),
                        Surface.of(ONE, (c, a, y) -> Math.exp(truth(model).at(c, a, y)))))
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({"apc, 1", "m7, 2"})
    void leavesNoTrendInTheCohortEffect(String model, int degree) {
        Fit fit = fit("{type: " + model + ", clip: 2}", exact(ONE, 1e6, truth(model)));
        assertThat(values(fit, "gamma", "a")).hasSize(26);
        assertThat(Fits.polynomial(values(fit, "gamma", "a"), degree))
                .containsExactly(new double[degree + 1], within(1e-10));
        assertThat(fit.experience().isObserved(0, 1, 15)).isFalse();
        assertThat(fit.experience().isObserved(0, 2, 15)).isTrue();
    }

    /** The same rates follow from a trend in γ, or from one in α and κ; so must the same projection. */
    @ParameterizedTest
    @ValueSource(strings = {"apc", "m7"})
    void aTrendAlongCohortsCarriesIntoEveryPathUnchanged(String model) {
        Projection plain = project("random-walk", fit(model, exact(ONE, 1e6, truth(model))), 25);
        Projection tilted = project(
                "random-walk",
                fit(model, exact(ONE, 1e6, (c, a, y) -> truth(model).at(c, a, y) + 0.03 * (y - a))),
                25);
        Surface path = plain.path(RANDOM);
        assertThat(logGap(
                        tilted.path(RANDOM),
                        Surface.of(path.grid(), (c, a, y) -> path.get(c, a, y) * Math.exp(0.03 * (16 + y - a)))))
                .isLessThan(1e-6);
    }

    @Test
    void knownCohortsKeepTheirEffectAndOnlyNewOnesAreDrawn() {
        IndexFit fit = fit("apc", exact(ONE, 1e6, truth("apc")));
        double[][] future = {{0, 0, 0}};
        Surface central = fit.rates(future);
        assertThat(Math.log(central.get(0, 9, 2)))
                .isCloseTo(values(fit, "alpha", "a")[9] + values(fit, "gamma", "a")[2018 - 69 - 1926], within(1e-12));
        assertThat(fit.rates(future, RANDOM).get(0, 3, 2)).isEqualTo(central.get(0, 3, 2));
        double[] first = Vectors.of(
                4000, p -> Math.log(fit.rates(future, RANDOM.branch(p)).get(0, 0, 0) / central.get(0, 0, 0)));
        assertThat(Vectors.rootMeanSquare(first)).isCloseTo(values(fit, "ar-volatility", "a")[0], withinPercentage(4));
    }

    @Test
    void failsTrendsAndSwingsThatNoProjectionCanBear() {
        assertWarns(
                fit("cbd", exact(ONE, 1e6, (c, a, y) -> -7 + 0.008 * a * y)),
                "index-trend failed: a: the fitted trend changes the rate at ages 73-74 by up to 11% a year");
        assertWarns(
                fit("cbd", exact(ONE, 1e6, (c, a, y) -> -7 + 0.3 * (y % 2))),
                "index-swing failed: a: the period terms swing the rate at ages 60-74 by up to 30% a year");
        assertThat(fit("cbd", exact(ONE, 1e6, truth("cbd"))).findings().warnings())
                .isEmpty();
    }

    @Test
    void cbdGivesAnOpenBandALevelOfItsOwn() {
        Grid bands = new Grid(
                List.of("a"),
                new Ages(List.of(AgeBand.of(70, 74), AgeBand.of(75, 79), AgeBand.of(80, 84), AgeBand.from(85))),
                ONE.years());
        Fit fit = fit("cbd", exact(bands, 1e6, (c, a, y) -> -4 + period(y) + 0.1 * (a < 3 ? 5 * a : 18)));
        assertThat(deviance(fit)).isCloseTo(0, within(1e-7));
        assertThat(values(fit, "kappa2", "a")[0]).isCloseTo(0.1, within(1e-9));
        assertThat(values(fit, "alpha", "a")).containsExactly(new double[] {0.5}, within(1e-9));
        assertThatThrownBy(() -> fit("apc", fit.experience()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ages 70-74 come from 5 cohorts");
    }

    @Test
    void refusesDataThatCannotCarryTheModel() {
        Experience data = exact(ONE, 1e6, truth("apc"));
        assertThatThrownBy(() -> fit("apc", data.without((c, a, y) -> y % 2 == 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("in a row");
        assertThatThrownBy(() -> fit("li-lee", data.without((c, a, y) -> y % 2 == 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("adjoining years");
        assertThatThrownBy(() -> fit("cbd", data.without((c, a, y) -> y == 3 && a > 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has 1 in 2003");
        assertThatThrownBy(() -> fit("{type: m7, clip: 40}", data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("clip: 40");
    }

    @Test
    void threeWayRecoversCausesThatMoveInOppositeDirections() {
        double[] phi = {1.4, -1, 0.2};
        Surface.Cells logs = (c, a, y) -> -6 + c + 0.1 * a + phi[c] * (1 + 0.05 * a) * period(y);
        Fit fit = fit("three-way", exact(THREE, 1e6, logs).without((c, a, y) -> c == 1 && y == 4));
        assertThat(logGap(fit.fitted(), Surface.of(THREE, (c, a, y) -> Math.exp(logs.at(c, a, y)))))
                .isLessThan(1e-8);
        assertThat(Vectors.of(3, c -> values(fit, "phi", THREE.causes().get(c))[0]))
                .containsExactly(phi, within(1e-8));
        assertThat(statistic(fit, "parameters")).isEqualTo(45 + 15 + 16 + 3 - 3);
    }

    @Test
    void liLeeTakesItsCommonTermFromTheTotalAndItsCausesSettleOnIt() {
        Experience data = SimulatedPopulation.of("male").experience(Ages.single(60, 79), 3);
        Experience total = withDeaths(data.cause(0), (c, a, y) -> data.deaths().total(a, y));
        Fit fit = fit("li-lee", data);
        assertThat(values(fit, "kappa", null))
                .containsExactly(
                        values(
                                fit("lee-carter", total),
                                "kappa",
                                total.grid().causes().get(0)),
                        within(1e-7));
        Surface far = project("random-walk", fit, 600).central();
        for (int cause = 1; cause < 3; cause++) {
            assertThat(far.get(cause, 5, 599) / far.get(cause, 5, 598))
                    .isCloseTo(far.get(0, 5, 599) / far.get(0, 5, 598), within(1e-5));
        }
        String name = data.grid().causes().get(1);
        double[] own = values(fit, "kappa", name);
        double next =
                values(fit, "ar-intercept", name)[0] + values(fit, "ar-coefficient", name)[0] * own[own.length - 1];
        assertThat(Math.log(((IndexFit) fit).rates(new double[][] {{0}}).get(1, 5, 0)))
                .isCloseTo(values(fit, "alpha", name)[5] + values(fit, "beta", name)[5] * next, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lee-carter",
                "li-lee",
                "three-way",
                "cbd",
                "{type: apc, clip: 2}",
                "m7",
                "renshaw-haberman",
                "{type: lee-carter, clip: 2}",
                "{type: m8, link: logit}"
            })
    void aWarmRefitEndsWhereAColdFitDoes(String keys) {
        Experience data =
                exact(THREE, 1e7, (c, a, y) -> truth("renshaw-haberman").at(c, a, y) + 0.02 * c * y * (1 + 0.1 * a));
        Experience redrawn = PoissonDraws.redraw(data, RANDOM.generator());
        Model model = Methods.create(Model.class, keys);
        Fit warm = model.refit(redrawn, model.fit(data, RANDOM), RANDOM);
        assertConverged(warm);
        assertThat(logGap(
                        project("random-walk", warm, 10).central(),
                        project("random-walk", model.fit(redrawn, RANDOM), 10).central()))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lee-carter", "li-lee", "three-way", "cbd", "apc", "m7", "renshaw-haberman"})
    void aYearAndACohortWithoutDeathsRunNothingOff(String model) {
        Experience few = PoissonDraws.redraw(exact(ONE, 150, truth("apc")), RANDOM.generator());
        Fit fit = fit(
                model, withDeaths(few, (c, a, y) -> y == 15 ? 0 : few.deaths().get(c, a, y)));
        assertConverged(fit);
        assertWarns(fit, "too few deaths");
        assertThat(logGap(
                        fit.fitted(),
                        Surface.of(ONE, (c, a, y) -> Math.exp(truth("apc").at(c, a, y)))))
                .isLessThan(2.5);
    }
}
