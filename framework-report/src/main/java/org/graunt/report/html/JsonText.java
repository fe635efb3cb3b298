package org.graunt.report.html;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compact JSON that can stand inside an HTML script element, since it holds no {@code <}. */
record JsonText(String text) {
    /** Maps, collections, numbers, booleans and ready JSON keep their form. Anything else is written as its text. */
    static JsonText of(@Nullable Object value) {
        StringBuilder json = new StringBuilder();
        append(json, value);
        return new JsonText(json.toString());
    }

    /** A list that may hold nulls. */
    static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    private static void append(StringBuilder json, @Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Integer) {
            json.append(value);
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            json.append(NumberOutput.toString(number.doubleValue(), true));
        } else if (value instanceof JsonText ready) {
            json.append(ready.text);
        } else if (value instanceof Collection<?> items) {
            String separator = "";
            json.append('[');
            for (Object item : items) {
                append(json.append(separator), item);
                separator = ",";
            }
            json.append(']');
        } else if (value instanceof Map<?, ?> map) {
            String separator = "";
            json.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                quote(json.append(separator), String.valueOf(entry.getKey()));
                append(json.append(':'), entry.getValue());
                separator = ",";
            }
            json.append('}');
        } else {
            quote(json, value.toString());
        }
    }

    private static void quote(StringBuilder json, String text) {
        int start = json.append('"').length();
        JsonStringEncoder.getInstance().quoteAsString(text, json);
        for (int at = json.indexOf("<", start); at >= 0; at = json.indexOf("<", at)) {
            json.replace(at, at + 1, "\\u003c");
        }
        json.append('"');
    }
}
