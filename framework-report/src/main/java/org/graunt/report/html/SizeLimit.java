package org.graunt.report.html;

import org.jspecify.annotations.Nullable;

/** The space, in characters, that is left for one kind of content. */
final class SizeLimit {
    private long left;
    private boolean full;

    SizeLimit(long size) {
        left = size;
    }

    /** The JSON of the content if it fits, which then takes up its space; otherwise null. */
    @Nullable
    JsonText admit(Object content) {
        JsonText json = JsonText.of(content);
        if (!holds(json.text().length())) {
            return null;
        }
        left -= json.text().length();
        return json;
    }

    /** Whether so many characters would fit. */
    boolean holds(long size) {
        full |= size > left;
        return size <= left;
    }

    /** Whether anything has been turned away. */
    boolean isFull() {
        return full;
    }
}
