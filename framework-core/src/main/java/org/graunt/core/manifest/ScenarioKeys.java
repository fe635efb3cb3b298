package org.graunt.core.manifest;

import java.util.List;
import org.graunt.api.Projector;
import org.graunt.api.Scenario;
import org.graunt.api.option.Option;
import org.graunt.core.plugins.Method;
import org.jspecify.annotations.Nullable;

/** One of the manifest's {@code scenarios}. */
public record ScenarioKeys(
        @Option(value = "Shocks, applied in order.", orElse = "[]")
        List<Method<Scenario>> steps,

        @Option("Options merged into the projector's, for this scenario alone.") @Nullable
        Method<Projector> projector,

        @Option("Runs the scenario once for each value of one option, under the names NAME=VALUE.") @Nullable
        SweepKeys sweep) {}
