package org.graunt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Span;
import org.graunt.core.Graunt;
import org.graunt.core.results.Results;
import org.graunt.report.Reports;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run exports, read back as a standard table without any data, gives that run's annuity for life. */
class ExportedScaleTest {
    private static final String PENSION = "valuations: {pension: {type: annuity, age: 85, year: 2020, interest: 1%}}";
    private static final Graunt GRAUNT = Graunt.fromClassPath();

    @TempDir
    static Path folder;

    private static double projected;

    @BeforeAll
    static void export() throws IOException {
        Results results = Methods.study(
                        """
                        model: lee-carter
                        projector: {jump-off: observed}
                        horizon: 37
                        closure: {type: top-down, max-age: 100}
                        output: {xtbml: true}
                        scenarios: {cut: {steps: [{type: shock, factor: 0.7, reached: 2030}]}}
                        """ + PENSION,
                        SimulatedPopulation.of("male")
                                .during(new Span(2010, 2019))
                                .experience(Ages.single(80, 89), 2))
                .run();
        Reports.writeFolder(results, folder);
        projected = results.only().scenario("cut").value("pension").central();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "table: table-male-base-cut.xml, improvement: improvement-male-base-cut.xml",
                "table: table-male-base-cut.xml, improvement: improvement.csv, where: {scenario: cut}",
                "table: q-male-base-cut.xml"
            })
    void theRoundTripKeepsTheValue(String files) {
        Results read = GRAUNT.study(
                        "{model: {type: table, base-year: 2019, " + files + "}, horizon: 37, " + PENSION + "}", folder)
                .run();
        assertThat(read.only().baseline().value("pension").central()).isCloseTo(projected, within(1e-10));
    }
}
