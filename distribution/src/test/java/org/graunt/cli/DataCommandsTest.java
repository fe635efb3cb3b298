package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataCommandsTest {
    @TempDir
    Path folder;

    /** Eight years with one missing, a cause with an awkward name, one that comes in the last year and one that is rare. */
    private Path file(String name) throws IOException {
        StringBuilder text = new StringBuilder("Year;Age;Cause;Deaths;Population\n");
        for (int year : List.of(2010, 2011, 2012, 2014, 2015, 2016, 2017)) {
            for (int age = 60; age <= 80; age += 5) {
                String start = year + ";" + (age == 80 ? "80 and over" : age + " to " + (age + 4)) + ";";
                text.append(start + "Crohn's: #1;" + (age * 30 - 9 * (year - 2010) + year % 3) + ";100000\n")
                        .append(start + "heart;" + (age * 80 - 3600 - 7 * (year - 2010) + year % 2) + ",5;100000\n")
                        .append(start + "new;" + (year == 2017 ? 50 : 0) + ";100000\n")
                        .append(age == 60 ? start + "rare;12;100000\n" : "");
            }
        }
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void describesAndConverts() throws IOException {
        Path tidy = folder.resolve("out/tidy.csv");
        assertThat(Cli.call("data", file("d.csv"), "--out", tidy).succeeded().out())
                .contains("d.csv: tidy", "60-80+ in 5 bands", "2010-2017", "2013", "heart", "2017: new appears");
        assertThat(Files.readAllLines(tidy))
                .startsWith(
                        "year,age,cause,deaths,exposure",
                        "2010,60-64,crohn's: #1,1800,100000",
                        "2010,60-64,heart,1200.5,100000");
    }

    @Test
    void leavesFilesAloneWhenItRefuses() throws IOException {
        Path data = file("d.csv");
        String before = Files.readString(data);
        Path page = Files.writeString(folder.resolve("login.txt"), "<html><body>Sign in</body></html>");
        assertThat(Cli.call("data", data, "--out", data).status()).isEqualTo(Main.WRONG_INPUT);
        assertThat(Cli.call("data", page, "--out", data).status()).isEqualTo(Main.WRONG_INPUT);
        assertThat(Cli.call("init", data, "--out", page).status()).isEqualTo(Main.WRONG_INPUT);
        assertThat(data).hasContent(before);
        assertThat(page).content().contains("Sign in");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void writesAManifestThatRunsUnedited() throws IOException {
        Path manifest = folder.resolve("study.yaml");
        Cli.call("init", file("my deaths.csv"), "--out", manifest).succeeded();
        assertThat(manifest)
                .content()
                .contains("file: 'my deaths.csv'", "model: auto", "other: rest", "absent: zero", "life-expectancy");
        assertThat(Cli.call("run", manifest, "--out", folder.resolve("results"))
                        .succeeded()
                        .out())
                .contains("at 65 in 2037");
    }

    @ParameterizedTest
    @CsvSource({"cdc-wonder/provisional_year_5yr.txt,", "hmd/GBR.Deaths_1x1.txt,hmd/GBR.Exposures_1x1.txt"})
    void writesAManifestForADownload(String deaths, String exposure) {
        Path manifest = folder.resolve("study.yaml");
        List<Object> args = new ArrayList<>(List.of("init", RealData.file("native/" + deaths), "--out", manifest));
        if (exposure != null) {
            args.addAll(List.of("--exposure", RealData.file("native/" + exposure)));
        }
        Cli.call(args.toArray()).succeeded();
        Cli.call("check", manifest).succeeded();
    }
}
