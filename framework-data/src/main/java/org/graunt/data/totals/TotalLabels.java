package org.graunt.data.totals;

import org.graunt.data.cells.Labels;

/** Recognises a row of totals by its label, in the column of causes, ages, years or any key. */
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
}
