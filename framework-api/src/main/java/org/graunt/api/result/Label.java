package org.graunt.api.result;

import java.io.Serializable;
import java.util.Objects;
import org.graunt.api.data.AgeBand;
import org.jspecify.annotations.Nullable;

/** Names a parameter, statistic or valued figure, with the cause, age and calendar year it belongs to, if any. */
public record Label(
        String name,
        @Nullable String cause,
        @Nullable AgeBand age,
        @Nullable Integer year) implements Serializable {
    /** A label of no particular cause, age or year. */
    public static Label of(String name) {
        return new Label(name, null, null, null);
    }

    /** The same, for a cause. */
    public Label withCause(@Nullable String other) {
        return new Label(name, other, age, year);
    }

    /** The same, for an age band. */
    public Label withAge(AgeBand other) {
        return new Label(name, cause, other, year);
    }

    /** The same, for a calendar year. */
    public Label withYear(int other) {
        return new Label(name, cause, age, other);
    }

    /** This label with its value. */
    public Estimate is(double value) {
        return new Estimate(this, value, null);
    }

    /** This label with its value and standard error. */
    public Estimate is(double value, double standardError) {
        return new Estimate(this, value, standardError);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label that
                && name.equals(that.name)
                && Objects.equals(cause, that.cause)
                && Objects.equals(age, that.age)
                && Objects.equals(year, that.year);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * name.hashCode() + Objects.hashCode(cause)) + Objects.hashCode(age))
                + Objects.hashCode(year);
    }
}
