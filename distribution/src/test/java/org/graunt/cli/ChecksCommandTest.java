package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks as the command line shows and files them, on made-up deaths whose last year is a fifth too high. */
class ChecksCommandTest {
    @TempDir
    Path folder;

    private Path study(String more) throws IOException {
        StringBuilder data = new StringBuilder("year,age,deaths,exposure\n");
        for (int year = 2005; year <= 2020; year++) {
            for (int age = 60; age < 70; age++) {
                double rate = 0.01 * Math.exp(0.1 * (age - 60) - 0.02 * (year - 2005)) * (year == 2020 ? 1.2 : 1);
                data.append(year + "," + age + "," + 1e6 * rate + ",1000000\n");
            }
        }
        Files.writeString(folder.resolve("deaths.csv"), data);
        return Files.writeString(
                folder.resolve("study.yaml"), "data: {file: deaths.csv}\nmodel: lee-carter\nhorizon: 10\n" + more);
    }

    /** Both streams as a terminal shows them. */
    private static String screen(Object... args) {
        StringWriter screen = new StringWriter();
        Main.run(
                new PrintWriter(screen),
                new PrintWriter(screen),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return screen.toString();
    }

    @Test
    void aFailedCheckStandsFirstAndStopsOnlyAStrictRun() throws IOException {
        Path study = study("");
        Path out = folder.resolve("out");
        assertThat(screen("run", study, "--out", out))
                .startsWith("warning: check shock-year failed: mortality in 2020 is 20% above its trend")
                .containsSubsequence("auto, jump", "deviance", "checks FAILED");
        Cli.call("run", study, "--out", out).succeeded();

        Path strict = folder.resolve("strict");
        assertThat(Cli.call("run", study, "--out", strict, "--strict").status()).isEqualTo(3);
        List<String> lines = Files.readAllLines(strict.resolve("checks.csv"));
        assertThat(lines.get(0)).startsWith("population,case,scenario,check,value,limit,passed");
        assertThat(lines)
                .anyMatch(line ->
                        line.matches("all,base,baseline,shock-year,0\\.(2|19999).*,0\\.061\\d+,0,.*exclude-years.*"))
                .anyMatch(line -> line.startsWith("all,base,baseline,converged,0,0,1,"));

        assertThat(Cli.call("run", study, "--out", strict, "--strict", "--set", "data.exclude-years=2020")
                        .succeeded()
                        .out())
                .containsPattern("All \\d+ checks passed");
    }

    @Test
    void aRefusalKeepsTheWarningsBeforeIt() throws IOException {
        Path study = study("scenarios: {impossible: {steps: [{type: shock, add: -1}]}}");
        Cli refused = Cli.call("run", study, "--out", folder.resolve("out"), "--strict");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).containsSubsequence("warning: check shock-year failed", "error: ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theTerminalNamesCapitalsPartsAndShowsSmallNumbers() throws IOException {
        Path study = study("""
                simulation: {paths: 100}
                valuations:
                  scr: {type: capital, interest: 0, model-points: [{product: term-insurance, age: 60, term: 5, amount: 1000}]}
                  tiny: {type: term-insurance, age: 60, term: 1, interest: 0, amount: 1e-9}
                """);
        assertThat(Cli.call("run", study, "--out", folder.resolve("out"))
                        .succeeded()
                        .out())
                .contains("scr mortality", "scr longevity", "scr catastrophe", "scr liability", "scr value-at-risk")
                .containsPattern("tiny .* 0\\.0{11}[1-9]\\d");
    }
}
