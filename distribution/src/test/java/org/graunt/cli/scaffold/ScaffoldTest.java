package org.graunt.cli.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graunt.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What needs no installation; {@code ScaffoldsIT} builds and runs the projects. */
class ScaffoldTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void fillsEveryBlankAndIgnoresTheJars(Template template) throws IOException {
        assertThat(template.files("my-own", new Libraries(List.of())))
                .hasEntrySatisfying(
                        ".gitignore", text -> assertThat(text.lines()).contains("/lib/"))
                .hasEntrySatisfying("README.md", text -> assertThat(text).contains(template.setting("my-own")))
                .allSatisfy((path, text) -> assertThat(text).doesNotContain("__"));
    }

    @Test
    void restoringReplacesOurJarsAndKeepsTheAuthorsOwn() throws IOException {
        Libraries earlier = jars("api-1.jar", "guava-1.0.0-M2.1.jar", "guava-33-jre.jar", "jackson-databind-2.jar");
        Libraries later = jars("api-2.jar", "guava-33-jre.jar");
        Path project = Files.createDirectory(folder.resolve("project"));
        earlier.copyInto(project);
        jars("jackson-dataformat-xml-2.jar", "api-0.jar").copyInto(project);
        Files.writeString(project.resolve("pom.xml"), pomWithOwnDependencies(earlier));
        assertThat(later.restore(project))
                .containsExactly("api-1.jar", "guava-1.0.0-M2.1.jar", "jackson-databind-2.jar");
        assertThat(project.resolve("pom.xml")).hasContent(pomWithOwnDependencies(later));
        assertThat(project.resolve("lib").toFile().list())
                .containsExactlyInAnyOrder(
                        "api-2.jar", "guava-33-jre.jar", "jackson-dataformat-xml-2.jar", "api-0.jar");
        assertThatThrownBy(() -> later.restore(folder)).hasMessageContaining("a project that new-plugin wrote");
        assertThat(folder.resolve("lib")).doesNotExist();
    }

    private Libraries jars(String... names) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String name : names) {
            jars.add(Files.writeString(folder.resolve(name), "jar"));
        }
        return new Libraries(jars);
    }

    /** One of them is written just as ours are. */
    private String pomWithOwnDependencies(Libraries libraries) throws IOException {
        String own = "<dependency><groupId>mine</groupId></dependency>\n"
                + jars("jackson-dataformat-xml-2.jar").dependencies();
        return Template.MODEL
                .files("mine", libraries)
                .get("pom.xml")
                .replace("<dependencies>\n", "<dependencies>\n" + own);
    }

    @Test
    void libIsIgnoredOnce() throws IOException {
        Path file = folder.resolve(".gitignore");
        assertThat(Libraries.ignoreIn(folder)).isTrue();
        assertThat(file).content().isEqualTo("/lib/\n");
        Files.writeString(file, "library/");
        assertThat(Libraries.ignoreIn(folder)).isTrue();
        assertThat(Libraries.ignoreIn(folder)).isFalse();
        assertThat(file).content().isEqualTo("library/\n/lib/\n");
        Files.writeString(file, "lib/*\n!lib/mine.jar\n");
        assertThat(Libraries.ignoreIn(folder)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "mine, --kind=senario, did you mean 'scenario'?",
        "shock, --kind=scenario, a scenario 'shock' is installed already",
        "My_Model, --kind=model, cannot be an id"
    })
    void refusesAndWritesNothing(String name, String kind, String message) {
        Cli refusal = Cli.call("new-plugin", folder.resolve(name), kind);
        assertThat(refusal.status()).isEqualTo(2);
        assertThat(refusal.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
