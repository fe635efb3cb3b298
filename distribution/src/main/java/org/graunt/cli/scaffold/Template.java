package org.graunt.cli.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.Scenario;
import org.graunt.api.Valuator;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;

/** The sources of a project with one working method of a kind. */
public enum Template {
    MODEL(Model.class, "model=__ID__", "The recent age pattern of each cause, times a level for each year."),
    PROJECTOR(Projector.class, "projector=__ID__", "A random walk whose drift fades."),
    SCENARIO(Scenario.class, "scenarios.__ID__.steps=__ID__", "Screening that lowers one cause's rate from an age on."),
    VALUATOR(
            Valuator.class,
            "valuations.__ID__=__ID__",
            "A pure endowment: it pays 1 on survival to the end of a term.");

    private final Class<?> kind;
    private final String setting;
    private final String description;

    Template(Class<?> kind, String setting, String description) {
        this.kind = kind;
        this.setting = setting;
        this.description = description;
    }

    /** The template for a word such as {@code scenario}. */
    public static Template of(String word) {
        return Stream.of(values())
                .filter(template -> template.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new InputException(Names.unknown(
                        "kind", word, Stream.of(values()).map(Template::word).toList())));
    }

    /** The extension point. */
    public Class<?> kind() {
        return kind;
    }

    /** Its name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What {@code --set} takes to put the method into a study. */
    public String setting(String id) {
        return setting.replace("__ID__", id);
    }

    /** Each file's text by its path in the project, for a method of this id that builds against these jars. */
    public Map<String, String> files(String id, Libraries libraries) throws IOException {
        // The suffix keeps a name such as "default" or "java" a legal package.
        String packageName = id.replace("-", "") + "plugin";
        String className = Arrays.stream(id.split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        String imports = Stream.of(kind, Plugin.class, Provider.class)
                .map(type -> "import " + type.getName() + ";\n")
                .sorted()
                .collect(Collectors.joining());
        String stem = "/java/" + packageName + "/" + className;
        Map<String, String> files = new LinkedHashMap<>();
        files.put("pom.xml", text("pom.xml"));
        files.put("README.md", text("README.md"));
        files.put(".gitignore", "/lib/\n/target/\n");
        files.put("src/main" + stem + "Plugin.java", text("Plugin.java"));
        files.put("src/main" + stem + kind.getSimpleName() + ".java", text(word() + "/Method.java"));
        files.put("src/test" + stem + "PluginTest.java", text(word() + "/Test.java"));
        files.put("src/main/resources/META-INF/services/" + Plugin.class.getName(), "__PACKAGE__.__CLASS__Plugin\n");
        files.replaceAll((path, text) -> text.replace("__SETTING__", setting)
                .replace("__ID__", id)
                .replace("__PACKAGE__", packageName)
                .replace("__CLASS__", className)
                .replace("__KIND__", kind.getSimpleName())
                .replace("__WORD__", word())
                .replace("__DESCRIPTION__", description)
                .replace("__IMPORTS__", imports)
                .replace("__DEPENDENCIES__", libraries.dependencies()));
        return files;
    }

    private static String text(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(name + ".txt"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
