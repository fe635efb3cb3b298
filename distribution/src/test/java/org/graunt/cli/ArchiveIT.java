package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graunt.data.decode.Checksums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What the archives hold, that each runs, and the launcher when things go wrong. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT extends UnpackedArchive {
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
    void theSlimArchiveLacksOnlyTheNativeKernel() throws IOException {
        assertThat(Files.size(Path.of(SLIM + ".zip"))).isLessThan(30_000_000);
        List<String> lacking = new ArrayList<>(contents(ARCHIVE));
        assertThat(lacking).containsAll(contents(SLIM));
        lacking.removeAll(contents(SLIM));
        assertThat(lacking)
                .isNotEmpty()
                .allMatch(name -> name.matches("lib/(kernel-nd4j|nd4j|javacpp|openblas|byteunits|guava-1|slf4j).*"));
    }

    private static List<String> contents(String archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive + ".zip")) {
            return zip.stream()
                    .map(entry -> entry.getName().replaceFirst("[^/]*/", ""))
                    .toList();
        }
    }

    @Test
    void theReadmesStudyRunsFromEitherArchiveWithTheSameResults() throws Exception {
        Path work = Files.createDirectory(folder.resolve("readme"));
        Files.copy(home.resolve("examples/data/simulated.csv"), work.resolve("deaths.csv"));
        Files.writeString(
                work.resolve("study.yaml"),
                Files.readString(slim.resolve("README.md"))
                        .split("```yaml\n", 2)[1]
                        .split("```", 2)[0]);
        List<String> printed = new ArrayList<>();
        for (Path installation : List.of(home, slim)) {
            String out = installation.equals(slim) ? "slim" : "full";
            printed.add(Launch.output(work, installation.resolve("bin/graunt"), "run", "study.yaml", "--out", out));
            assertThat(work.resolve(out).resolve("report.html")).content().contains("dementia-slowed");
        }
        assertThat(printed.get(1).lines().filter(line -> line.startsWith("warning")))
                .isEqualTo(printed.get(0)
                        .lines()
                        .filter(line -> line.startsWith("warning"))
                        .toList());
        assertThat(work.resolve("slim/values.csv")).content().contains("male,base,dementia-slowed,pension,value");
        for (String file : List.of("values.csv", "rates.csv", "checks.csv")) {
            assertThat(work.resolve("slim").resolve(file))
                    .hasSameBinaryContentAs(work.resolve("full").resolve(file));
        }
    }

    @Test
    void withoutTheNativeKernelLargeProductsRunInJavaAndNothingIsSaid() throws Exception {
        Path program = Files.writeString(folder.resolve("Product.java"), """
                class Product {
                    public static void main(String[] args) {
                        var findings = org.graunt.api.result.Findings.builder();
                        double[] product = new double[1];
                        org.graunt.numerics.kernel.MatrixKernel.forWork(Double.MAX_VALUE, findings)
                                .multiply(new double[] {1, 2}, new double[] {3, 4}, product, 1, 2, 1);
                        System.out.print(product[0] + " " + findings.build().warnings());
                    }
                }
                """);
        assertThat(Launch.output(folder, JAVA, "-cp", slim + "/lib/*", program)).isEqualTo("11.0 []");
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
