package org.graunt.core.manifest;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.option.Option;
import org.graunt.core.results.Outcome;
import org.jspecify.annotations.Nullable;

/** The manifest's {@code output}. */
public record OutputKeys(
        @Option(
                value = "Whether rates.csv is written, which is by far the largest of the usual files.",
                orElse = "true")
        boolean rates,

        @Option(
                value = "Whether a simulation gives intervals for the rates as well as for the values. Without them it"
                        + " is much faster.",
                orElse = "true")
        boolean rateIntervals,

        @Option(value = "Whether paths.csv is written, with each figure on each random path.", orElse = "false")
        boolean paths,

        @Option(
                value = "Whether path-q.csv is written, with each random path's q by age and projected year.",
                orElse = "false")
        boolean pathQ,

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
    /** What holds without the key. */
    static final OutputKeys USUAL = new OutputKeys(true, true, false, false, false, false, false, false, null);

    /** See {@link Outcome#exports()}. */
    public List<String> exports() {
        List<String> exports = new ArrayList<>();
        if (rates) {
            exports.add(Outcome.RATES);
        }
        if (paths) {
            exports.add(Outcome.PATHS);
        }
        if (pathQ) {
            exports.add(Outcome.PATH_Q);
        }
        if (xtbml) {
            exports.add(Outcome.XTBML);
        }
        if (residuals) {
            exports.add(Outcome.RESIDUALS);
        }
        return List.copyOf(exports);
    }
}
