package org.graunt.cli.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.cli.Cli;
import org.junit.jupiter.api.Test;

/**
 * Java in the docs that is no program must come from a file that the build compiles. Its first line is {@code // From
 * NAME.java}, and {@code // ...} stands for what is left out.
 */
class ExcerptsTest {
    private static final Pattern BLOCK = Pattern.compile("```java\\n(.*?)```", Pattern.DOTALL);

    @Test
    void javaThatIsNoProgramIsAnExcerpt() throws IOException {
        Map<String, String> sources = sources();
        List<String> excerpts = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Cli.ROOT.resolve("docs"))) {
            for (Path page :
                    pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                BLOCK.matcher(Files.readString(page))
                        .results()
                        .map(found -> found.group(1))
                        .filter(block -> !block.contains("static void main"))
                        .forEach(excerpts::add);
            }
        }
        assertThat(excerpts).isNotEmpty().allSatisfy(excerpt -> {
            String[] parts = excerpt.split("\n", 2);
            assertThat(sources.keySet()).contains(parts[0]);
            assertThat(unindented(sources.get(parts[0])))
                    .containsSubsequence(unindented(parts[1]).split("// \\.\\.\\.\n", -1));
        });
    }

    /** By the line that introduces an excerpt of each. */
    private static Map<String, String> sources() throws IOException {
        Map<String, String> files = new HashMap<>();
        Libraries none = new Libraries(List.of());
        files.putAll(Template.MODEL.files("recent-pattern", none));
        files.putAll(Template.SCENARIO.files("screening", none));
        files.putAll(Template.VALUATOR.files("pure-endowment", none));
        String exempted = "plugin-clustering/src/test/java/org/graunt/plugin/clustering/ClusteringPluginTest.java";
        files.put(exempted, Files.readString(Cli.ROOT.resolve(exempted)));
        return files.keySet().stream()
                .collect(Collectors.toMap(path -> "// From " + Path.of(path).getFileName(), files::get));
    }

    private static String unindented(String text) {
        return text.lines().map(line -> line.strip() + "\n").collect(Collectors.joining());
    }
}
