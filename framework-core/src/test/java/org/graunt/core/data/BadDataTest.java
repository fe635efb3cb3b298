package org.graunt.core.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graunt.api.input.InputException;
import org.graunt.data.DataLoader;
import org.graunt.data.assemble.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadDataTest extends Fixture {
    @Test
    void listsEveryWrongCellWithLineAndColumn() {
        String text = clean().replace("2017,60,female,a,10", "2017,60,female,a,-10")
                .replace("2017,60,female,c,30", "2017,60,female,c,many")
                .replace("2017,60,male,a", "2017,sixty,male,a")
                .replace("2017,60,male,b", "17,60,male,b");
        refusal(text, "")
                .hasMessageContainingAll(
                        "d.csv line 2: column 'deaths'",
                        "'-10'",
                        "d.csv line 4: column 'deaths'",
                        "'many'",
                        "line 5: column 'age'",
                        "line 6: column 'year'");
    }

    @Test
    void namesBothLinesOfADuplicate() {
        refusal(clean() + "2017,60,Female,B,20,20230.5\n", "")
                .hasMessageContainingAll("line 74: duplicate", "female, b, age 60, 2017", "d.csv line 3");
    }

    @Test
    void joinsFilesThatOverlapOnlyIfTheyAgree() {
        write("a.csv", without(clean(), "2019"));
        write("b.csv", without(clean(), "2017"));
        Dataset joined = loadFiles("file: [a.csv, b.csv]");
        assertThat(content(joined)).isEqualTo(content(load(clean(), "")));
        assertThat(joined.warnings()).singleElement().asString().contains("counted once");
        write("b.csv", without(clean(), "2017").replace("2018,60,male,a,10", "2018,60,male,a,11"));
        assertThatThrownBy(() -> loadFiles("file: [a.csv, b.csv]"))
                .hasMessageContainingAll("b.csv line 5", "a.csv line 29");
    }

    @Test
    void refusesExposureThatDiffersBetweenCauses() {
        refusal(clean().replace("2017,60,female,b,20,20230.5", "2017,60,female,b,20,20000"), "")
                .hasMessageContainingAll("line 3", "20000", "20230.5", "differ between causes");
    }

    @Test
    void knowsSwappedColumnsAndSaysNothingElse() {
        assertThatThrownBy(() -> load(clean().replace("deaths,exposure", "exposure,deaths"), ""))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.problems()).singleElement().asString().contains("swapped"));
    }

    @Test
    void knowsSwappedFilesAndASwappedRow() {
        write("e.csv", "year,age,exposure\n2019,60,10\n2019,61,12\n");
        refusal("year,age,deaths\n2019,60,1000\n2019,61,900\n", "exposure: e.csv")
                .hasMessageContaining("swapped");
        refusal("year,age,deaths,exposure\n2019,60,10,1000\n2019,61,900,12\n2019,62,14,800\n", "")
                .hasMessageContainingAll("d.csv line 3", "age 61", "swapped");
    }

    @Test
    void keepsAndReportsWhatHappensAtTheOldestAges() {
        Dataset data =
                load("year,age,deaths,exposure\n2019,106,20,45\n2019,107,3,1.2\n2019,108,1,0\n2019,109+,0,0.4\n", "");
        assertThat(data.populations().get(0).deaths().toArray()).containsExactly(20, 3, 0, 0);
        assertThat(data.populations().get(0).exposure().toArray()).containsExactly(45, 1.2, 0, 0.4);
        assertThat(data.warnings())
                .anyMatch(text -> text.contains("age 107") && text.contains("kept"))
                .anyMatch(text -> text.contains("age 108") && text.contains("no exposure"));
    }

    @Test
    void refusesOverlappingBandsAndScatteredAges() {
        refusal(clean() + "2018,60-64,male,a,5,100\n", "").hasMessageContainingAll("line 74", "60-64", "overlaps");
        refusal("year,age,deaths,exposure\n2019,60,1,99\n2019,63,1,99\n2019,70,1,99\n", "")
                .hasMessageContaining("65-69");
    }

    @ParameterizedTest
    @ValueSource(strings = {"01-Apr", "Oct-14", "2024-05-09", "5/9/2024", "45386", "9. Mai"})
    void blamesExcelForADate(String age) {
        refusal("year,age,deaths,exposure\n2019," + age + ",1,99\n", "").hasMessageContainingAll("line 2", "Excel");
    }

    @Test
    void offersTheNearestKeyValueAndColumn() {
        refusal(clean(), "select: {sex: mael}")
                .hasMessageStartingWith("data.select.sex: ")
                .hasMessageContaining("did you mean 'male'");
        refusal(clean(), "sum-over: sx").hasMessageStartingWith("data.sum-over: ");
        refusal(clean(), "years: 1990-1999").hasMessageContainingAll("data.years: ", "2017-2019");
        refusal(clean(), "ages: 20-30").hasMessageStartingWith("data.ages: ");
        refusal(clean(), "columns: {deaths: deths}")
                .hasMessageContainingAll("data.columns.deaths: ", "did you mean 'deaths'");
        refusal(clean().replace("year,", "when,"), "").hasMessageContainingAll("no column 'year'", "'when'");
    }

    @Test
    void saysWhatAFileIsInsteadOfData() {
        refusal("", "").hasMessageContaining("empty");
        refusal(HEADER, "").hasMessageContaining("no row of data");
        refusal("<!DOCTYPE html>\n<html><body><form>Password</form></body></html>", "")
                .hasMessageContaining("login page");
        refusal(clean() + "2020,60,fem", "").hasMessageContainingAll("line 74", "cut off");
        refusal(clean() + "2020,60,\"fem", "").hasMessageContaining("cut off");
        refusal("year,age,deaths\n2019,60,5\n", "").hasMessageContaining("has no exposure");
        assertThatThrownBy(() -> loadFiles("file: nowhere.csv")).hasMessageContaining("no such file");
    }

    @Test
    void readsArchivesAndRefusesCutOnes() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(clean().getBytes(UTF_8));
        }
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("README.txt"));
            out.putNextEntry(new ZipEntry("part1"));
            out.write(clean().getBytes(UTF_8));
        }
        List<String> expected = content(load(clean(), ""));
        for (byte[] archive : List.of(gzip.toByteArray(), zip.toByteArray())) {
            write("packed", archive);
            assertThat(content(loadFiles("file: packed"))).isEqualTo(expected);
            write("packed", Arrays.copyOf(archive, archive.length / 2));
            assertThatThrownBy(() -> loadFiles("file: packed"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void refusesWhatIsBeyondALimit() {
        refusal(HEADER + "x".repeat(2 << 20), "").hasMessageContaining("limit of 1 MB");
        refusal(HEADER + ",".repeat(30_000), "").hasMessageContaining("limit of 20000 columns");
        write("d.csv", clean());
        assertThatThrownBy(() -> new DataLoader(Map.of(), 8_000).load(spec("file: d.csv")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more cells than the limit");
        // Two rows can ask for a grid that no heap holds.
        write("d.csv", "year,age,deaths,exposure\n1500,0,1,99\n2200,150,1,99\n");
        assertThatThrownBy(() -> new DataLoader(Map.of(), 1 << 20).load(spec("file: d.csv")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more cells than the limit");
    }
}
