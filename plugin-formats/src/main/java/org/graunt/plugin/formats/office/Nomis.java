package org.graunt.plugin.formats.office;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.input.InputTable;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;
import org.graunt.api.read.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The ONS's service Nomis: a download from its pages, or the CSV of its API. Its population is that at mid-year. */
final class Nomis implements Vocabulary {
    private static final Set<String> ASIDES = Set.of("obs-conf", "urn", "record-offset", "record-count");

    /** A cause has its codes in front, and a chapter has its numeral after them. */
    private static final Pattern CODED = Pattern.compile("([A-Z]\\d\\d[A-Z\\d.,-]*) (?:[IVX]+ )?(.+)");

    private static final Pattern LEADING_CAUSE = Pattern.compile("LC\\d+\\w? .*");

    private final List<String> title;
    private boolean hasCodes;

    Nomis(Source source, Sink sink) {
        title = Office.title(source);
        InputTable table = source.table();
        int count = table.find("record-count");
        if (count >= 0) {
            AtomicLong rows = new AtomicLong();
            AtomicLong expected = new AtomicLong();
            table.forEach(row -> {
                rows.incrementAndGet();
                expected.set((long) row.number(count));
            });
            if (rows.get() < expected.get()) {
                sink.warn(
                        "has " + rows + " of the query's " + expected + " rows, as the API sends only so many at once;"
                                + " see that the others, fetched with RecordOffset, are among the files");
            }
        }
    }

    static boolean recognises(Source source) {
        return source.table().columns().containsAll(List.of("date-name", "obs-value"))
                || Office.title(source).stream().anyMatch(line -> line.contains("from nomis on"));
    }

    @Override
    public String dimension(String name, Set<String> labels) {
        hasCodes |= name.startsWith("cause")
                && labels.stream().anyMatch(label -> CODED.matcher(label).matches() && !isTotal(label));
        return switch (name) {
            case "geography", "area-name" -> "area";
            case "c-age" -> AGE;
            case "c-sex" -> SEX;
            default -> ASIDES.contains(name) ? UNUSED : name;
        };
    }

    private static boolean isTotal(String label) {
        return label.toLowerCase(Locale.ROOT).matches("total \\(.*|.*all causes, all ages");
    }

    @Override
    public @Nullable String label(String dimension, String label) {
        if (isTotal(label)) {
            return "total";
        }
        if (dimension.equals(FLAG)) {
            return label.equals("A") || label.equalsIgnoreCase("normal value") ? "" : label;
        }
        if (!dimension.equals(CAUSE)) {
            return label;
        }
        Matcher coded = CODED.matcher(label);
        if (coded.matches()) {
            return coded.group(2) + " (" + coded.group(1) + ")";
        }
        // The ONS's leading causes are another grouping of the same deaths.
        return hasCodes && LEADING_CAUSE.matcher(label).matches() ? null : label;
    }

    /** A dash is a figure that is missing, and not a zero. */
    @Override
    public String figure(String text) {
        return text.matches("[-!#*~]") ? "NA" : text;
    }

    @Override
    public String measure() {
        return !title.isEmpty() && title.get(0).startsWith("population estimates") ? "population" : "";
    }
}
