package org.graunt.plugin.actuarial.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.actuarial.Couples.BOTH;
import static org.graunt.plugin.actuarial.Couples.POOL;
import static org.graunt.plugin.actuarial.Couples.prepared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.CashFlow;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PooledValuator;
import org.graunt.plugin.actuarial.Couples;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Books of both sexes, with spouses, expenses and dates of birth. */
class RealBookTest {
    private static final Percentage EXACTLY = withinPercentage(1e-9);
    private static final PoolRates CENTRAL = PoolRates.central(POOL, POOL);
    private static final String EXPENSES = "expenses: {per-policy: 0.3, inflation: 1%, initial: 0.1, of-benefits: 1%}";
    private static final String MIXED = """
            interest: 0.02, across: sex, model-points: [
              {sex: M, line: pensions, product: annuity, age: 70, amount: 10, count: 2, spouse-age: 66, spouse-share: 0.5},
              {sex: F, line: pensions, product: annuity, age: 60, pension-age: 65, amount: 8, guarantee: 5, frequency: 12},
              {sex: F, line: cover, product: term-insurance, age: 55, term: 10, amount: 900, premium: 4, rating: 1.5}]""";

    private static double book(String keys) {
        return prepared("type: portfolio, " + keys, BOTH).value(CENTRAL).figures()[0];
    }

    private static double central(String keys, Population population, String measure) {
        return prepared(keys, population).centralFigures(CENTRAL).stream()
                .filter(figure -> figure.label().name().equals(measure))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** So many like couples are added up in another way than a few are. */
    @ParameterizedTest
    @CsvSource({"1, 1", "9, 1", "9, 5"})
    void aBookOfCouplesIsTheSumOfItsContracts(int spouses, int indexations) {
        List<String> rows = new ArrayList<>();
        double sum = 0;
        for (int age : new int[] {58, 80}) {
            for (int spouse = 0; spouse < spouses; spouse++) {
                for (int index = 0; index < indexations; index++) {
                    String terms =
                            "age: " + age + ", amount: " + (1 + spouse) + ", frequency: 12, guarantee: 5, deferral: "
                                    + (age < 60 ? 4 : 0) + ", indexation: " + 0.004 * index;
                    rows.add("{sex: male, product: annuity, married: 0.8, spouse-share: 0.6, spouse-age: "
                            + (age - 4 + spouse) + ", " + terms + "}");
                    sum += Couples.value(
                            "type: annuity, interest: 0.02, fractional: woolhouse, spouse: {married: 0.8, share: 0.6,"
                                    + " younger-by: " + (4 - spouse) + "}, " + terms + ", " + EXPENSES);
                }
            }
        }
        assertThat(book("interest: 0.02, across: sex, fractional: woolhouse, " + EXPENSES + ", model-points: " + rows))
                .isCloseTo(sum, EXACTLY);
    }

    @Test
    void theWholeBookIsTheSumOfItsSexes() {
        String own = "type: portfolio, " + MIXED.replace("across: sex, ", "");
        assertThat(book(MIXED))
                .isCloseTo(
                        Couples.value(own)
                                + prepared(own, Couples.FEMALE).value(CENTRAL).figures()[0],
                        EXACTLY);
    }

    @Test
    void theCapitalOfTheWholeBookAddsLossesBeforeItCombinesThem() {
        String whole = "type: capital, " + MIXED;
        String own = whole.replace("across: sex, ", "");
        double[] losses = Stream.of("mortality", "longevity", "catastrophe")
                .mapToDouble(risk -> central(own, Couples.MALE, risk) + central(own, Couples.FEMALE, risk))
                .toArray();
        double squares = Arrays.stream(losses).map(loss -> loss * loss).sum();
        assertThat(central(whole, BOTH, "value"))
                .isCloseTo(Math.sqrt(squares - 0.5 * losses[0] * losses[1] + 0.5 * losses[0] * losses[2]), EXACTLY)
                .isLessThan(central(own, Couples.MALE, "value") + central(own, Couples.FEMALE, "value"));
    }

    @Test
    void aCatastropheAddsToTheLifesOwnProbabilityWhateverItsRating() {
        String cover =
                "type: capital, interest: 0, model-points: [{product: term-insurance, age: 55, term: 1, amount: 1000, rating: 3}]";
        assertThat(central(cover, Couples.MALE, "catastrophe")).isCloseTo(1.5, EXACTLY);
    }

    /** The rates cover 2015-2080. */
    @ParameterizedTest
    @ValueSource(ints = {2010, 2020, 2080, 2090})
    void theStressesStartWithTheValuationWhereverTheRatesEnd(int year) {
        String keys = "type: capital, interest: 0, year: " + year
                + ", mortality: {improvement: none, table: [{age: 60, q: 0.1}, {age: 61, q: 0.2}, {age: 62, q: 1}]},"
                + " model-points: [{product: term-insurance, age: 60, term: 2, amount: 1}, {product: annuity, age: 60, amount: 1}]";
        assertThat(central(keys, Couples.MALE, "catastrophe")).isCloseTo(0.0015 * 0.8, EXACTLY);
        assertThat(central(keys, Couples.MALE, "mortality")).isCloseTo(0.9 * 0.8 - 0.885 * 0.77, EXACTLY);
        assertThat(central(keys, Couples.MALE, "longevity")).isCloseTo(0.92 * 1.84 - 0.9 * 1.8, EXACTLY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age: 70, dob: 1949-03-01, amount: 1                                     |
            age: 70, dob: 02/07/1940, amount: 1                                     |
            age: 60, dob: 1949-03-01, amount: 1                                     | an age of 60 beside the date-of-birth 1949-03-01, which gives 71
            age: 70, amount: -1, premium: -1, premium-term: 2                       |
            age: 70, amount: -1, premium: 1, premium-term: 2                        | has a positive premium
            """)
    void warnsOfARowThatContradictsItself(String row, String warning) {
        String keys =
                "type: portfolio, interest: 0, year: 2020, model-points: [{product: annuity, term: 5, " + row + "}]";
        List<String> warnings = new ArrayList<>(prepared(keys, Couples.MALE).warnings());
        warnings.addAll(PooledValuator.of(Fixtures.valuator(keys)).checkPopulations(List.of(Couples.MALE)));
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
    }

    @Test
    void theLongevityStressReachesTheSpouse() {
        String row =
                "model-points: [{sex: male, product: annuity, age: 70, amount: 1, spouse-age: 66, spouse-share: 1%s}]";
        assertThat(central("type: capital, interest: 0.02, across: sex, " + row.formatted(""), BOTH, "longevity"))
                .isCloseTo(
                        book("interest: 0.02, across: sex, " + row.formatted(", rating: 0.8, spouse-rating: 0.8"))
                                - book("interest: 0.02, across: sex, " + row.formatted("")),
                        withinPercentage(1e-7));
    }

    @Test
    void discountedCashFlowsEqualTheValue() {
        PathValues values = prepared(
                        "type: portfolio, interest: 0.02, across: sex, expenses: {per-policy: 0.3, of-premiums: 5%}, model-points: ["
                                + "{sex: m, product: annuity, age: 70, amount: 10, spouse-age: 66, spouse-share: 0.5, guarantee: 5},"
                                + "{sex: f, product: whole-life, age: 55, amount: 900, premium: 14, lapse: 0.01}]",
                        BOTH)
                .value(CENTRAL);
        assertThat(values.cashFlows()).extracting(CashFlow::line).containsExactly("annuity", "whole-life", "total");
        double all = 0;
        for (int line = 0; line < 2; line++) {
            CashFlow flow = values.cashFlows().get(line);
            double sum = 0;
            for (int k = 0; k < flow.benefits().length; k++) {
                // Death benefits are paid at the end of the year, and everything else here at its start.
                sum += (flow.benefits()[k] / (line == 1 ? 1.02 : 1) + flow.expenses()[k] - flow.premiums()[k])
                        / Math.pow(1.02, k);
            }
            assertThat(sum).isCloseTo(values.figures()[1 + line], withinPercentage(1e-6));
            all += sum;
        }
        assertThat(Arrays.stream(values.cashFlows().get(2).presentValues()).sum())
                .isCloseTo(values.figures()[0], EXACTLY)
                .isCloseTo(all, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "1954-07-01, '', 66",
        "1954-07-02, '', 65",
        "1955-01-01, 'age-at: last,', 65",
        "1955-01-02, 'age-at: last,', 64",
        "1954-12-31, 'age-at: next,', 66",
        "02.07.1954, '', 65",
        "02/07/1954, 'dates: day-first,', 65",
        "02/07/1954, 'dates: month-first,', 66",
        "19540702, '', 65",
        "2-Jul-1954, '', 65",
        "1954-07-02 00:00:00, '', 65",
        "19906, '', 66",
        "19907, '', 65"
    })
    void aDateOfBirthGivesTheAge(String born, String options, int age) {
        String keys = "interest: 0.02, year: 2020, across: sex, " + options
                + " model-points: [{sex: male, product: annuity, amount: 1, %s}]";
        assertThat(book(keys.formatted("dob: '" + born + "'"))).isEqualTo(book(keys.formatted("age: " + age)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year: 2020, | sex: m, dob: 02/07/1954                                  | day or the month first
            year: 2020, | sex: m, dob: 1954-02-30                                  | no such day
            year: 2020, | sex: m, dob: 1954                                        | as in 1958-03-27
            year: 2020, | sex: m, dob: 2054-01-01                                  | after the valuation on 2020-01-01
            ''          | sex: m, dob: 1954-01-01                                  | give its year
            ''          | age: 70                                                  | counted for both female and male
            ''          | sex: m, age: 70, spouse-share: 0.5                       | needs the spouse's age
            ''          | sex: m, age: 70, spouse-age: 60                          | who gets nothing
            ''          | sex: m, age: 70, spouse-age: 60, spouse-share: 50        | must be from 0 to 1
            ''          | sex: m, age: 70, spouse-age: 60, spouse-share: 1, spouse-sex: x | give female or male
            ''          | sex: m, age: 70, rating: 150                             | must be from 0.01 to 20
            ''          | sex: m, age: 70, term: 3, guarantee: 5                   | the term is 3
            ''          | sex: m, age: 60, deferral: 5, pension-age: 65            | both a deferral and a pension-age
            """)
    void refusesByName(String options, String row, String message) {
        assertThatThrownBy(() -> book("interest: 0, across: sex, " + options
                        + " model-points: [{product: annuity, amount: 1, " + row + "}]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFullSwapFixesTheLiabilityAndATermLeavesTheRest() {
        String pensions =
                "book: {type: annuity, age: 70, amount: 10, frequency: 12, interest: 0.02, spouse: {age: 66, share: 0.5}%s}";
        PoolRates longer = PoolRates.central(
                POOL.stream()
                        .map(rates -> rates.map((c, a, y, rate) -> 0.8 * rate))
                        .toList(),
                POOL);
        DoubleBinaryOperator value = (term, path) -> prepared(
                        pensions.formatted(term > 0 ? ", term: " + (int) term : "")
                                .replaceAll("^book: \\{|}$", ""),
                        Couples.MALE)
                .value(path > 0 ? longer : CENTRAL)
                .figures()[0];
        double[] whole = prepared("type: swap, margin: 3%, " + pensions.formatted(""), Couples.MALE)
                .value(longer)
                .figures();
        assertThat(whole[4]).isCloseTo(1.03 * value.applyAsDouble(0, 0), EXACTLY);
        assertThat(whole[0]).isCloseTo(value.applyAsDouble(0, 1) - whole[4], EXACTLY);
        double[] part = prepared("type: swap, term: 10, share: 0.5, " + pensions.formatted(""), Couples.MALE)
                .value(longer)
                .figures();
        assertThat(part[0]).isCloseTo(0.5 * (value.applyAsDouble(10, 1) - value.applyAsDouble(10, 0)), EXACTLY);
    }
}
