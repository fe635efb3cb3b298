package org.graunt.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.core.output.ShownRates;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Failure;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Parameter;
import org.graunt.core.results.Results;
import org.graunt.core.results.RunRecord;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.Sensitivity;
import org.graunt.core.results.Standing;
import org.graunt.report.Reports;
import org.graunt.report.Studies;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the reports in one headless Chromium, where probe.js works every control and says what it finds. */
class BrowserTest {
    private static final String PROBE = "probe ";
    private static final Map<String, String> FOUND = new HashMap<>();
    private static final List<String> ERRORS = new ArrayList<>();
    private static final List<Outcome> OUTCOMES = new ArrayList<>();
    private static final List<Standing> RANKING = new ArrayList<>();
    private static double whole;

    @BeforeAll
    static void openReports(@TempDir Path folder) throws IOException, InterruptedException {
        Optional<Chromium> chromium = Chromium.find();
        if (chromium.isEmpty()) {
            System.err.println(
                    "NOTICE: the report is not tested in a browser; put chromium on the PATH or set CHROMIUM");
        }
        assumeTrue(chromium.isPresent(), "no browser was found");
        Results results = Studies.full();
        results.outcomes().forEach(outcome -> OUTCOMES.add(withTables(outcome)));
        write(new RunReport(folder.resolve("run.html")), troubled(results.record()));
        write(new RunReport(folder.resolve("cut.html"), 500, 5000), results.record());
        Results pooled = Studies.pooled();
        whole = pooled.values("all", "base").scenario("gone").value("book").central();
        Reports.writeHtml(pooled, folder.resolve("pool.html"));
        Backtest backtest = Studies.backtest();
        RANKING.addAll(backtest.ranking());
        BacktestReport.write(folder.resolve("backtest.html"), backtest);
        ComparisonReport.write(folder.resolve("comparison.html"), SampleComparison.content());
        Path frames = frames(folder, "run", "cut", "pool", "backtest", "comparison");
        for (String line : chromium.orElseThrow().console(frames, folder)) {
            if (line.startsWith(PROBE)) {
                FOUND.put(line.substring(PROBE.length(), line.indexOf('=')), line.substring(line.indexOf('=') + 1));
            } else {
                ERRORS.add(line);
            }
        }
    }

    private static void write(RunReport report, RunRecord record) throws IOException {
        try (report) {
            report.begin();
            for (Outcome outcome : OUTCOMES) {
                report.add(outcome);
            }
            report.finish(record);
        }
    }

    /** A page that holds each report in a frame, with the probe added at its end. */
    private static Path frames(Path folder, String... names) throws IOException {
        StringBuilder page = new StringBuilder("<!DOCTYPE html>");
        try (InputStream in = BrowserTest.class.getResourceAsStream("probe.js")) {
            String probe = "<script>" + new String(in.readAllBytes(), UTF_8) + "</script>";
            for (String name : names) {
                Files.writeString(folder.resolve(name + ".html"), probe, StandardOpenOption.APPEND);
                page.append("<iframe width=1200 height=800 name=%s src=%s.html></iframe>".formatted(name, name));
            }
        }
        return Files.writeString(folder.resolve("frames.html"), page);
    }

    /** Adds a table of each kind of chart, and a class for each series, as a plugin unknown to the report might. */
    private static Outcome withTables(Outcome outcome) {
        List<List<Object>> rows = new ArrayList<>();
        for (int n = 0; n < 12; n++) {
            rows.add(List.of(
                    Studies.CAUSES.get(n % 3),
                    2000 + n / 3 % 2,
                    n < 6 ? "60-64" : "65+",
                    n == 4 ? "" : (Object) (n - 5.0)));
        }
        List<Parameter> parameters = new ArrayList<>(outcome.parameters());
        for (String cause : Studies.CAUSES) {
            outcome.data()
                    .grid()
                    .ages()
                    .bands()
                    .forEach(age -> parameters.add(new Parameter(
                            new Label("kind", cause, age, null).is(Studies.CAUSES.indexOf(cause) + 1), null)));
        }
        Table kinds = new Table(
                "kinds",
                "Kinds",
                List.of("cause", "age", "kind"),
                List.of(List.of("constructor", "80", 3)),
                new Chart(Chart.Kind.CLASS_MAP, "age", "kind", "cause", null));
        List<Table> tables = Arrays.stream(Chart.Kind.values())
                .map(kind -> new Table(
                        "own",
                        "Own " + kind,
                        List.of("cause", "year", "age", "<u>size"),
                        rows,
                        new Chart(kind, "year", "<u>size", "cause", "age")))
                .toList();
        return new Outcome(
                outcome.caseName(),
                outcome.data(),
                List.of(),
                outcome.quantiles(),
                false,
                outcome.scenarios(),
                parameters,
                outcome.statistics(),
                Stream.concat(tables.stream(), Stream.of(kinds)).toList(),
                outcome.warnings(),
                outcome.checks(),
                outcome.wholes(),
                outcome.exports(),
                outcome.fitted(),
                outcome.referenceCase());
    }

    private static RunRecord troubled(RunRecord record) {
        return new RunRecord(
                record.manifest(),
                record.inputs(),
                record.plugins(),
                List.of("[north] check jump-off failed: it starts too high", "mind " + Studies.MARKUP),
                List.of(new Failure("west", "dependent", List.of("too few years"), Failure.Fault.DATA)),
                record.seconds());
    }

    private static String found(String key) {
        assertThat(FOUND).as("console: %s", ERRORS).containsKey(key);
        return FOUND.get(key);
    }

    private static double number(String key) {
        return Double.parseDouble(found(key));
    }

    @Test
    void writesNothingToTheConsole() {
        assertThat(ERRORS).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "pool", "backtest"})
    void drawsEveryChartAndAnswersEveryControl(String page) {
        assertThat(number(page + ".charts")).isGreaterThanOrEqualTo(4);
        assertThat(number(page + ".lists")).isGreaterThanOrEqualTo(4);
        assertThat(found(page + ".faults")).isEmpty();
    }

    @Test
    void aComparisonOpensWithItsFaultsAndThenTheMainFigures() {
        assertThat(found("comparison.faults")).isEmpty();
        assertThat(number("comparison.charts")).isEqualTo(3);
        assertThat(found("comparison.notices"))
                .containsSubsequence("was edited", "1 check fails in B alone", "10 of the 12 rows");
        assertThat(found("comparison.firstTable"))
                .startsWith(
                        "<u>men|<i>pension|65|2019 → 2020|12.000|12.600|+0.600|+5.0%||−0.020 ~|interest, mortality|")
                .containsSubsequence("only in B", "|type")
                .doesNotContain("reserve");
    }

    @Test
    void opensWithTroubleAndThenTheAnswer() {
        assertThat(found("run.notices"))
                .containsSubsequence(
                        "1 failed check", "too high", "No results", "west", "too few years", "1 warning", "mind ");
        assertThat(found("run.sections"))
                .isEqualTo(
                        "Summary|Checks|Rates|Scenario|Sensitivities|Valuations|Cash flows|Uncertainty|Fit|Parameters|Methods|Basis");
        assertThat(found("run.cards"))
                .contains(
                        "Improvement by age and year",
                        "term by cause",
                        "term over <i>by",
                        "term: reserve",
                        "gain: by age and cause",
                        "term: distribution",
                        "kappa",
                        "Own LINE",
                        "Own BAR",
                        "Own HEAT_MAP",
                        "Own CLASS_MAP");
        Figure shocked = OUTCOMES.get(0).scenario("gone").figures().get(1);
        List<Double> quantiles = shocked.spread().quantiles();
        assertThat(found("run.firstTable"))
                .contains(String.format(
                        Locale.ROOT,
                        "gone|%.2f|%.2f to %.2f|%.4f|%+.2f|",
                        shocked.central(),
                        quantiles.get(0),
                        quantiles.get(3),
                        shocked.central()
                                / outcome("north", "dependent")
                                        .baseline()
                                        .figures()
                                        .get(1)
                                        .central(),
                        shocked.change()));
    }

    @Test
    void showsAWholeBookOnThePageOfItsMember() {
        assertThat(found("pool.cards"))
                .containsSubsequence(
                        "book (north and <i>south)|",
                        "book (north and <i>south): cash flows",
                        "book (north and <i>south): distribution");
        String cell = found("pool.firstTable").replaceAll(".*\\|gone\\|([^|]+).*", "$1");
        assertThat(Double.parseDouble(cell.replace('−', '-'))).isCloseTo(whole, withinPercentage(0.1));
        assertThat(found("pool.tips")).contains("gone, 95% quantile");
    }

    @Test
    void keepsNamesAsText() {
        assertThat(found("run.notices")).contains(Studies.MARKUP);
        assertThat(found("run.tips")).contains(Studies.MARKUP, "<b>halved");
        assertThat(found("run.panels")).contains(String.join("|", Studies.CAUSES));
    }

    @Test
    void readsBackEveryRate() {
        for (int s = 0; s < OUTCOMES.get(0).scenarios().size(); s++) {
            Surface rates = ShownRates.of(OUTCOMES.get(0).scenarios().get(s)).central();
            assertClose(found("run.rates" + s), rates);
        }
        assertClose(
                found("run.innerHigh"),
                ShownRates.of(OUTCOMES.get(0).baseline()).spread().quantiles().get(2));
    }

    private static void assertClose(String decoded, Surface expected) {
        double[] values = Arrays.stream(decoded.split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(values).hasSize(expected.grid().size());
        for (int cell = 0; cell < values.length; cell++) {
            assertThat(values[cell]).isCloseTo(expected.get(cell), within(1.6e-5 * expected.get(cell)));
        }
    }

    @Test
    void derivesWhatTheValuatorAndTheFitFound() {
        Outcome outcome = OUTCOMES.get(0);
        assertThat(number("run.expectancy"))
                .isCloseTo(outcome.baseline().figures().get(1).central(), within(2e-4));
        double deviance = outcome.statistics().stream()
                .filter(each -> each.label().equals(Label.of("deviance").withCause(Studies.FORMULA)))
                .findFirst()
                .orElseThrow()
                .value();
        assertThat(number("run.deviance")).isCloseTo(deviance, withinPercentage(0.1));
    }

    @Test
    void drawsTheResidualsOfCountedDeaths() {
        assertThat(found("run.fit")).startsWith("Residuals; Smoothed residuals;");
    }

    private static double[] numbers(String key) {
        return Arrays.stream(found(key).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The values are from R's lowess and qnorm. */
    @Test
    void smoothsResidualsAsRDoes() {
        assertThat(numbers("run.robustLine"))
                .containsExactly(
                        new double[] {3, 5, 7, 11, 12.507193, 16.870353, 19.038349, 20.548570, 24.559629},
                        within(1e-4));
        assertThat(numbers("run.line"))
                .containsExactly(
                        new double[] {3, 5, 7, 17.238846, 20.274740, 20.225142, 19.737639, 21.013268, 24.457543},
                        within(1e-4));
        assertThat(numbers("run.normal")).containsExactly(new double[] {-3.090232, -0.524401, 1.959964}, within(5e-4));
    }

    private static Outcome outcome(String population, String caseName) {
        return OUTCOMES.stream()
                .filter(each -> each.population().name().equals(population)
                        && each.caseName().equals(caseName))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void laysCasesAndPopulationsOverEachOther() {
        Outcome dependent = outcome("north", "dependent");
        assertThat(number("run.net"))
                .isCloseTo(
                        1e5 * dependent.scenario("<b>halved").netRates().at(Studies.MARKUP, 85, 2029),
                        withinPercentage(0.002));
        double north =
                outcome("north", "independent").scenario("<b>halved").rates().at("constructor", 85, 2029);
        double south =
                outcome("<i>south", "independent").scenario("<b>halved").rates().at("constructor", 85, 2029);
        assertThat(number("run.populations")).isCloseTo(north / south, within(4e-5));
    }

    private static double reserveAt83(ScenarioOutcome scenario) {
        return scenario.figures().stream()
                .filter(figure -> figure.label().name().equals("reserve")
                        && figure.label().age().first() == 83)
                .findFirst()
                .orElseThrow()
                .central();
    }

    @Test
    void givesRatiosToTheCaseThatTheManifestNames() {
        ScenarioOutcome gone = outcome("north", "independent").scenario("gone");
        ScenarioOutcome reference = outcome("north", "dependent").baseline();
        assertThat(number("run.reserve")).isCloseTo(reserveAt83(gone) / reserveAt83(reference), within(1e-12));
    }

    @Test
    void givesNoPercentageOfABalance() {
        assertThat(found("run.percents")).isEqualTo("+5.0%,,");
    }

    /** The first class is the first cause, whose series all follow its Lee-Carter index. */
    @Test
    void findsTheIndexThatTheSeriesOfAClassShare() {
        double[] kappa = OUTCOMES.get(0).parameters().stream()
                .map(Parameter::estimate)
                .filter(each -> each.label().name().equals("kappa")
                        && Studies.MARKUP.equals(each.label().cause()))
                .mapToDouble(each -> each.value())
                .limit(12)
                .toArray();
        double norm = Math.sqrt(Arrays.stream(kappa).map(each -> each * each).sum());
        assertThat(numbers("run.trend"))
                .containsExactly(Arrays.stream(kappa).map(each -> each / norm).toArray(), within(1e-3));
    }

    @Test
    void findsAKnownImprovementInThePastAndTheProjectionsInTheFuture() {
        assertThat(found("run.smoothed").split(","))
                .hasSize(11)
                .allSatisfy(each -> assertThat(Double.parseDouble(each)).isCloseTo(0.02, within(3e-4)));
        Surface rates = OUTCOMES.get(0).baseline().totalRates();
        assertThat(number("run.improvement"))
                .isCloseTo(
                        100 * (1 - Math.expm1(-rates.at("total", 78, 2025)) / Math.expm1(-rates.at("total", 78, 2024))),
                        within(0.004));
        assertThat(found("run.blankYears")).isEqualTo("2020");
    }

    @Test
    void drawsTheSweepAndTheSensitivitiesThatWereFound() {
        Outcome outcome = OUTCOMES.get(0);
        assertThat(number("run.swept"))
                .isEqualTo(outcome.scenario("<i>by=1.2").value("term").central());
        assertThat(number("run.tornado"))
                .isEqualTo(outcome.baseline().value("term").sensitivities().stream()
                        .limit(Studies.CAUSES.size())
                        .mapToDouble(Sensitivity::up)
                        .max()
                        .orElseThrow());
    }

    @Test
    void saysWhatItHasNoRoomFor() {
        assertThat(found("cut.notices"))
                .contains(
                        "charts for the first 1 of the 4 results",
                        "main figures of the first",
                        "rates.csv",
                        "only in the CSV files");
        assertThat(found("cut.firstTable")).contains("baseline");
        assertThat(found("cut.faults")).isEmpty();
        assertThat(found("run.notices")).doesNotContain("CSV");
    }

    @Test
    void ranksTheCases() {
        assertThat(found("backtest.firstTable"))
                .containsSubsequence(
                        RANKING.get(0).caseName(),
                        String.format(Locale.ROOT, "%.3f", RANKING.get(0).ratio()),
                        RANKING.get(1).caseName());
    }
}
