package org.graunt.plugin.formats.office;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Source;
import org.graunt.api.read.Vocabulary;

/** Statistics Canada's tables in English: entire, for database loading, or as displayed. */
final class Statcan implements Vocabulary {
    private static final Set<String> ASIDES =
            Set.of("dguid", "uom-id", "scalar-id", "vector", "coordinate", "symbol", "terminated", "decimals");

    /** A displayed table has the numbers of its footnotes after a name or a label. */
    private static final Pattern FOOTNOTES = Pattern.compile("(?<=[\\p{L})\\]+])([ -]\\d{1,2}){1,30}$");

    private static final Pattern PREFIX =
            Pattern.compile("(?i)^age at (the )?time of death, |, place of (residence|occurrence)$");

    private final String start;
    private final boolean isDisplayed;
    private boolean hasMeasures;

    Statcan(Source source) {
        if (isMetadata(source)) {
            throw new InputException(source.name() + ": this describes a table of Statistics Canada but has no figures;"
                    + " give the other file of the download, or the whole zip");
        }
        isDisplayed = source.table().find("ref-date") < 0;
        start = String.join(" ", Office.title(source)) + " "
                + String.join(" ", source.table().columns());
    }

    static boolean recognises(Source source) {
        return source.table().columns().containsAll(List.of("ref-date", "geo", "value"))
                || isMetadata(source)
                || Office.title(source).stream().anyMatch(line -> line.matches("table: \\d\\d-\\d\\d-\\d{4}.*"));
    }

    private static boolean isMetadata(Source source) {
        return source.table().find("cube-title") == 0
                || Office.title(source).stream().anyMatch(line -> line.startsWith("cube title"));
    }

    @Override
    public String dimension(String heading, Set<String> labels) {
        String name = FOOTNOTES.matcher(heading).replaceFirst("");
        hasMeasures |= name.equals("characteristics") || name.equals("element");
        if (name.startsWith("age") || name.startsWith("geo")) {
            return name.startsWith("age") ? AGE : "area";
        }
        if (name.contains("cause") && name.contains("death")) {
            return CAUSE;
        }
        return switch (name) {
            case "reference-period" -> YEAR;
            case "uom", "scalar-factor" -> MEASURE;
            case "status" -> FLAG;
            default -> ASIDES.contains(name) ? UNUSED : name;
        };
    }

    @Override
    public String label(String dimension, String label) {
        String text = PREFIX.matcher(label).replaceAll("");
        // An age such as "15 to 24" or "under 1" ends as a footnote does.
        if (!text.matches("(?i).*\\b(to|under) \\d+")) {
            text = PREFIX.matcher(FOOTNOTES.matcher(text).replaceFirst("")).replaceAll("");
        }
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.startsWith("total - ") || lower.startsWith("total, all ")) {
            return "total";
        }
        return switch (dimension) {
            // These stand among the ages of the population, in rows whose unit is years.
            case AGE -> lower.equals("median age") || lower.equals("average age") ? "total" : text;
            case CAUSE -> text.replaceFirst("\\[([^\\[]*)]$", "($1)");
            case MEASURE -> lower.startsWith("death probability") && lower.endsWith("(qx)") ? "qx" : text;
            default -> text;
        };
    }

    @Override
    public String figure(String text) {
        if (text.equals("x") || text.equals("F")) {
            return "NA";
        }
        return isDisplayed && text.matches("[1-9]\\d{0,2}(,\\d{3})+") ? text.replace(",", "") : text;
    }

    /** An entire table has no title, so its columns must tell. The population is that on 1 July. */
    @Override
    public String measure() {
        if (hasMeasures) {
            return "";
        }
        return start.contains("death") ? "deaths" : start.contains("population estimates") ? "population" : "";
    }
}
