package org.graunt.core.manifest;

import java.util.List;
import org.graunt.api.option.Option;
import org.graunt.core.results.Outcome;

/** The manifest's {@code output}. */
public record OutputKeys(
        @Option(
                value = "Whether each scenario's base table, improvement scale and table by age and year are written as"
                        + " XTbML files.",
                orElse = "false")
        boolean xtbml) {
    /** See {@link Outcome#exports()}. */
    public List<String> exports() {
        return xtbml ? List.of(Outcome.XTBML) : List.of();
    }
}
