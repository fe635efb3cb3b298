package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row of the table in docs/papers.md.
 *
 * @param manifest the manifest's path below the folder of examples
 * @param places what the last column names in code marks
 */
record PaperAnalysis(String name, String manifest, List<Place> places) {
    private static final Pattern LINK = Pattern.compile("\\[[^]]+]\\(\\.\\./examples/([^)]+)\\)");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern FILE = Pattern.compile("[\\w-]+\\.(csv|html)");
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

    /** A file of results and what it must hold: in a CSV file, columns and one row with every {@code column=value}. */
    record Place(String file, List<String> marks) {}

    static List<PaperAnalysis> all() throws IOException {
        return Files.readAllLines(Cli.ROOT.resolve("docs/papers.md")).stream()
                .filter(line -> line.startsWith("|"))
                .skip(2)
                .map(PaperAnalysis::of)
                .toList();
    }

    private static PaperAnalysis of(String row) {
        String[] cells = row.substring(1).split("\\|");
        assertThat(cells).as(row).hasSize(4);
        Matcher link = LINK.matcher(cells[2].strip());
        assertThat(link.matches()).as("one link to an example in %s", row).isTrue();
        List<Place> places = new ArrayList<>();
        for (Matcher code = CODE.matcher(cells[3]); code.find(); ) {
            if (FILE.matcher(code.group(1)).matches()) {
                places.add(new Place(code.group(1), new ArrayList<>()));
            } else {
                assertThat(places)
                        .as("a file before %s in %s", code.group(), row)
                        .isNotEmpty();
                places.get(places.size() - 1).marks().add(code.group(1));
            }
        }
        assertThat(places).as("a file of results in %s", row).isNotEmpty();
        return new PaperAnalysis(cells[0].strip() + ": " + cells[1].strip(), link.group(1), places);
    }

    void assertIsIn(Path results) throws IOException {
        for (Place place : places) {
            Path file = results.resolve(place.file());
            assertThat(file).as(name).isNotEmptyFile();
            if (place.file().endsWith(".csv")) {
                assertHasRow(file, place.marks());
            } else {
                // The browser draws the charts, so this finds only that the page's scripts or data know the title.
                String page = Files.readString(file);
                assertThat(place.marks()).as(name).allMatch(page::contains, "in the report");
            }
        }
    }

    /** A column that is named alone must not be empty in that row. */
    private void assertHasRow(Path file, List<String> marks) throws IOException {
        List<String[]> wanted = marks.stream().map(mark -> mark.split("=", 2)).toList();
        List<String> columns;
        try (Stream<String> lines = Files.lines(file)) {
            columns = List.of(cells(lines.findFirst().orElseThrow()));
        }
        assertThat(wanted).as("%s: columns of %s", name, file).allMatch(mark -> columns.contains(mark[0]));
        try (Stream<String> lines = Files.lines(file)) {
            boolean found = lines.skip(1)
                    .map(PaperAnalysis::cells)
                    .anyMatch(row -> wanted.stream().allMatch(mark -> {
                        String cell = row[columns.indexOf(mark[0])];
                        return mark.length == 1 ? !cell.isEmpty() : cell.equals(mark[1]);
                    }));
            assertThat(found).as("%s: a row of %s with %s", name, file, marks).isTrue();
        }
    }

    private static String[] cells(String line) {
        return line.contains("\"") ? COMMA_OUTSIDE_QUOTES.split(line, -1) : line.split(",", -1);
    }
}
