package org.graunt.api.read;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A publisher's words, translated into those of the tidy layout. Given one through {@link Sink#read(Vocabulary)}, the
 * framework does the rest: it finds years or ages across the columns and headers of several rows, keeps the rows that
 * hold deaths or population, takes flags off figures, and turns population on a date into exposure.
 *
 * <p>A <i>dimension</i> is a column of labels, a row of the header, or a line such as {@code Sex:,Male} above it. Each
 * method's default leaves the words as they are. An instance serves one file, and may remember what it is shown.
 */
public interface Vocabulary {
    /** The dimension of calendar years, or of the dates on which people were counted. */
    String YEAR = "year";

    /** The dimension of ages. */
    String AGE = "age";

    /** The dimension of sexes. */
    String SEX = "sex";

    /** The dimension of causes. */
    String CAUSE = "cause";

    /**
     * A dimension that says what a figure is; there may be several. A figure is used only if each of its labels is one
     * such as {@code deaths}, {@code number}, {@code rate per 100000}, {@code population} or
     * {@code population on 1 January}.
     */
    String MEASURE = "measure";

    /** The column of figures. */
    String VALUE = "value";

    /** A column of flags on the figures. Under the label {@code suppressed} an empty figure is a withheld small count. */
    String FLAG = "flag";

    /** A row of the header whose labels only split the figures, which are added up over it. */
    String PARTS = "parts";

    /** A dimension that is not needed. */
    String UNUSED = "unused";

    /**
     * What a dimension is: one of the constants, the name of a key such as {@code country}, or {@code name} to leave it
     * to the framework.
     *
     * @param name as in {@link org.graunt.api.input.InputTable#columns}; empty if the file gives none
     * @param labels its first 2,000 labels; empty when the layout is still being worked out
     */
    default String dimension(String name, Set<String> labels) {
        return name;
    }

    /**
     * A label as the tidy layout writes it; null to pass over its rows, of which the user is told. It is also asked
     * about the labels of other dimensions, and returns what it does not know as it is. The age {@code open} is the
     * open band that follows the last age with a figure.
     */
    default @Nullable String label(String dimension, String label) {
        return label;
    }

    /** The cause with this translated label; null to read it as the tidy layout does. */
    default @Nullable Cause cause(String label) {
        return null;
    }

    /** A figure as the tidy layout writes it, such as {@code 0} for a dash. */
    default String figure(String text) {
        return text;
    }

    /** What all the file's figures are, as a label of a {@link #MEASURE}; empty to leave that to the table. */
    default String measure() {
        return "";
    }

    /** Whether rates have so many digits that deaths over their rate give the exposure. */
    default boolean hasExactRates() {
        return false;
    }
}
