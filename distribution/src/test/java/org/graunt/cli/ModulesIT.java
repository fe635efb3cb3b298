package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installation's jars as named modules. */
class ModulesIT {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final Predicate<String> OURS =
            Pattern.compile("(framework|plugin|kernel|distribution)-.*").asMatchPredicate();
    private static final Predicate<String> ND4J = Pattern.compile(
                    "(nd4j|javacpp|openblas|byteunits|guava-1\\.0|slf4j)-?.*")
            .asMatchPredicate();

    @TempDir
    Path folder;

    private static Stream<Path> jars(Predicate<String> name, String... folders) {
        return Arrays.stream(folders)
                .flatMap(each ->
                        Arrays.stream(Launch.INSTALLATION.resolve(each).toFile().listFiles()))
                .filter(jar -> jar.getName().endsWith(".jar") && name.test(jar.getName()))
                .map(jar -> jar.toPath().toAbsolutePath());
    }

    private static String path(Stream<Path> jars) {
        return jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static Set<String> supported(ModuleDescriptor module) {
        return switch (module.name()) {
            case "org.graunt.api", "org.graunt.numerics", "org.graunt.testkit" -> module.packages();
            case "org.graunt.core" -> Set.of("org.graunt.core", "org.graunt.core.catalogue", "org.graunt.core.results");
            case "org.graunt.data", "org.graunt.cli", "org.graunt.kernel.nd4j" -> Set.of();
            default -> Set.of(module.name());
        };
    }

    @Test
    void eachHasADescriptorThatExportsWhatIsSupportedAndNoMore() {
        Path[] jars = jars(OURS, "lib", "plugins", "sdk").toArray(Path[]::new);
        List<ModuleDescriptor> modules = ModuleFinder.of(jars).findAll().stream()
                .map(ModuleReference::descriptor)
                .toList();
        assertThat(modules).hasSize(jars.length).hasSizeGreaterThan(15).allSatisfy(module -> {
            assertThat(module.isAutomatic()).as(module.name()).isFalse();
            assertThat(module.exports().stream()
                            .filter(export -> !export.isQualified())
                            .map(ModuleDescriptor.Exports::source))
                    .as(module.name())
                    .containsExactlyInAnyOrderElementsOf(supported(module));
        });
    }

    /** One method of each plugin, so that each is found, has its options bound, and reads what it requires. */
    @Test
    void everyPluginGivesOnTheModulePathWhatItGivesOnTheClassPath() throws Exception {
        Path manifest = Files.writeString(
                folder.resolve("study.yaml"), """
                data: {file: '%s', select: {sex: male}, ages: 70-89, years: 2005-2019, causes: {cancer: cancer, other: rest}}
                horizon: 3
                valuations: {pension: {type: annuity, age: 70, term: 3, interest: 2%%}}
                cases:
                  a: {model: lee-carter, projector: arima, dependence: {type: clayton, theta: 1}, closure: top-down}
                  b: {model: state-space}
                  c: {model: coda}
                  d: {model: {type: k-lee-carter, clusters: 2}}
                  e: {model: auto}
                """.formatted(Cli.ROOT.resolve("examples/data/simulated.csv")));
        Launch.output(
                folder,
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-p",
                path(jars(ND4J.negate(), "lib", "plugins")),
                "-m",
                "org.graunt.cli/" + Main.class.getName(),
                "run",
                manifest,
                "--out",
                "modules");
        Cli.call("run", manifest, "--out", folder.resolve("classes")).succeeded();
        for (String file : List.of("values.csv", "rates.csv")) {
            assertThat(folder.resolve("modules").resolve(file))
                    .hasSameTextualContentAs(folder.resolve("classes").resolve(file));
        }
        assertThat(folder.resolve("modules/run.json"))
                .content()
                .contains("\"formats\"")
                .doesNotContain("unknown");
    }

    @Test
    void theKernelFindsItsLibraryOnTheClassPath() throws Exception {
        Path program = Files.writeString(folder.resolve("Product.java"), """
                public class Product {
                    public static void main(String[] args) {
                        var findings = org.graunt.api.result.Findings.builder();
                        var kernel = org.graunt.numerics.kernel.MatrixKernel.forWork(1e12, findings);
                        System.out.println(kernel.getClass().getModule() + " " + findings.build().warnings());
                    }
                }
                """);
        Predicate<String> modules =
                name -> name.matches("(framework-api|framework-numerics|kernel|commons-(math3|rng)|jspecify)-.*");
        assertThat(Launch.output(
                        folder,
                        JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-p",
                        path(jars(modules, "lib")),
                        "--add-modules",
                        "org.graunt.numerics",
                        "-cp",
                        path(jars(modules.or(OURS).negate(), "lib")),
                        program))
                .contains("module org.graunt.kernel.nd4j []");
    }
}
