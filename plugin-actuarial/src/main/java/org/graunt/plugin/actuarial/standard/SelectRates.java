package org.graunt.plugin.actuarial.standard;

import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The rates of the years after selection. Publishers label their rows by the age at selection or by the age reached,
 * under the same name. The last select year has nearly the ultimate rates, so the figures tell which it is if only one
 * reading brings the two together; that takes a long select period.
 */
final class SelectRates {
    private static final double NEAR = Math.log(1.25);
    private static final int FEWEST_ROWS = 10;
    private static final double FAR = Math.log(2);

    private final String name;
    private final Span rows;
    private final @Nullable SelectBy by;
    private final boolean ultimateInRows;

    /** By duration from 0, and row. */
    private final double[][] rates;

    SelectRates(String name, RateCells cells, @Nullable SelectBy given) {
        this.name = name;
        NavigableMap<Integer, NavigableMap<Integer, Double>> select = cells.columns.headMap(RateCells.ULTIMATE, false);
        if (!cells.columns.containsKey(RateCells.ULTIMATE)) {
            throw new InputException(name + ": has select rates but no ultimate ones; add them, under 'ultimate'");
        }
        int first = select.firstKey();
        if (first > 1 || select.lastKey() - first + 1 != select.size()) {
            throw new InputException(
                    name + ": has the durations " + select.keySet() + "; give each one, counted from 0 or from 1");
        }
        rows = cells.ages();
        ultimateInRows = cells.ultimateInRows;
        rates = new double[select.size()][rows.size()];
        for (int duration = 0; duration < rates.length; duration++) {
            for (int at = 0; at < rows.size(); at++) {
                rates[duration][at] = cells.get(rows.first() + at, first + duration);
            }
        }
        SelectBy shown = cells.selectBy != null ? cells.selectBy : shownByFigures(cells);
        if (shown != null && given != null && shown != given) {
            throw new InputException(name + ": its select rates go by " + word(shown) + ", as its "
                    + (cells.selectBy == null ? "ultimate rates show" : "heading says") + ", but select-by is "
                    + word(given) + "; leave select-by out");
        }
        // With one select year in a table of its own, both readings are the same.
        by = shown != null ? shown : given == null && years() == 1 && !ultimateInRows ? SelectBy.ISSUE_AGE : given;
        if (ultimateInRows && gap(cells, 0) > FAR && gap(cells, years() - 1) < NEAR) {
            throw new InputException(name + ": its select rates go by issue age and its ultimate rates by the age"
                    + " reached; in a row of an issue age, give the ultimate rate of " + years() + " years later");
        }
    }

    private @Nullable SelectBy shownByFigures(RateCells cells) {
        double byIssue = gap(cells, years() - 1);
        double byAttained = gap(cells, 0);
        if (ultimateInRows) {
            return null;
        }
        if (byIssue < NEAR && byAttained > FAR) {
            return SelectBy.ISSUE_AGE;
        }
        return byAttained < NEAR && byIssue > FAR ? SelectBy.ATTAINED_AGE : null;
    }

    /** The median size of the log ratio of the last select rates to the ultimate ones so many rows on. */
    private double gap(RateCells cells, int rowsOn) {
        double[] gaps = IntStream.range(0, rows.size())
                .mapToDouble(at -> Math.abs(
                        Math.log(rates[years() - 1][at] / cells.get(rows.first() + at + rowsOn, RateCells.ULTIMATE))))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return gaps.length < FEWEST_ROWS ? Double.NaN : gaps[gaps.length / 2];
    }

    /** The length of the select period. */
    int years() {
        return rates.length;
    }

    /** How much older a life on an ultimate rate is than the label of that rate's row. */
    int ultimateShift() {
        return ultimateInRows && by() == SelectBy.ISSUE_AGE ? years() : 0;
    }

    double q(int age, int duration) {
        int row = by() == SelectBy.ISSUE_AGE ? age - duration : age;
        double q = rows.contains(row) ? rates[duration][row - rows.first()] : Double.NaN;
        if (Double.isNaN(q)) {
            throw new InputException(name + " has no select rate at duration " + duration
                    + " for a life selected at age " + (age - duration) + "; check the duration, or give one of "
                    + years() + " for ultimate rates");
        }
        return q;
    }

    private SelectBy by() {
        if (by == null) {
            throw new InputException(name + " does not say whether the rows of its select rates go by the age at"
                    + " selection or by the age reached; give select-by: issue-age or attained-age, as its publisher"
                    + " has them");
        }
        return by;
    }

    private static String word(SelectBy by) {
        return by == SelectBy.ISSUE_AGE ? "issue-age" : "attained-age";
    }
}
