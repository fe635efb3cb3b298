package org.graunt.data.assemble;

import java.util.List;
import org.graunt.api.data.Experience;

/**
 * The data of a study.
 *
 * @param populations in the order of their names
 * @param warnings all that was left out, filled in or found odd
 */
public record Dataset(List<Experience> populations, List<String> warnings) {
    /** Copies the lists. */
    public Dataset {
        populations = List.copyOf(populations);
        warnings = List.copyOf(warnings);
    }
}
