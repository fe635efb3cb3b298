package org.graunt.core.manifest;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.option.Option;
import org.graunt.core.results.Outcome;
import org.jspecify.annotations.Nullable;

/** The manifest's {@code output}. */
public record OutputKeys(
        @Option(
                value = "Whether fit.csv also has mae and mape, the mean absolute errors of the fitted log rates.",
                orElse = "false")
        boolean fitErrors,

        @Option(
                value = "Whether each scenario's base table, improvement scale and table by age and year are written as"
                        + " XTbML files.",
                orElse = "false")
        boolean xtbml,

        @Option(
                value = "Whether residuals.csv is written, with the deviance residual of each fitted cell.",
                orElse = "false")
        boolean residuals,

        @Option(
                value = "Whether each cause's net rates are written to net-rates.csv, and drawn in the report.",
                orElse = "false")
        boolean netRates,

        @Option(
                "A case's name, or base if there are no cases. ratios.csv then gives each main figure as a ratio to that"
                        + " case's baseline, and to its own.")
        @Nullable
        String ratiosTo) {
    /** See {@link Outcome#exports()}. */
    public List<String> exports() {
        List<String> exports = new ArrayList<>();
        if (xtbml) {
            exports.add(Outcome.XTBML);
        }
        if (residuals) {
            exports.add(Outcome.RESIDUALS);
        }
        return List.copyOf(exports);
    }
}
