package org.graunt.plugin.actuarial.terms;

/** How an annuity's instalments are valued from the chances of being alive at whole years. */
public enum Fractional {
    /** Deaths are spread evenly over each year. */
    UNIFORM,
    /** Woolhouse's formula to two terms: the product of discount and survival is linear in each year. */
    WOOLHOUSE;

    public static final String OPTION =
            "How an annuity's instalments are valued: with deaths spread evenly over each year"
                    + " of age (uniform), or by the first two terms of Woolhouse's formula.";
}
