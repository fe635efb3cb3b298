package org.graunt.data.split;

/** What the words of a file mean, as far as is needed to tell its header from its rows. */
public interface HeaderWords {
    boolean isYear(String label);

    boolean isAge(String label);

    boolean isSex(String label);

    boolean isTotal(String label);

    /** Whether this is the name of something by which figures are split, such as age or country. */
    boolean isDimension(String name);

    /** Whether this heads a column of remarks. */
    boolean isAside(String heading);

    /** Whether a cell holds a number or a mark that stands for one, such as a dash. */
    boolean isFigure(String text);
}
