package org.graunt.report.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.results.Outcome;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XtbmlExportTest {
    private static final String NAME = "../Zürich <&>\u0007";

    @TempDir
    Path folder;

    /** At 60-64 q is 0.01 in 2017 and falls by 2% a year. At 65+ there are no deaths until 2019. */
    private static List<Outcome> outcomes(String keys, String... names) {
        Grid grid =
                new Grid(List.of("all"), new Ages(List.of(AgeBand.of(60, 64), AgeBand.from(65))), new Span(2017, 2019));
        Surface deaths = Surface.of(
                grid,
                (cause, age, year) -> age == 0 ? -1e6 * Math.log1p(-0.01 * Math.pow(0.98, year)) : year == 2 ? 1e5 : 0);
        Experience[] populations = new Experience[names.length];
        for (int at = 0; at < names.length; at++) {
            populations[at] = Experience.of(
                    new Population(Map.of("place", names[at])), deaths, Surface.of(grid, (cause, age, year) -> 1e6));
        }
        return Methods.study("{model: observed, horizon: 2, " + keys + "}", populations)
                .run()
                .outcomes();
    }

    private void export(List<Outcome> outcomes) throws IOException {
        XtbmlExport export = new XtbmlExport(folder::resolve);
        for (Outcome outcome : outcomes) {
            export.add(outcome);
        }
    }

    private String read(String file, String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "/XTbML/" + path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(folder.resolve(file + "-a-base-baseline.xml")
                                        .toFile()));
    }

    private double number(String file, String path) throws Exception {
        return Double.parseDouble(read(file, "Table/" + path));
    }

    @Test
    void bandsAreWrittenOutToSingleAgesInTheLayoutOfThePublishedTables() throws Exception {
        export(outcomes("output: {xtbml: true}", "a"));
        assertThat(number("table", "Values/Axis/Y[@t=63]")).isCloseTo(0.01 * 0.98 * 0.98, within(1e-15));
        assertThat(number("table", "Values/Axis/Y[@t=120]")).isCloseTo(-Math.expm1(-0.1), within(1e-15));
        assertThat(number("q", "Values/Axis[@t=64]/Axis/Y[@t=2017]")).isCloseTo(0.01, within(1e-15));
        assertThat(number("improvement", "Values/Axis[@t=61]/Axis/Y[@t=2018]")).isCloseTo(0.02, within(1e-14));
        assertThat(number("improvement", "MetaData/AxisDef[@id='Year']/MinScaleValue"))
                .isEqualTo(2018);
        assertThat(number("improvement", "MetaData/AxisDef[@id='Year']/MaxScaleValue"))
                .isEqualTo(2021);
        assertThat(read("improvement", "Table/Values/Axis[@t=70]").strip().split("\\s+"))
                .as("no change, a rise from nothing that has no figure, and two level years")
                .containsExactly("0", "0", "0");
        assertThat(read("table", "ContentClassification/Comments")).contains("Base year 2019", "age bands", "65+");
    }

    @Test
    void theSheetHasTheSameImprovements() {
        List<List<Object>> rows = QTable.of(outcomes("output: {}", "a").get(0))
                .get(0)
                .improvementSheet()
                .rows();
        assertThat(rows).hasSize(61 * 4);
        assertThat(rows.get(0).subList(0, 5)).containsExactly("a", "base", "baseline", 60, 2018);
        assertThat((Double) rows.get(0).get(5)).isCloseTo(0.02, within(1e-14));
        assertThat(rows.get(5 * 4 + 1)).containsExactly("a", "base", "baseline", 65, 2019, null);
    }

    @Test
    void namesStayTextAndGiveDistinctPlainFiles() throws Exception {
        export(outcomes("output: {xtbml: false}", "b"));
        export(outcomes("output: {xtbml: true}", NAME, "a", "A"));
        assertThat(folder.toFile().list((directory, name) -> name.startsWith("q-")))
                .containsExactlyInAnyOrder(
                        "q-__Zurich_-base-baseline.xml", "q-a-base-baseline.xml", "q-A-base-baseline-2.xml");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("q-__Zurich_-base-baseline.xml").toFile())
                        .getElementsByTagName("TableName")
                        .item(0)
                        .getTextContent())
                .contains("../Zürich <&>\uFFFD");
    }
}
