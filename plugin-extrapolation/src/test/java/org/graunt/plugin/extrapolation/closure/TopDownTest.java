package org.graunt.plugin.extrapolation.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.extrapolation.closure.Cases.close;
import static org.graunt.plugin.extrapolation.closure.Cases.experience;
import static org.graunt.plugin.extrapolation.closure.Cases.grid;
import static org.graunt.plugin.extrapolation.closure.Cases.law;
import static org.graunt.plugin.extrapolation.closure.Cases.options;
import static org.graunt.plugin.extrapolation.closure.Cases.parameter;
import static org.graunt.plugin.extrapolation.closure.Cases.rates;
import static org.graunt.plugin.extrapolation.closure.Cases.share;
import static org.graunt.plugin.extrapolation.closure.Cases.total;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.api.Closure.Closed;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.numerics.life.LifeTable;
import org.graunt.plugin.extrapolation.closure.fit.Law;
import org.graunt.plugin.extrapolation.closure.fit.Layout;
import org.graunt.plugin.extrapolation.closure.fit.Link;
import org.graunt.plugin.extrapolation.closure.fit.ShareSpline;
import org.graunt.plugin.extrapolation.closure.fit.TopDownOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopDownTest {
    @ParameterizedTest
    @EnumSource(Law.class)
    void recoversALawAndGivesEachCauseItsPartOfTheRise(Law law) {
        double[] parts = IntStream.range(0, 3)
                .mapToDouble(c ->
                        (law(law, 90) * share(c, 90) - law(law, 89) * share(c, 89)) / (law(law, 90) - law(law, 89)))
                .toArray();
        for (Link link : Link.values()) {
            Closed closed = close(new TopDownOptions(law, link, 120, null, null, null, 5, null), rates(law, 1));
            assertThat(closed.central().grid().ages()).hasToString("55-120+");
            for (int age = 90; age <= 120; age++) {
                assertThat(total(closed.central(), age, 2000)).isCloseTo(law(law, age), withinPercentage(1e-4));
                for (int cause = 0; cause < 3; cause++) {
                    assertThat(closed.central().get(cause, age - 55, 0))
                            .isCloseTo(
                                    law(law, 89) * share(cause, 89) + parts[cause] * (law(law, age) - law(law, 89)),
                                    withinPercentage(1e-4));
                }
            }
            assertThat(closed.findings().warnings()).isEmpty();
            assertThat(closed.findings().checks()).hasSize(4).allMatch(Check::passed);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "KANNISTO, a, 4e-6", "KANNISTO, b, 0.12", "GOMPERTZ_MAKEHAM, a, 1e-5", "GOMPERTZ_MAKEHAM, b, 0.105",
        "GOMPERTZ_MAKEHAM, c, 0.002", "COALE_KISKER, a, -13", "COALE_KISKER, b, 0.15", "COALE_KISKER, c, -0.0003",
        "DENUIT_GODERNIAUX, c, -0.0012"
    })
    void reportsTheUsualParameters(Law law, String name, double value) {
        assertThat(parameter(close(options(law), rates(law, 1)), "closure-" + name, 2000) / value)
                .isCloseTo(1, within(1e-6));
    }

    /** Cancer's share bends more each year, and dementia's deaths fall from 5,000 a year to under 10. */
    @Test
    void allYearsRunSmoothlyOnTheMedianLambdaOfTheData() {
        Surface rates = Surface.of(
                grid(Ages.single(55, 89), 30),
                (c, a, y) -> law(Law.KANNISTO, 55 + a)
                        * share(c, 55 + a)
                        * Math.exp(c == 0 ? -6e-5 * y * Math.pow(Math.max(0, a - 29), 2) : c == 1 ? -0.25 * y : 0));
        Surface past = rates.during(new Span(2000, 2002));
        Surface bentOnce =
                Surface.of(past.grid(), (c, a, y) -> past.get(c, a, y) * (c == 0 && y == 2 && a > 31 ? 1.5 : 1));
        Closed closed = new TopDown(options(Law.KANNISTO)).close(rates, experience(bentOnce, 1e5));
        assertThat(parameter(
                        Cases.close(experience(bentOnce.during(new Span(2002, 2002)), 1e5)), "closure-lambda", 2002))
                .isLessThan(1e3);
        for (int year = 2001; year < 2029; year++) {
            assertThat(parameter(closed, "closure-lambda", year)).isEqualTo(ShareSpline.HEAVIEST);
            for (String cause : Cases.CAUSES) {
                Surface all = closed.central();
                double bend = all.at(cause, 110, year - 1)
                        * all.at(cause, 110, year + 1)
                        / Math.pow(all.at(cause, 110, year), 2);
                assertThat(bend).as("%s in %d", cause, year).isCloseTo(1, within(0.02));
            }
        }
    }

    @Property(tries = 25, seed = "1")
    void closedCausesSumToTheLawAndModelledRatesStay(@ForAll Link link, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Surface smooth = rates(Law.GOMPERTZ_MAKEHAM, 1);
        Surface noisy = Surface.of(smooth.grid(), (c, a, y) -> smooth.get(c, a, y) * random.nextDouble(0.8, 1.2));
        Closed closed = close(new TopDownOptions(Law.KANNISTO, link, 120, null, null, null, 5, null), noisy);
        for (int age = 90; age <= 120; age++) {
            double odds = parameter(closed, "closure-a", 2000) * Math.exp(parameter(closed, "closure-b", 2000) * age);
            assertThat(total(closed.central(), age, 2000)).isCloseTo(odds / (1 + odds), within(1e-12));
        }
        for (int age = 55; age < 90; age++) {
            assertThat(closed.central().at("dementia", age, 2000)).isEqualTo(noisy.at("dementia", age, 2000));
        }
    }

    @Test
    void bandsGiveTheLawOfTheirSingleAges() {
        List<AgeBand> bands = new ArrayList<>();
        IntStream.range(0, 7).forEach(k -> bands.add(AgeBand.of(50 + 5 * k, 54 + 5 * k)));
        Surface banded = Surface.of(grid(new Ages(bands), 1), (c, a, y) -> {
            double[] single = IntStream.range(0, 5)
                    .mapToDouble(k -> law(Law.KANNISTO, 50 + 5 * a + k))
                    .toArray();
            LifeTable table = LifeTable.of(Ages.single(0, 4), single);
            return share(c, 52 + 5 * a) * (1 - table.survivors(5)) / table.expectancy(0);
        });
        Closed closed = close(options(Law.KANNISTO), banded);
        assertThat(closed.central().grid().ages().bands().subList(6, 9))
                .containsExactly(AgeBand.of(80, 84), AgeBand.of(85), AgeBand.of(86));
        for (int age : new int[] {85, 100, 120}) {
            assertThat(total(closed.central(), age, 2000)).isCloseTo(law(Law.KANNISTO, age), withinPercentage(1e-4));
        }
        assertThat(closed.extend(banded).toArray()).isEqualTo(closed.central().toArray());
    }

    @Test
    void dataThatDiffersFromTheModelLeavesNoStepInTime() {
        Surface central = rates(Law.GOMPERTZ_MAKEHAM, 7);
        Surface observed = Surface.of(
                central.grid().withYears(new Span(2000, 2004)),
                (c, a, y) -> central.get(c, a, y) * Math.exp(0.01 * (c + 1) * (a - 30)));
        Experience gappy = experience(observed, 1e5).without((c, a, y) -> y == 4 || (y == 2 && a == 30 && c == 1));
        Closed closed = new TopDown(options(Law.GOMPERTZ_MAKEHAM)).close(central, gappy);
        for (int year = 2000; year <= 2006; year++) {
            assertThat(total(closed.central(), 100, year))
                    .isCloseTo(law(Law.GOMPERTZ_MAKEHAM, 100), withinPercentage(1e-4));
            assertThat(closed.central().at("dementia", 110, year))
                    .isCloseTo(closed.central().at("dementia", 110, 2006), withinPercentage(1e-4));
        }
        assertThat(closed.findings().tables().get(0).rows())
                .extracting(row -> row.get(1))
                .containsExactly("data", "data", "both", "data", "model", "model", "model");
        assertThat(closed.findings().statistics().get(0).value()).isGreaterThan(100);
    }

    @Test
    void projectedYearsAreWeightedByTheLastObservedExposure() {
        Surface central = rates(Law.GOMPERTZ_MAKEHAM, 3);
        Grid data = central.grid().withYears(new Span(2000, 2001));
        Surface exposure = Surface.of(data, (c, a, y) -> 1e5 * Math.exp(-0.2 * a * y) * 100);
        Experience experience = Experience.of(
                Population.ALL, Surface.of(data, (c, a, y) -> exposure.get(c, a, y) * central.get(c, a, y)), exposure);
        Closed closed = new TopDown(options(Law.KANNISTO, new Span(75, 89))).close(central, experience);
        assertThat(parameter(closed, "closure-b", 2002))
                .isEqualTo(parameter(closed, "closure-b", 2001), within(1e-9))
                .isNotCloseTo(parameter(closed, "closure-b", 2000), within(1e-3));
    }

    @Test
    void aModelWithoutDataIsClosedOnItsOwnRates() {
        Surface central = rates(Law.KANNISTO, 2);
        Closed closed = new TopDown(options(Law.KANNISTO)).close(central, Cases.experience(central, 0));
        assertThat(total(closed.central(), 110, 2001)).isCloseTo(law(Law.KANNISTO, 110), within(1e-6));
        assertThat(closed.central().at("dementia", 90, 2001))
                .isCloseTo(law(Law.KANNISTO, 90) * share(1, 90), within(1e-6));
        assertThat(closed.findings().warnings()).singleElement().asString().contains("there is no exposure");
    }

    @Test
    void aLoneCauseIsTheLaw() {
        Grid grid = new Grid(List.of("all"), Ages.single(70, 89), new Span(2000, 2000));
        Closed closed = close(options(Law.KANNISTO), Surface.of(grid, (c, a, y) -> law(Law.KANNISTO, 70 + a)));
        assertThat(closed.central().at("all", 110, 2000)).isCloseTo(law(Law.KANNISTO, 110), within(1e-8));
        assertThat(closed.findings().warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 100})
    void aCauseSeenOnlyAtTheOldestAgeKeepsALevelShare(double deaths) {
        Surface smooth = rates(Law.KANNISTO, 1);
        Surface rates =
                Surface.of(smooth.grid(), (c, a, y) -> c < 2 ? smooth.get(c, a, y) : a == 34 ? deaths / 1e5 : 0);
        Closed closed = close(options(Law.KANNISTO), rates);
        double all = IntStream.range(25, 35)
                .mapToDouble(a -> 1e5 * rates.total(a, 0))
                .sum();
        assertThat(closed.extend(rates).at("other", 120, 2000) / total(closed.central(), 120, 2000))
                .isCloseTo(deaths / all, within(1e-12));
        assertThat(closed.findings().warnings())
                .filteredOn(warning -> warning.contains("'other' has fewer than 50 deaths"))
                .hasSize(deaths > 0 ? 1 : 0);
    }

    @Test
    void aPathCarriesEachCausesRatioAtTheTopAgesUpwards() {
        Surface central = rates(Law.KANNISTO, 2);
        Closed closed = close(options(Law.KANNISTO), central);
        Surface path = Surface.of(central.grid(), (c, a, y) -> central.get(c, a, y) * (a < 30 ? 2 : 1 + 0.1 * c * y));
        Surface extended = closed.extend(path);
        assertThat(extended.at("other", 60, 2001)).isEqualTo(path.at("other", 60, 2001));
        assertThat(extended.at("other", 105, 2001))
                .isCloseTo(1.2 * closed.central().at("other", 105, 2001), within(1e-14));
        assertThat(extended.at("cancer", 105, 2001)).isEqualTo(closed.central().at("cancer", 105, 2001));
        assertThat(extended.at("other", 120, 2000)).isEqualTo(closed.central().at("other", 120, 2000));
    }

    private static Surface peakingAt(int peak, double sharpness) {
        return Surface.of(
                grid(Ages.single(55, 89), 3), (c, a, y) -> 0.05 * Math.exp(-sharpness * Math.pow(55 + a - peak, 2)));
    }

    @Test
    void ratesThatPeakAndFallAreRefusedWithTheLawAgesAndYears() {
        assertThatThrownBy(() -> close(options(Law.GOMPERTZ_MAKEHAM), peakingAt(83, 0.005)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in 2000-2002 the law gompertz-makeham does not converge at ages 80-89");
        assertThatThrownBy(() -> close(options(Law.COALE_KISKER), peakingAt(83, 0.005)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "coale-kisker does not rise past the join when fitted at ages 80-89, where the model's rates level off or fall");
    }

    @Test
    void aLawThatExplodesStaysLowOrLeavesAStepFailsACheck() {
        assertThat(Cases.failed(close(options(Law.COALE_KISKER), peakingAt(60, -0.002))))
                .extracting(Check::name)
                .containsExactly("closure-highest-end");
        Closed peaking = close(options(Law.COALE_KISKER), peakingAt(110, 0.001));
        assertThat(Cases.failed(peaking)).extracting(Check::name).containsExactly("closure-lowest-end");
        assertThat(total(peaking.central(), 120, 2000)).as("held at the peak").isCloseTo(0.15, within(1e-6));
        assertThat(Cases.failed(close(options(Law.KANNISTO, new Span(75, 89)), peakingAt(83, 0.005))))
                .extracting(Check::name)
                .contains("closure-step");
    }

    @Test
    void aLawThatWouldOverflowIsRefused() {
        assertThatThrownBy(() -> close(options(Law.COALE_KISKER), peakingAt(80, -0.02)))
                .hasMessageContaining("coale-kisker explodes when fitted at ages 80-89");
    }

    @Test
    void aStepThatChanceExplainsPasses() {
        Surface smooth = rates(Law.KANNISTO, 1);
        Surface rates = Surface.of(smooth.grid(), (c, a, y) -> smooth.get(c, a, y) * (a == 34 ? 1.4 : 1));
        assertThat(Cases.failed(Cases.close(experience(rates, 500)))).isEmpty();
        assertThat(Cases.failed(Cases.close(experience(rates, 1e5))))
                .extracting(Check::name)
                .containsExactly("closure-step");
    }

    @ParameterizedTest
    @CsvSource({"1, 89, 80-89", "1, 109, 90-109", "5, 84, 70-84"})
    void fitsOnTheTopAgesUnlessTold(int width, int last, String expected) {
        List<AgeBand> bands = new ArrayList<>();
        for (int age = 50; age <= last; age += width) {
            bands.add(AgeBand.of(age, age + width - 1));
        }
        bands.add(AgeBand.from(last + 1));
        assertThat(Layout.of(new Ages(bands), options(Law.KANNISTO)).fitAges()).hasToString(expected);
    }

    @Test
    void noDeathsAreRefused() {
        assertThatThrownBy(() -> close(options(Law.KANNISTO), Surface.of(grid(Ages.single(55, 89), 1), (c, a, y) -> 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no deaths");
    }

    @Test
    void agesThatCannotBeClosedAreRefusedTogetherBeforeFitting() {
        Grid grid = grid(Ages.single(55, 89), 1);
        assertThatThrownBy(() -> new TopDown(
                                new TopDownOptions(Law.KANNISTO, Link.ALR, 85, new Span(80, 95), null, null, 5, null))
                        .ages(grid))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("max-age is 85", "at least 90", "fit-ages is 80-95");
        assertThatThrownBy(() -> new TopDown(options(Law.KANNISTO, new Span(88, 89))).ages(grid))
                .hasMessageContaining("at least 3 ages");
        assertThatThrownBy(() -> new TopDownOptions(Law.DENUIT_GODERNIAUX, Link.ALR, 130, null, null, null, 5, null))
                .hasMessageContaining("infinite rate at omega, 130");
        assertThatThrownBy(() -> new TopDownOptions(Law.KANNISTO, Link.ALR, 120, null, 125, null, 5, null))
                .hasMessageContaining("omega belongs to");
    }
}
