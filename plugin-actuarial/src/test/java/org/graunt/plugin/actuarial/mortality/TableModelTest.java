package org.graunt.plugin.actuarial.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.testkit.Methods;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;

class TableModelTest {
    private static final String TABLE = "table: {female: " + MortalityTest.rows(60, 120, age -> 0.005 * (age - 59))
            + ", male: " + MortalityTest.rows(55, 110, age -> age == 110 ? 1 : 0.007 * (age - 54))
            + "}, base-year: 2012, improvement: {female: 1%, male: 2%}, multiplier: 0.9, age-shift: -1";

    private static List<Outcome> run(String manifest) {
        return Methods.study(manifest).run().outcomes();
    }

    private static String file(String name) {
        return "'" + RealData.file("tables/" + name) + "'";
    }

    @Test
    void itNeedsNoDataOrHorizonAndAgreesWithMortalityOnTheSameTable() {
        List<Outcome> outcomes = run("""
                model: {type: table, start: 2030, TABLE}
                scenarios: {lighter: {steps: [{type: shock, factor: 0.8, ages: 70+}]}}
                valuations:
                  model: &pension {type: annuity, age: 65, interest: 0.03, frequency: 12, spouse: {age: 62, share: 0.5}}
                  mortality: {<<: *pension, mortality: {TABLE}}
                """.replace("TABLE", TABLE));
        assertThat(outcomes).extracting(outcome -> outcome.population().name()).containsExactly("female", "male");
        for (Outcome outcome : outcomes) {
            for (ScenarioOutcome scenario : outcome.scenarios()) {
                assertThat(scenario.value("model").central())
                        .isCloseTo(scenario.value("mortality").central(), within(1e-12));
            }
        }
        assertThat(outcomes.get(1).baseline().rates().at("all", 65, 2030))
                .isCloseTo(-Math.log(1 - 0.9 * 0.07 * Math.pow(0.98, 18)), within(1e-15));
    }

    @Test
    void aLongerTableDoesNotFollowTheStressOfAnothersCertainDeath() {
        ScenarioOutcome stressed = run("""
                model: {type: table, start: 2020, table: [{age: 60, q: 0.5}, {age: 61, q: 1}]}
                scenarios: {longer: {steps: [{type: solvency-2, risk: longevity}]}}
                valuations:
                  e: {type: life-expectancy, age: 61, term: 1, curtate: true, mortality: {improvement: none, table: [{age: 61, q: 0.5}]}}
                """).get(0).scenarios().get(1);
        assertThat(stressed.value("e").central()).isCloseTo(0.6, within(1e-12));
    }

    @Test
    void aWrongTableIsNotTakenForALackOfData() {
        assertThatThrownBy(() -> run("model: {type: table, start: 2020, table: [{age: 60, q: 8.5}]}"))
                .hasMessageContaining("q is 8.5")
                .hasMessageNotContaining("data");
    }

    @Test
    void aTableThatEndsWithLivesLeftServesOnlyForATerm() {
        String manifest = "{model: {type: table, start: 2020, table: " + MortalityTest.rows(60, 100, age -> 0.1)
                + "}, valuations: {e: {type: life-expectancy, curtate: true%s}}}";
        assertThat(run(manifest.formatted(", term: 2"))
                        .get(0)
                        .baseline()
                        .value("e")
                        .central())
                .isCloseTo(0.9 + 0.81, within(1e-14));
        assertThatThrownBy(() -> run(manifest.formatted(""))).hasMessageContaining("stop at age 100");
    }

    /** Table 1.1 of the Society of Actuaries' report on MP-2021. */
    @Test
    void thePublishedAnnuitiesOnPri2012() throws IOException {
        List<String[]> published = Files.readAllLines(RealData.file("tables/mp-2021-report-table-1.1.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        String table = "base-year: 2012, table: {female: {18-61: %s, 62+: %s}, male: {18-61: %s, 62+: %s}}"
                .formatted(file("t3531.xml"), file("t3533.xml"), file("t3532.xml"), file("t3534.xml"));
        StringBuilder points = new StringBuilder();
        for (int age = 25; age <= 95; age += 10) {
            points.append("{line: at%s, product: annuity, age: %s, deferral: %s, frequency: 12, amount: 1}, "
                    .formatted(age, age, Math.max(0, 62 - age)));
        }
        List<Outcome> outcomes =
                run("""
                model: {type: table, start: 2021, %s, improvement: {female: %s, male: %s}}
                valuations:
                  MP-2020: &book {type: portfolio, interest: 0.04, fractional: woolhouse, model-points: [%s]}
                  MP-2021: {<<: *book, mortality: {%s, improvement: %s}}
                """.formatted(table, file("t3609.xml"), file("t3610.xml"), points, table, file("mp-2021.csv")));
        assertThat(published).hasSize(32);
        for (String[] row : published) {
            assertThat(outcomes.get(row[1].equals("female") ? 0 : 1).baseline().figures())
                    .filteredOn(figure -> figure.valuation().equals(row[0])
                            && figure.label().name().endsWith("at" + row[2]))
                    .first()
                    .satisfies(figure ->
                            assertThat(figure.central()).isCloseTo(Double.parseDouble(row[3]), within(0.00005)));
        }
    }

    @Test
    void am92GoesByAttainedAgeWhichItsFileDoesNotSay() {
        String manifest = """
                model: {type: table, table: AM92, base-year: 1992}
                valuations:
                  ultimate: &annuity {type: annuity, age: 60, interest: 0.04}
                  select: {<<: *annuity, mortality: {table: AM92, improvement: none, duration: 0, select-by: attained-age}}
                """.replace("AM92", file("t2360.xml"));
        ScenarioOutcome values = run(manifest).get(0).baseline();
        assertThat(values.value("ultimate").central()).isCloseTo(14.1336, within(0.00005));
        assertThat(values.value("select").central()).isCloseTo(14.1674, within(0.00005));
        assertThatThrownBy(() -> run(manifest.replace(", select-by: attained-age", "")))
                .hasMessageContaining("give select-by");
    }
}
