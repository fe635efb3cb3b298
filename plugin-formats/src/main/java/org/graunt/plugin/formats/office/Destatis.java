package org.graunt.plugin.formats.office;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;
import org.graunt.api.read.Vocabulary;

/** The tables of Destatis's database GENESIS in German, as they are displayed or as flat files. */
final class Destatis implements Vocabulary {
    private static final int FIRST_YEAR_OF_ICD_10 = 1998;
    private static final Pattern TABLE = Pattern.compile("(genesis-)?(tabelle|table): ?\\d{5}-\\d.*");
    private static final Pattern FLAT_LABEL = Pattern.compile("\\d+-(variable-attribute|auspraegung)(-label)?");
    private static final Pattern BELOW =
            Pattern.compile("(?:(\\d{1,3}) ?(?:jahre? )?bis )?unter (\\d{1,3}) jahren?|unter (1) jahr");

    /** A population is split by these, but its deaths are not. */
    private static final Set<String> PARTS_OF_A_POPULATION = Set.of("deutsche", "auslnder", "ledig", "verheiratet");

    private final Sink sink;
    private final List<String> title;
    private final boolean isFlat;
    private boolean hasCauses;
    private boolean hasEarlyYears;

    Destatis(Source source, Sink sink) {
        this.sink = sink;
        this.title = Office.title(source);
        this.isFlat = isFlat(source);
    }

    static boolean recognises(Source source) {
        return isFlat(source)
                || Office.title(source).stream()
                        .anyMatch(line -> TABLE.matcher(line).matches());
    }

    private static boolean isFlat(Source source) {
        return source.table().columns().containsAll(List.of("statistics-code", "time", "value"));
    }

    @Override
    public String dimension(String name, Set<String> labels) {
        hasEarlyYears |= (name.isEmpty() || name.equals("time"))
                && labels.stream()
                        .anyMatch(label -> label.matches("19\\d\\d") && Integer.parseInt(label) < FIRST_YEAR_OF_ICD_10);
        if (labels.stream().anyMatch(DestatisCauses::knows)) {
            hasCauses = true;
            return CAUSE;
        }
        if (isFlat) {
            return switch (name) {
                case "time", "value" -> name;
                case "value-unit", "value-variable-label" -> MEASURE;
                default -> FLAT_LABEL.matcher(name).matches() ? "" : UNUSED;
            };
        }
        return labels.stream().map(Office::key).anyMatch(PARTS_OF_A_POPULATION::contains) ? PARTS : name;
    }

    @Override
    public String label(String dimension, String label) {
        String text = label.toLowerCase(Locale.ROOT);
        if (text.equals("insgesamt")) {
            return "total";
        }
        return switch (dimension) {
            case AGE -> age(text);
            case MEASURE -> text.startsWith("bev\u00f6lkerungsstand") ? "population" : label;
            default -> label;
        };
    }

    private static String age(String text) {
        Matcher below = BELOW.matcher(text);
        if (below.matches()) {
            int end = Integer.parseInt(below.group(below.group(2) == null ? 3 : 2));
            return (below.group(1) == null ? "0" : below.group(1)) + "-" + (end - 1);
        }
        return text.replace("alter unbekannt", "unknown")
                .replaceFirst("^(\\d+)-j.hrige$", "$1")
                .replaceFirst("^(\\d+) jahre und (mehr|.lter)$", "$1+");
    }

    @Override
    public Cause cause(String label) {
        return label.equals("total") ? Cause.ALL : DestatisCauses.of(label);
    }

    /** A dash is exactly zero. A point is a count that is kept secret, or is not known. */
    @Override
    public String figure(String text) {
        return switch (text) {
            case "-", "\u2013" -> "0";
            case "." -> "suppressed";
            case "x", "/" -> "NA";
            default -> text;
        };
    }

    @Override
    public String measure() {
        if (hasCauses && hasEarlyYears) {
            sink.warn("deaths before " + FIRST_YEAR_OF_ICD_10
                    + " were coded by ICD-9, and stand under the ICD-10 codes of"
                    + " the same names; to level the step, set 'data.bridge' to {" + FIRST_YEAR_OF_ICD_10
                    + ": estimate}");
        }
        if (isFlat) {
            return "";
        }
        for (String line : title) {
            if (line.matches("(gestorbene|bev.lkerungsstand) \\(anzahl\\)\\W*")) {
                return line.startsWith("g") ? "deaths" : "population";
            }
        }
        return String.join(" ", title.subList(1, Math.min(2, title.size()))) + ", not in German or not as counts";
    }
}
