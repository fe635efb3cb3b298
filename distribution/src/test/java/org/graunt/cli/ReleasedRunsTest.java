package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graunt.cli.replay.Correction;
import org.graunt.cli.replay.CsvDifference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 0.1.0 stored, opened by today's Graunt. */
class ReleasedRunsTest {
    private static final Path RELEASED = Cli.ROOT.resolve("distribution/src/test/resources/released/0.1.0");

    @TempDir
    Path folder;

    private Path copy(String name) throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file,
                        folder.resolve("copy").resolve(RELEASED.relativize(file).toString()));
            }
        }
        return folder.resolve("copy").resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "backtest"})
    void replaysWithTheSameFigures(String name) {
        assertThat(Cli.call("replay", RELEASED.resolve(name)).succeeded().out()).contains("Identical");
    }

    @Test
    void itsFolderTakesANewRun() throws IOException {
        Path out = copy("run");
        assertThat(Cli.call("run", out.resolveSibling("study.yaml"), "--out", out)
                        .succeeded()
                        .err())
                .doesNotContain("edited");
        assertThat(out.resolve("checks.csv")).exists();
    }

    @Test
    void aCorrectedResultIsNamedAsTheReason() {
        Cli replay = Cli.call("replay", RELEASED.resolve("corrected"));
        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.out())
                .containsSubsequence("Differs: values.csv", "Corrected in 0.2.0", "bootstrap")
                .doesNotContain("closure", "A total or a parent");
    }

    @ParameterizedTest
    @CsvSource({"0.0160136913910046, true", "0.016192978801762237, false"})
    void theReadingOfFilesIsNamedOnlyIfObservedRatesMoved(String figure, boolean isObserved) throws IOException {
        Path rates = copy("run").resolve("rates.csv");
        Files.writeString(rates, Files.readString(rates).replace(figure, "0.032"));
        Cli replay = Cli.call("replay", rates.getParent());
        assertThat(replay.out()).contains("Differs: rates.csv");
        assertThat(replay.out().contains("A total or a parent")).isEqualTo(isObserved);
    }

    @Test
    void theManualExplainsEachCorrection() throws IOException {
        assertThat(Files.readString(Cli.ROOT.resolve("docs/upgrading.md")))
                .contains(Correction.ALL.stream().map(Correction::heading).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "'a,2020,1.0000000000001,1E-16', true",
        "'a,2020,1.000001,0', false",
        "'a,2021,1,0', false",
        "'b,2020,1,0', false",
        "'a,2020,1,1E-9', false"
    })
    void onlyTheLastDigitsCountAsRounding(String line, boolean isRounding) throws IOException {
        Path then = Files.writeString(folder.resolve("then.csv"), "a,2020,1,0\n");
        assertThat(CsvDifference.between(then, Files.writeString(folder.resolve("now.csv"), line + "\n"))
                        .isRounding())
                .isEqualTo(isRounding);
    }

    @ParameterizedTest
    @CsvSource({"'x,1,0.5,', true", "'x,2,0.5,', false"})
    void newLastColumnsAreNamedAndTheOthersCompared(String line, boolean same) throws IOException {
        CsvDifference difference = CsvDifference.between(
                Files.writeString(folder.resolve("then.csv"), "name,value\nx,1\n"),
                Files.writeString(folder.resolve("now.csv"), "name,value,se-q0.5,se\n" + line + "\n"));
        assertThat(difference.newColumns()).containsExactly("se-q0.5", "se");
        assertThat(difference.isRounding()).isEqualTo(same);
    }
}
