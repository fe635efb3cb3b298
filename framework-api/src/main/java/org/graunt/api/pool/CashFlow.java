package org.graunt.api.pool;

/**
 * What one line of business pays and receives, by calendar year. The four arrays have one length, and are not copied.
 *
 * @param line its name; {@link #TOTAL} for the sum of a valuation's other lines
 * @param firstYear the year at position 0
 * @param benefits not discounted
 * @param premiums not discounted
 * @param expenses not discounted
 * @param presentValues each year's part of the line's value
 */
public record CashFlow(
        String line, int firstYear, double[] benefits, double[] premiums, double[] expenses, double[] presentValues) {

    /** The line that adds up the others, which is needed since quantiles do not add up. */
    public static final String TOTAL = "total";

    /** Refuses arrays of different lengths. */
    public CashFlow {
        int years = benefits.length;
        if (premiums.length != years || expenses.length != years || presentValues.length != years) {
            throw new IllegalArgumentException("the cash flows of line '" + line + "' differ in their number of years");
        }
    }
}
