package org.graunt.plugin.extrapolation.closure;

import java.util.List;
import org.graunt.api.Closure;
import org.graunt.api.Provider;
import org.graunt.plugin.extrapolation.closure.fit.TopDownOptions;

/** The closures that the plugin offers. Public only so that the plugin can list them. */
public final class Closures {
    private Closures() {}

    /** One provider for each closure. */
    public static List<Provider<?>> providers() {
        return List.of(
                Provider.of(
                        Closure.class,
                        "top-down",
                        "Extends all-cause rates to the oldest ages by a law of mortality, and splits them by extrapolated cause shares.",
                        TopDownOptions.class,
                        options -> EarlierJoin.of(new TopDown(options), options.join())),
                Provider.of(
                        Closure.class,
                        "average",
                        "The weighted mean of several closures' rates.",
                        Average.Options.class,
                        options -> EarlierJoin.of(new Average(options), options.join())));
    }
}
