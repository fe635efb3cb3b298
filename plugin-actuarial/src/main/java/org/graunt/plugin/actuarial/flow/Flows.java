package org.graunt.plugin.actuarial.flow;

import java.util.Arrays;
import org.graunt.api.pool.CashFlow;

/** Payments by {@link Column} and by year from the valuation, as they are paid and as they are valued at the start. */
public final class Flows {
    private static final int COLUMNS = Column.values().length;

    /** By column, and then by column again for the discounted ones. */
    private final double[][] rows;

    Flows(int years) {
        rows = new double[2 * COLUMNS][years];
    }

    @SuppressWarnings("EnumOrdinal") // A position within one path, never stored.
    static int row(Column column, boolean discounted) {
        return column.ordinal() + (discounted ? COLUMNS : 0);
    }

    double[] row(int row) {
        return rows[row];
    }

    /** The yearly payments, which the caller may change. */
    public double[] paid(Column column) {
        return rows[row(column, false)];
    }

    /** Their present values, which the caller may change. */
    public double[] discounted(Column column) {
        return rows[row(column, true)];
    }

    public int years() {
        return rows[0].length;
    }

    /** The present value of a column. */
    public double value(Column column) {
        double sum = 0;
        for (double part : discounted(column)) {
            sum += part;
        }
        return sum;
    }

    /** The present value of benefits and expenses, less that of premiums. */
    public double liability() {
        return value(Column.BENEFITS) + value(Column.EXPENSES) - value(Column.PREMIUMS);
    }

    /** No payments, over as many years. */
    public Flows blank() {
        return new Flows(years());
    }

    /** Adds a multiple of other flows over as many years. */
    public Flows add(Flows other, double factor) {
        for (int row = 0; row < rows.length; row++) {
            for (int k = 0; k < rows[row].length; k++) {
                rows[row][k] += factor * other.rows[row][k];
            }
        }
        return this;
    }

    /** As a line of the results, whose present values add up to the {@link #liability()}. */
    public CashFlow asLine(String line, int firstYear) {
        double[] net = new double[years()];
        Arrays.setAll(
                net,
                k -> discounted(Column.BENEFITS)[k] + discounted(Column.EXPENSES)[k] - discounted(Column.PREMIUMS)[k]);
        return new CashFlow(line, firstYear, paid(Column.BENEFITS), paid(Column.PREMIUMS), paid(Column.EXPENSES), net);
    }
}
