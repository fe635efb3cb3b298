package org.graunt.cli.scaffold;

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

    private static final String DEPENDENCY = """
                <dependency>
                  <groupId>org.graunt.lib</groupId>
                  <artifactId>%s</artifactId>
                  <version>0</version>
                  <scope>system</scope>
                  <systemPath>${graunt.lib}/%s</systemPath>
                </dependency>
            """;

    /** A dependency as above, however it has been laid out since. */
    private static final Pattern WRITTEN = Pattern.compile(
            "[ \\t]*<dependency>\\s*<groupId>org\\.graunt\\.lib</groupId>(?:(?!</dependency>).)*?"
                    + "<systemPath>\\$\\{graunt\\.lib}/[\\w.-]+\\.jar</systemPath>\\s*</dependency>[ \\t]*\\R?",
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

    /** Copies them into a project that was written earlier, and names them in its pom in place of the earlier ones. */
    public void restore(Path project) throws IOException {
        Path pom = project.resolve("pom.xml");
        String text = Files.isRegularFile(pom) ? Files.readString(pom) : "";
        List<MatchResult> earlier = WRITTEN.matcher(text).results().toList();
        if (earlier.isEmpty()) {
            throw new InputException(project + " has no pom.xml that names Graunt's jars in lib;"
                    + " give the folder of a project that new-plugin wrote");
        }
        copyInto(project);
        int start = earlier.get(0).start();
        Files.writeString(
                pom,
                text.substring(0, start)
                        + dependencies()
                        + WRITTEN.matcher(text.substring(start)).replaceAll(""));
    }
}
