package org.graunt.plugin.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.data.spec.DataSpec;

/** Whatever happens to a file, the outcome is data or a message. */
class MutatedFilesTest {
    private static final List<String> SCRAPS = List.of(
            "",
            ",",
            ";",
            "\t",
            "\"",
            "\n",
            "\r",
            " ",
            "-",
            "+",
            ".",
            "0",
            "9",
            "999999999999",
            "1e999",
            "1e308",
            "NA",
            "---",
            "\0",
            "é",
            "(",
            ")",
            "Total",
            "Suppressed",
            "C50",
            "1-4",
            "85+");

    private static final List<byte[]> FILES = files();

    private static List<byte[]> files() {
        List<byte[]> files = new ArrayList<>(Stream.of(
                        Downloads.TIDY,
                        "Title\nyear;age;sex;population;a;b\n2019;<1;f;1.000,5;1;2\n2019;1 to 4;f;900;3;4\n",
                        Downloads.wonder(
                                2019,
                                "C00-D48",
                                "I00-I99",
                                "Sex: Male",
                                "ICD-10 Codes: C00-I99 (Some)",
                                "Show Suppressed: True"),
                        Downloads.hmd("Deaths (period 5x1)", "2019 0 1.50 2.00 3.50", "2019 1+ 3.00 4.00 7.00"),
                        Downloads.hmd("Population size (1-year)", "2019+ 0 100 100 200", "2020 0 140 100 240"),
                        Downloads.hcd("d", 30, 10, 20),
                        OfficesTest.EUROSTAT,
                        OfficesTest.DESTATIS,
                        OfficesTest.NOMIS,
                        OfficesTest.IHME,
                        ",,Men,,Women,\ndate,age,deaths,population,deaths,population\n2018,65,1,100,2,200\n2018,65+,3,300,4,400\n",
                        "age;31.12.2017;31.12.2018\n65;100;200\n66+;50;70\n65+;150;270\n",
                        Downloads.whoHeader(true)
                                + Downloads.whoDeaths(1998, "09B", "B09", 3)
                                + Downloads.whoDeaths(2000, "104", "C509", 1))
                .map(text -> text.getBytes(UTF_8))
                .toList());
        files.add(Downloads.workbook("Data", Downloads.TIDY));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(files.get(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.add(packed.toByteArray());
        return files;
    }

    static byte[] mutated(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String text = new String(FILES.get(random.nextInt(FILES.size())), StandardCharsets.ISO_8859_1);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 60));
            String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
            text = switch (random.nextInt(8)) {
                case 0 -> text.substring(0, from);
                case 1 -> text.substring(0, to) + text.substring(from);
                case 2, 3 -> text.substring(0, from) + scrap + text.substring(to);
                default -> text.substring(0, from) + scrap + text.substring(Math.min(to, from + scrap.length()));
            };
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static void readsOrRefuses(Path file) {
        DataSpec spec = DataSpec.of(List.of(file), List.of());
        Problems problems = new Problems();
        problems.check(() -> assertThat(
                        Downloads.LOADER.convert(spec, new StringWriter()).formats())
                .isNotEmpty());
        problems.check(
                () -> assertThat(Downloads.LOADER.load(spec).populations()).isNotEmpty());
        try {
            problems.throwIfAny();
        } catch (InputException e) {
            assertThat(e.problems()).noneMatch(problem -> problem.contains("Exception") || problem.endsWith("null"));
        }
    }

    @Property(seed = "8", tries = 700)
    void neverCrashesOrHangs(@ForAll long seed) throws IOException {
        Path file = Files.write(Files.createTempFile("mutated", ".dat"), mutated(seed));
        try {
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> readsOrRefuses(file));
        } finally {
            Files.delete(file);
        }
    }
}
