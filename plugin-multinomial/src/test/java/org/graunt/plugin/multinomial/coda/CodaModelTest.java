package org.graunt.plugin.multinomial.coda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.graunt.numerics.random.Streams;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.numerics.series.RandomWalk;
import org.graunt.plugin.multinomial.Cases;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodaModelTest {
    private static final Grid GRID = new Grid(
            List.of("a", "b"),
            new Ages(List.of(AgeBand.of(60, 69), AgeBand.of(70, 74), AgeBand.from(75))),
            new Span(2001, 2012));
    private static final double[] ALPHA = {0.5, 0.2, -1, 0.1, 0.4, -0.5, 2.5};
    private static final double[] BETA = {-0.5, -0.3, 0.1, -0.2, 0.1, 0.3, 0.5};

    /** Rates from life-table deaths, written forwards from the radix, as the model does not. */
    private static double rate(int cause, int age, double index) {
        double[] parts = IntStream.range(0, 7)
                .mapToDouble(k -> Math.exp(ALPHA[k] + BETA[k] * index))
                .toArray();
        double alive = Arrays.stream(parts).sum();
        for (int younger = 0; younger < age; younger++) {
            alive -= parts[younger] + parts[3 + younger];
        }
        double dying = parts[age] + parts[3 + age];
        return -Math.log(1 - dying / alive) / GRID.ages().get(age).width() * parts[3 * cause + age] / dying;
    }

    private static Experience data(Grid grid, Surface.Cells rates) {
        return Experience.of(
                Population.ALL,
                Surface.of(grid, (c, a, y) -> 1e5 * rates.at(c, a, y)),
                Surface.of(grid, (c, a, y) -> 1e5));
    }

    private static IndexFit fit(CodaModel.Form form, int rank, Experience data) {
        return (IndexFit) Cases.fit(new CodaModel(new CodaModel.Options(form, rank, CodaModel.Weights.DEATHS)), data);
    }

    @ParameterizedTest
    @CsvSource({"COMMON_TREND, 1", "TWO_STEP, 4"})
    void aKnownCompositionIsRecoveredAndCarriedOnOverExcludedYears(CodaModel.Form form, int indices) {
        IndexFit fit =
                fit(form, 1, data(GRID, (c, a, y) -> rate(c, a, 0.1 * y)).without((c, a, y) -> y == 4 || y == 11));
        assertThat(fit.indices()).hasSize(indices);
        assertThat(fit.indices().get(0).at(2005)).isNaN();
        assertThat(fit.fitted().toArray())
                .containsExactly(
                        Surface.of(GRID, (c, a, y) -> rate(c, a, 0.1 * y)).toArray(), within(1e-12));
        Surface future = fit.rates(
                RandomWalk.calibrate(fit.indices(), new int[indices], false).central(20));
        assertThat(future.toArray())
                .containsExactly(
                        Surface.of(GRID.following(20), (c, a, y) -> rate(c, a, 0.1 * (12 + y)))
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void equalWeightsGiveThePlainCentredLogRatios() {
        Fit fit = Cases.fit(
                Methods.create(Model.class, "{type: coda, weights: equal}"),
                data(GRID, (c, a, y) -> rate(c, a, 0.1 * y)));
        assertThat(Cases.parameter(fit, new Label("common-beta", "a", AgeBand.of(60, 69), null))
                        .value())
                .isCloseTo(-0.5 / Math.sqrt(0.74), within(1e-10));
    }

    @Test
    void theNoiseOfARareCellStaysOutOfTheCommonIndex() {
        Experience data = data(GRID, (c, a, y) -> c + a == 0 ? (y % 2 == 0 ? 1e-7 : 2e-6) : rate(c, a, 0.1 * y));
        ToDoubleFunction<String> volatilityOverDrift = weights -> {
            IndexFit fit =
                    (IndexFit) Cases.fit(Methods.create(Model.class, "{type: coda, weights: " + weights + "}"), data);
            RandomWalk walk = RandomWalk.calibrate(fit.indices(), new int[4], false);
            return walk.volatility(0) / walk.drift(0);
        };
        assertThat(Cases.fit(Methods.create(Model.class, "coda"), data)
                        .findings()
                        .warnings())
                .singleElement()
                .asString()
                .contains("check index-swing failed: a", "age 60-69", "takes all deaths");
        assertThat(volatilityOverDrift.applyAsDouble("deaths")).isLessThan(0.1);
        assertThat(volatilityOverDrift.applyAsDouble("equal")).isGreaterThan(5);
    }

    @Test
    void aFallThatSpeedsUpIsWarnedOf() {
        ToDoubleFunction<Integer> youngest = y -> rate(0, 0, 0.1 * y - 3) + rate(1, 0, 0.1 * y - 3);
        double last = youngest.applyAsDouble(11);
        double onTrend = last * Math.pow(last / youngest.applyAsDouble(0), 30 / 11.0);
        long shortfall = Math.round(100 * (1 - youngest.applyAsDouble(41) / onTrend));
        assertThat(fit(CodaModel.Form.COMMON_TREND, 1, data(GRID, (c, a, y) -> rate(c, a, 0.1 * y - 3)))
                        .findings()
                        .warnings())
                .singleElement()
                .asString()
                .contains("age 60-69", shortfall + "% below");
        assertThat(fit(CodaModel.Form.COMMON_TREND, 1, data(GRID, (c, a, y) -> rate(c, a, 0.1 * y + 3)))
                        .findings()
                        .warnings())
                .isEmpty();
    }

    @Test
    void theSecondStepCatchesWhatOneCauseDoesAlone() {
        Experience data =
                data(GRID, (c, a, y) -> rate(c, a, 0.2 * y) * (c == 0 ? Math.exp(0.05 * Math.sin(2 * y)) : 1));
        double common = PoissonLikelihood.deviance(
                data, fit(CodaModel.Form.COMMON_TREND, 1, data).fitted());
        assertThat(PoissonLikelihood.deviance(
                        data, fit(CodaModel.Form.TWO_STEP, 1, data).fitted()))
                .isLessThan(common / 10);
    }

    @Property(tries = 30, seed = "1")
    void atFullRankAnyRatesComeBack(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int causes) {
        RandomGenerator random = Streams.seeded(seed).generator();
        Grid grid = new Grid(Cases.CAUSES.subList(0, causes), GRID.ages(), new Span(2001, 2004));
        Surface rates = Surface.of(grid, (c, a, y) -> Math.exp(random.nextDouble(-12, 0)));
        Surface fitted =
                fit(CodaModel.Form.COMMON_TREND, 3, data(grid, rates::get)).fitted();
        for (int i = 0; i < grid.size(); i++) {
            assertThat(fitted.get(i)).isCloseTo(rates.get(i), withinPercentage(1e-8));
        }
    }

    @Test
    void zerosAndMissingCellsAreAnnounced() {
        Experience data = data(GRID, (c, a, y) -> c + a + y == 0 ? 0 : rate(c, a, 0.1 * y))
                .without((c, a, y) -> c == 1 && a == 1 && y == 6);
        assertThat(String.join(
                        "\n", fit(CodaModel.Form.TWO_STEP, 1, data).findings().warnings()))
                .contains("half a death", "b, age 70-74, 2007");
    }

    @Test
    void aRefitKeepsTheSignsOfItsStart() {
        Model model = new CodaModel(new CodaModel.Options(CodaModel.Form.COMMON_TREND, 1, CodaModel.Weights.EQUAL));
        Fit start = Cases.fit(model, data(GRID, (c, a, y) -> rate(c, a, 0.1 * y)));
        Fit refit = model.refit(data(GRID, (c, a, y) -> rate(c, a, -0.1 * y)), start, Streams.seeded(1));
        Label survivors = Label.of("common-beta-survivors");
        assertThat(Cases.parameter(refit, survivors).value())
                .isCloseTo(Cases.parameter(start, survivors).value(), within(1e-10));
    }

    @Test
    void tooHighARankIsRefused() {
        assertThatThrownBy(() ->
                        fit(CodaModel.Form.TWO_STEP, 3, data(GRID.withYears(new Span(2001, 2004)), (c, a, y) -> 0.01)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs 5 years");
    }
}
