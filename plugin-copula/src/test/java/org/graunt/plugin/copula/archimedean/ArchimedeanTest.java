package org.graunt.plugin.copula.archimedean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.copula.Fixtures.archimedean;
import static org.graunt.plugin.copula.Fixtures.awkward;
import static org.graunt.plugin.copula.Fixtures.column;
import static org.graunt.plugin.copula.Fixtures.difference;
import static org.graunt.plugin.copula.Fixtures.grid;
import static org.graunt.plugin.copula.Fixtures.group;
import static org.graunt.plugin.copula.Fixtures.nested;
import static org.graunt.plugin.copula.Fixtures.to120;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.life.LifeTable;
import org.graunt.plugin.copula.conversion.CopulaStructure;
import org.graunt.plugin.copula.conversion.Exponentials;
import org.graunt.plugin.copula.conversion.StepwiseConverter;
import org.graunt.plugin.copula.conversion.SurvivalDirection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchimedeanTest {
    private static final Surface CRUDE = column(new double[] {0.01, 0.02, 0.04}, new double[] {0.03, 0.05, 0.10});

    @ParameterizedTest
    @CsvSource({
        "1, 0.0101509974, 0.0211197156, 0.0454056501, 0.0301489976, 0.0509823102, 0.1047944339",
        "4, 0.0106158140, 0.0246982036, 0.0634960435, 0.0305838651, 0.0537105046, 0.1166026827"
    })
    void claytonGivesTheReferenceNetRates(
            double theta, double a0, double a1, double a2, double b0, double b1, double b2) {
        DependenceStructure clayton = archimedean(Family.CLAYTON, theta, SurvivalDirection.PERIOD);
        assertThat(clayton.toNet(CRUDE).toArray())
                .containsExactly(new double[] {a0, a1, a2, b0, b1, b2}, within(1e-10));

        Surface withoutA = column(new double[3], new double[] {b0, b1, b2});
        assertThat(difference(clayton.toCrude(withoutA), withoutA)).isLessThan(1e-13);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void netSurvivalsJoinToAllCauseSurvivalByTheTextbookCopula(Family family) {
        double theta = 3;
        Surface net = archimedean(family, theta, SurvivalDirection.PERIOD).toNet(CRUDE);
        double u = Math.exp(-net.get(0) - net.get(1) - net.get(2));
        double v = Math.exp(-net.get(3) - net.get(4) - net.get(5));
        double joint = switch (family) {
            case CLAYTON -> Math.pow(Math.pow(u, -theta) + Math.pow(v, -theta) - 1, -1 / theta);
            case FRANK -> -Math.log1p(Math.expm1(-theta * u) * Math.expm1(-theta * v) / Math.expm1(-theta)) / theta;
            case GUMBEL ->
                Math.exp(-Math.pow(Math.pow(-Math.log(u), theta) + Math.pow(-Math.log(v), theta), 1 / theta));
        };
        assertThat(joint).isCloseTo(Math.exp(-0.25), within(1e-13));
    }

    @Property(tries = 150, seed = "1")
    void crudeToNetToCrudeReturnsTheInput(
            @ForAll Family family,
            @ForAll SurvivalDirection along,
            @ForAll @DoubleRange(min = 1, max = 20) double theta,
            @ForAll boolean bands,
            @ForAll long seed) {
        Surface crude = awkward(grid(6, to120(40, bands ? 5 : 1), 7), seed);
        DependenceStructure copula = archimedean(family, theta, along);
        assertThat(difference(copula.toCrude(copula.toNet(crude)), crude)).isLessThan(1e-10);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void theStrongestDependenceReturnsTheInputUpTo120(Family family) {
        Surface crude = awkward(grid(6, to120(0, 1), 5), 2);
        for (DependenceStructure copula : List.of(
                archimedean(family, 20, SurvivalDirection.COHORT),
                archimedean(family, Family.MAX_THETA, SurvivalDirection.PERIOD),
                nested(family, 5, group(20, "a", "d"), group(12, "b", "c", "f")))) {
            assertThat(difference(copula.toCrude(copula.toNet(crude)), crude)).isLessThan(1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.01, 1, COHORT", "1, 5, COHORT", "4, 5, PERIOD", "20, 1, COHORT", "20, 1, PERIOD"})
    void claytonGivesTheSameRatesWithAndWithoutLogarithms(double theta, int width, SurvivalDirection along) {
        Surface rates = awkward(grid(6, to120(40, width), 8), 3);
        DependenceStructure inLogs = new CopulaStructure(
                (grid, cohort) ->
                        new StepwiseConverter(() -> new ArchimedeanStep(new Generator.Clayton(theta), 6), cohort),
                along,
                null);
        DependenceStructure direct = archimedean(Family.CLAYTON, theta, along);
        assertThat(difference(direct.toNet(rates), inLogs.toNet(rates))).isLessThan(1e-10);
        assertThat(difference(direct.toCrude(rates), inLogs.toCrude(rates))).isLessThan(1e-10);
    }

    /** The last factor takes the changed rates, but not the crude ones, beyond the reach of the direct route. */
    @ParameterizedTest
    @CsvSource({"1, 1, COHORT, 0.34", "4, 5, COHORT, 0", "0.01, 5, PERIOD, 3", "2, 1, PERIOD, 1000"})
    void changingAFewCausesGivesWhatTheWholeConversionsDo(
            double theta, int width, SurvivalDirection along, double factor) {
        Surface crude = awkward(grid(6, to120(60, width), 8), 3);
        Surface.Mapping shock = (cause, age, year, rate) ->
                "be".contains(cause) && age.first() >= 70 && year == 2003 ? factor * rate : rate;
        DependenceStructure copula = archimedean(Family.CLAYTON, theta, along);
        DependenceStructure.NetPart part =
                copula.netOf(crude, List.of("e", "b")).orElseThrow();
        Surface after = part.toCrude(part.rates().map(shock));
        assertThat(difference(after, copula.toCrude(copula.toNet(crude).map(shock))))
                .isLessThan(1e-10);
        assertThat(after.at("b", 80, 2003) + after.at("e", 80, 2003))
                .isNotEqualTo(crude.at("b", 80, 2003) + crude.at("e", 80, 2003));
        for (int[] spared : new int[][] {{80, 2002}, {65, 2003}, {70, 2007}}) {
            assertThat(after.at("a", spared[0], spared[1])).isEqualTo(crude.at("a", spared[0], spared[1]));
        }
    }

    @ParameterizedTest
    @CsvSource({"CLAYTON, 0", "FRANK, 0", "GUMBEL, 1"})
    void weakDependenceTendsToIndependence(Family family, double none) {
        assertThat(archimedean(family, none, SurvivalDirection.PERIOD).toNet(CRUDE))
                .isSameAs(CRUDE);
        for (double excess : new double[] {1e-3, 1e-6, 1e-9, 1e-12}) {
            assertThat(difference(
                            archimedean(family, none + excess, SurvivalDirection.PERIOD)
                                    .toNet(CRUDE),
                            CRUDE))
                    .isBetween(excess / 100, 2 * excess);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void aCohortMeetsItsDiagonalAndTheFirstYearBeforeThat(int width) {
        Surface crude = awkward(grid(5, to120(80, width), 12), 4);
        Surface net = archimedean(Family.CLAYTON, 2, SurvivalDirection.COHORT).toNet(crude);
        int age = 6;
        for (int year : new int[] {0, 3, 11}) {
            Surface met = Surface.of(
                    grid(5, crude.grid().ages(), 1),
                    (c, a, y) -> a > age ? 0 : crude.get(c, a, Math.max(0, year - (age - a) * width)));
            Surface expected =
                    archimedean(Family.CLAYTON, 2, SurvivalDirection.PERIOD).toNet(met);
            for (int cause = 0; cause < 5; cause++) {
                assertThat(net.get(cause, age, year)).isEqualTo(expected.get(cause, age, 0));
            }
        }
    }

    @Test
    void singleAgesRunAlongCohortsAndBandsAlongPeriodsUnlessTold() {
        for (int width : new int[] {1, 5}) {
            Surface crude = awkward(grid(5, to120(80, width), 8), 5);
            SurvivalDirection expected = width == 1 ? SurvivalDirection.COHORT : SurvivalDirection.PERIOD;
            assertThat(archimedean(Family.FRANK, 2, null).toNet(crude).toArray())
                    .isEqualTo(
                            archimedean(Family.FRANK, 2, expected).toNet(crude).toArray());
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aBandHasTheMeanNetRateOfItsAges(Family family) {
        DependenceStructure copula = archimedean(family, 4, SurvivalDirection.PERIOD);
        Ages bands = new Ages(List.of(AgeBand.of(60, 64), AgeBand.of(65)));
        Surface banded = copula.toNet(Surface.of(grid(2, bands, 1), (c, a, y) -> CRUDE.get(c, a, 0)));
        Surface single = copula.toNet(Surface.of(grid(2, Ages.single(60, 65), 1), (c, a, y) -> CRUDE.get(c, a / 5, 0)));
        assertThat(banded.get(0, 0, 0))
                .isCloseTo(IntStream.range(0, 5).mapToDouble(single::get).sum() / 5, within(1e-14));
        assertThat(banded.get(0, 1, 0)).isCloseTo(single.get(0, 5, 0), within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"CLAYTON, 1", "CLAYTON, 4", "FRANK, 4", "GUMBEL, 1.5"})
    void anOpenBandGivesAboutTheGainOfItsRatesHeldForLife(Family family, double theta) {
        List<AgeBand> bands = new ArrayList<>(Ages.single(55, 84).bands());
        bands.add(AgeBand.from(85));
        DependenceStructure copula = archimedean(family, theta, SurvivalDirection.PERIOD);
        assertThat(gainWithoutA(copula, new Ages(bands)))
                .isCloseTo(gainWithoutA(copula, Ages.single(55, 250)), withinPercentage(3));
    }

    private static double gainWithoutA(DependenceStructure copula, Ages ages) {
        Surface crude = Surface.of(
                grid(2, ages, 1),
                (c, a, y) -> (c == 0 ? 0.0004 : 0.007) * Math.exp((c == 0 ? 0.115 : 0.08) * (a < 30 ? a : 37)));
        Surface net = copula.toNet(crude);
        Surface shocked = copula.toCrude(Surface.of(crude.grid(), (c, a, y) -> c * net.get(c, a, y)));
        return LifeTable.period(shocked, 0).expectancy(0)
                - LifeTable.period(crude, 0).expectancy(0);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void groupsNoStrongerThanTheOuterLevelChangeNothing(Family family) {
        Surface crude = awkward(grid(6, to120(60, 1), 3), 6);
        assertThat(difference(
                        nested(family, 3, group(3, "f", "b"), group(3, "c", "d"))
                                .toNet(crude),
                        archimedean(family, 3, SurvivalDirection.COHORT).toNet(crude)))
                .isLessThan(1e-10);
    }

    @ParameterizedTest
    @CsvSource({"CLAYTON, 0.5, 2", "GUMBEL, 0.5, 2", "FRANK, 0.5, 5.736283", "FRANK, 0.1, 0.907368", "FRANK, 0, 0"})
    void kendallsTauGivesTheta(Family family, double tau, double theta) {
        assertThat(family.theta(null, tau)).isCloseTo(theta, within(1e-6));
    }

    @Test
    void aRateThatIsNoRateIsNamed() {
        assertThatThrownBy(() -> archimedean(Family.CLAYTON, 1, null)
                        .toNet(column(new double[] {0.1}, new double[] {Double.NaN})))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("b, age 60, 2000");
    }

    @Property(tries = 300, seed = "1")
    void theSeriesAgreeWithTheLibrary(
            @ForAll @DoubleRange(min = -25, max = 0) double logSize, @ForAll boolean negative) {
        double x = Math.exp(logSize) * (negative ? -0.5 : 0.5);
        assertThat(Exponentials.expm1(x)).isCloseTo(Math.expm1(x), withinPercentage(1e-12));
        assertThat(Exponentials.log1p(x)).isCloseTo(Math.log1p(x), withinPercentage(1e-12));
    }

    @Test
    void theSeriesAgreeWithTheLibraryThroughTheTablesAndBeyond() {
        for (int step = -1400; step < 13_000; step++) {
            double x = (step + 0.5) * 7e-4;
            assertThat(Exponentials.expm1(x)).isCloseTo(Math.expm1(x), withinPercentage(1e-13));
            assertThat(Exponentials.log1p(x)).isCloseTo(Math.log1p(x), withinPercentage(1e-13));
        }
    }
}
