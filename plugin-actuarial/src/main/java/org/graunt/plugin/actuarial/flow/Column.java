package org.graunt.plugin.actuarial.flow;

/** The kinds of payment. */
public enum Column {
    BENEFITS,
    PREMIUMS,
    EXPENSES
}
