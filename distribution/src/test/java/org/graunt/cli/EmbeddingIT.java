package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The docs' Java programs, compiled and run with only the modules that each one names, and their libraries. */
class EmbeddingIT {
    private static final Pattern PROGRAM = Pattern.compile("```java\\n(.*?)```", Pattern.DOTALL);
    private static final Pattern CORE_JAR = Pattern.compile(
            "(framework|commons-math3|commons-rng|guice|guava|failureaccess|aopalliance|jakarta\\.inject|jackson|snakeyaml|jspecify|fastexcel|opczip|echarts)-.*");

    private static final Pattern NUMERICS_JAR =
            Pattern.compile("(framework-(api|numerics)|commons-(math3|rng)|jspecify)-.*");

    @TempDir
    Path folder;

    static Stream<String> programs() throws IOException {
        List<String> programs = new ArrayList<>();
        for (File page : Cli.ROOT.resolve("docs").toFile().listFiles((directory, name) -> name.endsWith(".md"))) {
            PROGRAM.matcher(Files.readString(page.toPath())).results().forEach(found -> programs.add(found.group(1)));
        }
        return programs.stream().filter(program -> program.contains("static void main"));
    }

    @ParameterizedTest(name = "program {index}")
    @MethodSource("programs")
    void printsWhatItsCommentSaysAndLeavesNoFile(String program) throws Exception {
        Stream<File> core = Arrays.stream(
                        Launch.INSTALLATION.resolve("lib").toFile().listFiles())
                .filter(jar -> (program.contains("framework-core") ? CORE_JAR : NUMERICS_JAR)
                        .matcher(jar.getName())
                        .matches());
        Stream<File> plugins = Arrays.stream(
                        Launch.INSTALLATION.resolve("plugins").toFile().listFiles())
                .filter(jar -> program.contains(jar.getName().replaceFirst("-\\d.*", "")));
        String classPath =
                Stream.concat(core, plugins).map(File::getAbsolutePath).collect(Collectors.joining(File.pathSeparator));
        Path source = Files.writeString(folder.resolve("Program.java"), program);
        String output = Launch.output(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                source);
        List<String> promised = Pattern.compile("// Prints: (.*)")
                .matcher(program)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(output.lines()).isNotEmpty().containsExactlyElementsOf(promised);
        assertThat(folder.toFile().list()).containsExactly("Program.java");
    }
}
