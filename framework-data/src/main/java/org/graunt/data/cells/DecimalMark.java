package org.graunt.data.cells;

/** What parts a number's whole from its fraction. */
public enum DecimalMark {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
}
