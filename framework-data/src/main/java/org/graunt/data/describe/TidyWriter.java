package org.graunt.data.describe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.data.Grid;
import org.graunt.api.read.Cause;
import org.graunt.data.assemble.SummedFigures;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Phrases;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.icd.IcdRevisions;
import org.graunt.data.store.FigureStore;

/** Writes tallies in the tidy layout, so that reading them back gives the same data. A cell without deaths has no row. */
public final class TidyWriter implements Consumer<SummedFigures> {
    private final Writer out;

    /** The ICD codes that are written after a cause's name, by revision and name. */
    private final Map<String, String> codes = new HashMap<>();

    private final boolean hasRevisions;
    private List<String> keys = List.of();
    private boolean started;

    public TidyWriter(Writer out, FigureStore store, boolean isGrouped) {
        this.out = out;
        this.hasRevisions = store.causes().stream().anyMatch(cause -> cause.revision() != IcdRevisions.UNKNOWN);
        for (Cause cause : store.causes()) {
            if (!isGrouped
                    && cause.parent().isEmpty()
                    && !cause.codes().isEmpty()
                    && IcdCodes.within(cause.name()).isEmpty()) {
                codes.put(cause.revision() + cause.name(), cause.codes());
            }
        }
    }

    @Override
    public void accept(SummedFigures tally) {
        try {
            if (!started) {
                started = true;
                keys = List.copyOf(tally.population().keys().keySet());
                out.append("year,age,")
                        .append(cells(keys.stream()))
                        .append(hasRevisions ? "icd," : "")
                        .append("cause,deaths,exposure\n");
            }
            write(tally);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(SummedFigures tally) throws IOException {
        Grid grid = tally.grid();
        String population =
                cells(keys.stream().map(key -> tally.population().keys().getOrDefault(key, "")));
        for (int year = 0; year < grid.yearCount(); year++) {
            int revision = tally.revisions().getOrDefault(grid.years().first() + year, IcdRevisions.UNKNOWN);
            String icd = !hasRevisions ? "" : revision == IcdRevisions.UNKNOWN ? "," : revision + ",";
            List<String> causes = grid.causes().stream()
                    .map(name -> Cells.csv(
                            codes.containsKey(revision + name) ? name + " (" + codes.get(revision + name) + ")" : name))
                    .toList();
            for (int age = 0; age < grid.ageCount(); age++) {
                String start = (grid.years().first() + year) + "," + grid.ages().get(age) + "," + population + icd;
                double exposure = tally.exposure(age, year);
                String end = "," + (Double.isNaN(exposure) ? "" : Phrases.number(exposure)) + "\n";
                for (int cause = 0; cause < grid.causeCount(); cause++) {
                    double deaths = tally.deaths(cause, age, year);
                    if (!Double.isNaN(deaths)) {
                        out.append(start)
                                .append(causes.get(cause))
                                .append(',')
                                .append(Phrases.number(deaths))
                                .append(end);
                    }
                }
            }
        }
    }

    private static String cells(Stream<String> texts) {
        return texts.map(text -> Cells.csv(text) + ",").collect(Collectors.joining());
    }
}
