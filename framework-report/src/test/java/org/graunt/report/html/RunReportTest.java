package org.graunt.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.graunt.api.data.Ages;
import org.graunt.core.results.Results;
import org.graunt.core.results.RunRecord;
import org.graunt.report.Studies;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
    private static final Results RESULTS =
            Methods.study("""
                    model: observed
                    valuations: {e: {type: life-expectancy, age: 60, term: 10}}
                    """, Studies.population("north", Ages.single(60, 89))).run();

    @TempDir
    Path folder;

    private Path report(int outcomes, RunRecord record) throws IOException {
        Path file = folder.resolve(outcomes + ".html");
        try (RunReport report = new RunReport(file, 50_000, 10_000)) {
            report.begin();
            for (int n = 0; n < outcomes; n++) {
                report.add(RESULTS.only());
            }
            report.finish(record);
        }
        return file;
    }

    @Test
    void staysBoundedHoweverManyOutcomesAndWarningsArrive() throws IOException {
        RunRecord record = RESULTS.record();
        RunRecord noisy = new RunRecord(
                record.manifest(),
                record.inputs(),
                record.plugins(),
                Collections.nCopies(20_000, "a warning of forty characters, or nearly"),
                List.of(),
                record.seconds());
        Path large = report(5000, noisy);
        assertThat(Files.size(large) - Files.size(report(0, record))).isBetween(150_000L, 180_000L);
        assertThat(Files.readString(large)).contains("\"outcomes\":5000", "\"count\":20000");
    }

    @Test
    void holdsNoNameAsMarkupAndLoadsNothing() throws IOException {
        String page = Files.readString(report(1, RESULTS.record()));
        assertThat(page).contains("\\u003c/script>\\u003cimg").contains("default-src 'none'");
        assertThat(page).doesNotContain(Studies.MARKUP, "<script src", "@import");
    }
}
