package org.graunt.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.graunt.api.data.Ages;
import org.graunt.core.results.Failure;
import org.graunt.core.results.Results;
import org.graunt.core.results.RunRecord;
import org.graunt.report.Studies;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultWorkbookTest {
    @TempDir
    Path folder;

    private static Map<String, List<List<String>>> read(Path file) throws IOException {
        Map<String, List<List<String>>> sheets = new HashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(row -> row.stream()
                                        .filter(cell -> cell != null)
                                        .map(Cell::getText)
                                        .toList())
                                .toList());
            }
        }
        return sheets;
    }

    @Test
    void ownsUpToTroubleAndToRowsLeftOut() throws Exception {
        Results results = Methods.study(
                        "{model: lee-carter, horizon: 4}", Studies.population("north", Ages.single(60, 69)))
                .run();
        ResultWorkbook workbook = new ResultWorkbook(500);
        for (int n = 0; n < 5; n++) {
            workbook.add(results.only());
        }
        Failure failure = new Failure("west", "base", List.of("too few years"), Failure.Fault.DATA);
        Path file = folder.resolve("cut.xlsx");
        workbook.write(
                file,
                new RunRecord(Map.of(), Map.of(), Map.of(), List.of("x".repeat(40_000)), List.of(failure), Map.of()));
        Map<String, List<List<String>>> book = read(file);
        assertThat(book.get("q (part)")).hasSize(1 + 2 * 10);
        assertThat(book.get("parameters (part)")).hasSize(1 + 500 / 8);
        assertThat(book.get("about").get(1)).containsExactly("No results", "[west in case base] too few years");
        assertThat(book.get("about").get(2).get(1)).hasSize(32_767);
        assertThat(book.get("about").toString())
                .contains("the first 20 of 50 rows", "only in q.csv", "only in parameters.csv");
    }
}
