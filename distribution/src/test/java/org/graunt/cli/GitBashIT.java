package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The launchers among stand-ins for Git Bash's uname and cygpath and for a Windows Java, whose drive C: is the root. */
@DisabledOnOs(OS.WINDOWS)
class GitBashIT extends UnpackedArchive {
    private static final String CYGPATH = """
            case $1 in
              -m) printf 'C:%s\\n' "$2" ;;
              -u) printf '%s\\n' "${2#C:}" | tr '\\\\' / ;;
              *) exit 1 ;;
            esac
            """;

    /** Notes its arguments, and refuses the paths of this folder that lack a drive. */
    private static final String WINDOWS_JAVA = """
            [ "$MSYS2_ARG_CONV_EXCL" = '*' ] || { echo "the shell would have rewritten the arguments"; exit 9; }
            printf '%s\\n' "$@" >"$WORK/arguments"
            for argument; do
              shift
              case $argument in "$WORK"* | *="$WORK"*) echo "no such path: $argument"; exit 9 ;; esac
              set -- "$@" "$(printf %s "$argument" | sed 's,C:/,/,')"
            done
            exec "$REAL_JAVA" "$@"
            """;

    private static Map<String, String> windows;

    @BeforeAll
    static void standIn() throws IOException {
        script("usr/bin/uname", "echo MINGW64_NT-10.0-22631");
        script("usr/bin/cygpath", CYGPATH);
        script("Program Files/jdk 17/bin/java", WINDOWS_JAVA);
        windows = Map.of(
                "PATH",
                folder.resolve("usr/bin") + ":" + System.getenv("PATH"),
                "JAVA_HOME",
                asWindowsWritesIt(folder.resolve("Program Files/jdk 17")) + "\\",
                "REAL_JAVA",
                JAVA.toString(),
                "WORK",
                folder.toString());
    }

    private static Path script(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + text);
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static String asWindowsWritesIt(Path path) {
        return "C:" + path.toString().replace('/', '\\');
    }

    private static List<String> arguments() throws IOException {
        return Files.readAllLines(folder.resolve("arguments"));
    }

    @Test
    void javaGetsWindowsPathsAndSharesItsClasses() throws Exception {
        Path data = slim.resolve("examples/data/simulated.csv");
        Path out = folder.resolve("year end/new");
        Launch run = Launch.in(
                folder,
                windows,
                slim.resolve("bin/graunt"),
                "run",
                small,
                "--out=" + out,
                "--set",
                "data.file=" + data);
        assertThat(run.status()).as(run.output()).isZero();
        assertThat(out.resolve("report.html")).isNotEmptyFile();
        assertThat(arguments())
                .containsSubsequence("-cp", "C:" + slim + "/lib/*", "run", "C:" + small, "data.file=C:" + data)
                .anyMatch(argument -> argument.startsWith("-XX:SharedArchiveFile=C:" + slim + "/lib/cache/"));
    }

    @Test
    void whatIsNoPathArrivesAsItWasTyped() throws Exception {
        List<String> typed = List.of(
                "--version",
                "--set",
                "data.select.region=/north",
                "--set=data.causes={a/b: [A00/B99], c: '*'}",
                "",
                "a b/c");
        Map<String, String> quoted = new HashMap<>(windows);
        quoted.put("JAVA_HOME", '"' + windows.get("JAVA_HOME") + '"');
        List<Object> command = new ArrayList<>(typed);
        command.add(0, slim.resolve("bin/graunt"));
        Launch.in(folder, quoted, command.toArray());
        assertThat(arguments()).endsWith(typed.toArray(String[]::new));
    }

    @Test
    void theCheckoutsLauncherBuildsWithTheShellsConversionAndThenRuns() throws Exception {
        Path checkout = Files.createDirectory(folder.resolve("a checkout"));
        Path launcher = Files.copy(Path.of("../graunt"), checkout.resolve("graunt"));
        script("usr/bin/mvn", """
                [ -z "$MSYS_NO_PATHCONV" ] && ln -s "$SLIM" distribution/target/launcher/graunt
                """);
        Map<String, String> environment = new HashMap<>(windows);
        environment.putAll(Map.of("MSYS_NO_PATHCONV", "1", "SLIM", slim.toString()));
        // Started by its Windows name, as another program would start it.
        Launch launch = Launch.in(
                folder, environment, "sh", "-c", Files.readString(launcher), asWindowsWritesIt(launcher), "--version");
        assertThat(launch.status()).as(launch.output()).isZero();
        assertThat(launch.output()).contains("Building Graunt", "API level");
    }
}
