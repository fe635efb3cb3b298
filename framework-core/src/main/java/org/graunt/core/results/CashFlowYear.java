package org.graunt.core.results;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one line of business pays and receives in one calendar year: a row of cash-flows.csv. The amounts are those of
 * the central path.
 *
 * @param valuation its name in the manifest
 * @param line the valuation's name for it
 * @param year the calendar year
 * @param benefits not discounted
 * @param premiums not discounted
 * @param expenses not discounted
 * @param presentValue the year's part of the line's value
 * @param spreads how the amounts vary, if they were simulated
 */
public record CashFlowYear(
        String valuation,
        String line,
        int year,
        double benefits,
        double premiums,
        double expenses,
        double presentValue,
        @Nullable Spreads spreads)
        implements Serializable {

    /** Benefits and expenses, less premiums. */
    public double net() {
        return benefits + expenses - premiums;
    }

    /** The distributions over all random paths. The net flow has its own, since quantiles do not add up. */
    public record Spreads(Amount benefits, Amount premiums, Amount net) implements Serializable {}

    /** One amount's mean, sample standard deviation, and quantiles at the outcome's {@code quantiles}. */
    public record Amount(double mean, double sd, List<Double> quantiles) implements Serializable {}
}
