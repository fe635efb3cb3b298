package org.graunt.report.html;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes the page that compares two stored runs. */
public final class ComparisonReport {
    private ComparisonReport() {}

    /** Writes the whole file. comparison.js says what {@code content} holds. */
    public static void write(Path file, Map<String, ?> content) throws IOException {
        try (Page page = new Page(file)) {
            page.begin(List.of("comparison.js"));
            page.data("comparison", JsonText.of(content));
            page.end("showComparison");
        }
    }
}
