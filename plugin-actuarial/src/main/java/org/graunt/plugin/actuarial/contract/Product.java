package org.graunt.plugin.actuarial.contract;

/** The kinds of contract, under the ids of their valuators. */
public enum Product {
    TERM_INSURANCE,
    WHOLE_LIFE,
    ENDOWMENT,
    ANNUITY
}
