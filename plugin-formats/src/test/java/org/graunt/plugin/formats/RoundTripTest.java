package org.graunt.plugin.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.data.assemble.Dataset;
import org.graunt.testkit.strict.FileLayout;

/** What {@code data --out} writes gives the same study as the files that it was made from. */
class RoundTripTest {
    private static final String PRESET = ", causes: kwon-nguyen";

    /** By list of the WHO: the total, an item of cancer, an item of circulatory diseases, and one that looks like a part. */
    private static final Map<String, List<String>> WHO_ITEMS = new TreeMap<>(Map.of(
            "08A", List.of("A000", "A051", "A083", "A052"),
            "09B", List.of("B00", "B10", "B27", "B101"),
            "101", List.of("1000", "1026", "1064", "1034"),
            "103", List.of("AAA", "C50", "I21", "C61"),
            "104", List.of("AAA", "C509", "I219", "C500"),
            "10M", List.of("AAA", "C50", "I219", "C509")));

    private static final List<String> AWKWARD = List.of(
            "=1+1",
            "+x",
            "-",
            "@a",
            "'=b",
            "a, b",
            "say \"c\"",
            "d;e",
            "C50",
            "Cancer [C00-C49]",
            "007",
            "'NA",
            "\u00e9|\u00df");

    private Path folder = Path.of("");

    @BeforeTry
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("round-trip");
    }

    @AfterTry
    void removeFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    private Dataset load(String keys) {
        return Downloads.LOADER.load(Downloads.spec(folder, keys));
    }

    private List<String> study(String keys) {
        return load(keys).populations().stream()
                .map(each -> each.population() + " " + each.grid().causes() + each.deaths()
                        + Arrays.toString(each.deaths().toArray())
                        + Arrays.toString(each.exposure().toArray()))
                .toList();
    }

    /** Converts under some keys, and compares the two studies as they are and under each of the further keys. */
    private String readsBack(String keys, String... further) throws IOException {
        StringWriter tidy = new StringWriter();
        Downloads.LOADER.convert(Downloads.spec(folder, keys), tidy);
        Files.writeString(folder.resolve("tidy.csv"), tidy.toString());
        for (String more : Stream.concat(Stream.of(""), Stream.of(further)).toList()) {
            assertThat(study("file: tidy.csv" + more)).as(keys + more).isEqualTo(study(keys + more));
        }
        return tidy.toString();
    }

    @Property(seed = "1", tries = 3)
    void everyFormat(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        for (FileLayout layout : new TreeMap<>(new FormatsPluginTest().layouts()).values()) {
            Grid grid = layout.grid();
            int gap = grid.index(0, random.nextInt(grid.ageCount()), random.nextInt(grid.yearCount()));
            int people = 90_000 + random.nextInt(1000);
            Surface exposure = Surface.of(grid, (c, a, y) -> grid.index(c, a, y) == gap ? 0 : people + 10 * a + y);
            Surface deaths = Surface.of(grid, (c, a, y) -> grid.index(c, a, y) == gap ? 0 : 10 + random.nextInt(900));
            String written = layout.writer()
                    .write(Experience.of(new Population(Map.of("sex", "male")), deaths, exposure), folder);
            String keys = written.substring(1, written.length() - 1);
            readsBack(keys);
            String groups = keys.replaceFirst(".*?(, causes: \\{[^}]*}).*|.*", "$1");
            readsBack(keys.replace(groups, ""), groups);
        }
    }

    @Property(seed = "1", tries = 12)
    void theListsOfTheWho(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder deaths = new StringBuilder(Downloads.whoHeader(true));
        StringBuilder people = new StringBuilder(Downloads.whoHeader(false));
        List<String> lists = new ArrayList<>(WHO_ITEMS.keySet());
        lists.remove(random.nextInt(lists.size()));
        for (int i = 0; i < lists.size(); i++) {
            List<String> items = WHO_ITEMS.get(lists.get(i));
            int[] units = {40, 10 + random.nextInt(5), 10 + random.nextInt(5), random.nextInt(9)};
            for (int item = 0; item < units.length; item++) {
                deaths.append(Downloads.whoDeaths(2000 + i, lists.get(i), items.get(item), units[item]));
            }
            people.append(Downloads.whoPopulation(2000 + i));
        }
        Files.writeString(folder.resolve("d"), deaths);
        Files.writeString(folder.resolve("e"), people);
        readsBack("file: d, exposure: e", PRESET);
    }

    @Example
    void suppressedCountsStaySuppressed() throws IOException {
        Files.writeString(folder.resolve("a"), Downloads.wonder(1998, "140-239", "390-459", "Show Zero Values: True"));
        Files.writeString(folder.resolve("b"), Downloads.wonder(1999, "C00-D48", "I00-I99", "Show Suppressed: True"));
        readsBack("file: [a, b]", PRESET, ", suppressed: midpoint", ", suppressed: 3" + PRESET);
    }

    @Example
    void saysWhatOnlyTheTotalHad() throws IOException {
        Files.writeString(
                folder.resolve("d.csv"),
                "year,age,cause,deaths,exposure\n2019,60,a,50,900\n2019,60,b,,900\n2019,60,total,53,900\n");
        assertThat(Downloads.LOADER
                        .convert(Downloads.spec(folder, "file: d.csv"), new StringWriter())
                        .warnings())
                .anyMatch(warning -> warning.contains("3 deaths that no written row has"));
    }

    /** An office's table with a hidden count, and with deaths that are too few to be a cause of their own. */
    @Property(seed = "1", tries = 6)
    void theRestKeepsWhatOnlyTheTotalHas(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int unlisted = random.nextBoolean() ? 1 : 500;
        StringBuilder deaths = new StringBuilder("freq,unit,sex,age,icd10,geo\\TIME_PERIOD\t2018\n");
        StringBuilder people = new StringBuilder("year,age,exposure\n");
        int hidden = 60 + random.nextInt(4);
        for (int age = 60; age < 64; age++) {
            int cancer = 3000 + random.nextInt(500);
            String start = "A,NR,M,Y" + age + ",";
            deaths.append(start + "C00-D48,BE\t" + cancer + "\n")
                    .append(start + "L,BE\t" + (age == hidden ? ": c" : "2") + "\n")
                    .append(start + "A-R_V-Y,BE\t" + (cancer + 2 + unlisted) + "\n");
            people.append("2018," + age + ",900000\n");
        }
        Files.writeString(folder.resolve("hlth_cd_aro.tsv"), deaths);
        Files.writeString(folder.resolve("e.csv"), people);
        String groups = ", causes: {cancer: C00-D48, other: rest}";
        readsBack("file: hlth_cd_aro.tsv, exposure: e.csv", groups);
        assertThat(load("file: tidy.csv" + groups).populations().get(0).deaths().at("other", hidden, 2018))
                .isEqualTo(2 + unlisted);
        readsBack("file: hlth_cd_aro.tsv, exposure: e.csv, bands: 2", groups);
    }

    @Example
    void periodsStayPeriods() throws IOException {
        Files.writeString(
                folder.resolve("d.csv"), "year,age,deaths,exposure\n2000-2004,60,50,9000\n2005-2009,60,40,9100\n");
        assertThat(readsBack("file: d.csv")).contains("2005-2009,60,");
    }

    @Property(seed = "1", tries = 20)
    void textStaysText(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> names = new ArrayList<>(AWKWARD);
        Collections.shuffle(names, random);
        StringBuilder text = new StringBuilder("year,age,region,cause,deaths,exposure\n");
        for (String region : names.subList(0, 2)) {
            for (String cause : names.subList(2, 6)) {
                text.append("2019,60," + quoted(region) + "," + quoted(cause) + "," + random.nextInt(999) + ",9000\n");
            }
        }
        Files.writeString(folder.resolve("d.csv"), text);
        assertThat(readsBack("file: d.csv")).doesNotContainPattern(",\"?[=+@-]");
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
