package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The projects that new-plugin writes, built by Maven and run from the archive. */
@DisabledOnOs(OS.WINDOWS)
class ScaffoldsIT extends UnpackedArchive {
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
                        "env",
                        "GRAUNT_CDS=off",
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
}
