package org.graunt.core.manifest;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Valuator;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.TypedMethod;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Bound;
import org.graunt.core.options.Node;
import org.graunt.core.options.OptionInfo;
import org.graunt.core.options.Origin;
import org.graunt.core.plugins.Method;
import org.graunt.core.results.ScenarioOutcome;
import org.jspecify.annotations.Nullable;

/**
 * Binds the keys of one case. A key with a mistake is noted and given a harmless stand-in, so that the others can still
 * be checked against the data; a case with mistakes is never run.
 */
final class CaseReader {
    static final Map<String, OptionInfo> KEYS = OptionInfo.of(ManifestKeys.class).stream()
            .collect(Collectors.toMap(OptionInfo::key, option -> option, (a, b) -> a, LinkedHashMap::new));

    private final Binder binder;
    private final Node.Mapping tree;
    private final Problems problems;
    private final Map<String, Object> written = new LinkedHashMap<>();
    private final Set<String> failed = new HashSet<>();

    CaseReader(Binder binder, Node.Mapping tree, Problems problems) {
        this.binder = binder;
        this.tree = tree;
        this.problems = problems;
    }

    Case read(String name) {
        key("version");
        Bound data = PoolKeys.describes(tree.get("data")) ? poolAlone() : key("data");
        Method<Model> model = model();
        Node.Mapping projectorKeys = projectorKeys(model);
        Method<Projector> projector = (failed.contains("model") && !projectorKeys.has("type")
                        ? standIn("projector", "level")
                        : key(
                                "projector",
                                tree.get("projector") instanceof Node.Given given ? given : projectorKeys,
                                "level"))
                .get();
        int horizon = horizon(model);
        Method<DependenceStructure> dependence = key("dependence").get();
        Bound closure = key("closure");
        boolean closeFirst = Boolean.TRUE.equals(key("close-first").value());
        Bound simulation = key("simulation");
        Map<String, ScenarioKeys> scenarios = Sweeps.join(
                named(
                        "scenarios",
                        (scenario, node) ->
                                Sweeps.bind(scenario, node, binder, each -> scenario(scenario, each, projectorKeys))),
                tree,
                problems);
        Map<String, Method<Valuator>> valuations = named(
                "valuations",
                (valuation, node) -> binder.method(ExtensionPoint.VALUATOR, node, "valuations." + valuation));
        Bound sensitivities = key("sensitivities");
        Bound output = key("output");
        BacktestKeys backtest = key("backtest").get();
        if (failed.contains("model") || failed.contains("projector")) {
            // A model that needs no data must stay, or its stand-in would ask for some.
            if (failed.contains("model") || data.value() != null) {
                model = standIn("model", "observed").get();
            }
            projector = standIn("projector", "level").get();
            scenarios.replaceAll((scenario, keys) -> new ScenarioKeys(keys.steps(), null, keys.sweep()));
        }
        boolean scopeKnown = !failed.contains("horizon") && !failed.contains("closure");
        return new Case(
                name,
                data.value() == null ? null : data.get(),
                model,
                projector,
                horizon,
                dependence,
                closure.value() == null ? null : closure.get(),
                closeFirst && !failed.contains("closure"),
                simulation.value() == null ? SimulationKeys.NONE : simulation.get(),
                scopeKnown ? scenarios : Map.of(),
                scopeKnown ? valuations : Map.of(),
                sensitivities.value() == null ? null : sensitivities.get(),
                output.value() == null ? null : output.get(),
                backtest,
                tree,
                written);
    }

    private Bound poolAlone() {
        problems.check(() -> written.put(
                "data",
                Objects.requireNonNull(
                        binder.record(PoolKeys.class, tree.get("data"), "data").written())));
        return standIn("data", null);
    }

    private Method<Model> model() {
        if (tree.get("model") instanceof Node.Empty) {
            // Binding nothing as a method words the refusal, with the installed ids.
            problems.check(() -> binder.method(ExtensionPoint.MODEL, tree.get("model"), "model"));
        }
        Bound model = key("model");
        if (model.value() == null) {
            failed.add("model");
            return standIn("model", "observed").get();
        }
        return model.get();
    }

    private int horizon(Method<Model> model) {
        OptionalInt own = model.call(Model::defaultHorizon);
        Node given = tree.get("horizon");
        return key(
                        "horizon",
                        given instanceof Node.Empty && own.isPresent()
                                ? Node.of(own.getAsInt(), given.origin())
                                : given,
                        null)
                .get();
    }

    private Node.Mapping projectorKeys(Method<Model> model) {
        Node projector = tree.get("projector");
        Node.Mapping keys = Node.Mapping.expand(
                projector instanceof Node.Given given && given.value() instanceof TypedMethod<?, ?> typed
                        ? Node.of(typed.asManifest(), given.origin())
                        : projector);
        if (keys.has("type") || failed.contains("model")) {
            return keys;
        }
        return keys.with("type", new Node.Text(model.call(Model::defaultProjector), keys.origin()));
    }

    private Bound scenario(String name, Node node, Node.Mapping projectorKeys) {
        String key = "scenarios." + name;
        if (name.equalsIgnoreCase(ScenarioOutcome.BASELINE)) {
            throw new InputException(
                    node.origin().describe(key) + ": that is the name of the unshocked scenario; choose another");
        }
        if (!(node instanceof Node.Mapping keys) || keys.entries().isEmpty() || keys.has("type")) {
            throw new InputException(node.origin().describe(key) + ": found " + node.found()
                    + "; give steps, as in {steps: [{type: ID, ...}]}, or a projector");
        }
        if (keys.get("projector") instanceof Node.Empty || failed.contains("projector") || !projectorKeys.has("type")) {
            return binder.record(ScenarioKeys.class, keys.without("projector"), key);
        }
        if (keys.get("projector") instanceof Node.Given) {
            return binder.record(ScenarioKeys.class, keys, key);
        }
        Node.Mapping own = Node.Mapping.expand(keys.get("projector"));
        boolean hasNoKeys =
                tree.get("projector") instanceof Node.Given given && !(given.value() instanceof TypedMethod);
        if (hasNoKeys && !own.has("type")) {
            throw new InputException(key
                    + ".projector: options cannot be merged into a projector that is already built; give a type too");
        }
        boolean otherType = hasNoKeys
                || (own.get("type") instanceof Node.Text type
                        && !(projectorKeys.get("type") instanceof Node.Text base
                                && Node.standard(base.text()).equals(Node.standard(type.text()))));
        return binder.record(
                ScenarioKeys.class, keys.with("projector", otherType ? own : projectorKeys.merge(own)), key);
    }

    private <T> Map<String, T> named(String key, BiFunction<String, Node, Bound> bind) {
        Map<String, T> values = new LinkedHashMap<>();
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        if (tree.get(key) instanceof Node.Mapping mapping) {
            mapping.entries()
                    .forEach((name, node) -> problems.check(() -> {
                        Bound bound = bind.apply(name, node);
                        values.put(name, bound.get());
                        entries.put(name, bound.written());
                    }));
        } else {
            key(key);
        }
        written.put(key, entries);
        return values;
    }

    private Bound key(String key) {
        return key(key, tree.get(key), null);
    }

    private Bound key(String key, Node node, @Nullable String standIn) {
        try {
            Bound bound = binder.option(option(key), node, key);
            if (bound.written() != null) {
                written.put(key, bound.written());
            }
            return bound;
        } catch (InputException e) {
            e.problems().forEach(problems::add);
            failed.add(key);
            return standIn(key, standIn);
        }
    }

    private Bound standIn(String key, @Nullable String id) {
        return binder.option(option(key), Node.of(id, Origin.PROGRAM), key);
    }

    static OptionInfo option(String key) {
        return Objects.requireNonNull(KEYS.get(key));
    }
}
