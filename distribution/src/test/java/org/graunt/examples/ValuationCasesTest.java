package org.graunt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.graunt.api.data.Experience;
import org.graunt.core.results.Outcome;
import org.graunt.testkit.Methods;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ceded business, lapses and shocks on men of the United States, against values that were worked out apart. */
class ValuationCasesTest {
    private static Outcome run(String manifest, String moreDataKeys) {
        Experience men = RealData.experience(
                "usa.csv",
                "{select: {sex: male}, ages: 55-89, years: 2000-2019, causes: {cancer: cancer, circulatory: circulatory,"
                        + " dementia: [mental, nervous], respiratory: respiratory, external: external, other: rest}"
                        + moreDataKeys + "}");
        return Methods.study(manifest, men).run().only();
    }

    @Test
    void cededBusinessAndPensionsThatStopLapsing() {
        Outcome outcome = run("""
                model: lee-carter
                horizon: 40
                valuations:
                  tenth:
                    type: capital
                    interest: 2%
                    model-points:
                      - &g {product: term-insurance, age: 55, term: 20, amount: 100000, count: 1000, line: protection}
                      - {<<: *g, amount: -90000, line: reinsurance}
                  none:
                    type: capital
                    interest: 2%
                    model-points:
                      - &a {product: annuity, age: 65, term: 25, amount: 10000, count: 1000, line: pensions}
                      - {<<: *a, amount: -10000, line: ceded}
                  pension: {type: annuity, age: 55, deferral: 10, term: 25, interest: 2%, lapse: 5%, lapse-term: 10}
                """, "");
        assertThat(outcome.baseline().value("tenth").central()).isCloseTo(262_881, within(0.5));
        assertThat(outcome.baseline().value("none").central()).isZero();
        assertThat(outcome.baseline().value("pension").central()).isCloseTo(6.800, within(0.0005));
    }

    @ParameterizedTest
    @CsvSource({"1, ''", "4, ''", "1, ', bands: 5'"})
    void aCatastropheUnderACopula(int theta, String bands) {
        Outcome outcome = run("dependence: {type: clayton, fit: crude, theta: " + theta + "}\n" + """
                model: lee-carter
                horizon: 2
                scenarios:
                  net: {steps: [{type: shock, add: 0.002, until: 2020}]}
                  crude: {steps: [{type: shock, add: 0.002, until: 2020, scale: crude}]}
                valuations: {cover: {type: term-insurance, age: 85, term: 1, amount: 100000, interest: 0}}
                """, bands);
        assertThat(outcome.scenario("crude").value("cover").change())
                .isCloseTo(182, within(bands.isEmpty() ? 1.0 : 5.0));
        assertThat(outcome.failedChecks())
                .filteredOn(row -> row.check().name().equals("net-shock-size"))
                .singleElement()
                .matches(row -> row.scenario().equals("net"));
    }

    @Test
    void onePandemicInTwoSteps() {
        Outcome outcome = run("""
                model: observed
                horizon: 5
                simulation: {paths: 4000}
                scenarios:
                  flu:
                    steps:
                      - &s {type: shock, ages: 55-64, add: 0.002, until: 2020, chance: 0.01, scale: probability, event: flu}
                      - {<<: *s, ages: 65+}
                valuations:
                  capital:
                    type: capital
                    interest: 0
                    model-points: [&p {product: term-insurance, age: 55, term: 5, amount: 100000, count: 1000}, {<<: *p, age: 70}]
                """, "");
        assertThat(outcome.scenario("flu").figures())
                .filteredOn(figure -> figure.label().name().equals("value-at-risk"))
                .singleElement()
                .satisfies(figure -> assertThat(figure.central()).isCloseTo(355_653, within(0.5)));
    }
}
