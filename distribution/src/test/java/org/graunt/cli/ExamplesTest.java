package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every example runs, suits the schema as an editor's validator reads it, and gives what docs/papers.md says. */
class ExamplesTest {
    private static final YAMLMapper YAML = new YAMLMapper();
    private static final JsonSchema SCHEMA = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(Cli.call("schema").succeeded().out());

    @TempDir
    Path out;

    /** With {@code -Dgraunt.examples=TEXT}, only those whose path has that text. */
    static Stream<String> examples() throws IOException {
        return Stream.concat(manifestsIn(""), PaperAnalysis.all().stream().map(PaperAnalysis::manifest))
                .filter(name -> name.contains(System.getProperty("graunt.examples", "")))
                .distinct()
                .sorted();
    }

    private static Stream<String> manifestsIn(String folder) {
        return Arrays.stream(Cli.example(folder).toFile().list())
                .filter(name -> name.endsWith(".yaml"))
                .map(name -> folder + name);
    }

    @Test
    void theTableOfAnalysesNamesEveryManifestOfThePapers() throws IOException {
        assertThat(PaperAnalysis.all().stream().map(PaperAnalysis::manifest))
                .containsAll(manifestsIn("papers/").toList());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void runsAndSuitsTheSchema(String name) throws IOException {
        JsonNode manifest = YAML.readTree(
                YAML.writeValueAsString(new org.yaml.snakeyaml.Yaml().load(Files.readString(Cli.example(name)))));
        assertThat(SCHEMA.validate(manifest)).isEmpty();
        List<Object> args = new ArrayList<>(
                List.of(manifest.has("backtest") ? "backtest" : "run", Cli.example(name), "--out", out));
        if (manifest.has("simulation")) {
            args.addAll(List.of(
                    "--set",
                    "simulation.paths="
                            + Math.max(
                                    20,
                                    manifest.path("simulation")
                                            .path("bootstrap")
                                            .asInt())));
        }
        assertThat(Cli.call(args.toArray()).succeeded().err()).doesNotContain("not converged");
        assertThat(out.resolve("report.html")).isNotEmptyFile();
        assertThat(SCHEMA.validate(
                        YAML.readTree(out.resolve("run.json").toFile()).get("manifest")))
                .isEmpty();
        for (PaperAnalysis analysis : PaperAnalysis.all()) {
            if (analysis.manifest().equals(name)) {
                analysis.assertIsIn(out);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{model: lee-karter}",
                "{model: {type: lee-carter, method: fast}}",
                "{horizon: 0}",
                "{valuations: {a: {type: annuity, agee: 65}}}",
                "{cases: {a: {modle: apc}}}"
            })
    void theSchemaRefusesMistakes(String manifest) throws IOException {
        assertThat(SCHEMA.validate(YAML.readTree(manifest))).isNotEmpty();
    }
}
