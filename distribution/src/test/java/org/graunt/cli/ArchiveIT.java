package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** What the archive holds, and its launcher when things go wrong. */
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
