package org.graunt.data.split;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.data.cells.DecimalMark;
import org.graunt.data.cells.Numbers;
import org.graunt.data.decode.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTablesTest {
    @TempDir
    Path folder;

    private Path file(String text, Charset charset) throws IOException {
        return Files.write(folder.resolve("t.csv"), text.getBytes(charset));
    }

    private static List<Double> numbers(InputTable table, String column) {
        List<Double> numbers = new ArrayList<>();
        table.forEach(row -> numbers.add(row.number(table.require(column))));
        return numbers;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "term,spot_rate\n1,0.015\n2,0.02\n",
                "Curve of 31 December, in euro\r\n\r\nTerm;Spot Rate\r\nyears;%\r\n1;0,015\r\n2;0,02\r\n",
                "\uFEFFterm\tspot rate\n1\t1.5%\n\n2\t2 %\nSource: the bank\n",
                "```csv\nterm, spot-rate\n1, １.５e-2\n2, .02\nTotal,\n```\n"
            })
    void readsACurveHoweverItWasSaved(String text) throws IOException {
        assertThat(numbers(InputTables.file(file(text, UTF_8)), "spot-rate")).containsExactly(0.015, 0.02);
    }

    @Test
    void doesNotTakeUnquotedDecimalCommasForRowNames() throws IOException {
        InputTable table = InputTables.file(file("term,rate\n1,0,015\n2,0,02\n", UTF_8));
        assertThatThrownBy(() -> numbers(table, "rate")).hasMessageContaining("line 2: the row has 3 cells");
    }

    @Test
    void placesEveryMistake() throws IOException {
        InputTable table = InputTables.file(file("id,amount\na,1\n\"two\nlines\",x\nb,5\nc,NA\n", UTF_8));
        assertThatThrownBy(() -> numbers(table, "amount"))
                .hasMessageContainingAll("t.csv line 3: column 'amount'", "t.csv line 6: column 'amount'");
        InputTable inline =
                InputTables.inline("points", List.of("Sum Assured"), List.of(List.of("1.250"), List.of("much")));
        assertThatThrownBy(() -> numbers(inline, "sum-assured"))
                .hasMessageStartingWith("points row 2: column 'sum-assured'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#N/A",
                "#NV",
                "#N/D",
                "#N/B",
                "#I/T",
                "#Н/Д",
                "#DIV/0!",
                "#¡VALOR!",
                "#¿NOMBRE?",
                "#ÜBERLAUF!",
                "#ДЕЛ/0!",
                "#PUUTTUU!",
                "#NENÍ_K_DISPOZICI",
                "#YOK",
                "#Error",
                "Err:502",
                "########"
            })
    void anErrorValueIsNeitherTextNorEmptyNorAComment(String error) throws IOException {
        InputTable table = InputTables.file(
                file("line,count,note\na,1,x\nb,2," + error + "\n" + error + "," + error + ",\n", UTF_8));
        assertThatThrownBy(() -> table.forEach(row -> row.text(0)))
                .hasMessageContainingAll("line 4: column 'line'", error)
                .hasMessageNotContaining("line 3");
    }

    @Test
    void otherTextWithAHashIsKept() throws IOException {
        List<String> lines = new ArrayList<>();
        InputTables.file(file("line,count\n#1,1\n#UK,2\n#Septicemia (A40-A41),3\n# Check this!\n#####\nTotal\n", UTF_8))
                .forEach(row -> lines.add(row.text(0)));
        assertThat(lines).containsExactly("#1", "#UK", "#Septicemia (A40-A41)");
    }

    @Test
    void refusesALostHeading() throws IOException {
        InputTable table = InputTables.file(file("term,rate,#REF!\n1,0.01,5\n2,0.02,6\n", UTF_8));
        assertThatThrownBy(() -> numbers(table, "rate")).hasMessageContainingAll("heading of column 3", "#REF!");
    }

    @Test
    void decodesAManifest() throws IOException {
        for (Charset charset :
                List.of(UTF_8, StandardCharsets.UTF_16, Charset.forName("windows-1252"), Charset.forName("UTF-32"))) {
            assertThat(TextFiles.read(file("a: é €\r\nb: 2\r", charset))).isEqualTo("a: é €\nb: 2\n");
        }
        Path large = file("#".repeat(3 << 20), UTF_8);
        assertThatThrownBy(() -> TextFiles.read(large))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit");
    }

    @Property(seed = "1", tries = 300)
    void theQuickWayRoundsAsJavaDoes(
            @ForAll @LongRange(min = 1000, max = 999_999_999) long whole,
            @ForAll @IntRange(max = 99_999_999) int fraction) {
        String text = whole + "." + fraction;
        assertThat(Numbers.plain(text)).isEqualTo(Double.parseDouble(text));
        assertThat(Numbers.parse(String.format(Locale.GERMANY, "%,d,%d", whole, fraction), DecimalMark.COMMA))
                .isEqualTo(Double.parseDouble(text));
    }
}
