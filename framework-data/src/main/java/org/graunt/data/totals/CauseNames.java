package org.graunt.data.totals;

import java.util.stream.Stream;
import org.graunt.api.read.Cause;
import org.graunt.data.cells.Cells;
import org.graunt.data.icd.IcdCodes;

/** How a manifest may write the name of a cause. */
public final class CauseNames {
    private CauseNames() {}

    /** The folded names that a cause answers to: {@code neoplasms (C00-D48)} is also {@code neoplasms}. */
    public static Stream<String> spellings(String name) {
        return Stream.of(name, IcdCodes.without(name)).map(CauseNames::folded).distinct();
    }

    /** A name as it is compared. All words for a total are one. */
    public static String folded(String name) {
        return TotalLabels.isTotal(name) ? Cause.ALL.name() : Cells.fold(name);
    }

    static boolean answersTo(String name, String written) {
        return spellings(name).anyMatch(folded(written)::equals);
    }

    /** The name as it would be typed in a manifest. */
    static String typed(String name) {
        return name.matches("\\p{L}[\\p{L}\\d -]*") ? name : "'" + name.replace("'", "''") + "'";
    }
}
