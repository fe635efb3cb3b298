package org.graunt.core.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.api.Projector;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.core.builtin.Builtins;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.output.Json;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
    enum Timing {
        DUE,
        IN_ARREARS
    }

    record Inner(@Option("A count.") int count) {}

    record Keys(
            @Option(value = "A share.", orElse = "0.5", min = 0, max = 1)
            double share,

            @Option(value = "Codes.", orElse = "[]") List<String> codes,
            @Option(value = "Years.", orElse = "[]") List<Integer> someYears,
            @Option(value = "When.", orElse = "due") Timing timing,
            @Option("Ages.") @Nullable Span ages,

            @Option(value = "A rate or a curve.", orElse = "0", min = -1)
            Either<Double, InputTable> interest,

            @Option(value = "Named.", orElse = "{}") Map<String, Inner> named,
            @Option("Another method.") @Nullable Projector projector) {}

    private static Bound bind(String yaml) {
        Binder binder = new Binder(new Catalogue(List.of(new Builtins()), List.of()));
        return binder.record(Keys.class, YamlReader.read(yaml, new Origin("m.yaml", 1, Path.of(""))), "");
    }

    @Test
    void takesWhatPeopleWrite() {
        Keys keys = bind("""
                Share: 1.5%
                codes: [010, no, 1e3]
                some_years: [2001, 2005-2007]
                timing: In arrears
                ages: 55 – 89
                interest: [{term: 1, rate: 0.02}]
                named: {A: &one {count: 1_000}, b: *one, c: {<<: *one}}
                projector: Random-Walk
                """).get();
        assertThat(keys.share()).isEqualTo(0.015);
        assertThat(keys.codes()).containsExactly("010", "no", "1e3");
        assertThat(keys.someYears()).containsExactly(2001, 2005, 2006, 2007);
        assertThat(keys.timing()).isEqualTo(Timing.IN_ARREARS);
        assertThat(keys.ages()).isEqualTo(new Span(55, 89));
        assertThat(keys.interest().<List<String>>map(rate -> List.of(), InputTable::columns))
                .containsExactly("term", "rate");
        assertThat(keys.named()).containsOnlyKeys("A", "b", "c").containsEntry("c", new Inner(1000));
        assertThat(keys.projector()).isNotNull();
    }

    @Test
    void takesARangeThatIsListedInFull() {
        assertThat(bind("ages: [55, 56, 57]").written())
                .isEqualTo(bind("ages: 55-57").written());
        for (String list : List.of("[55, 89]", "[57, 56]", "[]", "[x, 0]", "[55, [56]]")) {
            assertThatThrownBy(() -> bind("ages: " + list)).hasMessageContaining("does not count up by one");
        }
    }

    @Test
    void takesTabsUnlessTheyAreMixedWithSpaces() {
        String yaml = "named:\n  a:\n    count: 1\ninterest:\n  - term: 1\n    rate: 0.02\nshare: 0.1 # a tenth\n";
        assertThat(bind(yaml.replace("  ", "\t").replace(": ", ":\t").replace(" #", "\t#"))
                        .written())
                .isEqualTo(bind(yaml).written());
        assertThatThrownBy(() -> bind("named:\n    a:\n\tcount: 1\n")).hasMessageContaining("indent with spaces");
    }

    @Test
    void writesDefaultsInAFormThatBindsToTheSame() {
        Object written = bind("{codes: '010', ages: 65+, projector: {type: random-walk, since: 2005}}")
                .written();
        assertThat(Json.write(written)).contains("\"share\" : 0.5", "\"jump-off\" : \"fitted\"");
        assertThat(bind(Json.write(written).replace("  ", "\t")).written()).isEqualTo(written);
    }

    @Test
    void reportsEveryMistakeWithItsLine() {
        assertThatThrownBy(() -> bind("""
                share: 2
                timng: due
                some-years: [2001.5]
                interest: 0,02
                named:
                  a: {}
                projector: {type: random-walk, jump-off: obsrved}
                ages: 89-55
                """))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "m.yaml line 1, share: found 2; it must be from 0 to 1",
                        "line 2, timng: unknown key 'timng'; did you mean 'timing'?",
                        "line 3, some-years.0: found '2001.5'; give a whole number",
                        "line 4, interest: found '0,02'; give a number, with no comma",
                        "line 6, named.a.count: is required",
                        "line 7, projector.jump-off: unknown value 'obsrved'; did you mean 'observed'?",
                        "line 8, ages: the range 89-55 runs backwards");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{share: .nan} | give a number", "{interest: 1e999} | at least -1",
                        "{share: 0, share: 1} | given twice", "{share: 0, Share: 1} | given twice",
                "{codes: [a} | not valid YAML", "&a {named: *a} | levels deep", "{share: [1]} | found a list",
                        "{projector: walk} | Known: level, random-walk"
            })
    void refuses(String yaml, String message) {
        assertThatThrownBy(() -> bind(yaml)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void dotsInAPathAreFollowedThroughLinks(@TempDir Path folder) throws IOException {
        Path link = Files.createSymbolicLink(
                folder.resolve("link"), Files.createDirectories(folder.resolve("real/studies")));
        Files.writeString(folder.resolve("real/deaths.csv"), "meant");
        Files.writeString(folder.resolve("deaths.csv"), "another");
        assertThat(Scalars.path("../deaths.csv", link)).hasContent("meant");
    }

    @Test
    void refusesAliasesThatExpandWithoutBound() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
        IntStream.range(1, 30).forEach(i -> yaml.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1)));
        assertThatThrownBy(() -> bind(yaml.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("entries");
    }

    @Property(tries = 300, seed = "1")
    void aDamagedManifestGivesOptionsOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder yaml = new StringBuilder(
                "share: 0.1\ncodes: [a, b]\nnamed:\n  a: {count: 3}\nprojector: {type: random-walk, since: {a: 2000}}\n");
        String noise = ":-[]{},&*!|>'\"%@ \n\t#?0\0";
        for (int edit = 0; edit < 3; edit++) {
            yaml.setCharAt(random.nextInt(yaml.length()), noise.charAt(random.nextInt(noise.length())));
        }
        try {
            assertThat(bind(yaml.toString()).value()).isInstanceOf(Keys.class);
        } catch (InputException e) {
            assertThat(e.problems()).allSatisfy(problem -> assertThat(problem).startsWith("m.yaml"));
        }
    }
}
