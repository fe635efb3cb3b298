package org.graunt.api.data;

import java.io.Serializable;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/** The whole numbers from {@code first} to {@code last}, both included: calendar years or ages. */
public record Span(int first, int last) implements Serializable {
    /** The {@code last} of a span without an upper end, written {@code 65+}. */
    public static final int UNBOUNDED = 9999;

    /** Refuses a span that runs backwards. */
    public Span {
        if (last < first) {
            throw new InputException(
                    "the range " + first + "-" + last + " runs backwards; put the smaller number first");
        }
    }

    /** How many numbers it holds. */
    public int size() {
        return last - first + 1;
    }

    /** Whether it holds {@code value}. */
    public boolean contains(int value) {
        return value >= first && value <= last;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that && first == that.first && last == that.last;
    }

    @Override
    public int hashCode() {
        return 31 * first + last;
    }

    @Override
    public String toString() {
        if (last == UNBOUNDED) {
            return first + "+";
        }
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
