package org.graunt.core.manifest;

import java.util.Map;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Valuator;
import org.graunt.api.option.Option;
import org.graunt.core.plugins.Method;
import org.graunt.data.spec.DataSpec;
import org.jspecify.annotations.Nullable;

/** The top-level keys. They are bound one by one, so that a mistake in one hides none in the others. */
public record ManifestKeys(
        @Option(value = "The version of the manifest's format.", orElse = "1", min = 1, max = 1)
        int version,

        @Option("The deaths and exposure. Required, unless the model's coefficients are given.") @Nullable
        DataSpec data,

        @Option("What is fitted to the data. Required.") @Nullable
        Method<Model> model,

        @Option("How the fit is carried forward. Without a type, the model's own projector.") @Nullable
        Method<Projector> projector,

        @Option(value = "How many years to project.", orElse = "30", min = 1, max = 300)
        int horizon,

        @Option(value = "How the causes depend on each other.", orElse = "independent")
        Method<DependenceStructure> dependence,

        @Option("How rates are extended to the oldest ages. Left out, or none: they are not.") @Nullable
        Method<Closure> closure,

        @Option(
                "Whether the closure extends the data before the fit, so that the model also fits and projects the closed ages."
                        + " Left out: it extends the model's rates.")
        @Nullable
        Boolean closeFirst,

        @Option("Random paths, for intervals. Left out: the central path only.") @Nullable
        SimulationKeys simulation,

        @Option(value = "What-ifs by name, each run beside the baseline on the same random draws.", orElse = "{}")
        Map<String, ScenarioKeys> scenarios,

        @Option(value = "Figures to compute in each scenario, by name.", orElse = "{}")
        Map<String, Method<Valuator>> valuations,

        @Option("How each value moves if each cause is lower or higher; {} takes the defaults. Left out: not computed.")
        @Nullable
        SensitivityKeys sensitivities,

        @Option("Which of the optional files are written.") @Nullable
        OutputKeys output,

        @Option(value = "Variants by name, run side by side. Each replaces whole top-level keys.", orElse = "{}")
        Map<String, ManifestKeys> cases,

        @Option(value = "How the backtest command scores the cases.", orElse = "{}")
        BacktestKeys backtest) {}
