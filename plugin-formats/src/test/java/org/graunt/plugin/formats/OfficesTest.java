package org.graunt.plugin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.graunt.api.data.Experience;
import org.graunt.data.assemble.Dataset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up figures in the layouts of the statistical offices. */
class OfficesTest {
    static final String EUROSTAT = """
            freq,unit,sex,age,icd10,resid,geo\\TIME_PERIOD\t2018 \t2019\s
            A,NR,M,Y65,A-R_V-Y,TOT_IN,BE\t99 \t99\s
            A,NR,M,Y65,A-R_V-Y,TOT_RESID,BE\t50 \t60 p
            A,NR,M,Y65,I20-I25,TOT_RESID,BE\t10 \t: c
            A,NR,M,Y65,I_OTH,TOT_RESID,BE\t5 b\t6\s
            A,NR,M,Y65,C,TOT_RESID,BE\t20 \t21\s
            A,NR,M,Y65,C33_C34,TOT_RESID,BE\t8 \t9\s
            A,RT,M,Y65,C,TOT_RESID,BE\t777.7 \t777.7\s
            """;

    static final String DESTATIS = """
            Tabelle: 23211-0004
            Gestorbene: Deutschland, Jahre, Todesursachen, Geschlecht,;;;;;
            Gestorbene (Anzahl);;;;;
            ;;Geschlecht;;;
            ;;m\u00e4nnlich;;weiblich;
            ;;unter 1 Jahr;1 bis unter 15 Jahre;unter 1 Jahr;1 bis unter 15 Jahre
            2018;;;;;
            ;Neubildungen;3;4;-;.
            ;Leuk\u00e4mie;1;2;-;-
            ;Insgesamt;10;20;30;40
            __________
            \u00a9 Statistisches Bundesamt (Destatis), 2020
            """;

    static final String NOMIS = IntStream.of(2018, 2019)
            .mapToObj(year -> """

                    "Mortality statistics - underlying cause, sex and age"
                    "ONS Crown Copyright Reserved [from Nomis on 1 May 2020]"
                    "Area Name  :","Wales"
                    "Gender     :","Male"
                    "date       :","%d"
                    "measure    :","Deaths"

                    "cause of death","total (all ages)","Aged 65","Aged 66"

                    "A00-R99,U00-Y89 All causes, all ages",900,%d,70
                    "C00-D48 II Neoplasms",300,20,21
                    "C33-C34 Malignant neoplasm of trachea, bronchus and lung",90,8,9
                    "LC17 Lung cancer",90,8,9

                    "","Figures may be revised."
                    """.formatted(year, year - 1968))
            .collect(Collectors.joining());

    static final String IHME = """
            measure,location,sex,age,cause,metric,year,val,upper,lower
            Deaths,Utopia,Male,65 years,Non-communicable diseases,Number,2018,50,60,40
            Deaths,Utopia,Male,65 years,Non-communicable diseases,Rate,2018,2500,3000,2000
            Deaths,Utopia,Male,65 years,Non-communicable diseases,Percent,2018,0.9,1,0.8
            Deaths,Utopia,Male,Age-standardized,Non-communicable diseases,Rate,2018,700,800,600
            Prevalence,Utopia,Male,65 years,Non-communicable diseases,Number,2018,900,990,800
            Deaths,Utopia,Male,65 years,Ischemic stroke,Number,2018,7,8,6
            Deaths,Utopia,Male,65 years,Asthma,Number,2018,2,3,1
            Deaths,Utopia,Male,65 years,Injuries,Number,2018,5,6,4
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeExposure() {
        write("e.csv", "age,2018,2019\n65,1000,1000\n66,1000,1000\n");
    }

    private void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Dataset load(String keys) {
        return Downloads.LOADER.load(Downloads.spec(folder, keys));
    }

    private Dataset load(String text, String keys) {
        write("d.csv", text);
        return load("file: d.csv, " + keys);
    }

    private static Experience only(Dataset data) {
        assertThat(data.populations()).hasSize(1);
        return data.populations().get(0);
    }

    @Test
    void eurostatCountsDeathsByResidenceOnceAndNoRate() {
        Dataset data = load(EUROSTAT, "exposure: e.csv, suppressed: 2, causes: {circulatory: I00-I99, other: rest}");
        assertThat(only(data).population().name()).isEqualTo("BE/male");
        assertThat(only(data).deaths().toArray()).containsExactly(15, 8, 35, 52);
        assertThat(String.join("\n", data.warnings())).contains("TOT_IN", "RT", "break in series", "provisional");
    }

    @Test
    void covidHadNoDeathsBeforeItHadCodes() {
        Dataset data = load(
                EUROSTAT + "A,NR,M,Y65,U071,TOT_RESID,BE\t: \t: \n",
                "exposure: e.csv, causes: {covid: U07.1, other: rest}");
        assertThat(only(data).deaths().toArray()).containsExactly(0, 0, 50, 60);
    }

    @Test
    void eurostatsOpenAgeFollowsTheLastAgeOfEachYear() {
        String people = IntStream.rangeClosed(97, 99)
                .mapToObj(age -> "A,NR,Y" + age + ",M,BE\t" + (age < 99 ? "10" : ":") + " \t20 \n")
                .collect(Collectors.joining("", "freq,unit,age,sex,geo\\TIME_PERIOD\t2018 \t2019 \n", ""));
        write("estat_demo_pjan.tsv", people + "A,NR,Y_OPEN,M,BE\t30 \t40 \nA,NR,TOTAL,M,BE\t999 \t999 \n");
        Dataset data = load("year,age,male\n2018,97,1\n2018,98,1\n2018,99+,1\n", "exposure: estat_demo_pjan.tsv");
        assertThat(only(data).exposure().toArray()).containsExactly(15, 15, 45);
    }

    @Test
    void eurostatsOtherTablesAreRefused() {
        String start = "DATAFLOW,freq,unit,sex,age,geo,TIME_PERIOD,OBS_VALUE\n";
        assertThatThrownBy(() -> load(start + "ESTAT:DEMO_FASEC(1.0),A,NR,M,Y30,BE,2018,5\n", ""))
                .hasMessageContaining("demo_fasec");
        assertThatThrownBy(() -> load(start + "ESTAT:DEMO_MAGER(1.0),A,NR,M,Y30,BE,2018,5\n", ""))
                .hasMessageContainingAll("age reached", "demo_magec");
        for (String table : new String[] {"hlth_co_disch1", "hlth_cd_apyll"}) {
            write(table + ".tsv", EUROSTAT);
            assertThatThrownBy(() -> load("file: " + table + ".tsv, exposure: e.csv"))
                    .hasMessageContaining("neither deaths nor population");
        }
        assertThatThrownBy(() -> load(EUROSTAT.replace(",NR,", ",RT,").replaceAll(".*777.*\n", ""), ""))
                .hasMessageContaining("but no deaths");
        write("d.tsv", EUROSTAT);
        assertThatThrownBy(() -> load("year,age,deaths\n2018,65,1\n", "exposure: d.tsv"))
                .hasMessageContaining("swapped");
    }

    @Test
    void destatisAsDisplayedAndFlat() {
        write(
                "p.csv",
                "statistics_code;statistics_label;time_code;time_label;time;1_variable_code;1_variable_label;"
                        + "1_variable_attribute_code;1_variable_attribute_label;2_variable_code;2_variable_label;"
                        + "2_variable_attribute_code;2_variable_attribute_label;value;value_unit;value_variable_code;"
                        + "value_variable_label\n"
                        + IntStream.range(0, 8)
                                .mapToObj(row ->
                                        "12411;Fortschreibung;STAG;Stichtag;%d-12-31;GES;Geschlecht;G%d;%s;ALT;Alter;A%d;%s;%d;Anzahl;BEVSTD;Bev\u00f6lkerungsstand\n"
                                                .formatted(
                                                        2017 + row / 4,
                                                        row % 2,
                                                        row % 2 == 0 ? "m\u00e4nnlich" : "weiblich",
                                                        row / 2 % 2,
                                                        row / 2 % 2 == 0 ? "unter 1 Jahr" : "1 bis unter 15 Jahre",
                                                        1000 + 100 * row))
                                .collect(Collectors.joining()));
        Experience male =
                only(load(DESTATIS, "exposure: p.csv, select: {sex: male}, causes: {cancer: C00-D48, other: rest}"));
        assertThat(male.deaths().toArray()).containsExactly(3, 4, 7, 16);
        assertThat(male.exposure().toArray()).containsExactly(1200, 1400, 1200, 1400);
        assertThatThrownBy(() -> load(DESTATIS.replace("Leuk\u00e4mie", "Lymphome"), "exposure: p.csv"))
                .hasMessageContainingAll("line 9", "'Lymphome'");
    }

    @Test
    void nomisInBlocks() {
        Experience data =
                only(load(NOMIS.replace(' ', '\u00a0'), "exposure: e.csv, causes: {lung: C33-C34, other: rest}"));
        assertThat(data.population().name()).isEqualTo("Wales/male");
        assertThat(data.deaths().at("lung", 66, 2018)).isEqualTo(9);
        assertThat(data.deaths().at("other", 65, 2019)).isEqualTo(43);
        assertThatThrownBy(() -> load(NOMIS.replace("\"Deaths\"", "\"Age-standardised mortality rate\""), ""))
                .hasMessageContaining("but no deaths");
    }

    @Test
    void statcanFromItsZipWithItsPopulation() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("t.zip")))) {
            zip.putNextEntry(new ZipEntry("13100394_MetaData.csv"));
            zip.write("Cube Title,Product Id\nDeaths,13100394\n".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("13100394.csv"));
            zip.write("""
                    REF_DATE,GEO,Age at time of death,Sex,Characteristics,UOM,SCALAR_FACTOR,VALUE,STATUS
                    2018,"Canada, place of residence","Age at time of death, 15 to 24",Males,Number of deaths,Number,units,9,
                    2018,"Canada, place of residence","Age at time of death, 15 to 19 years",Males,Number of deaths,Number,units,4,
                    2018,"Canada, place of residence","Age at time of death, 20 to 24 years",Males,Number of deaths,Number,units,5,p
                    2018,"Canada, place of residence","Age at time of death, 20 to 24 years",Males,Rank of leading causes of death,Number,units,1,
                    """.getBytes(StandardCharsets.UTF_8));
        }
        write("p.csv", """
                REF_DATE,GEO,Gender,Age group,UOM,SCALAR_FACTOR,VALUE,STATUS
                2018,Canada,Men+,15 to 19 years,Persons,units,400,
                2018,Canada,Men+,20 to 24 years,Persons,units,500,
                2018,Canada,Men+,Median age,Years,units,40.1,
                2018,Canada,Total - gender,20 to 24 years,Persons,units,990,
                """);
        Experience data = only(load("file: t.zip, exposure: p.csv"));
        assertThat(data.deaths().toArray()).containsExactly(4, 5);
        assertThat(data.exposure().toArray()).containsExactly(400, 500);
    }

    @Test
    void statcanAsDisplayed() {
        Experience data = only(load("""
                "Leading causes of death, total population, by age group 1 2"
                "Table: 13-10-0394-01 (formerly CANSIM 102-0561)"

                "Geography, place of residence 4 5","Canada, place of residence",,,
                "Age at time of death 6","Age at time of death, 65 years",,,
                "Sex 10","Males",,,
                "Characteristics","Rank of leading causes of death 15",,"Number of deaths",
                "Leading causes of death (ICD-10) 11 12","2018","2019","2018","2019"
                ,"Number",,,
                "Total, all causes of death [A00-Y89]","..","..","1,050","1,060"
                "Malignant neoplasms [C00-C97] 14","1","1","400","410"

                Footnotes:
                1,"Made up, in 2020."
                """, "exposure: e.csv, causes: {cancer: C00-D48, other: rest}"));
        assertThat(data.population().name()).isEqualTo("Canada/male");
        assertThat(data.deaths().toArray()).containsExactly(400, 410, 650, 650);
    }

    @Test
    void ihmeCountsEachDeathOnceAndImpliesTheExposure() {
        Dataset data = load(IHME, "causes: {stroke: ischemic stroke, other: rest}");
        assertThat(only(data).deaths().toArray()).containsExactly(7, 48);
        assertThat(only(data).exposure().get(0, 0, 0)).isCloseTo(2000, within(1e-9));
        assertThat(String.join("\n", data.warnings())).contains("'Asthma' are not used", "Prevalence");
    }

    @Test
    void aUsersMappingOfAnOfficesColumnsStillHolds() {
        Dataset data = load(
                IHME.replaceAll(".*(Age-standardized|Prevalence).*\n", ""),
                "exposure: e.csv, columns: {deaths: val, keys: [metric]}, select: {metric: Number}");
        assertThat(only(data).population().name()).isEqualTo("Deaths/Utopia/male/Number");
    }

    @Test
    void onsSheetsAreJoinedAndAbsentRowsAreZero() throws IOException {
        String header = "ICD_9,yr,sex,age,ndths\n";
        Files.write(
                folder.resolve("w.xlsx"),
                Downloads.workbook(
                        "description", "code,first,second\n119,a,b\n1629,c,d",
                        "icd9_1", header + "119,2018,1,65,3\n1629,2018,1,65,4\n1629,2018,1,66,5",
                        "icd9_2", header + "119,2019,1,66,6\n1629,2019,1,65,7"));
        Experience data =
                only(load("file: w.xlsx, format: ons, exposure: e.csv, causes: {infectious: 001-139, other: rest}"));
        assertThat(data.deaths().at("infectious", 65, 2018)).isEqualTo(3);
        assertThat(data.deaths().at("other", 65, 2019)).isEqualTo(7);
        assertThat(data.isObserved(0, 1, 0)).isTrue();
        assertThatThrownBy(() -> Downloads.table(folder, "w.xlsx")).hasMessageContaining("a workbook each");
    }

    @Test
    void aSheetsNameSaysWhatItsMatrixIs() throws IOException {
        Files.write(
                folder.resolve("w.xlsx"),
                Downloads.workbook("Deaths", "age,2018,2019\n65,1,2", "Exposure", "age,2018,2019\n65,100,200"));
        assertThat(only(load("file: w.xlsx")).exposure().toArray()).containsExactly(100, 200);
        Files.write(
                folder.resolve("w.xlsx"),
                Downloads.workbook("Men", "age,2018,2019\n65,1,2", "Women", "age,2018,2019\n65,3,4"));
        write("e.csv", "age,sex,2018,2019\n65,female,100,200\n");
        assertThat(only(load("file: w.xlsx, exposure: e.csv, select: {sex: female}"))
                        .deaths()
                        .toArray())
                .containsExactly(3, 4);
    }

    @Test
    void aMergedCellInTheHeaderOrTheStubHoldsForAllThatItCovers() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Table 1");
            String[] lines = {
                "cause,age,Deaths,,Population,", ",,2018,2019,2018,2019", "a,65,1,2,90,80", ",66,3,4,70,60"
            };
            for (int row = 0; row < lines.length; row++) {
                String[] cells = lines[row].split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    if (!cells[column].isEmpty()) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
            sheet.range(0, 0, 1, 0).merge();
            sheet.range(0, 1, 1, 1).merge();
            sheet.range(0, 2, 0, 3).merge();
            sheet.range(0, 4, 0, 5).merge();
            sheet.range(2, 0, 3, 0).merge();
        }
        Files.write(folder.resolve("w.xlsx"), out.toByteArray());
        Experience data = only(load("file: w.xlsx"));
        assertThat(data.deaths().at("a", 66, 2019)).isEqualTo(4);
        assertThat(data.exposure().at("a", 66, 2018)).isEqualTo(70);
    }
}
