package org.graunt.core.manifest;

import org.graunt.api.option.Option;

/** The manifest's {@code sensitivities}. */
public record SensitivityKeys(
        @Option(
                value = "The share by which each cause is lowered and raised, at all ages in all projected years.",
                orElse = "0.1",
                min = 1e-4,
                max = 1)
        double size,

        @Option(
                value = "What moves: net rates, with the dependence structure passing deaths to other causes, or crude"
                        + " rates, which change by just that share.",
                orElse = "net")
        Scale scale) {
    /** The rates that are moved. */
    public enum Scale {
        NET,
        CRUDE
    }
}
