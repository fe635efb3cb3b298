package org.graunt.plugin.ensemble.average;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.ensemble.Forecasts.BANDS;
import static org.graunt.plugin.ensemble.Forecasts.RANDOM;
import static org.graunt.plugin.ensemble.Forecasts.drawn;
import static org.graunt.plugin.ensemble.Forecasts.fit;
import static org.graunt.plugin.ensemble.Forecasts.gompertz;
import static org.graunt.plugin.ensemble.Forecasts.grid;
import static org.graunt.plugin.ensemble.Forecasts.parameter;
import static org.graunt.plugin.ensemble.Forecasts.project;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.plugin.ensemble.Ensembles;
import org.graunt.plugin.ensemble.Forecasts;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnsembleTest {
    private static final Experience DATA = drawn(gompertz(grid(2, BANDS, 15), (c, a, y) -> -0.03 * y), 1e6, 1);
    private static final String LEARNT =
            "{type: ensemble, members: [observed, local-trend], weights: learnt, origins: 2}";
    private static final String FIXED = "{type: ensemble, members: [{model: observed, weight: 1},"
            + " {model: local-trend, projector: {type: local-trend, long-term-rate: 0.05}, weight: 3, name: fast}]}";

    @Test
    void averagesItsMembersEachUnderItsOwnProjector() {
        Surface trend = Ensembles.localTrendProjector()
                .longTermRate(0.05)
                .project(fit("local-trend", DATA), 20, RANDOM)
                .central();

        assertThat(project(FIXED, DATA, 20).central().get(1, 3, 19))
                .isCloseTo(0.25 * DATA.rate(1, 3, 14) + 0.75 * trend.get(1, 3, 19), withinPercentage(1e-9));
    }

    @Test
    void drawsEachPathFromOneMemberByWeight() {
        Projection projection = project(FIXED, DATA, 2);
        long level = IntStream.range(0, 1000)
                .mapToObj(path -> projection.path(RANDOM.branch(path)))
                .filter(path -> path.get(0, 0, 0) == DATA.rate(0, 0, 14) && path.get(1, 6, 1) == DATA.rate(1, 6, 14))
                .count();

        assertThat(level).isBetween(210L, 290L);
    }

    @Test
    void learnsWeightsFromDeviancesOutOfSample() {
        double level = 0;
        double trend = 0;
        for (int origin : List.of(2012, 2013)) {
            Experience later = DATA.during(new Span(origin + 1, 2014));
            level += PoissonLikelihood.deviance(
                    later, Surface.of(later.grid(), (c, a, y) -> DATA.rate(c, a, origin - 2000)));
            trend += PoissonLikelihood.deviance(
                    later,
                    project("local-trend", DATA.during(new Span(2000, origin)), 2014 - origin)
                            .central());
        }
        Findings findings = fit(LEARNT, DATA).findings();

        assertThat(parameter(findings, "member-2:weight", null))
                .isGreaterThan(0.9)
                .isCloseTo(level * level / (level * level + trend * trend), within(1e-12));
        assertThat(findings.tables())
                .extracting(Table::name)
                .contains("ensemble-weights", "member-2-trend-correlations");
    }

    @Test
    void keepsItsWeightsInARefit() {
        Model model = Methods.create(Model.class, LEARNT);
        Fit fit = model.fit(DATA, RANDOM);
        Fit refit = model.refit(PoissonDraws.redraw(DATA, RANDOM.generator()), fit, RANDOM);

        assertThat(parameter(refit.findings(), "member-1:weight", null))
                .isEqualTo(parameter(fit.findings(), "member-1:weight", null));
        assertThat(refit.fitted().get(0)).isNotEqualTo(fit.fitted().get(0));
    }

    @Test
    void fallsBackToStatedWeightsWithFewYears() {
        Findings findings = fit(LEARNT, DATA.during(new Span(2000, 2004))).findings();

        assertThat(parameter(findings, "member-1:weight", null)).isEqualTo(0.5);
        assertThat(findings.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("falls back to the stated weights"));
    }

    @Test
    void namesAnOriginFromWhichAMemberCannotForecast() {
        Findings findings = fit(LEARNT, DATA.without((c, a, y) -> c == 1 && a == 0 && y < 13))
                .findings();

        assertThat(findings.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("origin 2012", "member-1"));
        assertThat(parameter(findings, "member-2:weight", null)).isGreaterThan(0.5);
    }

    @Test
    void passesOnChecksTraitsAndWarnings() {
        Experience shocked = drawn(gompertz(grid(1, BANDS, 15), (c, a, y) -> y == 14 ? 0.3 : 0), 1e6, 1);

        assertThatThrownBy(() -> Methods.create(Model.class, FIXED).check(DATA.during(new Span(2000, 2001))))
                .hasMessageContaining("fast: a local trend needs 3 years");
        assertThat(fit(FIXED, shocked).findings().warnings())
                .anySatisfy(warning -> assertThat(warning).startsWith("fast: ").contains("2014"));
        assertThat(Methods.create(Model.class, FIXED).traits()).containsExactly(Model.Trait.POOLS);
        assertThat(Methods.create(Model.class, "{type: ensemble, members: [auto, reconciled]}")
                        .traits())
                .containsExactlyInAnyOrder(
                        Model.Trait.CRUDE_ONLY,
                        Model.Trait.POOLS,
                        Model.Trait.ALLOWS_FOR_SHOCKS,
                        Model.Trait.TIES_CAUSES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [] | members is empty
            [{model: auto, projector: random-walk}] | member-1: the projector cannot project this model
            [auto, {model: observed, weight: 2}] | a weight for 1 of the 2 members
            [{model: auto, weight: 0}] | every member has the weight 0
            [{model: auto, name: a}, {model: observed, name: a}] | two members are named
            [{model: auto, name: ../a}] | lower-case letters
            [autto] | did you mean
            """)
    void refusesWrongMembers(String members, String message) {
        assertThatThrownBy(() -> Methods.create(Model.class, "{type: ensemble, members: " + members + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The light member's rates rise by up to 10% a year, as its long-term rate takes hold. */
    private static String withRunaway(String heavy, double weight) {
        return "{type: ensemble, members: [{model: " + heavy + ", weight: " + (1 - weight) + "}, {model: local-trend,"
                + " projector: {type: local-trend, long-term-rate: -0.1}, name: wild, weight: " + weight + "}]}";
    }

    @ParameterizedTest
    @CsvSource({"local-trend, 0.03", "observed, 0.03", "local-trend, 0.15", "local-trend, 0.5"})
    void theCentralPathLiesInsideItsIntervalThoughAMemberRunsAway(String heavy, double weight) {
        String ensemble = withRunaway(heavy, weight);
        for (String model : List.of(
                ensemble,
                "{type: reconciled, causes: " + ensemble + "}",
                "{type: reconciled, method: mint, origins: 2, causes: " + ensemble + ", total: local-trend}")) {
            Projection projection = project(model, DATA, 100);
            List<Surface> paths = IntStream.range(0, 200)
                    .mapToObj(path -> projection.path(RANDOM.branch(path)))
                    .toList();
            for (ToDoubleFunction<Surface> figure : List.<ToDoubleFunction<Surface>>of(
                    rates -> rates.get(0, 0, 99),
                    rates -> rates.total(3, 9),
                    rates -> Forecasts.lifeExpectancy(rates, 99))) {
                double[] sorted = paths.stream().mapToDouble(figure).sorted().toArray();
                assertThat(figure.applyAsDouble(projection.central())).as(model).isBetween(sorted[9], sorted[190]);
            }
        }
    }

    @Test
    void theMemberThatRunsAwayIsBlamedEvenWhereItTakesTheCentralPathAlong() {
        assertThat(project(withRunaway("local-trend", 0.2), DATA, 100)
                        .findings()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("check members-agree failed: wild:");
    }

    @Test
    void aMemberThatRunsAwayFailsACheckUnlessItsWeightIsNegligible() {
        assertThat(project(withRunaway("local-trend", 0.03), DATA, 100)
                        .findings()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("check members-agree failed: wild:");
        assertThat(project(withRunaway("local-trend", 0.001), DATA, 100)
                        .findings()
                        .checks())
                .isNotEmpty()
                .allMatch(Check::passed);
    }

    @Test
    void passesOnAMembersFailedCheckOnce() {
        Experience raised = drawn(gompertz(grid(1, BANDS, 15), (c, a, y) -> y > 9 ? 0.3 : 0), 1e6, 1);
        Findings counted = fit(withRunaway("observed", 0.03), raised).findings();
        Findings negligible = fit(withRunaway("observed", 0.001), raised).findings();

        assertThat(counted.checks()).filteredOn(check -> !check.passed()).hasSize(1);
        assertThat(counted.warnings()).singleElement().asString().startsWith("check leap-in-trend failed: wild: ");
        assertThat(negligible.checks()).isEmpty();
        assertThat(negligible.warnings())
                .singleElement()
                .asString()
                .startsWith("wild (of negligible weight): all-cause");
    }
}
