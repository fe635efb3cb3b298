package org.graunt.plugin.actuarial.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.figures;
import static org.graunt.plugin.actuarial.Fixtures.value;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioTest {
    private static final String BOOK = """
            interest: 0.02, lapse: {life: [0.1, 0.05]}, model-points: [
              {line: life, product: term-insurance, age: 60, term: 10, amount: 100, count: 3, premium: 1},
              {line: life, product: Term Insurance, age: 60, term: 10, amount: 200, premium: 2},
              {line: life, product: whole-life, age: 60, amount: 50, lapse: 0, causes: "cancer; other"},
              {line: life, product: endowment, age: 60, term: 55, amount: 7},
              {line: pensions, product: annuity, age: 60, amount: 10, deferral: 5, frequency: 12, indexation: 0.01},
              {line: pensions, product: annuity, age: 60, amount: 20, timing: immediate}]""";
    private static final String BY_SEX =
            "type: portfolio, interest: 0, model-points: [{sex: Male, product: whole-life, age: 60, amount: 1},"
                    + " {sex: female, product: whole-life, age: 60, amount: 10, note: x}]";
    private static final Population MALE = new Population(Map.of("sex", "male"));
    private static final Population FEMALE = new Population(Map.of("sex", "female"));

    private static Label label(String measure) {
        return Label.of(measure).withYear(2020);
    }

    private static double contract(String options, Surface rates) {
        return value("age: 60, interest: 0.02, " + options, rates);
    }

    private static double term(Surface rates) {
        return contract("type: term-insurance, term: 10, amount: 500, lapse: [0.1, 0.05]", rates)
                - contract("type: annuity, term: 10, amount: 5, lapse: [0.1, 0.05]", rates);
    }

    @Test
    void aBookIsTheSumOfItsContracts() {
        double life = term(RATES)
                + contract("type: whole-life, amount: 50, causes: [cancer, other]", RATES)
                + contract("type: endowment, term: 55, amount: 7, lapse: [0.1, 0.05]", RATES);
        double pensions = contract("type: annuity, amount: 10, deferral: 5, frequency: 12, indexation: 0.01", RATES)
                + contract("type: annuity, amount: 20, timing: immediate", RATES);
        Map<Label, Double> figures = figures("type: portfolio, " + BOOK, RATES);
        assertThat(figures.get(label("line:life"))).isCloseTo(life, within(1e-10));
        assertThat(figures.get(label("line:pensions"))).isCloseTo(pensions, within(1e-10));
        assertThat(figures.get(label("value"))).isCloseTo(life + pensions, within(1e-10));
    }

    @Test
    void linesAreScaledOnTheBaselineAndKeepThatScaleInAScenario() {
        Surface better = Fixtures.shocked("type: shock, factor: 0.5", RATES);
        Valuation scaled = Fixtures.prepared("type: portfolio, scale-to: 2000, " + BOOK, RATES);
        assertThat(scaled.value(RATES, RATES)).containsExactly(new double[] {4000, 2000, 2000}, within(1e-9));
        Label line = label("line:pensions");
        double growth = figures("type: portfolio, " + BOOK, better).get(line)
                / figures("type: portfolio, " + BOOK, RATES).get(line);
        assertThat(figures(scaled, better, RATES).get(line)).isCloseTo(2000 * growth, within(1e-9));
    }

    @Test
    void aKeyColumnAssignsRowsToPopulations() {
        Valuator portfolio = Fixtures.valuator(BY_SEX);
        Valuation male = portfolio.prepare(new Scope(MALE, RATES.grid(), 2020), RATES, Fixtures.INDEPENDENT);
        assertThat(male.value(RATES, RATES)[0]).isCloseTo(1, within(1e-12));

        assertThat(value(BY_SEX, RATES)).isCloseTo(11, within(1e-12));
        assertThat(portfolio.checkPopulations(List.of(FEMALE, MALE)))
                .singleElement()
                .asString()
                .endsWith("not used: note");
    }

    @Test
    void rowsOfNoPopulationAreRefusedOrCounted() {
        assertThatThrownBy(() -> Fixtures.valuator(BY_SEX).checkPopulations(List.of(MALE)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sex is 'female' in 1 row");
        assertThat(Fixtures.valuator(BY_SEX + ", unmatched: skip").checkPopulations(List.of(MALE)))
                .anyMatch(warning -> warning.contains("not valued"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            product: anuity, age: 60, amount: 1                         | did you mean 'annuity'
            product: annuity, age: 60.5, amount: 1                      | whole number
            product: annuity, age: 60, amount: much                     | much
            product: annuity, age: 60, amount: 1, count: -1             | count is -1
            product: annuity, age: 60, amount: 1, lapse: 5              | lapse is 5
            product: annuity, age: 60, amount: 1, premium: 1            | no year in which it is due
            product: annuity, age: 60, amount: 1, causes: cancer        | pays nothing on death
            product: annuity, age: 60                                   | needs a column 'amount'
            product: endowment, age: 60, amount: 1                      | needs a term
            product: whole-life, age: 60, amount: 1, term: 5            | has no term
            product: whole-life, age: 60, amount: 1, deferral: 5        | for annuities
            product: whole-life, age: 60, amount: 1, causes: cancr      | did you mean 'cancer'
            """)
    void aBadRowIsNamed(String row, String message) {
        assertThatThrownBy(() -> value("type: portfolio, interest: 0, model-points: [{" + row + "}]", RATES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void lapsesEndWithTheRowsTermOrElseTheLines() {
        String book =
                "type: portfolio, interest: 0.02, lapse: {annuity: 0.05}, model-points: [{product: annuity, age: 60,"
                        + " deferral: 5, amount: 1}, {product: annuity, age: 60, deferral: 2, amount: 1, lapse-term: 2}]";
        assertThat(value(book + ", lapse-term: {annuity: 5}", RATES))
                .isCloseTo(
                        Math.pow(0.95, 5) * contract("type: annuity, deferral: 5", RATES)
                                + Math.pow(0.95, 2) * contract("type: annuity, deferral: 2", RATES),
                        within(1e-12));
        assertThat(Fixtures.prepared(book + ", lapse-term: {annuity: 5}", RATES).warnings())
                .isEmpty();
        assertThat(Fixtures.prepared(book, RATES).warnings())
                .singleElement()
                .asString()
                .endsWith("lapse-term: 5");
        assertThatThrownBy(() -> value(book + ", lapse-term: {anuity: 5}", RATES))
                .hasMessageContaining("did you mean 'annuity'");
    }

    @Test
    void lapsesOfAnUnknownLineAreRefused() {
        assertThatThrownBy(() -> value("type: portfolio, " + BOOK.replace("{life:", "{lif:"), RATES))
                .hasMessageContaining("did you mean 'life'");
    }

    @Test
    void capitalStressesOnlyThePoliciesThatLose() {
        Valuation capital = Fixtures.prepared(
                "type: capital, interest: 0.02, lapse: {term-insurance: [0.1, 0.05]}, model-points: ["
                        + "{product: term-insurance, age: 60, term: 10, amount: 500, premium: 5}, {product: annuity, age: 60, amount: 10}]",
                RATES);
        Function<String, Surface> stressed = risk -> Fixtures.shocked("type: solvency-2, risk: " + risk, RATES);
        double mortality = term(stressed.apply("mortality")) - term(RATES);
        double catastrophe = term(stressed.apply("catastrophe")) - term(RATES);
        double longevity =
                10 * (contract("type: annuity", stressed.apply("longevity")) - contract("type: annuity", RATES));
        Map<Label, Double> figures = figures(capital, RATES, RATES);
        assertThat(figures.get(label("mortality"))).isCloseTo(mortality, within(1e-10));
        assertThat(figures.get(label("longevity"))).isCloseTo(longevity, within(1e-10));
        assertThat(figures.get(label("catastrophe"))).isCloseTo(catastrophe, within(1e-10));
        assertThat(Math.pow(figures.get(label("value")), 2))
                .isCloseTo(
                        mortality * mortality
                                + longevity * longevity
                                + catastrophe * catastrophe
                                + 0.5 * mortality * (catastrophe - longevity),
                        within(1e-9));
        double[] paths =
                IntStream.rangeClosed(0, 2000).mapToDouble(path -> 2000 - path).toArray();
        assertThat(capital.distributionFigures(new double[] {1000}, new double[][] {paths})
                        .get(0)
                        .value())
                .isCloseTo(990, within(1e-9));
    }

    @Test
    void theHedgeIsTheMixOfLeastVariance() {
        Valuation hedge = Fixtures.prepared(
                "type: hedge, annuity: {type: annuity, age: 70, interest: 0.02},"
                        + " insurance: {type: term-insurance, age: 50, term: 10, amount: 100, interest: 0.02}",
                RATES);
        SplittableRandom random = new SplittableRandom(1);
        double[][] paths = new double[2][30];
        for (int path = 0; path < 30; path++) {
            double level = random.nextDouble(0.8, 1.2);
            double slope = random.nextDouble(-0.004, 0.004);
            Surface rates = Surface.of(RATES.grid(), (c, a, y) -> RATES.get(c, a, y) * (level + slope * a));
            double[] values = hedge.value(rates, rates);
            paths[0][path] = values[0];
            paths[1][path] = values[1];
        }
        DoubleUnaryOperator spread = ratio -> StatUtils.variance(IntStream.range(0, 30)
                .mapToDouble(p -> paths[0][p] + ratio * paths[1][p])
                .toArray());
        List<Estimate> figures = hedge.distributionFigures(hedge.value(RATES, RATES), paths);
        double ratio = 1 / figures.get(0).value() - 1;
        assertThat(ratio).isPositive().isCloseTo(figures.get(1).value(), within(1e-12));
        assertThat(spread.applyAsDouble(ratio + 0.01)).isCloseTo(spread.applyAsDouble(ratio - 0.01), within(1e-12));
        assertThat(1 - spread.applyAsDouble(ratio) / spread.applyAsDouble(0))
                .isCloseTo(figures.get(3).value(), within(1e-12));
        assertThatThrownBy(() -> hedge.distributionFigures(new double[2], new double[][] {{1, 2}, {3, 3}}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("insurance has the same value");
    }
}
