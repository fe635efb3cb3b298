package org.graunt.core.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.data.DataLoader;
import org.graunt.data.assemble.Dataset;
import org.graunt.data.cells.Labels;
import org.graunt.data.describe.Survey;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The forms in which people save one and the same table. */
class TidyFormsTest extends Fixture {
    private static final String TABLE = clean().replace(",a,", ",démence,");

    private static Named<byte[]> form(String name, String text) {
        return Named.of(name, text.getBytes(UTF_8));
    }

    private static String numbered(String header, String quote) {
        List<String> lines = TABLE.lines().toList();
        return IntStream.range(1, lines.size())
                .mapToObj(i -> quote + i + quote + "," + lines.get(i))
                .collect(Collectors.joining("\n", header, "\n"));
    }

    static Stream<Named<byte[]>> forms() {
        List<String> rows = new ArrayList<>(TABLE.lines().skip(1).toList());
        Collections.shuffle(rows, new Random(1));
        String semicolons = TABLE.replace(',', ';').replace('.', ',');
        return Stream.of(
                form("byte-order mark", "\uFEFF" + TABLE),
                Named.of("UTF-16", TABLE.getBytes(StandardCharsets.UTF_16)),
                Named.of("UTF-16 without a mark", TABLE.getBytes(StandardCharsets.UTF_16LE)),
                Named.of("Windows-1252", TABLE.getBytes(Charset.forName("windows-1252"))),
                form("CRLF", TABLE.replace("\n", "\r\n")),
                form("CR", TABLE.replace('\n', '\r')),
                form("no last line end", TABLE.strip()),
                form("semicolons", semicolons),
                form("sep line", "sep=;\n" + semicolons),
                form("thousands points", semicolons.replaceAll("(\\d\\d)(\\d{3},5)", "$1.$2")),
                form("thousands spaces", semicolons.replaceAll("(\\d\\d)(\\d{3},5)", "$1\u202f$2")),
                form("thousands commas", TABLE.replaceAll("(\\d\\d)(\\d{3}\\.5)", "\"$1,$2\"")),
                form("tabs", TABLE.replace(',', '\t')),
                form("aligned with spaces", TABLE.replace(",", "   ")),
                form("capitals", TABLE.toUpperCase(Locale.ROOT)),
                form("stray spaces", TABLE.replace(",", " ,\u00a0")),
                form("decomposed accents", TABLE.replace("é", "e\u0301")),
                form(
                        "title and note",
                        "Deaths by year, age and sex,,,,,\nSource: \"the\" office\n\n" + TABLE
                                + "\nSource: the office, 2020\n"),
                form("units", TABLE.replace("exposure\n", "exposure\n,years,,,(n),person-years\n")),
                form("empty rows", TABLE.replace("\n2018", "\n\n,,,,,\n2018")),
                form("repeated header", TABLE.replace("\n2018,60,female,d", "\n" + HEADER + "2018,60,female,d")),
                form("write.csv", numbered("\"\"," + HEADER, "\"")),
                form("write.table", numbered(HEADER, "")),
                form("shuffled", HEADER + String.join("\n", rows)),
                form(
                        "other names",
                        TABLE.replace(HEADER, "Calendar Year,Age_Group,Gender,Cause of death,Dx,Person-years\n")
                                .replace("female", "F")
                                .replace("male", "Men")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheSameResultAsTheCleanFile(byte[] content) {
        write("form.csv", content);
        Dataset data = loadFiles("file: form.csv");
        assertThat(content(data)).isEqualTo(content(load(TABLE, "")));
        assertThat(data.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<1|0",
                "under 1 year|0",
                "65 to 69|65-69",
                "65–69|65-69",
                "Aged 65 - 69 years|65-69",
                "[65,70)|65-69",
                "85 and over|85+",
                "85 years or older|85+",
                ">=85|85+",
                ">84|85+",
                "Y_GE85|85+",
                "Y_LT5|0-4",
                "01-04|1-4",
                "65.0|65"
            })
    void readsTheUsualAges(String label, String band) {
        assertThat(Labels.age(label)).hasToString(band);
    }

    @Test
    void readsAWideTableAndMappedColumns() {
        String longForm =
                "year,age,cause,deaths,exposure\n2019,60,a,1,100\n2019,60,b,2,100\n2019,61,a,3,90\n2019,61,b,4,90\n";
        List<String> expected = content(load(longForm, ""));
        assertThat(content(load("year,age,A,deaths_b,total,population\n2019,60,1,2,3,100\n2019,61,3,4,7,90\n", "")))
                .isEqualTo(expected);
        assertThat(content(load(
                        longForm.replace("year,age,cause,deaths", "when,old,why,dead"),
                        "columns: {year: when, age: old, cause: why, deaths: dead}")))
                .isEqualTo(expected);
    }

    @Test
    void turnsRatesIntoDeaths() {
        assertThat(first("year,age,mx,exposure\n2019,60,0.25,200\n", "")
                        .deaths()
                        .get(0))
                .isEqualTo(50);
        assertThat(first("year,age,\"Rate per 100,000\",population\n2019,60,25000,200\n", "")
                        .deaths()
                        .get(0))
                .isEqualTo(50);
        assertThat(first("year,age,rate,exposure\n2019,60,250,200\n", "rate-per: 1000")
                        .deaths()
                        .get(0))
                .isEqualTo(50);
        refusal("year,age,rate,exposure\n2019,60,250,200\n", "").hasMessageContaining("rate-per");
    }

    @Test
    void asksAboutANumberThatOthersDoNotSettle() {
        String text = "year;age;deaths;exposure\n2019;60;1,234;90000\n2019;61;12;80000\n";
        refusal(text, "").hasMessageContainingAll("line 2", "'1,234'", "thousands separator");
        assertThat(first(text, "decimal: point").deaths().get(0)).isEqualTo(1234);
        assertThat(first(text, "decimal: comma").deaths().get(0)).isEqualTo(1.234);
        assertThat(first(text.replace(";12;", ";12,5;"), "").deaths().get(0)).isEqualTo(1.234);
        assertThat(first(text.replace("80000", "1,080,000"), "").deaths().get(0))
                .isEqualTo(1234);
    }

    @Test
    void splitsByFurtherKeysButNotByFigures() {
        Dataset data = load("country,year,age,deaths,exposure,se\nNO,2019,60,1,99,0.5\nSE,2019,60,2,99,0.7\n", "");
        assertThat(data.populations())
                .extracting(each -> each.population().name())
                .containsExactly("NO", "SE");
        assertThat(data.warnings()).singleElement().asString().contains("columns not used: se");
    }

    @Test
    void aColumnPopulationBesideTheExposureNamesPopulations() {
        String first = "population,year,age,deaths,exposure\nNO,2019,60,1,99\n";
        assertThat(load(first + "SE,2019,60,2,99\n", "").populations())
                .extracting(each -> each.population().name())
                .containsExactly("NO", "SE");
        assertThat(load(first, "").warnings()).singleElement().asString().contains("columns not used: population");
    }

    @Test
    void convertsToAFileThatReadsTheSame() {
        String text = without(TABLE, "2018,61,male,b");
        List<String> expected = content(load(text, ""));
        StringWriter tidy = new StringWriter();
        Survey survey = new DataLoader(Map.of()).convert(spec("file: d.csv"), tidy);
        assertThat(survey.populations())
                .extracting(Survey.Summary::missingCells)
                .containsExactly(0L, 1L);
        assertThat(survey.populations().get(0).totals()).containsEntry("b", 3 * 86.0);
        assertThat(content(load(tidy.toString(), ""))).isEqualTo(expected);
    }
}
