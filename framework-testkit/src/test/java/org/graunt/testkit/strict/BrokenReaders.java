package org.graunt.testkit.strict;

import java.nio.file.Files;
import java.util.List;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.read.Cause;
import org.graunt.api.read.DataReader;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;

/** Readers of a table with a column for each of two causes, each with one thing wrong. The first column is its id. */
final class BrokenReaders {
    private static final Grid GRID = new Grid(List.of("cancer", "other"), Ages.single(60, 63), new Span(2005, 2007));

    private BrokenReaders() {}

    static List<Fault> all() {
        return List.of(
                reader("columns-exchanged", Rule.RECOVERY, "the number of deaths of cancer, age 60, 2005 is"),
                reader("a-year-late", Rule.RECOVERY, "comes back as [cancer, other] at ages 60-63 in 2006-2008"),
                reader("counts-years-from-2005", Rule.CALENDAR, "dated 7 years later"),
                reader("blank-as-zero", Rule.WEIGHTS, "hand NaN to the sink"),
                reader("text-as-missing", Rule.DAMAGE, "read without complaint"),
                reader("asks-for-last-year", Rule.SELECTION, "refuses the contract's data"),
                reader("never-recognises", Rule.RECOGNITION, "does recognises() know it?"));
    }

    static FileLayout layout(String id) {
        return new FileLayout(GRID, (data, folder) -> {
            StringBuilder text = new StringBuilder(id + ",aged,cancer,other,lives\n");
            for (int y = 0; y < GRID.yearCount(); y++) {
                for (int a = 0; a < GRID.ageCount(); a++) {
                    text.append("%s,%s,%s,%s,%s\n"
                            .formatted(
                                    data.grid().years().first() + y,
                                    GRID.ages().get(a),
                                    data.isObserved(0, a, y)
                                            ? Long.toString((long) data.deaths().get(0, a, y))
                                            : "",
                                    (long) data.deaths().get(1, a, y),
                                    (long) data.exposure().get(1, a, y)));
                }
            }
            Files.writeString(folder.resolve("wide.csv"), text);
            return "{file: wide.csv}";
        });
    }

    private static Fault reader(String id, Rule rule, String message) {
        return Fault.of(DataReader.class, id, rule, message, () -> new Wide(id));
    }

    private record Wide(String id) implements DataReader {
        @Override
        public boolean recognises(Source source) {
            return source.table().find(id) == 0 && !id.equals("never-recognises");
        }

        @Override
        public void read(Source source, Sink sink) {
            if (source.table().find(id) != 0) {
                throw new InputException(source.name() + ": does not start with the column " + id);
            }
            int[] rows = {0};
            source.table().forEach(row -> {
                int year = id.equals("counts-years-from-2005")
                        ? 2005 + rows[0]++ / GRID.ageCount()
                        : (int) row.number(0) + (id.equals("a-year-late") ? 1 : 0);
                if (!sink.wants(KnownRates.MALES, id.equals("asks-for-last-year") ? year - 1 : year)) {
                    return;
                }
                AgeBand age = AgeBand.of((int) row.number(1));
                for (int c = 0; c < 2; c++) {
                    double deaths = deaths(row, id.equals("columns-exchanged") ? 3 - c : 2 + c);
                    sink.add(
                            Sink.Measure.DEATHS,
                            KnownRates.MALES,
                            Cause.named(GRID.causes().get(c)),
                            year,
                            age,
                            deaths);
                }
                sink.add(Sink.Measure.EXPOSURE, KnownRates.MALES, Cause.ALL, year, age, row.number(4));
            });
        }

        private double deaths(InputTable.Row row, int column) {
            if (row.text(column).isEmpty()) {
                return id.equals("blank-as-zero") ? 0 : Double.NaN;
            }
            return id.equals("text-as-missing") && !row.text(column).matches("\\d+") ? Double.NaN : row.number(column);
        }
    }
}
