package org.graunt.reference;

import java.util.Objects;
import org.graunt.api.result.Label;

/** Where a number lies in an outcome, as reference/README.md names it. What does not apply is empty. */
record Address(String scenario, String figure, String cause, String age, String year) {
    /** A band goes by its first age. */
    static Address of(String scenario, String figure, Label label) {
        return new Address(
                scenario,
                figure,
                Objects.toString(label.cause(), ""),
                label.age() == null ? "" : Integer.toString(label.age().first()),
                Objects.toString(label.year(), ""));
    }

    @Override
    public String toString() {
        return String.join(",", scenario, figure, cause, age, year);
    }
}
