package org.graunt.plugin.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;

/** Causes as CDC WONDER labels them. */
final class WonderCauses {
    /** The United States went over to ICD-9 and ICD-10 in these years. */
    private static final int ICD_9_FROM = 1979;

    private static final int ICD_10_FROM = 1999;
    private static final String CODES = "\\*?[A-Z]?\\d{2,3}[-*,.A-Z\\d ]*";
    private static final Pattern ONLY_CODES = Pattern.compile(CODES);
    private static final Pattern CODES_LAST = Pattern.compile("(.*)\\((" + CODES + ")\\)");
    private static final Pattern CODES_FIRST = Pattern.compile("(" + CODES + ") \\((.*)\\)");

    private WonderCauses() {}

    static int revision(int year) {
        return year == Sink.NO_YEAR ? 0 : year >= ICD_10_FROM ? 10 : year >= ICD_9_FROM ? 9 : 8;
    }

    /** A row's cause. Lists such as that of 113 causes have their codes in the label, and mix parents with parts. */
    static Cause of(String label, String code, int revision) {
        Matcher listed = CODES_LAST.matcher(label);
        if (ONLY_CODES.matcher(code).matches()) {
            // A single code is a row of its own, never the total of those below it.
            return new Cause(name(label), revision, code, code.contains("-") ? "" : Cause.ALL.name());
        }
        return listed.matches()
                ? new Cause(name(listed.group(1)), revision, listed.group(2), "")
                : new Cause(name(label), revision, "", "");
    }

    /** Whether the text is a whole item of a filter: a code and its label in brackets, or the other way round. */
    static boolean isCoded(String item) {
        return item.endsWith(")")
                && (CODES_FIRST.matcher(item).matches()
                        || CODES_LAST.matcher(item).matches());
    }

    /** The one cause that stands for all that a filter keeps. */
    static Cause ofFilter(String filter, int revision) {
        List<Cause> parts = Arrays.stream(filter.split("(?<=\\)); ?"))
                .map(item -> {
                    Matcher coded = CODES_FIRST.matcher(item);
                    return coded.matches() ? of(coded.group(2), coded.group(1), revision) : of(item, "", revision);
                })
                .toList();
        boolean coded = parts.stream().noneMatch(part -> part.codes().isEmpty());
        String codes = coded ? parts.stream().map(Cause::codes).collect(Collectors.joining(",")) : "";
        return new Cause(
                parts.size() == 1 || !coded
                        ? parts.stream().map(Cause::name).collect(Collectors.joining(" + "))
                        : codes,
                revision,
                codes,
                "");
    }

    private static String name(String label) {
        return label.replace("#", "").strip().toLowerCase(Locale.ROOT);
    }
}
