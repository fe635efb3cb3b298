package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                Cli.rows(results.resolve("rates.csv")),
                "central",
                "scenario=baseline",
                "cause=infectious",
                "age=60",
                "year=2020");
    }

    @Test
    void knowsATotalUnderAnyLabel() throws IOException {
        Cli.call("run", CASES.resolve("total-row-counted-twice/study.yaml"), "--out", folder)
                .succeeded();
        assertThat(Cli.number(Cli.rows(folder.resolve("values.csv")), "central", "measure=value"))
                .isCloseTo(19.171, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "format-age-by-year-matrix,Dxt.csv,Ext.csv",
        "format-eurostat,estat_hlth_cd_aro.tsv,population.csv",
        "format-eurostat,estat_hlth_cd_aro_sdmx.csv,population.csv",
        "format-ihme-gbd,IHME-GBD_2021_DATA-00000000-1.csv,",
        "format-nomis,nomis_api.csv,population.csv",
        "format-statcan,13100394.csv,population.csv"
    })
    void readsEachOfficesDeathsOnce(String name, String deaths, String exposure) {
        Path files = CASES.resolve(name);
        Cli data = exposure == null
                ? Cli.call("data", files.resolve(deaths))
                : Cli.call("data", files.resolve(deaths), "--exposure", files.resolve(exposure));
        assertThat(data.succeeded().out()).containsPattern("2012-2019 +\\d +215,658 +4,960,000 +0");
        Cli.call("check", files.resolve("study.yaml")).succeeded();
    }

    @Test
    void joinsTheSheetsOfAnOnsWorkbook() {
        assertThat(Cli.call("data", CASES.resolve("format-ons-workbook/icd9_a.xlsx"))
                        .succeeded()
                        .out())
                .containsPattern("1979-1984 +4 +164,404");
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
