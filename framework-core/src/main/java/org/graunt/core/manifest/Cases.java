package org.graunt.core.manifest;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;

/** Expands {@code cases} into one set of top-level keys for each. */
final class Cases {
    /** The name of the case in a manifest that has none. */
    static final String ONLY = "base";

    private static final List<String> REPLACEABLE = CaseReader.KEYS.keySet().stream()
            .filter(key -> !key.equals("cases") && !key.equals("version"))
            .toList();

    /** Keys that can be checked without the rest of a case. */
    private static final Set<String> SELF_CONTAINED = Set.of(
            "model",
            "horizon",
            "dependence",
            "closure",
            "simulation",
            "valuations",
            "sensitivities",
            "output",
            "backtest");

    private Cases() {}

    static Map<String, Node.Mapping> expand(Node.Mapping tree, Binder binder, Problems problems) {
        Node.Mapping shared = tree.without("cases");
        if (!(tree.get("cases") instanceof Node.Mapping named)
                || named.entries().isEmpty()) {
            problems.check(() -> binder.option(CaseReader.option("cases"), tree.get("cases"), "cases"));
            return Map.of(ONLY, shared);
        }
        Map<String, Node.Mapping> cases = new LinkedHashMap<>();
        named.entries().forEach((name, node) -> cases.put(name, replace(shared, name, node, problems)));
        for (String key : REPLACEABLE) {
            if (shared.has(key)
                    && named.entries().values().stream()
                            .allMatch(node -> node instanceof Node.Mapping own && own.has(key))) {
                problems.check(
                        () -> checkUnused(shared, key, cases.keySet().iterator().next(), binder));
            }
        }
        return cases;
    }

    private static Node.Mapping replace(Node.Mapping shared, String name, Node node, Problems problems) {
        Node.Mapping merged = shared;
        if (node instanceof Node.Mapping own) {
            problems.check(() -> Binder.checkKeys(own, REPLACEABLE, "cases." + name));
            for (String key : REPLACEABLE) {
                merged = own.has(key) ? merged.with(key, own.get(key)) : merged;
            }
        } else if (!(node instanceof Node.Empty)) {
            problems.add(node.origin().describe("cases." + name) + ": found " + node.found()
                    + "; give the top-level keys that it replaces, as in {model: ID}");
        }
        return merged;
    }

    /** A key that every case replaces may stand in the file, but a change to it from outside would be lost. */
    private static void checkUnused(Node.Mapping shared, String key, String someCase, Binder binder) {
        Node node = shared.get(key);
        Optional<Origin> change = origins(node)
                .filter(origin -> !origin.source().equals(shared.origin().source()))
                .findFirst();
        if (change.isPresent()) {
            throw new InputException(change.get().describe(key)
                    + ": every case replaces this key, so changing it has no effect; change cases." + someCase + "."
                    + key + ", or remove the cases");
        }
        if (SELF_CONTAINED.contains(key)) {
            try {
                binder.option(CaseReader.option(key), node, key);
            } catch (PluginException unused) {
                // A broken method that no case uses does no harm.
            }
        }
    }

    private static Stream<Origin> origins(Node node) {
        Collection<Node> inner = node instanceof Node.Mapping mapping
                ? mapping.entries().values()
                : node instanceof Node.Sequence list ? list.items() : List.of();
        return Stream.concat(Stream.of(node.origin()), inner.stream().flatMap(Cases::origins));
    }
}
