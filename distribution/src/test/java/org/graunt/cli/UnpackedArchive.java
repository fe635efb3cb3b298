package org.graunt.cli;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The archives, unpacked away from the checkout and used as their README says. */
abstract class UnpackedArchive {
    static final String ARCHIVE = System.getProperty("graunt.archive");
    static final String SLIM = ARCHIVE + "-slim";
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final String SMALL =
            "{data: {file: '%s', ages: 60-69, select: {sex: male}}, model: lee-carter, horizon: 5}";

    @TempDir
    static Path parent;

    static Path folder;
    static Path home;
    static Path slim;
    static Path graunt;
    static Path small;

    @BeforeAll
    static void unpack() throws Exception {
        folder = Files.createDirectory(parent.resolve("my mortality work"));
        Launch.output(folder, "tar", "xzf", ARCHIVE + ".tar.gz");
        home = folder.resolve(Path.of(ARCHIVE).getFileName());
        unzip(Path.of(SLIM + ".zip"));
        slim = folder.resolve(Path.of(SLIM).getFileName());
        graunt = Files.createSymbolicLink(folder.resolve("graunt"), home.resolve("bin/graunt"));
        small = Files.writeString(
                folder.resolve("small.yaml"), SMALL.formatted(home.resolve("examples/data/simulated.csv")));
    }

    /** With the permissions that the zip records, as unzip does. */
    private static void unzip(Path archive) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(""))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = folder.resolve(entry.toString());
                Files.createDirectories(file.getParent());
                Files.setPosixFilePermissions(Files.copy(entry, file), Files.getPosixFilePermissions(entry));
            }
        }
    }
}
