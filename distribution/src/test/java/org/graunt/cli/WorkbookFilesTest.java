package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graunt.report.workbook.ResultWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookFilesTest {
    @TempDir
    Path folder;

    /** Runs the command on two causes in the bands 60-64 and 65+, whose rates add up to 0.03 and 0.2 in every year. */
    private Path run(String command, String manifest) throws IOException {
        StringBuilder data = new StringBuilder("year,age,cause,deaths,exposure\n");
        for (int year = 2010; year < 2020; year++) {
            for (String row : List.of("60-64,=1+1,10", "60-64,<b>x</b>,20", "65+,=1+1,50", "65+,<b>x</b>,150")) {
                data.append(year).append(',').append(row).append(",1000\n");
            }
        }
        Files.writeString(folder.resolve("deaths.csv"), data);
        Path file = Files.writeString(
                folder.resolve("study.yaml"), "data: {file: deaths.csv}\nmodel: observed\n" + manifest);
        Cli.call(command, file, "--out", folder.resolve("out")).succeeded();
        assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
        return folder.resolve("out");
    }

    @Test
    void givesOneYearProbabilitiesAtEachSingleAge() throws Exception {
        Path out = run("run", """
                scenarios: {doubled: {steps: [{type: shock, factor: 2}]}}
                cases: {short: {horizon: 1}, long: {horizon: 3}}
                """);
        List<Map<String, String>> csv = Cli.rows(out.resolve("q.csv"));
        assertThat(csv).hasSize(2 * 61 * (11 + 13));
        for (Map<String, String> row : csv) {
            boolean shocked = row.get("scenario").equals("doubled") && Integer.parseInt(row.get("year")) >= 2020;
            double force = (Integer.parseInt(row.get("age")) < 65 ? 0.03 : 0.2) * (shocked ? 2 : 1);
            assertThat(Double.parseDouble(row.get("q"))).isCloseTo(1 - Math.exp(-force), within(1e-12));
        }
        List<List<Object>> sheet =
                XlsxCells.read(out.resolve(ResultWorkbook.NAME)).get("q");
        List<String> cells = new ArrayList<>();
        for (List<Object> row : sheet.subList(1, sheet.size())) {
            for (int column = 4; column < row.size(); column++) {
                cells.add(Arrays.asList(
                                row.get(1), row.get(2), row.get(3), sheet.get(0).get(column), row.get(column))
                        .toString());
            }
        }
        assertThat(cells)
                .isEqualTo(csv.stream()
                        .map(row -> List.of(
                                        row.get("case"),
                                        row.get("scenario"),
                                        Double.valueOf(row.get("age")),
                                        Double.valueOf(row.get("year")),
                                        Double.valueOf(row.get("q")))
                                .toString())
                        .toList());
    }

    @Test
    void holdsNumbersInFullAndNamesAsText() throws Exception {
        Path out = run("run", "valuations: {split: {type: multiple-decrement, age: 60, term: 5}}");
        Map<String, List<List<Object>>> book = XlsxCells.read(out.resolve(ResultWorkbook.NAME));
        assertThat(book.keySet()).startsWith("about", "summary", "q", "values");
        double central = Cli.number(Cli.rows(out.resolve("values.csv")), "central", "measure=value", "cause='=1+1");
        assertThat(book.get("summary"))
                .contains(List.of("all", "base", "baseline", "split", "value", "=1+1", 60.0, 2020.0, central, 0.0))
                .anyMatch(row -> row.contains("<b>x</b>"));
        assertThat(book.get("about").toString()).contains("rates.csv").doesNotContain("Incomplete");
    }

    @Test
    void ranksABacktest() throws Exception {
        Path out = run("backtest", "backtest: {origins: [2017], horizon: 2}\nsimulation: {paths: 20}");
        Map<String, List<List<Object>>> book = XlsxCells.read(out.resolve(ResultWorkbook.NAME));
        assertThat(book.get("ranking").get(1)).startsWith(1.0, "base", 1.0);
        assertThat(book.get("backtest")).hasSameSizeAs(Files.readAllLines(out.resolve("backtest.csv")));
    }
}
