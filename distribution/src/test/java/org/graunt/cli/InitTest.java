package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The study that {@code init} writes. */
class InitTest {
    @TempDir
    Path folder;

    /** Made-up deaths in 2005-2023, in five-year bands from 50 to 84 and then {@code oldest}, if that is not empty. */
    private Path deaths(String steadyCauses, String pandemic, String oldest) throws IOException {
        StringBuilder text = new StringBuilder("year,age,cause,deaths,exposure\n");
        for (int year = 2005; year <= 2023; year++) {
            for (int age = 50; age <= (oldest.isEmpty() ? 80 : 85); age += 5) {
                String start = year + "," + (age == 85 ? oldest : age + "-" + (age + 4)) + ",";
                double deaths = 1000 * Math.exp(0.1 * (age - 50) - 0.01 * (year - 2005));
                for (String cause : steadyCauses.split(" ", -1)) {
                    text.append(start + cause + "," + Math.round(deaths) + ",1000000\n");
                }
                double share = year < 2020 ? 0 : Math.pow(0.5, year - 2020);
                text.append(start + pandemic + "," + Math.round(share * deaths) + ",1000000\n");
            }
        }
        return Files.writeString(folder.resolve("deaths.csv"), text);
    }

    @Test
    void ratesWithoutExposureGetAModelThatNeedsNone() throws IOException {
        StringBuilder text = new StringBuilder("year,age,mx\n");
        for (int year = 2010; year < 2020; year++) {
            text.append(year + ",65-69,0.016\n" + year + ",70-74,0.026\n" + year + ",75+,0.08\n");
        }
        assertThat(init(Files.writeString(folder.resolve("mx.csv"), text))).contains("model: observed");
    }

    /** The manifest, which must pass {@code check}. */
    private String init(Path data) {
        String text = Cli.call("init", data, "--out", manifest()).succeeded().out();
        Cli.call("check", manifest()).succeeded();
        return text;
    }

    private Path manifest() {
        return folder.resolve("study.yaml");
    }

    @Test
    void keepsEveryYearAndLeavesAPassingCauseAlone() throws IOException {
        assertThat(init(deaths("heart mental nervous cancer other", "plague", "85+")))
                .contains("model: auto", "ungroup: true", "closure: top-down", "year: [2023, 2043]")
                .contains("plague: [plague]", "mental-nervous: [mental, nervous]", "other: rest", "causes: [cancer]")
                .doesNotContain("years:", "term:");
    }

    @ParameterizedTest
    @CsvSource({
        "C34 I21 J18 X70 G30 E11 K70 N18, U07.1, digestive",
        "C00-D48 I00-I99 J00-J98 V01-Y89 G00-G98 E00-E88 K00-K92 N00-N98, U00-U99, digestive",
        "C34 I21 J18 X70 N18, U07.1, external"
    })
    void groupsCodesByChapterWithCovidApart(String codes, String covid, String lastChapter) throws IOException {
        assertThat(init(deaths(codes, covid, "85+"))).containsPattern(lastChapter + ": .*\n +covid: .*\n +other: rest");
    }

    @Test
    void valuesOnlyToTheEndOfDataThatStopsEarly() throws IOException {
        assertThat(init(deaths("heart other", "covid", "")))
                .contains("life-expectancy-to-85", "term: 20", "causes: [heart]")
                .doesNotContain("closure:");
    }

    /** All-cause rates fall by 1% a year from a life expectancy of about 20, while deaths move between two causes. */
    @Test
    void deathsThatMoveBetweenCausesDoNotShortenLife() throws IOException {
        init(Cli.ROOT.resolve("distribution/src/test/resources/input/init-default-collapses/deaths.csv"));
        Path out = folder.resolve("results");
        Cli.call("run", manifest(), "--out", out, "--set", "simulation.paths=0").succeeded();
        List<Map<String, String>> values = Cli.rows(out.resolve("values.csv"));
        // Twenty more years at that pace take 18% off the rates, which adds about a year and a half.
        assertThat(Cli.number(
                        values,
                        "central",
                        "scenario=baseline",
                        "valuation=life-expectancy",
                        "measure=value",
                        "year=2030"))
                .isBetween(20.2, 22.5);
    }

    @Test
    void theTutorialShowsWhatItWrites() throws IOException {
        Path deaths =
                Files.copy(RealData.file("native/hcd/USA_d_short_idr.csv"), folder.resolve("USA_d_short_idr.csv"));
        Path exposure = Files.copy(RealData.file("native/hcd/USA_e.csv"), folder.resolve("USA_e.csv"));
        String written = Cli.call("init", deaths, "--exposure", exposure, "--out", manifest())
                .succeeded()
                .out();
        List<String> blocks = Pattern.compile("(?ms)^```yaml\\R(.*?)^```")
                .matcher(Files.readString(Cli.ROOT.resolve("docs/tutorial.md")).replace("\r", ""))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(written).endsWith(blocks.get(0));
        for (String edited : List.of(blocks.get(0) + blocks.get(1), blocks.get(2))) {
            Cli.call("check", Files.writeString(manifest(), edited)).succeeded();
        }
    }
}
