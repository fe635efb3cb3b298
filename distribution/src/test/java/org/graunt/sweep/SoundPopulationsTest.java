package org.graunt.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.graunt.testkit.RealData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A false alarm costs as much as a miss: the recommended study of a sound population fails no check. */
class SoundPopulationsTest {
    private static final String CAUSES =
            "causes: {cancer: cancer, circulatory: circulatory, dementia: [mental, nervous], other: rest}";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            usa           | dementia    | ages: 60-99
            usa-1979      | cancer      | ages: 60+
            england-wales | circulatory | ages: 60+
            france-2000   | dementia    | ages: 60+
            germany       | circulatory | ages: 60+
            europe        | all         | ages: 60-90, years: 1990-2018, columns: {keys: population}, select: {population: NL}
            usa-allcause  | all         | ages: 60-99, years: 1990-2019
            """)
    void autoWithAClosureAndACureFailsNoCheck(String file, String cause, String keys) {
        boolean byCause = !cause.equals("all");
        String manifest = """
                data: {file: '%s', %s}
                model: auto
                closure: top-down
                scenarios:
                  cure: {steps: [{type: shock, causes: [%s], factor: %s}]}
                valuations:
                  e65: {type: life-expectancy, age: 65, year: 2028}
                """.formatted(
                        RealData.file(file + ".csv"), byCause ? keys + ", " + CAUSES : keys, cause, byCause ? 0 : 0.8);

        assertThat(Sweep.GRAUNT.study(manifest, Path.of("")).run().outcomes())
                .hasSize(2)
                .allSatisfy(outcome -> {
                    assertThat(outcome.failedChecks()).isEmpty();
                    assertThat(outcome.checks())
                            .extracting(row -> row.check().name())
                            .contains("leap-in-trend", "closure-join", "old-age-rise", "scenario-reach");
                    assertThat(outcome.scenario("cure").value("e65").change()).isBetween(0.3, 8.0);
                });
    }
}
