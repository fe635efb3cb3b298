package org.graunt.core.manifest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Valuator;
import org.graunt.core.options.KeyPaths;
import org.graunt.core.options.Node;
import org.graunt.core.options.Written;
import org.graunt.core.plugins.Method;
import org.graunt.data.spec.DataSpec;
import org.jspecify.annotations.Nullable;

/**
 * One case of a manifest, with its methods built. The components are the top-level keys.
 *
 * @param tree the keys as written, for the places of later messages
 * @param written the keys with defaults filled in
 */
public record Case(
        String name,
        @Nullable DataSpec data,
        Method<Model> model,
        Method<Projector> projector,
        int horizon,
        Method<DependenceStructure> dependence,
        @Nullable Method<Closure> closure,
        boolean closeFirst,
        SimulationKeys simulation,
        Map<String, ScenarioKeys> scenarios,
        Map<String, Method<Valuator>> valuations,
        @Nullable SensitivityKeys sensitivities,
        @Nullable OutputKeys output,
        BacktestKeys backtest,
        Node.Mapping tree,
        Map<String, Object> written) {

    /** The place of a dotted key, for the front of a message. */
    public String place(String key) {
        return KeyPaths.get(tree, key).origin().describe(key);
    }

    /** Its {@code output}, or the default. */
    public OutputKeys outputs() {
        return output == null ? OutputKeys.USUAL : output;
    }

    /** The same without what follows the projection: scenarios, valuations, and the closure unless it comes first. */
    public Case forecastOnly() {
        return new Case(
                name,
                data,
                model,
                projector,
                horizon,
                dependence,
                closeFirst ? closure : null,
                closeFirst,
                simulation,
                Map.of(),
                Map.of(),
                null,
                null,
                backtest,
                tree,
                written);
    }

    /** The names of the scenarios that each sweep has become. */
    public Collection<List<String>> sweeps() {
        Map<String, List<String>> sweeps = new LinkedHashMap<>();
        scenarios.forEach((own, keys) -> {
            if (keys.sweep() != null) {
                sweeps.computeIfAbsent(Sweeps.sweepOf(own), any -> new ArrayList<>())
                        .add(own);
            }
        });
        return sweeps.values();
    }

    /** Whether the model has a trait. */
    public boolean modelIs(Model.Trait trait) {
        return model.call(Model::traits).contains(trait);
    }

    /** The key columns of {@code data.pool}, which may be given without a file. */
    public List<String> pool() {
        return written.get("data") instanceof Map<?, ?> keys && keys.get("pool") instanceof List<?> pool
                ? pool.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** The years given no weight in the fit. */
    public List<Integer> excludedYears() {
        return data == null ? List.of() : data.yearsWithoutWeight();
    }

    /** The weights that {@code data.weights} gives, by calendar year. */
    public Map<Integer, Double> weights() {
        return data == null ? Map.of() : data.weightsByYear();
    }

    /** The half-life of each cause under {@code data.transient}. */
    public Map<String, Double> halfLives() {
        return data == null ? Map.of() : data.halfLives();
    }

    /** Whether the model is fitted on net rates. */
    public boolean fitsOnNet() {
        return dependence
                .call(DependenceStructure::fitOn)
                .map(basis -> basis == DependenceStructure.Basis.NET)
                .orElseGet(() -> !modelIs(Model.Trait.CRUDE_ONLY));
    }

    /** The keys that the methods are built from, with absolute paths as text, so that they can be serialized. */
    public Map<String, Object> portable() {
        Map<String, Object> keys = new LinkedHashMap<>();
        written.forEach((key, value) -> keys.put(
                key,
                Objects.requireNonNull(
                        Written.withPaths(value, path -> path.toAbsolutePath().toString()))));
        return keys;
    }

    /** The baseline's projector, then that of each scenario which has its own. */
    public List<Method<Projector>> projectors() {
        return Stream.concat(
                        Stream.of(projector),
                        scenarios.values().stream().map(ScenarioKeys::projector).filter(Objects::nonNull))
                .toList();
    }
}
