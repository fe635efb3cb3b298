package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.graunt.data.decode.Checksums;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked away from the checkout and used as its README says. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String ARCHIVE = System.getProperty("graunt.archive");
    private static final String SMALL =
            "{data: {file: '%s', ages: 60-69, select: {sex: male}}, model: lee-carter, horizon: 5}";

    @TempDir
    static Path parent;

    private static Path folder;
    private static Path home;
    private static Path graunt;
    private static Path small;

    @BeforeAll
    static void unpack() throws Exception {
        folder = Files.createDirectory(parent.resolve("my mortality work"));
        Launch.output(folder, "tar", "xzf", ARCHIVE + ".tar.gz");
        home = folder.resolve(Path.of(ARCHIVE).getFileName());
        graunt = Files.createSymbolicLink(folder.resolve("graunt"), home.resolve("bin/graunt"));
        small = Files.writeString(
                folder.resolve("small.yaml"), SMALL.formatted(home.resolve("examples/data/simulated.csv")));
    }

    @Test
    void bothFormatsHoldTheSameFiles() throws IOException {
        try (ZipFile zip = new ZipFile(ARCHIVE + ".zip")) {
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            assertThat(names)
                    .allSatisfy(name -> assertThat(folder.resolve(name)).exists())
                    .anyMatch(name -> name.endsWith("bin/graunt.cmd"))
                    .noneMatch(name -> name.contains("lib/spark"));
        }
    }

    @Test
    void newPluginsOfEachKindBuildPassTheirTestsAndRun() throws Exception {
        Map<String, String> printed = new LinkedHashMap<>();
        printed.put("my-model", Launch.output(folder, graunt, "new-plugin", "my-model"));
        for (String kind : List.of("projector", "scenario", "valuator")) {
            printed.put("my-" + kind, Launch.output(folder, graunt, "new-plugin", "my-" + kind, "--kind", kind));
        }
        Path project = folder.resolve("my-model");
        List<String> jars = List.of(project.resolve("lib").toFile().list());
        assertThat(jars).noneMatch(jar -> jar.matches(".*(nd4j|-M2|report|picocli).*"));

        // As after a clone, which has no lib.
        Files.move(project.resolve("lib"), folder.resolve("ignored"));
        Launch.output(project, graunt, "new-plugin", ".", "--restore-lib");
        assertThat(project.resolve("lib").toFile().list()).containsExactlyInAnyOrderElementsOf(jars);

        buildTogether(printed.keySet());
        for (Map.Entry<String, String> plugin : printed.entrySet()) {
            String next =
                    plugin.getValue().lines().reduce((first, last) -> last).orElseThrow();
            String quicker = " --set simulation.paths=200 --set data.select.sex=male";
            assertThat(Launch.output(folder, "sh", "-c", "GRAUNT_CDS=off ./" + next.strip() + quicker))
                    .doesNotContain("warning");
            assertThat(folder.resolve("results/quickstart/run.json"))
                    .content()
                    .contains("\"type\" : \"" + plugin.getKey() + "\"");
        }

        Files.copy(project.resolve("target/my-model-1.0.0.jar"), home.resolve("plugins/my-model.jar"));

        assertThat(Launch.output(
                        folder,
                        graunt,
                        "run",
                        home.resolve("examples/quickstart.yaml"),
                        "--set",
                        "model={type: my-model, half-life: 3}"))
                .contains("cancer-halved", "q0.95")
                .doesNotContain("warning");
        assertThat(folder.resolve("results/quickstart/run.json")).content().contains("\"my-model\" : \"1.0.0\"");
        assertThat(folder.resolve("results/quickstart/report.html")).isNotEmptyFile();
        assertThat(Launch.output(
                        folder, graunt, "backtest", small, "--set", "cases={theirs: {}, mine: {model: my-model}}"))
                .contains("mine");
    }

    /** One start of Maven for all the projects. */
    private static void buildTogether(Set<String> projects) throws Exception {
        Files.writeString(folder.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>all</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
                  <modules><module>%s</module></modules>
                </project>
                """.formatted(String.join("</module><module>", projects)));
        Launch build = Launch.in(
                folder,
                Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1"),
                Path.of(System.getProperty("maven.home"), "bin", "mvn"),
                "--batch-mode",
                "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                "-DargLine=-XX:TieredStopAtLevel=1",
                "package");
        assertThat(build.output()).contains("BUILD SUCCESS").doesNotContain("[WARNING]");
        for (String project : projects) {
            assertThat(folder.resolve(project + "/target/surefire-reports")
                            .toFile()
                            .listFiles((in, name) -> name.endsWith(".xml")))
                    .singleElement(InstanceOfAssertFactories.FILE)
                    .content()
                    .contains("eachMethodKeepsTheStrictContract", "skipped=\"0\"");
        }
    }

    @Test
    void aRunThatCannotWriteOrIsKilledLeavesTheEarlierResults() throws Exception {
        Path out = folder.resolve("kept");
        Launch.output(folder, graunt, "run", small, "--out", out);
        Map<String, String> earlier = checksums(out);

        // A limit on the size of files fails a write as a full disk does.
        Launch full = Launch.in(
                folder,
                Map.of(),
                "sh",
                "-c",
                "ulimit -f 100; exec \"$@\"",
                "sh",
                graunt,
                "run",
                small,
                "--out",
                out,
                "--set",
                "horizon=50");
        assertThat(full.status()).as(full.output()).isEqualTo(1);
        assertThat(full.output()).contains("could not be written").doesNotContain("\tat ");
        assertThat(checksums(out)).isEqualTo(earlier);

        Process run = new ProcessBuilder(
                        graunt.toString(),
                        "run",
                        small.toString(),
                        "--out",
                        out.toString(),
                        "--set",
                        "cases={quick: {}, slow: {simulation: {paths: 5000000}}}")
                .redirectErrorStream(true)
                .start();
        while (run.isAlive() && !Files.exists(out.resolve(".graunt/new/rates.csv"))) {
            Thread.sleep(20);
        }
        assertThat(run.isAlive()).isTrue();
        run.destroyForcibly().waitFor();
        assertThat(checksums(out)).isEqualTo(earlier);

        Launch.output(folder, graunt, "run", small, "--out", out);
        assertThat(out.resolve(".graunt")).doesNotExist();
    }

    private static Map<String, String> checksums(Path out) {
        return Arrays.stream(out.toFile().listFiles(File::isFile))
                .collect(Collectors.toMap(File::getName, file -> Checksums.sha256(file.toPath())));
    }
}
