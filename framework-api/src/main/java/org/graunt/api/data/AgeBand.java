package org.graunt.api.data;

import java.io.Serializable;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Ages at last birthday that share a rate: {@code 65}, {@code 65-69} or {@code 85+}.
 *
 * @param first the youngest age
 * @param last the oldest age; equal to {@code first} in an open band
 * @param open whether the band runs to the end of life
 */
public record AgeBand(int first, int last, boolean open) implements Serializable {
    /** Refuses negative and reversed ages. */
    public AgeBand {
        if (first < 0 || last < first || (open && last != first)) {
            throw new InputException(first + " to " + last + " is not an age band");
        }
    }

    /** One year of age. */
    public static AgeBand of(int age) {
        return new AgeBand(age, age, false);
    }

    /** The ages from {@code first} to {@code last}, both included. */
    public static AgeBand of(int first, int last) {
        return new AgeBand(first, last, false);
    }

    /** All ages from {@code first}. */
    public static AgeBand from(int first) {
        return new AgeBand(first, first, true);
    }

    /** The number of ages; 1 for an open band, which most formulas must treat apart. */
    public int width() {
        return last - first + 1;
    }

    /** The mean age at last birthday: 65 for {@code 65}, 67 for {@code 65-69}, 85 for {@code 85+}. */
    public double middle() {
        return (first + last) / 2.0;
    }

    /**
     * Whether its ages are all {@code age} or older; false if they are all younger.
     *
     * @throws InputException if it holds ages on both sides, as {@code 60-69} and {@code 60+} do for 65
     */
    public boolean isAtLeast(int age) {
        if (first < age && (open || age <= last)) {
            throw new InputException("ages " + this + " share one rate, which cannot be split at " + age
                    + "; choose an age at which a band starts, such as " + first + (open ? "" : " or " + (last + 1)));
        }
        return first >= age;
    }

    /**
     * Whether its ages all lie in {@code ages}; false if none does.
     *
     * @throws InputException if only some do
     */
    public boolean isWithin(Span ages) {
        return isAtLeast(ages.first()) && (ages.last() == Span.UNBOUNDED || !isAtLeast(ages.last() + 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AgeBand that && first == that.first && last == that.last && open == that.open;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * first + last) + Boolean.hashCode(open);
    }

    @Override
    public String toString() {
        return new Span(first, open ? Span.UNBOUNDED : last).toString();
    }
}
