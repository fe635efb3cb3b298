package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.core.Graunt;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.manifest.ManifestKeys;
import org.graunt.core.options.OptionInfo;
import org.junit.jupiter.api.Test;

/** Keeps the docs true to the product. With {@code -Dgraunt.update} it rewrites the reference of options. */
class DocsTest {
    private static final Path DOCS = Cli.ROOT.resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([^)\\s]+))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    /** A nested record with more keys than this is listed only for the first method that has it. */
    private static final int LONGEST_REPEATED = 9;

    @Test
    void theReferenceOfOptionsIsCurrent() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Options

                Every key of the manifest and of each bundled method. This page is generated from the code:
                `mvn -Dquick test -Dtest=DocsTest -Dgraunt.update` rewrites it. [The manifest](manifest.md) gives the syntax.

                ## The manifest's own keys
                """);
        Map<Class<?>, String> firstShown = new HashMap<>();
        table(ManifestKeys.class, "the manifest", firstShown, page);
        Catalogue catalogue = Graunt.fromClassPath().catalogue();
        for (ExtensionPoint point : ExtensionPoint.values()) {
            for (Catalogue.Entry entry : catalogue.entries(point)) {
                page.append("\n## %s `%s`\n\n%s\n"
                        .formatted(point.word(), entry.id(), entry.provider().description()));
                table(entry.provider().options(), point.word() + " `" + entry.id() + "`", firstShown, page);
            }
        }
        if (System.getProperty("graunt.update") != null) {
            Files.writeString(DOCS.resolve("options.md"), page);
        }
        assertThat(DOCS.resolve("options.md")).hasContent(page.toString());
    }

    private static void table(Class<?> options, String owner, Map<Class<?>, String> firstShown, StringBuilder page) {
        if (!OptionInfo.of(options).isEmpty()) {
            page.append("\n| Key | Takes | Default | Meaning |\n|---|---|---|---|\n");
            Set<Class<?>> shown = new HashSet<>(firstShown.keySet());
            shown.add(options);
            rows(options, "", shown, firstShown, page);
            shown.stream()
                    .filter(nested -> nested != options && nested.getRecordComponents().length > LONGEST_REPEATED)
                    .forEach(nested -> firstShown.putIfAbsent(nested, owner));
        }
    }

    private static void rows(
            Class<?> options,
            String prefix,
            Set<Class<?>> shown,
            Map<Class<?>, String> firstShown,
            StringBuilder page) {
        for (OptionInfo option : OptionInfo.of(options)) {
            String takes = option.typeInWords().replaceAll("\\{[a-z0-9-]+(, [a-z0-9-]+)+}", "keys")
                    + (option.bounds().isEmpty() ? "" : ", " + option.bounds());
            String orElse =
                    option.required() ? "required" : option.orElse().isEmpty() ? "" : "`" + option.orElse() + "`";
            page.append("| `%s` | %s | %s | %s |\n"
                    .formatted(
                            prefix + option.key(),
                            takes,
                            orElse,
                            option.description().replace("|", "\\|")
                                    + option.nestedRecords().stream()
                                            .filter(firstShown::containsKey)
                                            .map(nested ->
                                                    " Its keys are listed under the " + firstShown.get(nested) + ".")
                                            .findFirst()
                                            .orElse("")));
            String inner = prefix + option.key() + (takes.contains("{name: ") ? ".NAME." : ".");
            option.nestedRecords().stream()
                    .filter(shown::add)
                    .forEach(nested -> rows(nested, inner, shown, firstShown, page));
        }
    }

    @Test
    void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
        Path readme = Cli.ROOT.resolve("README.md");
        List<Path> pages = Arrays.stream(DOCS.toFile().listFiles((folder, name) -> name.endsWith(".md")))
                .map(File::toPath)
                .toList();
        assertThat(Files.readString(readme))
                .contains(pages.stream()
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
        for (Path page : Stream.concat(Stream.of(readme), pages.stream()).toList()) {
            for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                String what = "the link " + link.group() + " in " + page;
                assertThat(target).as(what).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target)).as(what).contains(link.group(2));
                }
            }
        }
    }

    /** A page without its fenced code, where a comment would pass for a heading. */
    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
    }

    /** The headings' anchors as GitHub makes them: lower case, no punctuation, and hyphens for spaces. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
