package org.graunt.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.graunt.api.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkRunnerIT {
    private static final String MANIFEST = """
            data: {file: '%s', ages: 60-69, years: 2005-2019}
            model: lee-carter
            horizon: 10
            backtest: {horizon: 3, origins: [2014, 2016], by-age: true}
            scenarios:
              cure: {steps: [{type: fail-once, marker: '%s'}, {type: shock, causes: [cancer], factor: 0, chance: 0.1}]}
            valuations:
              pension: {type: annuity, age: 60, term: 10, interest: curve.csv}
            cases:
              in-parts: {simulation: {paths: 9000, bootstrap: 3}}
              one-year: {simulation: {paths: 1100, view: one-year}, output: {paths: true}}
              whole:
                simulation: {paths: 100}
                dependence: {type: clayton, theta: 2}
                output: {paths: true, path-q: true}
              central:
                model: apc
                sensitivities: {}
                scenarios: {cut: {steps: [{type: shock}], sweep: {option: table, values: [factors.csv]}}}
              pooled:
                data: {file: '%1$s', ages: 60-69, years: 2005-2019, pool: [sex]}
                simulation: {paths: 5000}
                scenarios: {flu: {steps: [{type: shock, factor: 2, chance: 0.1, event: flu}]}}
                valuations:
                  book:
                    type: portfolio
                    across: sex
                    interest: 0.02
                    model-points:
                      - {sex: female, product: term-insurance, age: 60, term: 10, amount: 100, premium: 1}
                      - {sex: male, product: annuity, age: 60, term: 10, amount: 1}
            """;

    @TempDir
    Path folder;

    @Test
    void aClusterGivesTheLocalResultsThoughATaskFails() throws Exception {
        Path home = installation();
        Files.writeString(folder.resolve("curve.csv"), "term,rate\n1,0.01\n10,0.02\n");
        Files.writeString(folder.resolve("factors.csv"), "cause,age,factor\ncancer,65+,0.5\n");
        Path manifest = Files.writeString(
                folder.resolve("study.yaml"),
                MANIFEST.formatted(
                        Path.of(System.getProperty("graunt.root"), "examples/data/simulated.csv"),
                        folder.resolve("marker")));
        try (LoopbackCluster cluster = new LoopbackCluster(Files.createDirectory(folder.resolve("spark")))) {
            cluster.addWorker();
            for (String command : List.of("run", "backtest")) {
                Path log = folder.resolve(command + ".log");
                ProcessBuilder submit = cluster.process(
                        List.of(
                                Path.of(System.getProperty("graunt.spark"), "graunt-spark")
                                        .toString(),
                                "--master",
                                cluster.master(),
                                "--conf",
                                "spark.ui.enabled=false",
                                "--conf",
                                "spark.graunt.batch=" + (command.equals("run") ? 4 : 7),
                                "--",
                                command,
                                manifest.toString(),
                                "--out",
                                folder.resolve("cluster-" + command).toString()),
                        log);
                submit.environment().put("GRAUNT_HOME", home.toString());
                succeed(submit, log);
            }
        }
        assertThat(folder.resolve("run.log")).content().contains("Lost task", "the machine has failed");
        // The first batch has two cases in three parts each. A batch of 7 trials ends within a job.
        assertThat(folder.resolve("run.log")).content().contains("(6/6)");
        assertThat(folder.resolve("backtest.log")).content().contains("(7/7)");
        assertThat(folder.resolve("cluster-run/cash-flows.csv")).content().contains("\nall,pooled,flu,book,");
        assertThat(folder.resolve("cluster-run/paths.csv")).content().contains("\nmale,one-year,cure,pension,");

        assertSameAsLocal(home, "run", manifest, "rates.csv", "values.csv", "checks.csv", "paths.csv", "path-q.csv");
        assertSameAsLocal(home, "backtest", manifest, "backtest.csv", "backtest-ages.csv", "backtest-values.csv");
    }

    private void assertSameAsLocal(Path home, String command, Path manifest, String... among) throws Exception {
        Path local = folder.resolve("local-" + command);
        Path cluster = folder.resolve("cluster-" + command);
        Path log = folder.resolve("local.log");
        succeed(
                new ProcessBuilder(
                                home.resolve("bin/graunt").toString(),
                                command,
                                manifest.toString(),
                                "--out",
                                local.toString())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile()),
                log);
        assertThat(cluster.toFile().list())
                .containsExactlyInAnyOrder(local.toFile().list());
        assertThat(local.toFile().list((directory, name) -> name.endsWith(".csv")))
                .contains(among)
                .allSatisfy(name -> assertThat(cluster.resolve(name)).hasSameBinaryContentAs(local.resolve(name)));
    }

    private static void succeed(ProcessBuilder builder, Path log) throws Exception {
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
    }

    /** A copy of the installation, with the failing plugin dropped in. */
    private Path installation() throws IOException {
        Path built = Path.of(System.getProperty("graunt.installation"));
        Path home = folder.resolve("graunt");
        try (Stream<Path> files = Files.walk(built)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(built.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(home.resolve("plugins/fail-once.jar")))) {
            for (Class<?> type : List.of(FailOncePlugin.class, FailOncePlugin.FailOnce.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream in = type.getResourceAsStream("/" + name)) {
                    in.transferTo(jar);
                }
            }
            jar.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
            jar.write(FailOncePlugin.class.getName().getBytes(UTF_8));
        }
        return home;
    }
}
