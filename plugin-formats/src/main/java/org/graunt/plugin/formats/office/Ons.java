package org.graunt.plugin.formats.office;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;
import org.graunt.api.read.Vocabulary;

/** The ONS's mortality files of the 20th and 21st centuries: a row for each ICD code, year, sex and age that had deaths. */
final class Ons implements Vocabulary {
    private static final Pattern CODE_COLUMN = Pattern.compile("icd-?(\\d{1,2}).*");
    private static final String NO_CAUSE = "no cause given";
    private static final int FIRST_KNOWN_REVISION = 7;
    private static final int DIGITS_BEFORE_ICD_10 = 4;

    private int revision;

    Ons(Source source, Sink sink) {
        sink.absentRowsAre(0);
        for (String column : source.table().columns()) {
            Matcher code = CODE_COLUMN.matcher(column);
            revision = code.matches() ? Integer.parseInt(code.group(1)) : revision;
        }
    }

    static boolean recognises(Source source) {
        return source.table().find("ndths") >= 0 && source.table().find("yr") >= 0;
    }

    @Override
    public String dimension(String name, Set<String> labels) {
        return name.equals("ndths") ? VALUE : name.startsWith("icd") ? CAUSE : name;
    }

    @Override
    public String label(String dimension, String label) {
        return switch (dimension) {
            case SEX -> label.equals("1") ? "male" : label.equals("2") ? "female" : label;
            // Ten-year bands are written T25-34.
            case AGE -> label.toLowerCase(Locale.ROOT).startsWith("neonat") ? "0" : label.replaceFirst("^T(?=\\d)", "");
            case CAUSE -> label.isEmpty() ? NO_CAUSE : label;
            default -> label;
        };
    }

    @Override
    public Cause cause(String label) {
        String code = label.toUpperCase(Locale.ROOT).replaceFirst("\\.0$|(?<=\\d)X$", "");
        if (label.equals(NO_CAUSE) || revision < FIRST_KNOWN_REVISION) {
            return Cause.named(label);
        }
        // A cell that holds a number has lost the zeros in front.
        if (revision < 10 && code.matches("\\d{1,3}")) {
            code = "0".repeat(DIGITS_BEFORE_ICD_10 - code.length()) + code;
        }
        return new Cause(code, revision, code, Cause.ALL.name());
    }

    @Override
    public String measure() {
        return "deaths";
    }
}
