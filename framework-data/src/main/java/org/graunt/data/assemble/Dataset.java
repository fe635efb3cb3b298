package org.graunt.data.assemble;

import java.util.List;
import org.graunt.api.data.Experience;

/**
 * The data of a study.
 *
 * @param populations in the order of their names
 * @param warnings all that was left out, filled in or found odd
 * @param omissions why these are only a part of the deaths, each as a clause; empty if they may be all
 */
public record Dataset(List<Experience> populations, List<String> warnings, List<String> omissions) {
    /** Copies the lists. */
    public Dataset {
        populations = List.copyOf(populations);
        warnings = List.copyOf(warnings);
        omissions = List.copyOf(omissions);
    }
}
