package org.graunt.api.data;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/** Adjoining age bands, youngest first. Only the last may be open. */
public record Ages(List<AgeBand> bands) implements Serializable {
    /** Refuses gaps and overlaps. */
    public Ages {
        bands = List.copyOf(bands);
        if (bands.isEmpty()) {
            throw new InputException("there are no ages");
        }
        for (int i = 1; i < bands.size(); i++) {
            AgeBand younger = bands.get(i - 1);
            if (younger.open() || bands.get(i).first() != younger.last() + 1) {
                throw new InputException(
                        "ages " + younger + " and " + bands.get(i) + " overlap or leave a gap; bands must adjoin");
            }
        }
    }

    /** Single ages from {@code first} to {@code last}. */
    public static Ages single(int first, int last) {
        return new Ages(IntStream.rangeClosed(first, last).mapToObj(AgeBand::of).toList());
    }

    /** The number of bands. */
    public int size() {
        return bands.size();
    }

    /** The band at a position. */
    public AgeBand get(int index) {
        return bands.get(index);
    }

    /** The youngest age. */
    public int first() {
        return get(0).first();
    }

    /** The oldest age, or the first age of an open last band. */
    public int last() {
        return get(size() - 1).last();
    }

    /** Whether the last band runs to the end of life. */
    public boolean endsOpen() {
        return get(size() - 1).open();
    }

    /** Whether every band but an open last one is one year wide. */
    public boolean isSingle() {
        return last() - first() + 1 == size();
    }

    /** The position of the band that holds {@code age}, or -1. */
    public int indexOf(int age) {
        if (age < first() || (age > last() && !endsOpen())) {
            return -1;
        }
        int index = Math.min(age - first(), size() - 1);
        while (get(index).first() > age) {
            index--;
        }
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Ages that && bands.equals(that.bands));
    }

    @Override
    public int hashCode() {
        return bands.hashCode();
    }

    @Override
    public String toString() {
        return size() == 1 ? get(0).toString() : first() + "-" + last() + (endsOpen() ? "+" : "");
    }
}
