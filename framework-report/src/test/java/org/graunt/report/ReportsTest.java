package org.graunt.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.graunt.api.data.Ages;
import org.graunt.api.input.InputException;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Results;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
    private static final Results RESULTS = Methods.study(
                    "{model: lee-carter, horizon: 4}", Studies.population("north", Ages.single(60, 69)))
            .run();

    @TempDir
    Path folder;

    private static List<String> sheets(Path file) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            return book.getSheets().map(Sheet::getName).toList();
        }
    }

    @Test
    void singleFilesAreThoseOfTheFolder() throws IOException {
        Path all = folder.resolve("all");
        assertThat(Reports.writeFolder(RESULTS, all)).isEmpty();
        assertThat(all.toFile().list()).contains("rates.csv", "q.csv", "run.json");
        Path alone = folder.resolve("not/yet/there");
        Reports.writeHtml(RESULTS, alone.resolve("r.html"));
        Reports.writeWorkbook(RESULTS, alone.resolve("r.xlsx"));
        assertThat(alone.toFile().list()).containsExactlyInAnyOrder("r.html", "r.xlsx");
        assertThat(alone.resolve("r.html")).hasSameBinaryContentAs(all.resolve("report.html"));
        assertThat(sheets(alone.resolve("r.xlsx")))
                .contains("q", "parameters")
                .isEqualTo(sheets(all.resolve("results.xlsx")));
    }

    @Test
    void soAreThoseOfABacktest() throws IOException {
        Backtest backtest = Studies.backtest();
        Reports.writeFolder(backtest, folder.resolve("all"));
        Reports.writeHtml(backtest, folder.resolve("b.html"));
        Reports.writeWorkbook(backtest, folder.resolve("b.xlsx"));
        assertThat(folder.resolve("b.html")).hasSameBinaryContentAs(folder.resolve("all/report.html"));
        assertThat(sheets(folder.resolve("b.xlsx")))
                .containsExactly(
                        "about", "ranking", "backtest-summary", "backtest-values", "backtest", "backtest-ages");
    }

    @Test
    void nothingIsLost() throws IOException {
        Path earlier = Files.writeString(folder.resolve("report.html"), "mine");
        Results broken = new Results(Arrays.asList(new Outcome[] {null}), RESULTS.record());
        assertThatThrownBy(() -> Reports.writeHtml(broken, earlier)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> Reports.writeFolder(RESULTS, folder)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Reports.writeHtml(RESULTS, folder)).hasMessageContaining("is a folder");
        assertThat(folder.toFile().list()).containsExactly("report.html");
        assertThat(earlier).hasContent("mine");

        Path out = folder.resolve("out");
        Reports.writeFolder(RESULTS, out);
        Files.writeString(out.resolve("fit.csv"), "edited");
        assertThat(Reports.writeFolder(RESULTS, out)).singleElement().asString().contains("edited-fit.csv");
    }
}
