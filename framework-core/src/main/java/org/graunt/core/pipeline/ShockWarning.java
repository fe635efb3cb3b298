package org.graunt.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.api.Model;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.forecast.ShockYears;
import org.graunt.core.manifest.Case;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.plugins.Method;

/** Tells the user of a model without jumps that the last years look like a shock, and which models allow for one. */
public final class ShockWarning {
    private final Catalogue catalogue;
    private final Binder binder;

    public ShockWarning(Catalogue catalogue, Binder binder) {
        this.catalogue = catalogue;
        this.binder = binder;
    }

    Optional<String> about(Case spec, Experience data) {
        List<Integer> years = spec.modelIs(Model.Trait.ALLOWS_FOR_SHOCKS)
                ? List.of()
                : ShockYears.find(Forecast.weighted(spec, data));
        if (years.isEmpty()) {
            return Optional.empty();
        }
        List<String> models = catalogue.entries(ExtensionPoint.MODEL).stream()
                .map(Catalogue.Entry::id)
                .filter(this::allowsForShocks)
                .toList();
        return Optional.of("mortality in " + years.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + " looks like a shock, which the "
                + spec.model().name() + " carries into every projected year; set data.exclude-years: " + years
                + (models.isEmpty()
                        ? ""
                        : ", or use a model that allows for shocks (" + String.join(", ", models) + ")"));
    }

    private boolean allowsForShocks(String id) {
        try {
            return binder.method(ExtensionPoint.MODEL, Node.of(id, Origin.PROGRAM), id)
                    .<Method<Model>>get()
                    .call(Model::traits)
                    .contains(Model.Trait.ALLOWS_FOR_SHOCKS);
        } catch (InputException | PluginException needsOptionsOrIsBroken) {
            return false;
        }
    }
}
