package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Span;
import org.graunt.data.decode.Checksums;
import org.graunt.testkit.BundledData;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each mistake gets its place and a remedy, exit status 2, and leaves earlier results alone. */
class BadInputTest {
    private static final String DATA = BundledData.tidy(
            SimulatedPopulation.of("male").during(new Span(2010, 2019)).experience(Ages.single(60, 64), 2));
    private static final String MANIFEST = "data: {file: deaths.csv}\nmodel: lee-carter\nhorizon: 5\n";
    private static final String ROW = DATA.lines().skip(1).findFirst().orElseThrow();

    @TempDir
    static Path folder;

    private static Map<String, String> earlier;

    @BeforeAll
    static void runOnce() throws IOException {
        run(MANIFEST, DATA).succeeded();
        earlier = checksums();
    }

    private static Cli run(String manifest, String data) throws IOException {
        Files.writeString(folder.resolve("deaths.csv"), data);
        return Cli.call(
                "run", Files.writeString(folder.resolve("study.yaml"), manifest), "--out", folder.resolve("out"));
    }

    private static Map<String, String> checksums() {
        return Arrays.stream(folder.resolve("out").toFile().listFiles())
                .collect(Collectors.toMap(File::getName, file -> Checksums.sha256(file.toPath())));
    }

    private static void assertRefused(String manifest, String data, String... words) throws IOException {
        Cli refusal = run(manifest, data);
        assertThat(refusal.status()).as(refusal.err()).isEqualTo(2);
        assertThat(refusal.err()).contains(words).doesNotContain("Exception", "\tat ");
        assertThat(checksums()).isEqualTo(earlier);
    }

    private static String firstRow(String row) {
        return DATA.replace(ROW, row);
    }

    @Test
    void deathsThatAreNotCounts() throws IOException {
        assertRefused(MANIFEST, firstRow(ROW.replaceFirst("cancer,\\d+", "cancer,-5")), "deaths.csv", "line 2", "-5");
        assertRefused(
                MANIFEST, firstRow(ROW.replaceFirst("cancer,\\d+", "cancer,many")), "deaths.csv", "line 2", "many");
    }

    @Test
    void rowsThatContradictEachOther() throws IOException {
        assertRefused(MANIFEST, DATA + ROW + "\n", "deaths.csv", "line 102");
        assertRefused(MANIFEST, firstRow(ROW + "0"), "deaths.csv", "exposure");
        assertRefused(MANIFEST, DATA.replace(",64,", ",63-64,"), "63-64", "overlap");
        assertRefused(MANIFEST, DATA.replace("deaths,exposure", "exposure,deaths"), "deaths.csv", "swapped");
    }

    @Test
    void allMistakesComeAtOnce() throws IOException {
        assertRefused(
                """
                data: {file: deaths.csv}
                model: lee-karter
                horizn: 5
                scenarios:
                  cure: {steps: [{type: shock, causes: [cancr], factor: 0}]}
                valuations:
                  e: {type: life-expectancy, age: 60, year: 2019}
                  late: {type: annuity, age: 60, year: 2060, term: 3, interest: 0.01}
                  odd: {type: annuity, age: 60, term: 3, interest: 0.01, timing: soon}
                """,
                DATA,
                "study.yaml line 2, model: unknown model 'lee-karter'; did you mean 'lee-carter'?",
                "line 3, horizn: unknown key 'horizn'; did you mean 'horizon'?",
                "line 5, scenarios.cure.steps.0: ",
                "did you mean 'cancer'?",
                "line 7, valuations.e: needs rates to the end of life, but they stop at age 64; add a closure",
                "line 8, valuations.late: needs rates to ",
                "set horizon: ",
                "line 9, valuations.odd.timing: unknown value 'soon'");
    }

    @Test
    void aManifestWithoutItsEssentials() throws IOException {
        assertRefused("", DATA, "study.yaml", "data and model");
        assertRefused("horizon: 5", DATA, "data: is required", "model: found nothing");
        assertRefused(MANIFEST.replace("deaths.csv", "none.csv"), DATA, "none.csv");
        assertRefused(MANIFEST.replace("}", ", causes: {all: [cancer, heart]}}"), DATA, "line 1, data.causes", "heart");
    }

    @Test
    void methodsThatCannotWorkTogether() throws IOException {
        assertRefused(
                MANIFEST + "projector: trend", DATA, "line 4, projector", "cannot project the model 'lee-carter'");
        assertRefused(
                MANIFEST.replace("lee-carter", "coda") + "dependence: {type: clayton, theta: 1, fit: net}",
                DATA,
                "fit: crude");
    }

    @Test
    void whatWouldOtherwiseBeSilentlyIgnored() throws IOException {
        assertRefused(
                MANIFEST.replace("}", ", ages: 60-63+}"), DATA, "data.ages: found 60-63+, but the data has ages 60-64");
        assertRefused(
                MANIFEST + "scenarios: {past: {steps: {type: shock, factor: 0.5, chance: 0.5, from: 2015}}}",
                DATA,
                "chance",
                "2020");
        String shadowed = MANIFEST + "dependence: {type: clayton, theta: 1}\ncases: {a: {dependence: independent}}";
        assertRefused(shadowed.replace("theta", "thta"), DATA, "did you mean 'theta'");
        Cli set = Cli.call(
                "check", Files.writeString(folder.resolve("study.yaml"), shadowed), "--set", "dependence.theta=9");
        assertThat(set.err()).contains("every case replaces", "cases.a.dependence");
    }

    @Test
    void aBadModelPointOfOneSexStopsBoth() throws IOException {
        String both = DATA + DATA.substring(DATA.indexOf('\n') + 1).replace("male", "female");
        assertRefused(
                MANIFEST
                        + "valuations: {book: {type: portfolio, interest: 0, model-points: [{sex: female, product: annuity, age: 60, term: 2, amount: 1}, {sex: male, product: annuity, age: 20, term: 2, amount: 1}]}}",
                both,
                "valuations.book",
                "20");
    }

    @Test
    void aRefusalAfterTheFitWritesNothing() throws IOException {
        assertRefused(
                MANIFEST + "scenarios: {doom: {steps: {type: shock, scale: probability, factor: 1000}}}",
                DATA,
                "scenarios.doom.steps");
    }
}
