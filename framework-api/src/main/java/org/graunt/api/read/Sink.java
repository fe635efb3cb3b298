package org.graunt.api.read;

import java.util.List;
import java.util.function.Consumer;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/** Takes the figures that a {@link DataReader} finds. Call it from within the table's rows, so that it knows the line. */
public interface Sink {
    /** The value of a count that the publisher withholds because it is small. NaN is any other missing value. */
    double SUPPRESSED = Double.NEGATIVE_INFINITY;

    /** In a {@link #table}, the text of a cell that a merged one covers. Among the rows it is refused if it is read. */
    String MERGED = "#MERGED!";

    /** In a {@link #table}, the text of a formula whose value is not stored. It is refused if it is read. */
    String UNCOMPUTED = "#UNCOMPUTED!";

    /** The year of figures in a file that does not give years. */
    int NO_YEAR = 0;

    /** What a figure is. */
    enum Measure {
        /** A count of deaths. */
        DEATHS,
        /** Deaths per person-year. */
        RATE,
        /** Person-years lived. It may be repeated with each cause, and must then be the same. */
        EXPOSURE,
        /** The probability of dying within one year, from any cause. */
        PROBABILITY,
        /** The probability of dying before the end of the age band, as in an abridged life table. */
        BAND_PROBABILITY
    }

    /**
     * Says that the file has figures for this period, which may be of several calendar years.
     *
     * @return the year under which to {@link #add} them
     */
    default int period(Span years) {
        if (years.size() > 1) {
            throw new InputException("needs one calendar year; found " + years);
        }
        return years.first();
    }

    /** Whether the user's selection keeps these figures. Asking is optional, and saves parsing them. */
    boolean wants(Population population, int year);

    /**
     * Adds a figure.
     *
     * @param population with the key {@code sex}, if known, as {@code female}, {@code male} or {@code total}
     * @param age null if the age was not stated
     * @throws InputException if the value is negative or the cell was given before
     */
    void add(Measure measure, Population population, Cause cause, int year, @Nullable AgeBand age, double value);

    /** Says what a cause without a row stands for in this file: 0, {@link #SUPPRESSED}, or NaN as by default. */
    void absentRowsAre(double value);

    /** Says that the file can be described but not modelled, what it lacks, and how to get that. */
    void lacks(String advice);

    /**
     * Says that the file has only some of the deaths of its causes, so that no life table can be made of it.
     *
     * @param which completes "has only the deaths", as in {@code in hospital}
     */
    default void hasOnlyDeaths(String which) {
        warn("has only the deaths " + which);
    }

    /**
     * Has the framework read the whole of the source's table, whose words the vocabulary translates. A figure that the
     * file repeats is counted once.
     *
     * @throws UnsupportedOperationException from a sink other than the framework's
     */
    default void read(Vocabulary vocabulary) {
        throw new UnsupportedOperationException("only a study's own sink reads a table by a vocabulary");
    }

    /** Tells the user something about the file. */
    void warn(String warning);

    /**
     * Has rows of text, such as a sheet's, read as a file of their own in whichever format they are. Numbers have a
     * decimal point, and a row may leave out empty cells at its end.
     *
     * @param rows is called once, and passes each row, empty ones too, to the consumer that it is given
     */
    void table(String name, Consumer<Consumer<List<String>>> rows);
}
