package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graunt.core.Graunt;
import org.graunt.core.results.RunRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/**
 * Every YAML block on the methods' pages passes the check, when read as docs/methods.md tells the reader to: a block that
 * starts with a file's name is a manifest, and any other replaces top-level keys of the last such one, less its cases.
 */
class MethodPagesTest {
    private static final List<String> PAGES = List.of(
            "methods.md",
            "forecasting.md",
            "lee-carter.md",
            "jumps.md",
            "multinomial.md",
            "state-space.md",
            "clustering.md",
            "projectors.md",
            "backtest.md",
            "dependence.md",
            "closure.md",
            "scenarios.md",
            "tables.md",
            "capital.md",
            "experience.md",
            "valuation.md");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```yaml\\R(.*?)^```");
    private static final Pattern FILE_NAME = Pattern.compile("# [\\w-]+\\.yaml\\R");
    private static final Graunt GRAUNT = Graunt.fromClassPath();

    static List<Arguments> examples() throws IOException {
        List<Arguments> examples = new ArrayList<>();
        for (String page : PAGES) {
            String text = Files.readString(Cli.ROOT.resolve("docs").resolve(page));
            List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
            assertThat(blocks).as("the examples of " + page).isNotEmpty();
            String complete = blocks.get(0).group(1);
            assertThat(isComplete(complete))
                    .as(page + " opens with a complete manifest")
                    .isTrue();
            for (MatchResult block : blocks) {
                String yaml = block.group(1);
                String place =
                        page + ":" + text.substring(0, block.start(1)).lines().count();
                complete = isComplete(yaml) ? yaml : complete;
                examples.add(Arguments.of(place, isComplete(yaml) ? yaml : merged(complete, yaml)));
            }
        }
        return examples;
    }

    private static boolean isComplete(String yaml) {
        return FILE_NAME.matcher(yaml).lookingAt();
    }

    /** The fragment keeps its own text, so that it is read as a reader's file would be. */
    private static String merged(String complete, String fragment) {
        Yaml yaml = new Yaml();
        Map<String, Object> kept = new LinkedHashMap<>(yaml.<Map<String, Object>>load(complete));
        kept.remove("cases");
        kept.keySet().removeAll(yaml.<Map<String, Object>>load(fragment).keySet());
        return fragment + yaml.dumpAsMap(kept);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void passesTheCheck(String place, String manifest) {
        assertThatCode(() -> {
                    RunRecord record = GRAUNT.study(manifest, Cli.ROOT).check();
                    assertThat(record.failures()).isEmpty();
                    assertThat(record.warnings()).isEmpty();
                })
                .as("the example at docs/" + place)
                .doesNotThrowAnyException();
    }
}
