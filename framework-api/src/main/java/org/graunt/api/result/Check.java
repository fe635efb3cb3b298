package org.graunt.api.result;

import java.io.Serializable;
import java.util.Objects;

/**
 * A measured value held against a limit: a row of checks.csv. One that fails tells the user that a result should not be
 * believed as it stands. Report a check whether it passes or fails, so that the user can file what was looked at.
 */
public final class Check implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final double value;
    private final double limit;
    private final boolean passed;
    private final String finding;
    private final String remedy;

    private Check(String name, double value, double limit, boolean passed, String finding, String remedy) {
        if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new IllegalArgumentException(
                    "the check '" + name + "' must be named in lower-case words joined by hyphens");
        }
        if (!Double.isFinite(value) || !Double.isFinite(limit)) {
            throw new IllegalArgumentException(
                    "the check '" + name + "' has the value " + value + " and the limit " + limit);
        }
        this.name = name;
        this.value = value;
        this.limit = limit;
        this.passed = passed;
        this.finding = finding;
        this.remedy = passed ? "" : remedy;
    }

    /**
     * A check that fails if the value is above the limit.
     *
     * @param name lower-case words joined by hyphens, the same in every run
     * @param finding what was measured, where, and how much it matters, in words that hold whether it passes or fails
     * @param remedy what to do if it fails
     */
    public static Check atMost(String name, double value, double limit, String finding, String remedy) {
        return new Check(name, value, limit, value <= limit, finding, remedy);
    }

    /** As {@link #atMost}, but it fails if the value is below the limit. */
    public static Check atLeast(String name, double value, double limit, String finding, String remedy) {
        return new Check(name, value, limit, value >= limit, finding, remedy);
    }

    /** The same check, said to be of a part such as a member of an ensemble. */
    public Check of(String part) {
        return new Check(name, value, limit, passed, part + ": " + finding, remedy);
    }

    /** What is checked. */
    public String name() {
        return name;
    }

    /** What was measured. */
    public double value() {
        return value;
    }

    /** The last value that would pass. */
    public double limit() {
        return limit;
    }

    /** The verdict. */
    public boolean passed() {
        return passed;
    }

    /** What was found, and how much it matters. */
    public String finding() {
        return finding;
    }

    /** What to do; empty if it passed. */
    public String remedy() {
        return remedy;
    }

    /** The verdict, the finding and the remedy. For a check that failed, this is its warning. */
    @Override
    public String toString() {
        return "check " + name + (passed ? " passed: " + finding : " failed: " + finding + "; " + remedy);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Check that
                && Double.compare(value, that.value) == 0
                && Double.compare(limit, that.limit) == 0
                && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, value, limit, passed, finding, remedy);
    }
}
