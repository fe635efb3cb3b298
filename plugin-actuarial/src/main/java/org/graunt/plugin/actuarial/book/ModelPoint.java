package org.graunt.plugin.actuarial.book;

import org.graunt.plugin.actuarial.contract.CashFlows;
import org.graunt.plugin.actuarial.contract.Contract;

/**
 * Policies of one line of business with the same age and terms.
 *
 * @param line their line of business
 * @param age their age at the valuation
 * @param contract their terms, counted from the valuation
 * @param amount their sums insured or yearly pensions, added up
 * @param premium their yearly premiums, added up
 * @param rows how many rows of the user's table they come from
 */
record ModelPoint(String line, int age, Contract contract, double amount, double premium, long rows) {
    /** What model points must share to be added up. */
    record Kind(String line, int age, Contract contract, boolean ceded) {}

    Kind kind() {
        return new Kind(line, age, contract, ceded());
    }

    /** Whether it is passed on to a reinsurer: its benefits are received, or it is only a premium that is paid. */
    boolean ceded() {
        return amount < 0 || (amount == 0 && premium < 0);
    }

    /** This and another of the same kind. */
    ModelPoint plus(ModelPoint other) {
        return new ModelPoint(line, age, contract, amount + other.amount, premium + other.premium, rows + other.rows);
    }

    /** Adds the benefits less the premiums. */
    CashFlows addTo(CashFlows flows) {
        return flows.addBenefits(contract, amount).addPremiums(contract, -premium);
    }
}
