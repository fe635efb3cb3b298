package org.graunt.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program in a JVM of its own, with the jars that Maven gives whoever depends on Graunt. */
class PensionDeskIT {
    private static final Path JAR = Path.of(System.getProperty("example.jar"));
    private static final Path LIBRARIES = JAR.resolveSibling("jars/lib");
    private static final String VERSION = "\"leecarter\" : \"" + System.getProperty("example.version") + "\"";

    @TempDir
    Path folder;

    /** Made-up deaths, whose rate is 4% at every age in 2019 and falls by 2% a year. */
    @BeforeEach
    void writeTheStudy() throws IOException {
        StringBuilder data = new StringBuilder("year,age,cause,deaths,exposure\n");
        for (int year = 2010; year < 2020; year++) {
            for (int age = 65; age < 70; age++) {
                for (String cause : List.of("cancer", "other")) {
                    double deaths = (cause.equals("cancer") ? 1200 : 2800) * Math.pow(0.98, year - 2019);
                    data.append(year + "," + age + "," + cause + "," + deaths + ",100000\n");
                }
            }
        }
        Files.writeString(folder.resolve("deaths.csv"), data);
        Files.writeString(folder.resolve("study.yaml"), """
                data: {file: deaths.csv}
                model: lee-carter
                horizon: 3
                dependence: {type: clayton, theta: 1, fit: crude}
                scenarios: {ours: {steps: [house-view]}}
                valuations: {pension: {type: annuity, age: 65, term: 3, interest: 0}}
                """);
    }

    /** Checks the value, the silence and the files, and gives run.json. */
    private String run(String... launch) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(launch));
        command.addAll(List.of("study.yaml", JAR.resolveSibling("jars/plugins").toString(), "out"));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).hasLineCount(1);

        double first = 0.8 * 0.04 * 0.98;
        assertThat(Double.parseDouble(output))
                .isCloseTo(1 + Math.exp(-first) + Math.exp(-first - 0.98 * first), within(1e-8));
        assertThat(folder.resolve("out/report.html")).content().contains("echarts", "showRun();");
        assertThat(folder.resolve("out/results.xlsx")).isNotEmptyFile();
        return Files.readString(folder.resolve("out/run.json"));
    }

    @Test
    void onTheClassPath() throws Exception {
        assertThat(run("-cp", JAR + File.pathSeparator + LIBRARIES + File.separator + "*", PensionDesk.class.getName()))
                .contains(VERSION);
    }

    @Test
    void onTheModulePath() throws Exception {
        assertThat(run(
                        "-p",
                        JAR + File.pathSeparator + LIBRARIES,
                        "-m",
                        "org.graunt.example/" + PensionDesk.class.getName()))
                .contains(VERSION);
    }

    @Test
    void asOneShadedJar() throws Exception {
        assertThat(run("-jar", JAR.resolveSibling("shaded.jar").toString())).contains("leecarter", "actuarial");
    }

    @Test
    void bringsNoNativeLibrary() {
        assertThat(LIBRARIES.toFile().list()).isNotEmpty().noneMatch(jar -> jar.matches(".*(nd4j|javacpp|databind).*"));
    }
}
