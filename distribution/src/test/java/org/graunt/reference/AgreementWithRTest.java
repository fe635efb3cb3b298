package org.graunt.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.core.Graunt;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.results.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every bundled method against R's results for the simulated data; see reference/README.md. */
class AgreementWithRTest {
    private static final Path ROOT = Path.of(System.getProperty("graunt.root"));
    private static final Path REFERENCE = ROOT.resolve("reference");
    private static final Graunt GRAUNT = Graunt.fromClassPath();
    private static final Map<String, Topic> RUN = new HashMap<>();

    /** A script, manifest or file of values that lacks its two fellows fails as a topic. */
    static List<String> topics() throws IOException {
        try (Stream<Path> files = Files.walk(REFERENCE)) {
            return files.filter(file -> file.getParent().endsWith("topics")
                            || file.getParent().endsWith("values"))
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(".*\\.(R|yaml|csv)"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    private static Topic topic(String name) throws IOException {
        Topic topic = RUN.get(name);
        if (topic == null) {
            topic = Topic.run(GRAUNT, REFERENCE, name);
            RUN.put(name, topic);
        }
        return topic;
    }

    @ParameterizedTest
    @MethodSource("topics")
    void everyFigureIsWithinItsTolerance(String name) throws IOException {
        Topic topic = topic(name);
        assertThat(REFERENCE.resolve("topics/" + name + ".R")).exists();
        List<String> misses = new ArrayList<>();
        int compared = 0;
        for (Outcome outcome : topic.results().outcomes()) {
            List<Expected> rows = topic.expected().stream()
                    .filter(row -> row.population().equals(outcome.population().name())
                            && row.caseName().equals(outcome.caseName()))
                    .toList();
            assertThat(rows)
                    .as("R's figures for the case " + outcome.caseName())
                    .isNotEmpty();
            Computed computed = new Computed(outcome);
            for (Expected row : rows) {
                double found = computed.at(row.address()).orElse(Double.NaN);
                if (!(Math.abs(found - row.value()) <= row.tolerance())) {
                    misses.add(row + ": R has " + row.value() + " ± " + row.tolerance() + ", Graunt " + found);
                }
            }
            compared += rows.size();
        }
        assertThat(misses).withFailMessage(() -> String.join("\n", misses)).isEmpty();
        assertThat(compared)
                .as("figures of cases that were run")
                .isEqualTo(topic.expected().size());
    }

    /** Readers compute nothing, and their own tests hold them against the publishers' layouts. */
    @Test
    void everyBundledMethodIsCompared() throws IOException {
        Set<String> compared = new HashSet<>();
        for (String name : topics()) {
            compared.addAll(topic(name).comparedMethods());
        }
        List<String> bundled = Arrays.stream(ExtensionPoint.values())
                .filter(point -> point != ExtensionPoint.READER)
                .flatMap(point ->
                        GRAUNT.catalogue().entries(point).stream().map(entry -> point.word() + " " + entry.id()))
                .toList();
        assertThat(compared)
                .as("methods with a figure in reference/values")
                .containsExactlyInAnyOrderElementsOf(bundled);
    }

    @Test
    void theInputsAreThoseThatRRead() throws IOException, NoSuchAlgorithmException {
        Set<Path> read = new HashSet<>();
        for (String name : topics()) {
            topic(name)
                    .results()
                    .record()
                    .inputs()
                    .keySet()
                    .forEach(file -> read.add(file.toAbsolutePath().normalize()));
        }
        List<String> sums = new ArrayList<>();
        for (Path file : read) {
            byte[] sum = MessageDigest.getInstance("MD5").digest(Files.readAllBytes(file));
            sums.add(HexFormat.of().formatHex(sum) + "  examples/data/" + file.getFileName());
        }
        assertThat(sums)
                .as("checksums of the data; after changing it, run Rscript reference/run.R")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(REFERENCE.resolve("values/inputs.md5")));
    }
}
