package org.graunt.plugin.actuarial.terms;

import java.util.Locale;

/** The kinds of contract, under the ids of their valuators. */
public enum Product {
    TERM_INSURANCE,
    WHOLE_LIFE,
    ENDOWMENT,
    ANNUITY;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
