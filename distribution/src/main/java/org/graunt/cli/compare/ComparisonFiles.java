package org.graunt.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.cli.compare.FigurePair.Match;
import org.graunt.cli.replay.StoredRun;
import org.graunt.core.output.ResultTable;
import org.graunt.core.results.RunRecord;
import org.graunt.data.decode.Checksums;
import org.graunt.report.folder.ResultFiles;
import org.jspecify.annotations.Nullable;

/** Writes a comparison's tables, its page, and a run.json that says which runs it compared. */
public final class ComparisonFiles {
    private static final String PREFIX = "compare-";

    /** Of each table; it keeps the page under about 10 MB. */
    private static final int MOST_ROWS_ON_PAGE = 20_000;

    private ComparisonFiles() {}

    /** {@code plugins} has the versions that made the comparison. */
    public static void write(Comparison comparison, Map<String, String> plugins, ResultFiles files, Path out)
            throws IOException {
        List<ResultTable> tables = new ArrayList<>(List.of(basis(comparison.changes())));
        if (!comparison.rates().isEmpty()) {
            tables.add(rates(comparison.rates()));
        }
        List<Object> onPage = new ArrayList<>();
        tables.forEach(table -> onPage.add(forPage(table, table.rows().size())));
        comparison.figures().forEach((file, pairs) -> {
            ResultTable table = figures(file, pairs);
            tables.add(table);
            onPage.add(forPage(file, pairs, table.rows().size()));
        });
        Map<String, Object> page = Map.of(
                "runs", List.of(about(comparison.a()), about(comparison.b())),
                "faults", comparison.faults(),
                "summary", Summary.of(comparison),
                "leading",
                        comparison.leading().map(file -> PREFIX + file.stem()).orElse(""),
                "tables", onPage);
        Map<String, Path> runs = new LinkedHashMap<>();
        runs.put("a", comparison.a().file());
        runs.put("b", comparison.b().file());
        Map<Path, String> inputs = new LinkedHashMap<>();
        runs.values().forEach(file -> inputs.put(file, Checksums.sha256(file)));
        files.comparison(
                tables, page, new RunRecord(runs, inputs, plugins, comparison.faults(), List.of(), Map.of()), out);
    }

    private static Map<String, Object> about(StoredRun run) {
        return Map.of("name", run.name(), "version", run.version());
    }

    private static ResultTable basis(List<Change> changes) {
        return new ResultTable(
                PREFIX + "basis",
                List.of("topic", "where", "item", "a", "b", "note"),
                changes.stream()
                        .map(each -> row(each.topic(), each.where(), each.item(), each.a(), each.b(), each.note()))
                        .toList());
    }

    private static ResultTable rates(List<RateChange> rates) {
        return new ResultTable(
                PREFIX + "rates",
                List.of("population", "case", "cause", "year", "central", "observed", "experience"),
                rates.stream()
                        .map(each -> row(
                                each.whose().population(),
                                each.whose().caseName(),
                                each.cause(),
                                each.year(),
                                each.central(),
                                each.observed(),
                                each.experience()))
                        .toList());
    }

    private static ResultTable figures(FigureFile file, List<FigurePair> pairs) {
        List<String> columns = new ArrayList<>();
        file.labels()
                .forEach(label -> columns.addAll(label.equals("year") ? List.of("year-a", "year-b") : List.of(label)));
        columns.addAll(List.of("statistic", "matched", "a", "b", "difference", "relative", "se", "within-error"));
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (FigurePair pair : pairs) {
            List<String> labels = file.labels().stream()
                    .flatMap(label -> label.equals("year")
                            ? Stream.of(pair.yearOfA(), pair.yearOfB())
                            : Stream.of(pair.label(label)))
                    .toList();
            for (Difference each : pair.differences()) {
                List<@Nullable Object> row = new ArrayList<>(labels);
                row.addAll(row(
                        each.statistic(),
                        Double.isNaN(each.a()) ? Match.ONLY_B : Double.isNaN(each.b()) ? Match.ONLY_A : pair.match(),
                        each.a(),
                        each.b(),
                        each.change(),
                        each.relative(),
                        each.error(),
                        each.isJudged() ? Integer.valueOf(each.isWithinError() ? 1 : 0) : null));
                rows.add(row);
            }
        }
        return new ResultTable(PREFIX + file.stem(), columns, rows);
    }

    /** What is not a number is an empty cell. */
    private static List<@Nullable Object> row(@Nullable Object... cells) {
        List<@Nullable Object> row = new ArrayList<>(Arrays.asList(cells));
        row.replaceAll(cell -> cell instanceof Double number && !Double.isFinite(number) ? null : cell);
        return row;
    }

    /** The main figures come first, so that they are the last to be cut. */
    private static Map<String, Object> forPage(FigureFile file, List<FigurePair> pairs, int rows) {
        List<FigurePair> mainFirst = pairs.stream()
                .sorted(Comparator.comparing(pair -> !pair.isMain()))
                .limit(MOST_ROWS_ON_PAGE)
                .toList();
        Map<String, Object> json = forPage(figures(file, mainFirst), rows);
        json.put("statistic", file.leading());
        json.put(
                "main",
                pairs.stream()
                        .filter(FigurePair::isMain)
                        .mapToInt(pair -> pair.differences().size())
                        .sum());
        return json;
    }

    private static Map<String, Object> forPage(ResultTable table, int rows) {
        return new LinkedHashMap<>(Map.of(
                "name", table.name(),
                "columns", table.columns(),
                "count", rows,
                "rows", table.rows().stream().limit(MOST_ROWS_ON_PAGE).toList()));
    }
}
