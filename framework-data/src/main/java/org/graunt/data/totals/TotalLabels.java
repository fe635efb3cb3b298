package org.graunt.data.totals;

import org.graunt.data.cells.Labels;

/** The labels that say by themselves that a row is a total. Any other total is known by its codes or its figures. */
public final class TotalLabels {
    private TotalLabels() {}

    /** Whether a label stands for the sum over its column. */
    public static boolean isTotal(String label) {
        return switch (Labels.bare(label)) {
            case "total",
                    "totals",
                    "all",
                    "grandtotal",
                    "allages",
                    "allyears",
                    "allcause",
                    "allcauses",
                    "allcausesofdeath",
                    "alldeaths",
                    "totaldeaths",
                    "allraces" -> true;
            default -> false;
        };
    }

    /** Whether a label has a word for a total in it. That proves nothing, but makes a doubt of the figures a grave one. */
    static boolean soundsLikeTotal(String label) {
        return Labels.bare(label)
                .matches(
                        "(total|totaal|totalt|totale|insgesamt|gesamt|ensemble)(todes.*|de[cls].*)?"
                                + "|(total)?(all|alle|toutes|toutesles|todas|todaslas|todasas|tuttele)(caus|todes|ursach|doods).*");
    }

    /** Whether a label stands for what the other rows leave, which may well be more than all of them. */
    static boolean isRest(String label) {
        return Labels.bare(label).matches("(all)?(other|rest$|remain|residual).*");
    }
}
