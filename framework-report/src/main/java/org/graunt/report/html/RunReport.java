package org.graunt.report.html;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.RunRecord;
import org.jspecify.annotations.Nullable;

/** Writes a run's report as its outcomes arrive, and keeps none of them. Call begin, add and finish, in that order. */
public final class RunReport implements Closeable {
    /** The report's name in a folder of results. */
    public static final String NAME = "report.html";

    static final int ROOM_FOR_DETAILS = 8_000_000;
    private static final int ROOM_FOR_HEADLINES = 2_000_000;
    private static final List<String> SCRIPTS = List.of(
            "data.js",
            "overlay.js",
            "answer.js",
            "tiles.js",
            "checks.js",
            "expectancy.js",
            "rates.js",
            "compared-rates.js",
            "improvement.js",
            "sensitivities.js",
            "measures.js",
            "valuations.js",
            "cash-flows.js",
            "distributions.js",
            "residuals.js",
            "fit.js",
            "parameters.js",
            "tables.js",
            "series.js",
            "run.js");

    private final Page page;
    private final OutcomeData data;
    private int outcomes;

    /** Opens the file. */
    public RunReport(Path file) throws IOException {
        this(file, ROOM_FOR_DETAILS, ROOM_FOR_HEADLINES);
    }

    RunReport(Path file, int roomForDetails, int roomForHeadlines) throws IOException {
        page = new Page(file);
        data = new OutcomeData(new SizeLimit(roomForDetails), new SizeLimit(roomForHeadlines));
    }

    /** Writes the part that needs no results. */
    public void begin() throws IOException {
        page.begin(SCRIPTS);
    }

    /** Adds as much of an outcome as there is room for. */
    public void add(Outcome outcome) throws IOException {
        outcomes++;
        for (PopulationValues whole : outcome.wholes()) {
            JsonText json = data.of(whole);
            if (json != null) {
                page.data("whole", json);
            }
        }
        JsonText json = data.of(outcome);
        if (json != null) {
            page.data("outcome", json);
        }
    }

    /** Adds the warnings, failures and basis, and ends the page. */
    public void finish(RunRecord record) throws IOException {
        Map<String, @Nullable Object> json = RecordData.of(record);
        json.put("outcomes", outcomes);
        page.data("record", JsonText.of(json));
        page.end("showRun");
    }

    @Override
    public void close() throws IOException {
        page.close();
    }
}
