package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.core.Graunt;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.RandomPath;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code output} adds and leaves out, on a pool with a copula, a closure, a bootstrap and a shock by chance. */
class PathFilesTest {
    private static final int PATHS = 21;

    @TempDir
    static Path folder;

    private static Path manifest;
    private static Path all;

    @BeforeAll
    static void run() throws IOException {
        manifest = Files.writeString(folder.resolve("study.yaml"), """
                data: {file: '%s', ages: 80-89, years: 2010-2019, causes: {cancer: cancer, other: rest}, pool: sex}
                model: lee-carter
                horizon: 4
                dependence: {type: clayton, theta: 1}
                closure: {type: top-down, max-age: 92}
                simulation: {paths: %d, bootstrap: 2, quantiles: [0.5]}
                scenarios: {flu: {steps: {type: shock, add: 0.01, scale: crude, chance: 0.2}}}
                valuations:
                  pension: {type: annuity, age: 88, term: 4, interest: 0.02, timing: immediate}
                output: {paths: true, path-q: true}
                """.formatted(
                        Cli.example("data/simulated.csv").toAbsolutePath(), PATHS));
        all = folder.resolve("all");
        Cli.call("run", manifest, "--out", all, "--threads", 3).succeeded();
    }

    @Test
    void eachPathsValueFollowsFromItsOwnQ() throws IOException {
        Map<List<String>, Double> q = new HashMap<>();
        Cli.rows(all.resolve("path-q.csv"))
                .forEach(row -> q.put(
                        Stream.of("population", "scenario", "path", "age", "year")
                                .map(row::get)
                                .toList(),
                        Double.valueOf(row.get("q"))));
        List<Map<String, String>> values = mainValues();
        assertThat(values).hasSize(2 * 2 * PATHS);
        for (Map<String, String> row : values) {
            double alive = 1;
            double annuity = 0;
            for (int k = 0; k < 4; k++) {
                alive *= 1
                        - q.get(List.of(
                                row.get("population"),
                                row.get("scenario"),
                                row.get("path"),
                                "" + (88 + k),
                                "" + (2020 + k)));
                annuity += alive / Math.pow(1.02, k + 1);
            }
            assertThat(Double.parseDouble(row.get("value"))).isCloseTo(annuity, within(1e-12));
        }
    }

    private static List<Map<String, String>> mainValues() throws IOException {
        return Cli.rows(all.resolve("paths.csv")).stream()
                .filter(row -> row.get("measure").equals("value"))
                .toList();
    }

    @Test
    void theMiddlePathIsTheMedianThatWasReported() throws IOException {
        double[] sorted = mainValues().stream()
                .filter(row -> row.get("population").equals("male")
                        && row.get("scenario").equals("flu"))
                .mapToDouble(row -> Double.parseDouble(row.get("value")))
                .sorted()
                .toArray();
        assertThat(sorted[PATHS / 2])
                .isEqualTo(Cli.number(
                        Cli.rows(all.resolve("values.csv")),
                        "q0.5",
                        "population=male",
                        "scenario=flu",
                        "measure=value"));
    }

    @Test
    void aConsumerGetsThePathsOfTheFileInOrder() throws IOException {
        List<RandomPath> paths = new ArrayList<>();
        Graunt.fromClassPath().study(manifest).with("output", null).run(Monitor.NONE, outcome -> {}, paths::add);
        assertThat(paths.stream().map(path -> path.number() + path.scenario()))
                .hasSize(2 * PATHS)
                .startsWith("1baseline", "1flu", "2baseline")
                .endsWith(PATHS + "flu");
        List<Map<String, String>> written = Cli.rows(all.resolve("paths.csv"));
        RandomPath last = paths.get(paths.size() - 1);
        assertThat(last.values()).hasSize(written.size() / paths.size());
        for (RandomPath.Value value : last.values()) {
            assertThat(value.value())
                    .isEqualTo(Cli.number(
                            written,
                            "value",
                            "population=" + value.population().name(),
                            "scenario=flu",
                            "path=" + PATHS,
                            "measure=" + value.label().name()));
        }
    }

    @Test
    void whatIsLeftOutChangesNoValueAndNoVerdict() throws IOException {
        Path lean = folder.resolve("lean");
        Cli.call("run", manifest, "--out", lean, "--threads", 1, "--set", "output.rate-intervals=false")
                .succeeded();
        for (String name : List.of("values.csv", "changes.csv", "cash-flows.csv", "paths.csv", "path-q.csv")) {
            assertThat(lean.resolve(name)).hasSameBinaryContentAs(all.resolve(name));
        }
        assertThat(otherChecks(lean)).isEqualTo(otherChecks(all)).anyMatch(line -> line.contains("wild-paths"));
        assertThat(Cli.rows(lean.resolve("rates.csv")))
                .isNotEmpty()
                .allMatch(row -> row.get("q0.5").isEmpty());

        Cli again = Cli.call(
                        "run",
                        manifest,
                        "--out",
                        lean,
                        "--set",
                        "output={rates: false, paths: true}",
                        "--set",
                        "simulation=")
                .succeeded();
        assertThat(again.err()).contains("no random paths to write");
        assertThat(lean.resolve("rates.csv")).doesNotExist();
        assertThat(lean.resolve("path-q.csv")).doesNotExist();
    }

    /** Without intervals, the effect of a scenario on the paths is measured on the total alone. */
    private static List<String> otherChecks(Path results) throws IOException {
        return Files.readAllLines(results.resolve("checks.csv")).stream()
                .filter(line -> !line.contains("scenario-effect"))
                .toList();
    }
}
