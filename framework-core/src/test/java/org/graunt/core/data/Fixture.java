package org.graunt.core.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractThrowableAssert;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.core.Graunt;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Origin;
import org.graunt.core.options.YamlReader;
import org.graunt.data.DataLoader;
import org.graunt.data.assemble.Dataset;
import org.graunt.data.spec.DataSpec;
import org.junit.jupiter.api.io.TempDir;

/** Writes a table to a file and loads it with keys of {@code data} in YAML. */
abstract class Fixture {
    static final String HEADER = "year,age,sex,cause,deaths,exposure\n";

    private static final Binder BINDER = new Binder(Graunt.builder().build().catalogue());

    @TempDir
    Path folder;

    /** Two sexes, ages 60 to 63, 2017 to 2019 and the causes a, b and c; deaths are 10, 20 or 30 plus the age less 60. */
    static String clean() {
        StringBuilder text = new StringBuilder(HEADER);
        for (int year = 2017; year <= 2019; year++) {
            for (int age = 60; age <= 63; age++) {
                for (String sex : List.of("female", "male")) {
                    for (int cause = 0; cause < 3; cause++) {
                        text.append(year + "," + age + "," + sex + "," + (char) ('a' + cause) + ","
                                + (10 * cause + age - 50) + "," + (10 * year + age) + ".5\n");
                    }
                }
            }
        }
        return text.toString();
    }

    static String without(String text, String start) {
        return text.lines().filter(line -> !line.startsWith(start)).collect(Collectors.joining("\n", "", "\n"));
    }

    Path write(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    DataSpec spec(String keys) {
        return BINDER.record(DataSpec.class, YamlReader.read("{" + keys + "}", new Origin("test", 0, folder)), "data")
                .get();
    }

    Dataset loadFiles(String keys) {
        return new DataLoader(Map.of()).load(spec(keys));
    }

    Dataset load(String text, String keys) {
        write("d.csv", text);
        return loadFiles("file: d.csv, " + keys);
    }

    Experience first(String text, String keys) {
        return load(text, keys).populations().get(0);
    }

    AbstractThrowableAssert<?, ? extends Throwable> refusal(String text, String keys) {
        return assertThatThrownBy(() -> load(text, keys)).isInstanceOf(InputException.class);
    }

    /** Labels and figures, for comparing. */
    static List<String> content(Dataset data) {
        return data.populations().stream()
                .map(each -> each.population() + " " + each.deaths()
                        + Arrays.toString(each.deaths().toArray())
                        + Arrays.toString(each.exposure().toArray()))
                .toList();
    }
}
