package org.graunt.plugin.formats;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;

/** The query behind an export of CDC WONDER, from its footer: the only place where filters show. */
final class WonderQuery {
    private static final Pattern PARAMETER = Pattern.compile("([A-Z0-9][\\w /,-]{1,60}): (.*)");
    private static final Set<String> SETTINGS = Set.of(
            "title",
            "group-by",
            "show-totals",
            "show-zero-values",
            "show-suppressed",
            "calculate-rates-per",
            "rate-options",
            "standard-population");

    private final Map<String, String> parameters = new LinkedHashMap<>();
    private final boolean isThere;

    WonderQuery(Source source) {
        List<String> footer = source.footer();
        isThere = footer.stream().anyMatch(line -> line.startsWith("---"));
        Map<String, String> found = new LinkedHashMap<>();
        boolean inside = false;
        String last = "";
        for (String line : footer) {
            Matcher parameter = PARAMETER.matcher(line);
            if (line.startsWith("Query Parameters") || line.startsWith("---")) {
                inside = !line.startsWith("---");
                keep(found, source);
            } else if (inside && parameter.matches()) {
                last = parameter
                        .group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("\\s+", "-")
                        .replace("---", "--");
                found.put(last, parameter.group(2));
            } else if (inside) {
                found.computeIfPresent(last, (key, value) -> value + " " + line);
            }
        }
        keep(found, source);
    }

    /** Exports that were pasted into one file cannot be told apart, so they must agree in all but years and ages. */
    private void keep(Map<String, String> found, Source source) {
        found.keySet().removeIf(key -> key.equals("title"));
        if (!found.isEmpty() && !parameters.isEmpty() && !comparable(found).equals(comparable(parameters))) {
            throw new InputException(
                    source.name() + ": holds several exports with different filters; keep them as files"
                            + " of their own, and list them all under 'data.file'");
        }
        found.forEach((key, value) ->
                parameters.merge(key, value, (one, other) -> one.equals(other) ? one : one + "; " + other));
        found.clear();
    }

    private static Map<String, String> comparable(Map<String, String> parameters) {
        Map<String, String> kept = new HashMap<>(parameters);
        kept.keySet()
                .removeIf(key -> WonderDimension.of(key) == WonderDimension.YEAR
                        || WonderDimension.of(key) == WonderDimension.AGE);
        return kept;
    }

    boolean isThere() {
        return isThere;
    }

    /** The values that the query kept, by the name that a column of them would have. */
    Map<String, String> filters() {
        Map<String, String> filters = new LinkedHashMap<>(parameters);
        filters.entrySet()
                .removeIf(filter ->
                        SETTINGS.contains(filter.getKey()) || filter.getValue().matches("All(,.*)?"));
        filters.replaceAll((name, values) -> switch (WonderDimension.of(name)) {
            case YEAR -> values.replaceAll("(?<=[\\d)]), ", "; ");
            case AGE, SEX -> values.replace(", ", "; ");
            default -> withSemicolons(values);
        });
        return filters;
    }

    /** Older footers part their items by commas, which labels have too. An item is over once its brackets close. */
    private static String withSemicolons(String values) {
        StringBuilder parted = new StringBuilder(values);
        int start = 0;
        int depth = 0;
        for (int i = 0; i < values.length(); i++) {
            char c = values.charAt(i);
            depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
            if (depth == 0
                    && (c == ';'
                            || (c == ','
                                    && WonderCauses.isCoded(
                                            values.substring(start, i).strip())))) {
                parted.setCharAt(i, ';');
                start = i + 1;
            }
        }
        return parted.toString();
    }

    /** WONDER hides rows of zero deaths and rows of 1 to 9 unless asked; a missing row is whichever is hidden. */
    double absent() {
        boolean zeros = "True".equalsIgnoreCase(parameters.get("show-zero-values"));
        boolean suppressed = "True".equalsIgnoreCase(parameters.get("show-suppressed"));
        if (zeros == suppressed) {
            return Double.NaN;
        }
        return zeros ? Sink.SUPPRESSED : 0;
    }

    boolean hidesBoth() {
        return "False".equalsIgnoreCase(parameters.get("show-zero-values"))
                && "False".equalsIgnoreCase(parameters.get("show-suppressed"));
    }
}
