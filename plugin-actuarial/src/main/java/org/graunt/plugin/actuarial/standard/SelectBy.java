package org.graunt.plugin.actuarial.standard;

/** Which age labels the rows of a table's select rates. */
public enum SelectBy {
    /** The age at selection, so that a row follows one life. */
    ISSUE_AGE,
    /** The age reached, so that a life moves down a row each year. */
    ATTAINED_AGE
}
