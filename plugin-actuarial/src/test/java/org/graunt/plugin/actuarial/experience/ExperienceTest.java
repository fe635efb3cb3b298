package org.graunt.plugin.actuarial.experience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.constant;
import static org.graunt.plugin.actuarial.Fixtures.figures;
import static org.graunt.plugin.actuarial.Fixtures.prepared;
import static org.graunt.plugin.actuarial.Fixtures.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.graunt.core.results.Figure;
import org.graunt.testkit.Methods;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperienceTest {
    private static double total(Map<Label, Double> figures, String measure) {
        return Objects.requireNonNull(figures.get(Label.of(measure)), measure);
    }

    /** The exact limits for a count of 10 are 4.795389 and 18.390356. */
    @Test
    void tenDeathsWhereEightWereExpected() {
        Map<Label, Double> figures = figures(
                "type: experience, full-credibility: 40, data: [{age: 60, year: 2020, deaths: 4, exposure: 50, amount: 3},"
                        + " {age: 61, year: 2021, deaths: 6, exposure: 30, amount: 3}]",
                constant(0.1));
        for (String suffix : List.of("", "-by-amounts")) {
            assertThat(total(figures, "value" + suffix)).isCloseTo(1.25, within(1e-14));
            assertThat(total(figures, "lower" + suffix)).isCloseTo(4.795389 / 8, within(1e-7));
            assertThat(total(figures, "upper" + suffix)).isCloseTo(18.390356 / 8, within(1e-7));
            assertThat(total(figures, "credible-ratio" + suffix)).isCloseTo(1.125, within(1e-14));
        }
        assertThat(figures.get(Label.of("ratio").withYear(2021))).isCloseTo(2, within(1e-14));
        assertThat(figures).doesNotContainKey(Label.of("slope"));
    }

    @Test
    void intervalsByUnequalAmountsCoverTheTruth() {
        SplittableRandom random = new SplittableRandom(1);
        double[] amounts = IntStream.range(0, 1500)
                .mapToDouble(life -> Math.exp(random.nextGaussian()))
                .toArray();
        int covered = 0;
        for (int trial = 0; trial < 400; trial++) {
            List<Comparison.Observation> lives = new ArrayList<>();
            for (double amount : amounts) {
                double lived = random.nextExponential() / 0.1;
                lives.add(new Comparison.Observation(Tally.of(lived < 1 ? 1 : 0, Math.min(lived, 1), amount), 0.1));
            }
            Comparison comparison = new Comparison(lives);
            covered += comparison.lower(0.9) <= 1 && 1 <= comparison.upper(0.9) ? 1 : 0;
        }
        assertThat(covered).as("360, within three standard errors").isBetween(342, 378);
    }

    @Test
    void livesAreCutAtBirthdaysAndNewYears() {
        Map<Label, Double> figures = figures(
                "type: experience, age-width: 1, years: 2021-2022, data: ["
                        + "{birth: 1960-07-01, entry: 2020-05-05, exit: 2022-01-10, died: 1.0},"
                        + "{birth: 1950-01-01, entry: 2021-01-01, died: 0},"
                        + "{birth: 1940-01-01, entry: 2022-01-01, exit: 2023-02-01, died: 1}]",
                constant(0.1));
        assertThat(total(figures, "actual")).isEqualTo(1);
        assertThat(total(figures, "expected")).isCloseTo(0.1 * (4 + 10.0 / 365), within(1e-14));
        assertThat(figures.get(Label.of("expected").withAge(AgeBand.of(60)))).isCloseTo(0.1 * 181 / 365, within(1e-14));
        assertThat(figures.get(Label.of("actual").withAge(AgeBand.of(61)))).isEqualTo(1);
    }

    @Test
    void theAppliedResultGivesTheRatesThatMadeTheDeaths() {
        Surface truth = Surface.of(RATES.grid(), (cause, age, year) -> 0.7 * Math.pow(RATES.total(age, year), 1.1) / 3);
        String data = IntStream.range(10, 40)
                .mapToObj(at ->
                        "{age: %s, year: 2018, exposure: 100, deaths: %s}".formatted(50 + at, 100 * truth.total(at, 3)))
                .collect(Collectors.joining(", ", "[", "]"));
        String life = "type: life-expectancy, age: 65, basis: cohort";
        assertThat(value(life + ", mortality: {experience: {apply: relational, data: " + data + "}}", RATES))
                .isCloseTo(value(life, truth), within(1e-8));

        String few = "type: life-expectancy, mortality: {experience: {full-credibility: 40,"
                + " data: [{age: 60, year: 2020, deaths: 10, exposure: 50}]%s}}";
        assertThat(value(few.formatted(""), constant(0.1))).isCloseTo(1 / 0.15, within(1e-12));
        assertThat(value(few.formatted(", apply: ratio"), constant(0.1))).isCloseTo(1 / 0.2, within(1e-12));
        assertThatThrownBy(() -> value(few.formatted(", apply: relational"), constant(0.1)))
                .hasMessageContaining("too few deaths, or too few ages");
    }

    @ParameterizedTest
    @CsvSource({
        "2020-03-02, month-first",
        "02/03/2020, day-first",
        "03/02/2020, month-first",
        "2-Mar-2020, day-first",
        "43892, day-first"
    })
    void datesAreReadAsThoseOfModelPointsAre(String exit, String order) {
        assertThat(figures(
                                "type: experience, dates: " + order
                                        + ", data: [{birth: 19600101, entry: 2020-01-01, exit: " + exit + ", died: 0}]",
                                constant(0.1))
                        .get(Label.of("expected")))
                .isCloseTo(0.1 * 62 / 366, within(1e-14));
    }

    @Test
    void aColumnThatIsNotUsedIsWarnedOf() {
        assertThat(prepared(
                                "type: experience, where: {scheme: a}, data: [{id: 1, scheme: a, age: 60, year: 2020, deaths: 1, exposure: 9, rating: 2}]",
                                constant(0.1))
                        .warnings())
                .singleElement()
                .asString()
                .endsWith("not used: rating");
    }

    @Test
    void amountsWithoutTheirSquaresAreWarnedOf() {
        assertThat(prepared(
                                "type: experience, data: [{age: 60, year: 2020, deaths: 1, exposure: 9, deaths-amount: 2,"
                                        + " exposure-amount: 30}]",
                                constant(0.1))
                        .warnings())
                .singleElement()
                .asString()
                .contains("too narrow");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {age: 60, year: 2020, deaths: 1, exposure: 0}                       | deaths but no exposure
            {age: 60, year: 2020, deaths: -1, exposure: 5}                      | cannot be negative
            {age: 85+, year: 2020, deaths: 1, exposure: 5}                      | leave the band out
            {age: 60, year: 2020, deaths: 1, exposure: 5, sex: x}               | the sex is 'x'
            {age: 60, deaths: 1, exposure: 5}                                   | needs a column 'year'
            {birth: 1/2/1950, entry: 2020-01-01, exit: 2020-03-01, died: 0}     | day or the month first
            {birth: 1950-01-02, entry: 2020-06-01, exit: 2020-03-01, died: 0}   | must come in that order
            {age: 60, year: 2020, deaths: 1, exposure: 5, cause: a}, {age: 60, year: 2020, deaths: 1, exposure: 5, cause: b} | count once for each
            """)
    void aWrongRowIsNamed(String rows, String message) {
        assertThatThrownBy(() -> prepared("type: experience, data: [" + rows + "]", constant(0.1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The values are those of R's glm. */
    @Test
    void dutchMenAgainstThoseOfFourteenCountries() {
        Map<Label, Double> figures = Methods.study("""
                data: {file: FILE, select: {population: EU14, sex: male}, ages: 50-90, years: 2018}
                model: observed
                valuations:
                  nl: {type: experience, data: FILE, where: {population: NL}, ages: 50-90, years: 2018}
                """.replace("FILE", "'" + RealData.file("europe.csv") + "'"))
                .run()
                .only()
                .baseline()
                .figures()
                .stream()
                .collect(Collectors.toMap(Figure::label, Figure::central));
        assertThat(total(figures, "value")).isCloseTo(0.967280884, within(5e-10));
        assertThat(total(figures, "intercept")).isCloseTo(0.335261935, within(5e-10));
        assertThat(total(figures, "slope")).isCloseTo(1.11065863, within(5e-9));
    }
}
