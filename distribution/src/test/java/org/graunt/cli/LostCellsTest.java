package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up model points and deaths in which a cell is lost, which must not pass for an empty one. */
class LostCellsTest {
    private static final Path CASE = Cli.ROOT
            .resolve("distribution/src/test/resources/org/graunt/cli/lost-cells")
            .toAbsolutePath();

    @TempDir
    Path folder;

    private Cli value(Path points) {
        return Cli.call(
                "run",
                CASE.resolve("study.yaml"),
                "--set",
                "valuations.book.model-points=" + points,
                "--out",
                folder.resolve("out"));
    }

    /** A copy of the sound workbook, with a piece of its sheet's XML replaced. */
    private Path edited(String piece, String replacement) throws IOException {
        Path copy = Files.write(folder.resolve("edited.xlsx"), Files.readAllBytes(CASE.resolve("ok.xlsx")));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            assertThat(Files.readString(sheet)).contains(piece);
            Files.writeString(sheet, Files.readString(sheet).replace(piece, replacement));
        }
        return copy;
    }

    @ParameterizedTest
    @CsvSource({
        "na.csv, 2, count, #N/A",
        "na.xlsx, 2, count, #N/A",
        "na2.xlsx, 2, premium, #N/A",
        "na2.xlsx, 3, term, #N/A",
        "formula.xlsx, 2, count, no stored value",
        "mergedterm.xlsx, 3, term, merged",
        "cut.csv, 3, count, ends after 5 of its 7"
    })
    void modelPointsAreRefusedByRowAndColumn(String file, int line, String column, String why) {
        Cli call = value(CASE.resolve(file));
        assertThat(call.status()).isNotZero();
        assertThat(call.err().replaceAll("\\s+", " "))
                .contains(file, "line " + line + ": column '" + column + "'", why);
    }

    /** The last cell is a premium of 0, so it may as well be left out, or be a formula that gave empty text. */
    @ParameterizedTest
    @CsvSource({"<c r=\"G3\" t=\"n\"><v>0</v></c>", "''", "<c r=\"G3\" t=\"str\"><f>T(0)</f><v></v></c>"})
    void aSoundWorkbookIsValued(String lastCell) throws IOException {
        value(edited("<c r=\"G3\" t=\"n\"><v>0</v></c>", lastCell)).succeeded();
        assertThat(Cli.number(Cli.rows(folder.resolve("out/values.csv")), "central", "measure=line:T"))
                .isCloseTo(-3_663_686, within(0.5));
    }

    @Test
    void mergedNotesBelowTheRowsDoNoHarm() throws IOException {
        value(edited("</sheetData>", """
                <row r="5"><c r="A5" t="inlineStr"><is><t>Source: the ledger</t></is></c></row></sheetData>
                <mergeCells><mergeCell ref="A5:XFD9"/></mergeCells>""")).succeeded();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "heart,#N/A,100000 | deaths",
                "heart,556,#NV | exposure",
                "heart,556 | exposure",
                "#BEZUG!,556,100000 | cause"
            })
    void deathsAndExposureAreRefusedToo(String cells, String column) throws IOException {
        Path deaths = Files.writeString(
                folder.resolve("d.csv"), Files.readString(CASE.resolve("d.csv")).replace("heart,556,100000", cells));
        Cli call = Cli.call("data", deaths);
        assertThat(call.status()).isNotZero();
        assertThat(call.err().replaceAll("\\s+", " ")).contains("line 3: column '" + column + "'");
    }
}
