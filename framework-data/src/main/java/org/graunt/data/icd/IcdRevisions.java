package org.graunt.data.icd;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Cause;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.store.YearFigures;

/** Tells the ICD revision of a year's data: from the file, else from the spec, else from the look of the codes. */
public final class IcdRevisions {
    public static final int UNKNOWN = 0;

    /** No country coded by ICD-9 before this year. */
    private static final int FIRST_YEAR_OF_ICD_9 = 1979;

    private static final int FIRST_YEAR_OF_ICD_8 = 1968;

    private final NavigableMap<Integer, Integer> byFirstYear = new TreeMap<>();
    private final Set<String> warnings;

    public IcdRevisions(Map<String, Integer> firstYears, Set<String> warnings) {
        this.warnings = warnings;
        try {
            firstYears.forEach((revision, year) -> byFirstYear.put(year, parse(revision)));
        } catch (InputException e) {
            throw e.at("data.revisions");
        }
    }

    public static int parse(String label) {
        String digits = Labels.bare(label.replaceFirst("[.,]0+$", "")).replace("icd", "");
        if (!List.of("7", "8", "9", "10").contains(digits)) {
            throw new InputException("needs an ICD revision from 7 to 10; found " + Cells.quoted(label));
        }
        return Integer.parseInt(digits);
    }

    public int of(YearFigures sheet, int year) {
        int stated = UNKNOWN;
        int lettered = 0;
        int numbered = 0;
        for (Cause cause : sheet.rows.keySet()) {
            stated = Math.max(stated, cause.revision());
            String codes = cause.codes();
            if (!codes.isEmpty()) {
                boolean number = Character.isDigit(codes.charAt(0));
                numbered += number ? 1 : 0;
                lettered += number || codes.startsWith("E8") || codes.startsWith("E9") ? 0 : 1;
            }
        }
        if (stated != UNKNOWN) {
            return stated;
        }
        if (!byFirstYear.isEmpty()) {
            Map.Entry<Integer, Integer> period = byFirstYear.floorEntry(year);
            return period != null ? period.getValue() : byFirstYear.firstEntry().getValue() - 1;
        }
        if (numbered > lettered) {
            warnings.add("codes without a letter are read as ICD-9 from " + FIRST_YEAR_OF_ICD_9 + ", ICD-8 from "
                    + FIRST_YEAR_OF_ICD_8
                    + " and ICD-7 before; if the country changed later, say when under 'data.revisions'");
            return year >= FIRST_YEAR_OF_ICD_9 ? 9 : year >= FIRST_YEAR_OF_ICD_8 ? 8 : 7;
        }
        return lettered > 0 ? 10 : UNKNOWN;
    }
}
