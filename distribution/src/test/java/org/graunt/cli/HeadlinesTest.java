package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlinesTest {
    /** Each sex has 3 × 40 standardised rates, and then one life expectancy. */
    @Test
    void aValuationWithManyFiguresLeavesRoomForTheOthers(@TempDir Path folder) throws IOException {
        Path manifest = Files.writeString(folder.resolve("study.yaml"), """
                data: {file: '%s', ages: 80-84, years: 2010-2019, causes: {cancer: cancer, other: rest}}
                model: observed
                horizon: 30
                valuations:
                  rate: {type: standardised-rate, standard: 2019}
                  lifetime: {type: life-expectancy, age: 80, term: 5}
                """.formatted(
                        Cli.example("data/simulated.csv").toAbsolutePath()));
        String printed = Cli.call("run", manifest, "--out", folder.resolve("out"))
                .succeeded()
                .out();
        assertThat(printed.lines().filter(line -> line.contains("lifetime at 80")))
                .hasSize(2);
        assertThat(printed.lines().filter(line -> line.contains("rate total"))).hasSize(62);
        assertThat(printed).doesNotContain("rate cancer").contains("and 178 more in values.csv");
    }
}
