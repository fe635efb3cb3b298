package org.graunt.plugin.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.formats.Downloads.hcd;
import static org.graunt.plugin.formats.Downloads.hmd;
import static org.graunt.plugin.formats.Downloads.whoDeaths;
import static org.graunt.plugin.formats.Downloads.wonder;
import static org.graunt.plugin.formats.Downloads.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.data.assemble.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
    @TempDir
    Path folder;

    /** Writes the texts as the files a, b, and so on. */
    private Dataset load(String keys, String... texts) throws IOException {
        for (int i = 0; i < texts.length; i++) {
            Files.writeString(folder.resolve(Character.toString('a' + i)), texts[i]);
        }
        return Downloads.LOADER.load(Downloads.spec(folder, keys));
    }

    private Experience first(String keys, String... texts) throws IOException {
        return load(keys, texts).populations().get(0);
    }

    @Test
    void joinsWonderExportsAcrossRevisionsWithoutTheirTotals() throws IOException {
        Dataset data = load(
                "file: [a, b], causes: {cancer: [140-239, C00-D48], other: rest}",
                wonder(1998, "140-239", "390-459", "Gender: Female"),
                wonder(1999, "C00-D48", "I00-I99", "Sex: Female"));
        Experience female = data.populations().get(0);
        assertThat(female.population().keys()).isEqualTo(Map.of("sex", "female"));
        assertThat(female.grid().ages().bands()).containsExactly(AgeBand.of(0));
        assertThat(female.deaths().toArray()).containsExactly(20, 20, 30, 30);
        assertThat(data.warnings())
                .anyMatch(text -> text.contains("2 suppressed counts"))
                .anyMatch(text -> text.contains("22 deaths without a stated age"));
    }

    @ParameterizedTest
    @CsvSource({"False,False,0,0", "False,True,0,4000", "True,False,5,4000", "True,True,0,0"})
    void aRowThatWonderLeftOutIsWhatTheQueryHid(String zeros, String suppressed, double deaths, double exposure)
            throws IOException {
        Experience all = first(
                "file: a, suppressed: midpoint",
                wonder(2019, "C00-D48", "I00-I99", "Show Zero Values: " + zeros, "Show Suppressed: " + suppressed));
        assertThat(all.deaths().at("diseases of the circulatory system", 1, 2019))
                .isEqualTo(deaths);
        assertThat(all.exposure().at("diseases of the circulatory system", 1, 2019))
                .isEqualTo(exposure);
    }

    @Test
    void takesWondersCauseAndYearFromTheFooterAndExposureFromAnotherFile() throws IOException {
        String rows =
                "Notes,Single-Year Ages,Single-Year Ages Code,Deaths,Population,Crude Rate\n,1 year,1,12,Not Applicable,Not Applicable\n";
        Experience all = first(
                "file: [a, b], exposure: c, causes: {dementia: [F01-F03, G30], other: rest}",
                rows
                        + Downloads.footer(
                                "ICD-10 Codes: F03 (Unspecified dementia); G30 (Alzheimer",
                                "disease)",
                                "Year/Month: 2019"),
                rows.replace("12", "40")
                        + Downloads.footer("ICD-10 113 Cause List: #Malignant neoplasms (C00-C97)", "Year/Month: 2019"),
                "year,age,exposure\n2019,1,900\n");
        assertThat(all.deaths().at("dementia", 1, 2019)).isEqualTo(12);
        assertThat(all.deaths().at("other", 1, 2019)).isEqualTo(40);
        assertThat(all.exposure().toArray()).containsOnly(900);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ICD-10 Codes: F01 (Vascular dementia), F03 (Dementia (senile), unspecified), G30 (Alzheimer's disease)",
                "ICD-10 Codes: F01 (Vascular dementia); F03 (Dementia (senile), unspecified); G30 (Alzheimer's disease)",
                "ICD-10 113 Cause List: Dementia (senile), any (F01,F03), #Alzheimer disease (G30)"
            })
    void aFilterStandsForAllItsCodes(String filter) throws IOException {
        String rows = "Notes,Single-Year Ages,Single-Year Ages Code,Deaths,Population,Crude Rate\n,1 year,1,12,900,1\n";
        String export = rows + Downloads.footer(filter, "Year/Month: 2019");
        assertThat(first("file: a", export).grid().causes()).containsExactly("F01,F03,G30");
        String twoYears = rows + Downloads.footer("Year/Month: 2021 (provisional), 2022 (provisional)");
        assertThatThrownBy(() -> load("file: a", twoYears)).hasMessageContaining("has no years");
    }

    @Test
    void countsSingleCodesOnceBesideTheirChapter() throws IOException {
        String chapters = wonder(2019, "C00-D48", "I00-I99");
        String codes = chapters.replace("Neoplasms\",\"C00-D48\",20", "Prostate\",\"C61\",12")
                .replace("Diseases of the circulatory system\",\"I00-I99\",30", "Hypertension\",\"I10\",10")
                .replace("Neoplasms\",\"C00-D48", "Prostate\",\"C61");
        assertThat(first("file: [a, b], ages: 0, causes: kwon-nguyen", chapters, codes)
                        .deaths()
                        .toArray())
                .containsExactly(20, 30);
        assertThat(first("file: [a, b], ages: 0, causes: {prostate: C61, other: rest}")
                        .deaths()
                        .toArray())
                .containsExactly(12, 38);
    }

    @Test
    void refusesAnExportOfSingleMonths() {
        assertThatThrownBy(
                        () -> load("file: a", wonder(2019, "C00-D48", "I00-I99", "Year/Month: Jan., 2019; May, 2019")))
                .hasMessageContaining("single months");
    }

    @Test
    void readsAYieldCurveFromAWorkbook() throws IOException {
        String curve = "Term,Spot rate\n1,0.015\n2,0.02\n";
        Files.write(folder.resolve("one.xlsx"), workbook("Cover", "Made-up rates", "Curve", curve));
        Files.write(folder.resolve("two.xlsx"), workbook("Base", curve, "Stressed", curve));
        InputTable table = Downloads.table(folder, "one.xlsx");
        List<Double> rates = new ArrayList<>();
        table.forEach(row -> rates.add(row.number(table.require("spot-rate"))));
        assertThat(rates).containsExactly(0.015, 0.02);
        assertThatThrownBy(() -> Downloads.table(folder, "two.xlsx")).hasMessageContaining("a workbook each");
    }

    @Test
    void leavesOutAPartialYear() throws IOException {
        String partial = wonder(2020, "C00-D48", "I00-I99")
                .replace(",\"2020\",\"2020\"", ",\"2020 (provisional and partial)\",\"2020\"");
        Dataset data = load("file: [a, b]", wonder(2019, "C00-D48", "I00-I99"), partial);
        assertThat(data.populations().get(0).grid().years()).hasToString("2019");
        assertThat(data.warnings()).anyMatch(text -> text.startsWith("b: 2020 is left out"));
    }

    @Test
    void saysWhatAWonderExportLacks() throws IOException {
        String export = wonder(2019, "C00-D48", "I00-I99");
        assertThatThrownBy(() -> load("file: a", export.replace("ICD Chapter", "MCD - ICD Chapter")))
                .hasMessageContaining("several times");
        assertThatThrownBy(() -> load("file: a", export.replace("\"Year", "\"State")))
                .hasMessageContaining("has no years");
        assertThatThrownBy(() -> load("file: a", export.replace("1-4 years", "4-Jan")))
                .hasMessageContaining("Excel");
        assertThatThrownBy(() -> load("file: a", export.substring(0, export.indexOf("4000"))))
                .hasMessageContaining("cut off");
        assertThat(load("file: a", export.substring(0, export.indexOf("\"---"))).warnings())
                .anyMatch(text -> text.contains("may be cut off"));
    }

    @Test
    void readsHmdDeathsRatesExposureAndPopulation() throws IOException {
        String exposure = hmd("", "2019 0 100.00 200.00 300.00", "2019 1 40.00 50.00 90.00", "2019 2+ 60.00 . .");
        Dataset data = load(
                "file: a, exposure: b",
                hmd("Deaths (period 5x1)", "2019 0 1.50 2.00 3.50", "2019 1+ 3.00 4.00 7.00"),
                exposure);
        assertThat(data.populations())
                .extracting(each -> each.population().name())
                .containsExactly("Utopia/female", "Utopia/male", "Utopia/total");
        assertThat(data.populations().get(0).deaths().toArray()).containsExactly(1.5, 3);
        assertThat(data.populations().get(0).exposure().toArray()).containsExactly(100, 100);
        assertThat(data.populations().get(1).exposure().toArray()).containsExactly(200);
        String rates = hmd("Death rates (period 5x1)", "2019 0 0.250000 0.100000 0.150000");
        assertThat(first("file: a, exposure: b", rates).deaths().toArray()).containsExactly(25);
        String people = hmd(
                "Population size (1-year)",
                "2019- 0 1 1 2",
                "2019+ 0 100 100 200",
                "2020- 0 140 100 240",
                "2020+ 0 9 9 18");
        assertThat(first("file: a, exposure: b", rates, people).exposure().toArray())
                .containsExactly(120);
    }

    @Test
    void refusesHmdFilesThatAreCutSwappedOrOfAnotherKind() {
        String deaths = hmd(
                "Deaths (period 1x1)",
                "2018 0 100.00 200.00 300.00",
                "2018 1+ 1.00 2.00 3.00",
                "2019 0 100.00 200.00 300.00");
        assertThatThrownBy(() -> load("file: a", deaths)).hasMessageContaining("cut off");
        assertThatThrownBy(() -> load("file: a", deaths.substring(0, deaths.length() - 5)))
                .hasMessageContaining("do not add up");
        assertThatThrownBy(() -> load("file: a", deaths.replace("(period", "(cohort")))
                .hasMessageContaining("not period data");
        assertThatThrownBy(() -> load(
                        "file: a, exposure: b",
                        hmd("Exposure to risk (period 1x1)", "2019 0 1 1 2"),
                        hmd("Deaths (period 1x1)", "2019 0 1 1 2")))
                .hasMessageContaining("swapped");
    }

    @Test
    void readsHcdWithoutItsOverlappingColumnsAndItsTotal() throws IOException {
        Experience female = first("file: [a, b]", hcd("d", 30, 10, 20), hcd("e", 1000));
        assertThat(female.population().name()).isEqualTo("UTO/female");
        assertThat(female.grid().causes()).containsExactly("1", "2");
        assertThat(female.grid().ages()).hasToString("0-85+");
        assertThat(List.of(2000, 2001))
                .map(year -> female.deaths().at("2", 85, year))
                .containsOnly(40.0);
        assertThat(female.exposure().at("2", 85, 2000)).isEqualTo(2000);
        assertThat(first("file: a, exposure: b", hcd("m", 30_000, 10_000, 20_000))
                        .deaths()
                        .toArray())
                .containsExactly(female.deaths().toArray(), within(1e-9));
    }

    @Test
    void groupsEachWhoListWithoutItsTotalsAndParents() throws IOException {
        String deaths = Downloads.whoHeader(true)
                + whoDeaths(1997, "08A", "A000", 10)
                + whoDeaths(1997, "08A", "A047", 1)
                + whoDeaths(1997, "08A", "A061", 2)
                + whoDeaths(1997, "08A", "A083", 7)
                + whoDeaths(1998, "09B", "B00", 10)
                + whoDeaths(1998, "09B", "B09", 3)
                + whoDeaths(1998, "09B", "B091", 2)
                + whoDeaths(1998, "09B", "CH02", 3)
                + whoDeaths(1998, "09B", "B27", 7)
                + whoDeaths(1999, "101", "1000", 10)
                + whoDeaths(1999, "101", "1026", 3)
                + whoDeaths(1999, "101", "1029", 2)
                + whoDeaths(1999, "101", "1064", 7)
                + whoDeaths(2000, "10M", "AAA", 10)
                + whoDeaths(2000, "10M", "C50", 2)
                + whoDeaths(2000, "10M", "C509", 1)
                + whoDeaths(2000, "10M", "I219", 7)
                + whoDeaths(2000, "10M", "I219", 99).replace("4999,,", "4999,901,")
                + whoDeaths(2000, "10M", "I219", 99).replace("4999", "1000");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("deaths.zip")))) {
            zip.putNextEntry(new ZipEntry("Morticd"));
            zip.write(deaths.getBytes(UTF_8));
        }
        String population = Downloads.whoHeader(false)
                + IntStream.rangeClosed(1997, 2000)
                        .mapToObj(Downloads::whoPopulation)
                        .collect(Collectors.joining());
        Dataset data = load(
                "file: deaths.zip, exposure: a, select: {country: 4999}, causes: {cancer: [140-239, C00-D48], other: rest}",
                population);
        Experience female = data.populations().get(0);
        for (int year = 1997; year <= 2000; year++) {
            // Ages 65-69 are column 19.
            assertThat(female.deaths().at("cancer", 65, year)).isEqualTo(3 * 19);
            assertThat(female.deaths().at("other", 65, year)).isEqualTo(7 * 19);
        }
        assertThat(female.exposure().at("other", 1, 2000)).isEqualTo(400_000);
        assertThat(female.exposure().at("other", 85, 2000)).isEqualTo(300_000);
        assertThat(data.warnings()).anyMatch(text -> text.contains("parts of a country"));
    }

    @Test
    void readsASheetInAnyLayout() throws IOException {
        Files.write(folder.resolve("one.xlsx"), workbook("Cover", "Made-up data", "Data", Downloads.TIDY));
        assertThat(first("file: one.xlsx").deaths().toArray()).containsExactly(1.234, 3, 2, 4);
        Files.write(folder.resolve("two.xlsx"), workbook("D", hcd("d", 30, 10, 20), "E", hcd("e", 1000)));
        assertThat(first("file: two.xlsx, sheet: d, exposure: two.xlsx, exposure-sheet: 2")
                        .rate(1, 0, 0))
                .isEqualTo(0.02);
        assertThatThrownBy(() -> load("file: two.xlsx")).hasMessageContainingAll("'D', 'E'", "data.sheet");
        Files.write(folder.resolve("bad.xlsx"), workbook("Data", Downloads.TIDY.replace(",4,", ",four,")));
        assertThatThrownBy(() -> load("file: bad.xlsx"))
                .hasMessageStartingWith("bad.xlsx sheet 'Data' line 7: column 'deaths'");
    }

    @Test
    void refusesAWorkbookBeyondItsLimits() throws IOException {
        Map<String, String> parts =
                Map.of("levels of nesting", "<a>".repeat(1000), "MB in one row", "<a><b><row>" + "x".repeat(5 << 20));
        for (Map.Entry<String, String> part : parts.entrySet()) {
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("w.xlsx")))) {
                zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
                zip.write(part.getValue().getBytes(UTF_8));
            }
            assertThatThrownBy(() -> load("file: w.xlsx"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(part.getKey());
        }
    }
}
