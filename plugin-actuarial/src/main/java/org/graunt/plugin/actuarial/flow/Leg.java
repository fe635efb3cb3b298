package org.graunt.plugin.actuarial.flow;

import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Expenses;

/**
 * One stream of payments of size 1, whose dates, growth and lapses a contract gives.
 *
 * @param kind what is paid
 * @param contract the terms
 * @param from the first year of payment, counted from 0
 * @param to the year after the last, or {@link Contract#FOR_LIFE}
 * @param expenses those that go with it
 */
record Leg(Kind kind, Contract contract, int from, int to, Expenses expenses) {

    enum Kind {
        BENEFIT,
        /** An annuity's instalments that are certain, and so need no approximation. */
        GUARANTEE,
        PREMIUM,
        /** The yearly cost of a policy. */
        UPKEEP
    }
}
