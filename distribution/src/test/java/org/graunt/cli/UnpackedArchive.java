package org.graunt.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked away from the checkout and used as its README says. */
abstract class UnpackedArchive {
    static final String ARCHIVE = System.getProperty("graunt.archive");
    private static final String SMALL =
            "{data: {file: '%s', ages: 60-69, select: {sex: male}}, model: lee-carter, horizon: 5}";

    @TempDir
    static Path parent;

    static Path folder;
    static Path home;
    static Path graunt;
    static Path small;

    @BeforeAll
    static void unpack() throws Exception {
        folder = Files.createDirectory(parent.resolve("my mortality work"));
        Launch.output(folder, "tar", "xzf", ARCHIVE + ".tar.gz");
        home = folder.resolve(Path.of(ARCHIVE).getFileName());
        graunt = Files.createSymbolicLink(folder.resolve("graunt"), home.resolve("bin/graunt"));
        small = Files.writeString(
                folder.resolve("small.yaml"), SMALL.formatted(home.resolve("examples/data/simulated.csv")));
    }
}
