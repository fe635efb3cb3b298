package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up files that could be misread without a word. */
class InputCasesTest {
    private static final Path CASES = Cli.ROOT.resolve("distribution/src/test/resources/input");

    @TempDir
    Path folder;

    private Path init(Path data) {
        Path manifest = folder.resolve(data.getFileName() + ".yaml");
        Cli.call("init", data, "--out", manifest).succeeded();
        return manifest;
    }

    private double infectiousRate(String export) throws IOException {
        Path results = folder.resolve("results");
        Path manifest = init(CASES.resolve("init-hidden-rows-as-zero").resolve(export));
        Cli.call("run", manifest, "--out", results, "--set", "simulation.paths=0", "--set", "horizon=1")
                .succeeded();
        return Cli.number(
                Cli.rows(results.resolve("rates.csv")), "central", "cause=infectious", "age=55-64", "year=2020");
    }

    @Test
    void knowsATotalUnderAnyLabel() throws IOException {
        Cli.call("run", CASES.resolve("total-row-counted-twice/study.yaml"), "--out", folder)
                .succeeded();
        assertThat(Cli.number(Cli.rows(folder.resolve("values.csv")), "central", "measure=value"))
                .isCloseTo(19.171, within(5e-4));
    }

    @Test
    void readsCodesInSquareBrackets() {
        assertThat(Cli.call("data", CASES.resolve("bracket-codes-parent-and-part/deaths.csv"))
                        .succeeded()
                        .out())
                .contains("139,943");
    }

    @Test
    void pointsFromDropUnderCausesToItsKey() {
        Cli refused = Cli.call(
                "check",
                CASES.resolve("total-row-counted-twice/study.yaml"),
                "--set",
                "data.causes={drop: neoplasms, other: rest}");
        assertThat(refused.status()).isEqualTo(Main.WRONG_INPUT);
        assertThat(refused.err()).contains("data.causes.drop: ", "'data.drop'");
    }

    @Test
    void hiddenSmallCountsAreNotZeros() throws IOException {
        assertThat(infectiousRate("hidden.txt")).isCloseTo(infectiousRate("shown.txt"), withinPercentage(1));
    }

    @Test
    void offersNoLifeExpectancyFromAPartOfTheDeaths() throws IOException {
        String export = Files.readString(CASES.resolve("init-one-cause-export/export.txt"));
        String filter = "ICD-10 Codes: C25 (Malignant neoplasm of pancreas)";
        assertThat(init(Files.writeString(folder.resolve("a.txt"), export)))
                .content()
                .doesNotContain("valuations:")
                .contains("no cause has the codes of circulatory");
        assertThat(init(Files.writeString(folder.resolve("b.txt"), export.replace(filter, "Weekday: Sunday"))))
                .content()
                .doesNotContain("valuations:")
                .contains("only the deaths with weekday");
        Path unlabelled = init(Files.writeString(folder.resolve("c.txt"), export.replace(filter, "Title: none")));
        assertThat(unlabelled).content().doesNotContain("valuations:");
        assertThat(Cli.call("check", unlabelled, "--set", "valuations={e: {type: life-expectancy}}")
                        .succeeded()
                        .err())
                .contains("only a part of the deaths", "under a fifth");
    }
}
