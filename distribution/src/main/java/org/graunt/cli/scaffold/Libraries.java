package org.graunt.cli.scaffold;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;

/** The jars of an installation that a plugin's project builds against. They are copied into its folder {@code lib}. */
public record Libraries(List<Path> jars) {
    private static final String TESTKIT = "org.graunt.testkit";

    /** No descriptor requires these at run time: authors write the first's marks, and Guice needs the second. */
    private static final List<String> UNDECLARED = List.of("org.jspecify", "aopalliance");

    /** Libraries that an earlier release copied and this one does not. */
    private static final Set<String> RETIRED = Set.of("commons-rng-simple", "jackson-annotations", "jackson-databind");

    private static final String DEPENDENCY = """
                <dependency>
                  <groupId>org.graunt.lib</groupId>
                  <artifactId>%s</artifactId>
                  <version>0</version>
                  <scope>system</scope>
                  <systemPath>${graunt.lib}/%s</systemPath>
                </dependency>
            """;

    /** A dependency as above, however it has been laid out since. The group is the jar's name without its ending. */
    private static final Pattern WRITTEN = Pattern.compile(
            "[ \\t]*<dependency>\\s*<groupId>org\\.graunt\\.lib</groupId>\\s*<artifactId>([\\w.-]+)</artifactId>"
                    + "(?:(?!</dependency>).)*?"
                    + "<systemPath>\\$\\{graunt\\.lib}/\\1\\.jar</systemPath>\\s*</dependency>[ \\t]*\\R?",
            Pattern.DOTALL);

    /** The testkit and all that its module requires, as far as the installation has it; Maven fetches JUnit and AssertJ. */
    public static Libraries in(Path home) throws IOException {
        Map<String, ModuleReference> modules = modules(home);
        if (!modules.containsKey(TESTKIT)) {
            throw new InputException(home.resolve("sdk") + " lacks the testkit's jar; unpack Graunt's archive again");
        }
        List<Path> jars = new ArrayList<>();
        Deque<String> wanted = new ArrayDeque<>(UNDECLARED);
        wanted.add(TESTKIT);
        while (!wanted.isEmpty()) {
            ModuleReference module = modules.remove(wanted.remove());
            if (module != null) {
                jars.add(Path.of(module.location().orElseThrow()));
                module.descriptor().requires().stream()
                        .filter(required -> !required.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                        .forEach(required -> wanted.add(required.name()));
            }
        }
        return new Libraries(jars.stream().sorted().toList());
    }

    private static Map<String, ModuleReference> modules(Path home) throws IOException {
        Map<String, ModuleReference> modules = new HashMap<>();
        for (Path folder : Stream.of("lib", "sdk")
                .map(home::resolve)
                .filter(Files::isDirectory)
                .toList()) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(".jar"))
                        .flatMap(jar -> asModule(jar).stream())
                        .forEach(module -> modules.put(module.descriptor().name(), module));
            }
        }
        return modules;
    }

    /** Empty for a jar that cannot be a module, which none can therefore require. */
    private static Set<ModuleReference> asModule(Path jar) {
        try {
            return ModuleFinder.of(jar).findAll();
        } catch (FindException notAModule) {
            return Set.of();
        }
    }

    /** Their entries for a pom. */
    String dependencies() {
        return jars.stream()
                .map(jar -> String.valueOf(jar.getFileName()))
                .map(name -> DEPENDENCY.formatted(name.replaceFirst("\\.jar$", ""), name))
                .collect(Collectors.joining());
    }

    /** Copies them into a project. */
    public void copyInto(Path project) throws IOException {
        Path lib = Files.createDirectories(project.resolve("lib"));
        for (Path jar : jars) {
            Files.copy(jar, lib.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /**
     * Copies them into a project that was written earlier, names them in its pom in place of the earlier ones, and
     * deletes those. The author's own jars stay, also where their entries were copied from ours.
     *
     * @return the names of the jars that were deleted
     */
    public List<String> restore(Path project) throws IOException {
        Path pom = project.resolve("pom.xml");
        String text = Files.isRegularFile(pom) ? Files.readString(pom) : "";
        List<MatchResult> earlier = WRITTEN.matcher(text)
                .results()
                .filter(entry -> isOurs(entry.group(1)))
                .toList();
        if (earlier.isEmpty()) {
            throw new InputException(project + " has no pom.xml that names Graunt's jars in lib;"
                    + " give the folder of a project that new-plugin wrote");
        }
        copyInto(project);
        StringBuilder renewed = new StringBuilder(text);
        for (int i = earlier.size() - 1; i >= 0; i--) {
            renewed.replace(earlier.get(i).start(), earlier.get(i).end(), i == 0 ? dependencies() : "");
        }
        Files.writeString(pom, renewed);
        List<String> deleted = new ArrayList<>();
        for (MatchResult entry : earlier) {
            String jar = entry.group(1) + ".jar";
            if (renewed.indexOf("/" + jar) < 0
                    && Files.deleteIfExists(project.resolve("lib").resolve(jar))) {
                deleted.add(jar);
            }
        }
        return deleted;
    }

    /** Whether a jar is some version of one that this release or an earlier one copies. */
    private boolean isOurs(String name) {
        String library = withoutVersion(name);
        return RETIRED.contains(library)
                || jars.stream()
                        .anyMatch(jar -> withoutVersion(String.valueOf(jar.getFileName()))
                                .equals(library));
    }

    private static String withoutVersion(String name) {
        return name.replaceFirst("-\\d.*", "");
    }

    /** Adds {@code lib} to a project's .gitignore unless a line there speaks of it, and says whether it did. */
    public static boolean ignoreIn(Path project) throws IOException {
        Path file = project.resolve(".gitignore");
        // This encoding reads any bytes, and the line is ASCII.
        String text = Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
        if (text.lines().anyMatch(line -> line.strip().matches("!?(/|\\*\\*/)?lib(/.*)?"))) {
            return false;
        }
        Files.writeString(file, text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + "/lib/\n", ISO_8859_1);
        return true;
    }
}
