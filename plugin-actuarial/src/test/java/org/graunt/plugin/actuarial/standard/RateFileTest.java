package org.graunt.plugin.actuarial.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.standard.StandardTable.ULTIMATE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateFileTest {
    private static final Population MALE = new Population(Map.of("sex", "male"));
    private static final String AGE = "<AxisDef id=\"Age\"><AxisName>Age</AxisName></AxisDef>";
    private static final String PER_MILLE = "<XTbML><Table><MetaData><ScalingFactor>3</ScalingFactor>" + AGE
            + "</MetaData>\n<Values><Axis><Y t=\"60\">8.5</Y><Y t=\"61\">1000</Y></Axis></Values></Table></XTbML>";
    private static final String SOA_CSV = """
            Table Name:,"Made up, for a test – ""male""\"
            Content Type:,Insured Lives Mortality
            Comments:,"Two
            lines"

            Table # ,1
            Scaling Factor:,0
            "Row, Column (if applicable)->id:",Age,Duration
            Row\\Column,1,2
            60,0.001,0.002
            61,0.003,0.004

            Table # ,2
            Scaling Factor:,0
            "Row, Column (if applicable)->id:",Age,
            Row\\Column,1,
            61,0.005,
            62,0.006,
            63,1,
            """;

    @TempDir
    Path folder;

    private Either<InputTable, Path> file(String text, Charset charset) throws IOException {
        return Either.second(Files.writeString(folder.resolve("t.txt"), text, charset));
    }

    private StandardTable table(String text) throws IOException {
        return RateFile.tables(file(text, StandardCharsets.UTF_8), Map.of(), null)
                .of(MALE);
    }

    /** Rows end in semicolons, and cells in spaces. */
    private static Either<InputTable, Path> plain(String text) {
        List<List<String>> rows = Arrays.stream(text.split("; "))
                .map(row -> List.of(row.split(" ")))
                .toList();
        return Either.first(InputTable.of("t.csv", rows.get(0), rows.subList(1, rows.size())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age qx; 60 0.1; 61 0.25
            x lx; 60 1000; 61 900; 62 675
            age lx qx mx; 60 7 0.1 3; 61 5 0.25 3
            age female male; 60 0.3 0.1; 61 0.4 0.25
            age l_F l_M; 60 10 1000; 61 5 900; 62 1 675
            gender age q; F 60 0.3; M 60 0.1; M 61 0.25
            age 2019 2020; 60 0.5 0.1; 61 0.5 0.25
            population scenario age year q; NL/male baseline 60 2020 0.1; NL/male baseline 61 2020 0.25; NL/male cure 61 2020 0; NL/female baseline 60 2020 0.3
            issue-age 1 2 ultimate; 58 0.01 0.02 0.1; 59 0.01 0.02 0.25
            attained-age duration q; 60 0 0.01; 60 ultimate 0.1; 61 ultimate 0.25
            """)
    void plainLayoutsGiveTheSameRates(String text) {
        StandardTable table = RateFile.tables(plain(text), Map.of(), null).of(MALE);
        assertThat(table.q(60, ULTIMATE, 2020)).isCloseTo(0.1, within(1e-15));
        assertThat(table.q(61, ULTIMATE, 2020)).isCloseTo(0.25, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            age q; 60 8.5; 61 9.3                   | row 1: q is 8.5; a probability of death lies from 0 to 1, so divide a table per mille
            age q; 60 -0.1                          | q is -0.1
            age q; 60 0.1; 62 0.2                   | has no q for age 61
            age q; 60 0.1; 60 0.2                   | age 60 is there twice
            age q; 60-64 0.1                        | each single age
            age q; 60 1; 61 0.5                     | a table ends at its q of 1
            age l; 60 10; 61 11                     | survivors cannot rise
            age rate; 60 0.1                        | needs a column 'q' or 'l'
            age female; 60 0.1                      | none that are clearly for the population male
            age 1 ultimate; 60 0.1 0.2              | give select-by
            age 1 2; 60 0.1 0.2                     | no ultimate ones
            case age q; a 60 0.1; b 60 0.2          | has the cases a, b
            """)
    void aWrongTableIsNamed(String text, String message) {
        assertThatThrownBy(() -> RateFile.tables(plain(text), Map.of(), null).of(MALE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age improvement; 60 1.5; 61 0.5                        | in per cent
            age improvement; 60 0.8; 61 0.5; 62 0; 63 0; 64 0      | in per cent
            age year improvement; 60 2020 0.01; 60 2022 0.01       | no improvement for age 60 in 2021
            """)
    void aWrongScaleIsNamed(String text, String message) {
        assertThatThrownBy(() -> RateFile.scales(plain(text), Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.csv", message);
    }

    @Test
    void aScaleRunsBothWaysAndItsLastYearHolds() {
        Scale scale = RateFile.scales(plain("age 2019 2020 2021+; 60-64 0.01 0.02 0.03; 65 0 0 0.05"), Map.of())
                .of(MALE);
        assertThat(scale.factor(62, 2019, 2023)).isCloseTo(0.98 * Math.pow(0.97, 3), within(1e-15));
        assertThat(scale.factor(20, 2020, 2018)).isCloseTo(1 / (0.98 * 0.99), within(1e-15));
        assertThat(scale.factor(90, 2018, 2021)).isCloseTo(0.95, within(1e-15));
        assertThatThrownBy(() -> scale.require(2017, 2021)).hasMessageContaining("need improvement from 2018");
    }

    @Test
    void theYearThatWhereChoosesOfATableDoesNotCutItsScale() {
        RateFile<Scale> scale = RateFile.scales(
                plain("age year improvement; 60 2019 0.01; 60 2020 0.02; 60 2021 0.03"), Map.of("year", "2019"));
        assertThat(scale.of(MALE).factor(60, 2019, 2021)).isCloseTo(0.98 * 0.97, within(1e-15));
        assertThat(scale.columns()).doesNotContain("year");
    }

    @Test
    void whereChoosesASexAcrossTheColumnsToo() {
        assertThat(RateFile.tables(plain("age female male; 60 0.3 0.1"), Map.of("sex", "M"), null)
                        .of(Population.ALL)
                        .q(60, ULTIMATE, 0))
                .isEqualTo(0.1);
    }

    @Test
    void theScalingFactorIsApplied() throws IOException {
        assertThat(table("\uFEFF" + PER_MILLE).q(60, ULTIMATE, 0)).isEqualTo(0.0085);
    }

    @Test
    void wrongXmlIsRefusedWithItsLine() throws IOException {
        Path secret = Files.writeString(folder.resolve("other.txt"), "7");
        Map.of(
                        PER_MILLE.replace(">3<", ">0<"),
                        "line 2: q is 8.5",
                        "<!DOCTYPE XTbML [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>"
                                + PER_MILLE.replace("8.5", "&e;"),
                        "has a DOCTYPE",
                        PER_MILLE.replace("8.5", "&e;"),
                        "the XML is broken",
                        PER_MILLE.substring(0, 190),
                        "cut off",
                        PER_MILLE.replace("<Table>", "<ContentType>Projection Scale</ContentType><Table>"),
                        "give it as improvement",
                        PER_MILLE.replace("Age", "Birth Year"),
                        "axes are [birth year]",
                        "<XTbML>" + "<a>".repeat(30),
                        "limit of 20 levels",
                        PER_MILLE + " ".repeat(16 << 20),
                        "limit of 16 MB")
                .forEach((text, message) -> assertThatThrownBy(() -> table(text))
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll("t.txt", message));
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, false", "UTF-16, false", "UTF-8, true"})
    void theSocietysCsvHasSelectAndUltimateRates(String charset, boolean semicolons) throws IOException {
        String text = semicolons ? SOA_CSV.replaceAll(",(?! )", ";").replace('.', ',') : SOA_CSV.replace("\n", "\r\n");
        Either<InputTable, Path> file = file(text, Charset.forName(charset));
        StandardTable byIssue =
                RateFile.tables(file, Map.of(), SelectBy.ISSUE_AGE).of(MALE);
        assertThat(List.of(byIssue.q(60, 0, 0), byIssue.q(61, 1, 0), byIssue.q(62, 2, 0)))
                .containsExactly(0.001, 0.002, 0.006);
        RateFile<StandardTable> byAttained = RateFile.tables(file, Map.of(), SelectBy.ATTAINED_AGE);
        assertThat(byAttained.of(MALE).q(61, 1, 0)).isEqualTo(0.004);
        assertThat(byAttained.sexWarning(MALE)).isEmpty();
        assertThat(byAttained.sexWarning(new Population(Map.of("sex", "female"))))
                .isPresent();
    }

    @Test
    void theValuationBasicTableShowsThatItGoesByIssueAge() {
        Either<InputTable, Path> file = Either.second(RealData.file("tables/t3252.xml"));
        StandardTable table = RateFile.tables(file, Map.of(), null).of(MALE);
        assertThat(List.of(table.q(45, 0, 0), table.q(69, 24, 0), table.q(70, 25, 0)))
                .containsExactly(0.00035, 0.01021, 0.01147);
        assertThatThrownBy(() -> RateFile.tables(file, Map.of(), SelectBy.ATTAINED_AGE))
                .hasMessageContaining("go by issue-age");
    }
}
