package org.graunt.cli.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What needs no installation; {@code ArchiveIT} builds and runs the projects. */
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
    void restoringNamesTheNewJarsAndKeepsTheAuthorsOwnDependencies() throws IOException {
        Libraries earlier = new Libraries(List.of(Path.of("api-1.jar"), Path.of("dropped-1.jar")));
        Libraries later = new Libraries(List.of(Files.writeString(folder.resolve("api-2.jar"), "jar")));
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.writeString(project.resolve("pom.xml"), pomWithAnotherDependency(earlier));
        later.restore(project);
        assertThat(project.resolve("pom.xml")).hasContent(pomWithAnotherDependency(later));
        assertThat(project.resolve("lib/api-2.jar")).hasContent("jar");
        assertThatThrownBy(() -> later.restore(folder)).hasMessageContaining("a project that new-plugin wrote");
        assertThat(folder.resolve("lib")).doesNotExist();
    }

    private static String pomWithAnotherDependency(Libraries libraries) throws IOException {
        return Template.MODEL
                .files("mine", libraries)
                .get("pom.xml")
                .replace("<dependencies>\n", "<dependencies>\n<dependency><groupId>mine</groupId></dependency>\n");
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
