package org.graunt.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graunt.cli.Cli;
import org.graunt.data.decode.Checksums;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code graunt compare}, on a year-end whose changes are known and on what release 0.1.0 stored. */
class CompareTest {
    private static final Path RELEASED = Cli.ROOT.resolve("distribution/src/test/resources/released/0.1.0");
    private static final String STUDY = """
            data: {file: %s}
            model: lee-carter
            horizon: 8
            simulation: {paths: 100}
            valuations:
              pension: {type: annuity, age: 80, term: 3, interest: %s}
              listed: {type: life-expectancy, age: 80, term: 2, year: %s}
              %s: {type: life-expectancy, age: 81, term: 2}
            """;
    private static final String HOSTILE = "=1+</script><b>";

    @TempDir
    static Path folder;

    private static Path old;
    private static Path fresh;
    private static Path yearEnd;
    private static String printed;

    /** Rates fall by 2% a year. The new data adds 2019, 25% above that trend, and revises one cell. */
    @BeforeAll
    static void aYearEnd() throws IOException {
        StringBuilder data = new StringBuilder("year,age,sex,cause,deaths,exposure\n");
        String before = "";
        for (int year = 2007; year <= 2019; year++) {
            before = data.toString();
            for (int age = 80; age <= 83; age++) {
                double deaths = 1e5 * Math.pow(0.98, year - 2007) * Math.pow(1.1, age - 80) * (year == 2019 ? 1.25 : 1);
                data.append(year + "," + age + ",male,cancer," + Math.round(deaths) + ",10000000\n");
                data.append(year + "," + age + ",male,stroke," + Math.round(2 * deaths) + ",10000000\n");
            }
        }
        Files.writeString(folder.resolve("to-2018.csv"), before);
        Files.writeString(
                folder.resolve("to-2019.csv"),
                data.toString().replace("80,male,cancer,100000,", "80,male,cancer,103000,"));
        old = run(study("old", STUDY.formatted("to-2018.csv", "2%", "[2019, 2022]", "gone")), "old");
        fresh = run(study("new", STUDY.formatted("to-2019.csv", "1%", "[2020, 2022]", "'" + HOSTILE + "'")), "new");
        yearEnd = folder.resolve("year-end");
        printed = Cli.call("compare", old, fresh.resolve("run.json"), "--out", yearEnd)
                .succeeded()
                .out();
    }

    private static Path study(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".yaml"), text);
    }

    private static Path run(Path study, String out, String... settings) {
        Stream<Object> flags = Stream.of(settings).flatMap(setting -> Stream.of("--set", setting));
        Cli.call(Stream.concat(Stream.of("run", study, "--out", folder.resolve(out)), flags)
                        .toArray())
                .succeeded();
        return folder.resolve(out);
    }

    private static Cli compare(Path a, Path b) {
        return Cli.call("compare", a, b, "--out", folder.resolve("compared"));
    }

    private static List<String> basis(Path comparison, String topic) throws IOException {
        return Files.readAllLines(comparison.resolve("compare-basis.csv")).stream()
                .filter(line -> line.startsWith(topic + ","))
                .toList();
    }

    private static List<Map<String, String>> compared(String file) throws IOException {
        return Cli.rows(folder.resolve("compared").resolve(file));
    }

    private static Path copy(Path run, String name) throws IOException {
        Path copy = Files.createDirectory(folder.resolve(name));
        try (Stream<Path> files = Files.list(run)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        return copy;
    }

    private static void edit(Path file, UnaryOperator<String> change) throws IOException {
        Files.writeString(file, change.apply(Files.readString(file)));
    }

    @Test
    void namesWhatChangedInInputsAndAssumptionsAndNothingElse() throws IOException {
        assertThat(basis(yearEnd, "file"))
                .singleElement()
                .asString()
                .contains(
                        "data.file",
                        "to-2019.csv ("
                                + Checksums.sha256(folder.resolve("to-2019.csv"))
                                        .substring(0, 8));
        assertThat(basis(yearEnd, "data"))
                .containsExactly(
                        "data,,years,2007-2018,2007-2019,adds 2019",
                        "data,,revised rates,,,\"1 of 96, in 2007; the most is +3.00%, for cancer at 80 in 2007\"");
        assertThat(basis(yearEnd, "assumption"))
                .hasSize(4)
                .contains("assumption,,valuations.pension.interest,0.02,0.01,");
        assertThat(basis(yearEnd, "version")).isEmpty();
        assertThat(printed)
                .containsSubsequence("Checks that fail in B alone", "shock-year", "pension at 80", "Assumptions");
    }

    @Test
    void aValuationWhoseYearMovedStandsBesideLastYearsWithItsReserves() throws IOException {
        List<Map<String, String>> rows = Cli.rows(yearEnd.resolve("compare-values.csv"));
        for (String figure : List.of(
                "pension value 80 2019 2020",
                "pension reserve 82 2021 2022",
                "listed value 80 2019 2020",
                "listed value 80 2022 2022")) {
            String[] label = figure.split(" ", -1);
            String[] where = {"valuation=" + label[0], "measure=" + label[1], "age=" + label[2], "year=" + label[3]};
            double a = Cli.number(Cli.rows(old.resolve("values.csv")), "central", where);
            where[3] = "year=" + label[4];
            double b = Cli.number(Cli.rows(fresh.resolve("values.csv")), "central", where);
            String matched = "matched=" + (label[3].equals(label[4]) ? "both" : "year-moved");
            assertThat(Cli.number(
                            rows,
                            "difference",
                            where[0],
                            where[1],
                            where[2],
                            "year-a=" + label[3],
                            "year-b=" + label[4],
                            "statistic=central",
                            matched))
                    .isEqualTo(b - a);
        }
        assertThat(printed).containsPattern("pension at 80 +2019 -> 2020");
    }

    @Test
    void noFigureIsDroppedOrCountedTwice() throws IOException {
        List<Map<String, String>> central = Cli.rows(yearEnd.resolve("compare-values.csv")).stream()
                .filter(row -> row.get("statistic").equals("central"))
                .toList();
        for (Map.Entry<String, Path> side : Map.of("a", old, "b", fresh).entrySet()) {
            assertThat(central.stream().map(row -> row.get(side.getKey())).filter(cell -> !cell.isEmpty()))
                    .containsExactlyInAnyOrderElementsOf(
                            Cli.rows(side.getValue().resolve("values.csv")).stream()
                                    .map(row -> row.get("central"))
                                    .toList());
        }
        assertThat(printed).containsPattern("gone at 81 .* only in A").contains("only in B");
    }

    @Test
    void theNewYearIsSetAgainstTheOldProjection() throws IOException {
        List<Map<String, String>> rates = Cli.rows(yearEnd.resolve("compare-rates.csv"));
        assertThat(Cli.number(rates, "experience", "cause=total", "year=2019")).isCloseTo(0.25, within(1e-4));
        // The revised cell's share of the cause's deaths, in a life table with rates of 0.03 × 1.1 to the years over
        // 80.
        double alive = 1;
        double first = -Math.expm1(-0.03);
        for (int age = 0; age < 4; age++) {
            alive *= Math.exp(-0.03 * Math.pow(1.1, age));
        }
        assertThat(Cli.number(rates, "observed", "cause=cancer", "year=2007"))
                .isCloseTo(0.03 * first / (1 - alive), within(1e-6));
    }

    @Test
    void usersTextStaysText() throws IOException {
        assertThat(yearEnd.resolve("compare-values.csv"))
                .content()
                .contains(",'" + HOSTILE)
                .doesNotContain("''=");
        assertThat(yearEnd.resolve("report.html"))
                .content()
                .contains("=1+\\u003c/script>")
                .doesNotContain(HOSTILE);
    }

    @Test
    void anotherSeedIsWithinMonteCarloErrorAndAnotherInterestRateIsNot() throws IOException {
        Files.copy(folder.resolve("to-2019.csv"), folder.resolve("renamed.csv"));
        Path reseeded = run(
                folder.resolve("new.yaml"),
                "reseeded",
                "simulation.seed=2",
                "data.file=" + folder.resolve("renamed.csv"),
                "output.rates=false");
        assertThat(compare(fresh, reseeded).succeeded().out())
                .contains(
                        "No input file",
                        "simulation.seed: 1 -> 2",
                        "output.rates: true -> false",
                        "by its checksums alone",
                        "~");
        String[] figure = {"valuation=pension", "measure=value"};
        String[] median = {figure[0], figure[1], "statistic=q0.5"};
        assertThat(Cli.number(compared("compare-values.csv"), "se", median))
                .isEqualTo(Math.hypot(
                        Cli.number(Cli.rows(fresh.resolve("values.csv")), "se-q0.5", figure),
                        Cli.number(Cli.rows(reseeded.resolve("values.csv")), "se-q0.5", figure)));
        assertThat(Cli.number(compared("compare-values.csv"), "within-error", median))
                .isOne();
        assertThat(Cli.number(Cli.rows(yearEnd.resolve("compare-values.csv")), "within-error", median))
                .isZero();
    }

    @Test
    void aDefaultThatALaterReleaseAddedIsNoChangeButAnotherValueOfItIs() throws IOException {
        Path today = run(RELEASED.resolve("study.yaml"), "today");
        assertThat(compare(RELEASED.resolve("run"), today).succeeded().out())
                .contains("none changed", "No input file and no assumption", "Graunt: 0.1.0 ->", "rates are the same")
                .doesNotContain("corrected", "Only A");

        edit(today.resolve("run.json"), json -> json.replace("\"run-off\"", "\"one-year\""));
        compare(RELEASED.resolve("run"), today).succeeded();
        assertThat(basis(folder.resolve("compared"), "assumption"))
                .containsExactly("assumption,,simulation.view,run-off,one-year,");
    }

    @Test
    void aCorrectionIsNamedInEitherOrderButNotBetweenRunsOfOneRelease() throws IOException {
        Path stored = RELEASED.resolve("corrected");
        Path today = run(RELEASED.resolve("study.yaml"), "bootstrapped", "simulation.bootstrap=5");
        for (Cli comparison : List.of(compare(stored, today), compare(today, stored))) {
            assertThat(comparison.succeeded().out())
                    .contains("corrected in 0.2.0: The bootstrap", "rates.csv: missing in")
                    .doesNotContain("closure", "are not judged");
        }
        assertThat(compare(RELEASED.resolve("run"), stored).succeeded().out())
                .contains("simulation.bootstrap: 0 -> 5", "are not judged")
                .doesNotContain("corrected in");
    }

    @Test
    void twoFilesThatChangedPlacesAreTwoChanges() throws IOException {
        Path swapped = copy(old, "swapped");
        Path original = copy(old, "original");
        String tables = "\"interest\" : \"%s\", \"mortality\" : {\"table\" : \"%s\"}";
        for (Path run : List.of(original, swapped)) {
            edit(
                    run.resolve("run.json"),
                    json -> json.replace(
                                    "\"interest\" : 0.02",
                                    run.equals(original) ? tables.formatted("x", "y") : tables.formatted("y", "x"))
                            .replace("\"inputs\" : {", "\"inputs\" : {\"x\" : \"11\", \"y\" : \"22\","));
        }
        assertThat(compare(original, swapped).succeeded().out())
                .contains(
                        "pension.interest: x (11) -> y (22)",
                        "mortality.table: y (22) -> x (11)",
                        "2 input files and no assumption");
    }

    @Test
    void aChangedFileIsOneChangeInTheCasesThatReadIt() throws IOException {
        String study = """
                data: {file: %s}
                model: observed
                horizon: 1
                output: {rates: false}
                cases: {moved: {}, kept: {data: {file: to-2018.csv}}%s}
                """;
        Path before = run(study("two-cases", study.formatted("to-2018.csv", "")), "two-cases");
        Path after = run(study("three-cases", study.formatted("to-2019.csv", ", added: {}")), "three-cases");
        for (Cli comparison : List.of(compare(after, before), compare(before, after))) {
            assertThat(comparison.succeeded().out()).contains("1 input file and");
        }
        assertThat(basis(folder.resolve("compared"), "file"))
                .singleElement()
                .asString()
                .startsWith("file,case moved,data.file,to-2018.csv (");
    }

    @Test
    void aLongValuationLeavesRoomOnTheTerminalForTheNext() throws IOException {
        String study = """
                data: {file: %s}
                model: observed
                horizon: 20
                valuations:
                  history: {type: standardised-rate, standard: 2010}
                  pension: {type: annuity, age: 80, term: 3, interest: 2%%}
                """;
        Path before = run(study("long-old", study.formatted("to-2018.csv")), "long-old");
        Path after = run(study("long-new", study.formatted("to-2019.csv")), "long-new");
        assertThat(compare(before, after).succeeded().out())
                .containsSubsequence("history", "pension at 80", "more main figures differ");
    }

    @Test
    void anEditedResultIsAnError() throws IOException {
        Path edited = copy(old, "edited");
        edit(
                edited.resolve("values.csv"),
                text -> text.replace("pension,value,,80,2019,2.", "pension,value,,80,2019,3."));
        Cli comparison = compare(old, edited);
        assertThat(comparison.status()).isEqualTo(2);
        assertThat(comparison.err()).contains(edited.resolve("values.csv") + " was edited after its run");
        assertThat(folder.resolve("compared/report.html")).content().contains("was edited after its run");

        edit(edited.resolve("values.csv"), text -> text.replace(',', ';'));
        assertThat(compare(old, edited).err())
                .containsSubsequence("was edited", "values.csv line 2", "no column 'population'");

        Files.delete(edited.resolve("values.csv"));
        assertThat(compare(old, edited).err()).contains("values.csv is missing");
    }

    @Test
    void backtestsAreComparedOriginByOrigin() throws IOException {
        Path today = folder.resolve("scores");
        Cli.call("backtest", RELEASED.resolve("study.yaml"), "--set", "backtest.origins=[2016, 2017]", "--out", today)
                .succeeded();
        assertThat(compare(RELEASED.resolve("backtest"), today).succeeded().out())
                .contains("backtest.origins: 2017 -> [2016, 2017]", "in backtest.csv, none changed", "1 assumption");
        assertThat(compared("compare-backtest.csv"))
                .allSatisfy(row -> assertThat(row.get("matched"))
                        .isEqualTo(row.get("origin").equals("2017") ? "both" : "only-b"));

        Path fewer = folder.resolve("fewer-scores");
        Cli.call("backtest", RELEASED.resolve("study.yaml"), "--out", fewer).succeeded();
        assertThat(compare(fewer, today).succeeded().out()).contains("error in A", "not like for like");

        Path earlier = folder.resolve("earlier-scores");
        Cli.call("backtest", RELEASED.resolve("study.yaml"), "--set", "backtest.origins=2016", "--out", earlier)
                .succeeded();
        assertThat(compare(earlier, fewer).succeeded().out()).contains("not like for like");
        assertThat(compare(fewer, fewer).succeeded().out()).doesNotContain("not like for like");
    }

    @Test
    void whatCannotBeComparedOrOverwrittenIsRefused() {
        Map<String, Cli> refusals = Map.of(
                "compare two runs, or two backtests", compare(old, RELEASED.resolve("backtest")),
                "does not exist", compare(old, folder),
                "is from graunt compare", compare(yearEnd, old),
                "give the results of a run", Cli.call("replay", yearEnd),
                "holds the results of graunt run", Cli.call("compare", old, fresh, "--out", fresh));
        refusals.forEach((message, call) -> {
            assertThat(call.err()).contains(message);
            assertThat(call.status()).isEqualTo(2);
        });
    }
}
