package org.graunt.plugin.actuarial.contract;

import java.util.Arrays;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.life.LifeLine;

/**
 * Payments on one life, discounted to the start and thinned by lapses, so that only mortality is left to apply. In each
 * year k there is an amount for being alive at its start, one for being alive at its end and one for a covered death:
 *
 * <pre>V_k = start_k + p_k (end_k + V_(k+1)) + q_k death_k</pre>
 *
 * Any number of contracts add up in the same three rows. What runs for life goes on as a geometric series in the lasting
 * cell of the {@link LifeLine}. It is filled by one thread, and from then on only read.
 */
public final class CashFlows {
    private static final int START = 0;
    private static final int END = 1;
    private static final int DEATH = 2;
    private static final int KINDS = 3;
    private static final int GROWTH = 3;
    private static final int SERIES = 4;

    private final YieldCurve curve;
    private final int years;
    private final double[] amounts;

    /** For each geometric series: its amounts in the first year of the lasting cell, then their yearly growth factor. */
    private double[] lasting = {};

    private int lastingUsed;

    public CashFlows(LifeLine lifeLine, YieldCurve curve) {
        this.curve = curve;
        this.years = lifeLine.years();
        this.amounts = new double[KINDS * years];
    }

    /** Adds a contract's benefits for this sum insured or yearly pension. */
    public CashFlows addBenefits(Contract contract, double amount) {
        double weight = amount;
        for (int k = 0; k < Math.min(contract.years(), years); k++) {
            if (k >= contract.payout().deferral()) {
                addBenefitsOfYear(contract, k, weight, amounts, KINDS * k);
                weight *= 1 + contract.indexation();
            }
            weight *= contract.staying(k);
        }
        if (contract.years() == Contract.FOR_LIFE && weight != 0) {
            int series = addSeries(contract, contract.indexation());
            addBenefitsOfYear(contract, years, weight, lasting, series);
        }
        return this;
    }

    /** Adds a level amount at the start of each of a contract's years of premiums. */
    public CashFlows addPremiums(Contract contract, double amount) {
        double weight = amount;
        for (int k = 0; weight != 0 && k < Math.min(contract.premiumYears(), years); k++) {
            amounts[KINDS * k + START] += weight * curve.factor(k);
            weight *= contract.staying(k);
        }
        if (contract.premiumYears() == Contract.FOR_LIFE && weight != 0) {
            int series = addSeries(contract, 0);
            lasting[series + START] = weight * curve.factor(years);
        }
        return this;
    }

    /** Makes room for a series, and returns where it starts. */
    private int addSeries(Contract contract, double indexation) {
        int at = lastingUsed;
        lastingUsed += SERIES;
        if (lastingUsed > lasting.length) {
            lasting = Arrays.copyOf(lasting, SERIES + 2 * at);
        }
        lasting[at + GROWTH] = curve.lastingFactor() * contract.staying(years) * (1 + indexation);
        return at;
    }

    private void addBenefitsOfYear(Contract contract, int k, double weight, double[] into, int at) {
        if (contract.product() == Product.ANNUITY) {
            addInstalments(contract.payout(), k, weight, into, at);
            return;
        }
        double paid = weight * curve.factor(k + 1);
        into[at + DEATH] += paid;
        if (contract.product() == Product.ENDOWMENT && k == contract.years() - 1) {
            into[at + END] += paid;
        }
    }

    /** With deaths spread evenly over the year, the chance of being alive at its fraction s is (1 − s) + s·p. */
    private void addInstalments(Contract.Payout payout, int k, double weight, double[] into, int at) {
        int first = payout.timing() == Timing.DUE ? 0 : 1;
        for (int payment = first; payment < first + payout.frequency(); payment++) {
            double fraction = (double) payment / payout.frequency();
            double paid = weight / payout.frequency() * curve.factor(k + fraction);
            into[at + START] += (1 - fraction) * paid;
            into[at + END] += fraction * paid;
        }
    }

    /** The expected present value. */
    public double value(Decrements decrements) {
        return values(decrements)[0];
    }

    /** V_k for every k up to the life line's years: what is still to come for one alive then, as valued at the start. */
    double[] values(Decrements decrements) {
        double[] values = new double[years + 1];
        for (int series = 0; series < lastingUsed; series += SERIES) {
            double ratio = lasting[series + GROWTH] * decrements.surviving(years);
            if (ratio >= 1) {
                throw new InputException("payments for life have no finite value: in the open age band they grow faster"
                        + " than deaths and interest reduce them; give a term, lower the indexation, or add a closure");
            }
            values[years] += expected(lasting, series, decrements, years) / (1 - ratio);
        }
        for (int k = years - 1; k >= 0; k--) {
            values[k] = expected(amounts, KINDS * k, decrements, k) + decrements.surviving(k) * values[k + 1];
        }
        return values;
    }

    private static double expected(double[] from, int at, Decrements decrements, int k) {
        return from[at + START] + decrements.surviving(k) * from[at + END] + decrements.claiming(k) * from[at + DEATH];
    }
}
