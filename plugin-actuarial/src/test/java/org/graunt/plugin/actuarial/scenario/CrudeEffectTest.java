package org.graunt.plugin.actuarial.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.checks;
import static org.graunt.plugin.actuarial.Fixtures.clayton;
import static org.graunt.plugin.actuarial.Fixtures.scenario;
import static org.graunt.plugin.actuarial.Fixtures.scope;
import static org.graunt.plugin.actuarial.Fixtures.value;

import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.plugin.actuarial.Fixtures;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shocks on the crude scale, and the checks of those on the net scale. */
class CrudeEffectTest {
    private static final DependenceStructure BY_PERIOD =
            Methods.create(DependenceStructure.class, "{type: clayton, theta: 1, along: period}");

    private static Surface shocked(String options, Surface rates, DependenceStructure dependence) {
        return scenario("type: shock, " + options).apply(rates, scope(rates), dependence);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", causes: cancer"})
    void aCrudeAdditionCostsWhatWasTypedUnderAnyCopula(String causes) {
        String cover = "type: term-insurance, age: 85, term: 1, amount: 100000, interest: 0";
        Surface shocked = shocked("add: 0.002, until: 2020, scale: crude" + causes, RATES, clayton(4));
        assertThat(value(cover, shocked) - value(cover, RATES))
                .isCloseTo(1e5 * Math.exp(-RATES.total(35, 5)) * (1 - Math.exp(-0.002)), within(1e-8));
    }

    @Test
    void aCrudeFactorLeavesTheOtherCausesAlone() {
        Surface shocked = shocked("factor: 0.5, causes: cancer, scale: crude", RATES, clayton(4));
        assertThat(shocked.at("cancer", 90, 2040)).isEqualTo(RATES.at("cancer", 90, 2040) / 2);
        assertThat(shocked.at("other", 90, 2040)).isEqualTo(RATES.at("other", 90, 2040));
    }

    @Property(tries = 15, seed = "1")
    void aCrudeShockAndItsInverseAreNothing(
            @ForAll @IntRange(min = 1, max = 40) int size,
            @ForAll @IntRange(min = 50, max = 100) int age,
            @ForAll boolean adds,
            @ForAll boolean ofACause) {
        String where = ", scale: crude, until: 2040, ages: " + age + "+" + (ofACause ? ", causes: cancer" : "");
        Surface there = shocked((adds ? "add: " + size / 1e3 : "factor: " + size / 10.5) + where, RATES, BY_PERIOD);
        Surface back = shocked((adds ? "add: " + -size / 1e3 : "factor: " + 10.5 / size) + where, there, BY_PERIOD);
        assertThat(there.at("cancer", age, 2030)).isNotEqualTo(RATES.at("cancer", age, 2030));
        assertThat(IntStream.range(0, RATES.grid().size())
                        .mapToDouble(at -> Math.abs(back.get(at) - RATES.get(at)))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add: 0.002, until: 2020                            | 1     | false
            add: 0.002, until: 2020, chance: 0.001             | 1     | false
            add: 0.002, causes: other                          | 1     | false
            factor: 2, causes: other, until: 2020              | 4     | false
            factor: 0.8                                        | 1     | false
            add: 0.002, until: 2020                            | 0.001 | true
            factor: 0.8                                        | 0.001 | true
            """)
    void aNetShockMustComeOutNearWhatWasTyped(String options, double theta, boolean passed) {
        assertThat(checks("type: shock, " + options, RATES, clayton(theta))
                        .get("net-shock-size")
                        .passed())
                .isEqualTo(passed);
    }

    @Test
    void theSizeIsTheGapBetweenTheCrudeChangeAndTheTypedOne() {
        String options = "add: 0.002, until: 2020, ages: 85";
        double change = shocked(options, RATES, clayton(1)).total(35, 5) - RATES.total(35, 5);
        assertThat(checks("type: shock, " + options, RATES, clayton(1))
                        .get("net-shock-size")
                        .value())
                .isCloseTo(1 - change / 0.002, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "factor: 0, causes: dementia",
                "factor: 0.34, causes: [cancer, other], reached: 2035",
                "add: 0.002, scale: crude"
            })
    void aCureAndAShockOnAnotherScaleRaiseNoAlarm(String options) {
        assertThat(checks("type: shock, " + options, RATES, clayton(4)).values())
                .allMatch(check -> check.passed() && check.name().equals("net-cure-direction"));
    }

    @Test
    void aSmallCureShortensLifeOnlyUnderStrongDependence() {
        String cure = "type: shock, add: -0.0001, causes: cancer";
        assertThat(checks(cure, RATES, clayton(0.1))).containsOnlyKeys("net-cure-direction");
        assertThat(checks(cure, RATES, clayton(0.1)).get("net-cure-direction").passed())
                .isTrue();
        assertThat(checks(cure, RATES, clayton(4)).get("net-cure-direction").passed())
                .isFalse();
    }

    @Test
    void aCureThatShortensLifeThroughFrailSurvivorsIsMeasured() {
        Surface before = Fixtures.constant(0.1);
        Surface frailer = before.map((cause, age, year, rate) -> age.isAtLeast(62) ? 2 * rate : rate / 2);
        Check check = new CrudeEffect(before, frailer).lifeLost();
        assertThat(check.value()).isCloseTo(1 / 0.1 - 1 / 0.2, within(1e-12));
        assertThat(check.passed()).isFalse();
    }

    @Test
    void oddsAreShockedAtAForceWhoseOddsOverflow() {
        Surface vast = Fixtures.constant(1000);
        assertThat(shocked("factor: 0.5, scale: odds", vast, Fixtures.INDEPENDENT)
                        .at("all", 62, 2021))
                .isCloseTo(1000 + Math.log(0.5), within(1e-9));
    }

    @Test
    void independentCausesNeedNoCheckAndALastingRiseOfADiseaseOnlyOneOfItsDirection() {
        assertThat(checks("type: shock, add: 0.002", RATES, Fixtures.INDEPENDENT))
                .isEmpty();
        assertThat(checks("type: shock, factor: 1.1, causes: dementia", RATES, clayton(1)))
                .containsOnlyKeys("net-shock-direction");
    }

    /** The young are struck as was typed, so only the direction shows what happens to the old. */
    @Test
    void aCatastropheThatLowersTheCostOfCoverFails() {
        String options = "add: 0.002, until: 2020, ages: 50-55";
        String cover = "type: term-insurance, age: 75, term: 1, interest: 0";
        assertThat(value(cover, shocked(options, RATES, BY_PERIOD))).isLessThan(value(cover, RATES));
        Map<String, Check> checks = checks("type: shock, " + options, RATES, BY_PERIOD);
        assertThat(checks.get("net-shock-size").passed()).isTrue();
        assertThat(checks.get("net-shock-direction").passed()).isFalse();
    }
}
