package org.graunt.core.manifest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.TypedMethod;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Bound;
import org.graunt.core.options.KeyPaths;
import org.graunt.core.options.Node;
import org.jspecify.annotations.Nullable;

/**
 * Expands a scenario with a {@code sweep} into one for each value, named {@code NAME=VALUE}. Each is bound as if it had
 * been written out, so later stages see only scenarios. The record keeps the one entry, which expands alike on a replay.
 */
final class Sweeps {
    private static final String SWEEP = "sweep";
    private static final String STEPS = "steps";
    private static final String PROJECTOR = "projector";
    private static final char MARK = '=';

    private Sweeps() {}

    /** The name of the sweep that a scenario is one value of. */
    static String sweepOf(String scenario) {
        return scenario.substring(0, scenario.lastIndexOf(MARK));
    }

    /** Binds one entry of {@code scenarios}, by means of {@code single}, to a map of its scenarios by name. */
    static Bound bind(String name, Node node, Binder binder, Function<Node, Bound> single) {
        if (!(node instanceof Node.Mapping given) || given.get(SWEEP) instanceof Node.Empty) {
            Bound bound = single.apply(node);
            return new Bound(Map.of(name, bound.<ScenarioKeys>get()), bound.written());
        }
        String key = "scenarios." + name + "." + SWEEP;
        String place = given.get(SWEEP).origin().describe(key);
        SweepKeys sweep = binder.record(SweepKeys.class, given.get(SWEEP), key).get();
        Node.Mapping keys = asKeys(given);
        List<String> path;
        List<Node> values;
        try {
            path = path(sweep.option(), keys);
            values = values(sweep, Node.Mapping.expand(keys.get(SWEEP)));
        } catch (InputException e) {
            throw e.at(place);
        }
        Map<String, ScenarioKeys> scenarios = new LinkedHashMap<>();
        Map<Object, @Nullable Object> written = new LinkedHashMap<>();
        List<Object> writtenValues = new ArrayList<>();
        Problems problems = new Problems();
        for (Node value : values) {
            problems.check(() -> {
                Bound bound = single.apply(KeyPaths.set(keys, path, value));
                Object standard = Objects.requireNonNullElse(
                        scalarAt(bound.written(), path),
                        ((Node.Text) value).text().strip());
                if (scenarios.put(name + MARK + label(standard), bound.get()) != null) {
                    throw new InputException(place + ": has the value " + label(standard) + " twice; keep one");
                }
                if (written.isEmpty()) {
                    written.putAll((Map<?, ?>) Objects.requireNonNull(bound.written()));
                }
                writtenValues.add(standard);
            });
        }
        problems.throwIfAny();
        Map<String, Object> own = new LinkedHashMap<>();
        own.put("option", String.join(".", path));
        own.put("values", writtenValues);
        written.put(SWEEP, own);
        return new Bound(scenarios, written);
    }

    /** All entries' scenarios, in order. A name that could be taken for a value of a sweep is refused. */
    static Map<String, ScenarioKeys> join(
            Map<String, Map<String, ScenarioKeys>> entries, Node tree, Problems problems) {
        Map<String, ScenarioKeys> all = new LinkedHashMap<>();
        entries.forEach((name, own) -> {
            all.putAll(own);
            entries.keySet().stream()
                    .filter(other -> !own.containsKey(name) && other.startsWith(name + MARK))
                    .forEach(other -> problems.add(
                            KeyPaths.get(tree, "scenarios").origin().describe("scenarios." + other)
                                    + ": such names are those of the values of the sweep '" + name
                                    + "'; choose another"));
        });
        return all;
    }

    /** The scenario with its steps as a list, and with a program's typed methods as the keys that they stand for. */
    private static Node.Mapping asKeys(Node.Mapping scenario) {
        Node.Mapping keys =
                scenario.has(PROJECTOR) ? scenario.with(PROJECTOR, plain(scenario.get(PROJECTOR))) : scenario;
        Node steps = keys.get(STEPS);
        return keys.with(
                STEPS,
                new Node.Sequence(items(steps).stream().map(Sweeps::plain).toList(), steps.origin()));
    }

    private static Node plain(Node method) {
        return method instanceof Node.Given given && given.value() instanceof TypedMethod<?, ?> typed
                ? Node.of(typed.asManifest(), given.origin())
                : method;
    }

    private static List<Node> items(Node node) {
        return node instanceof Node.Sequence list
                ? list.items()
                : node instanceof Node.Empty ? List.of() : List.of(node);
    }

    private static List<String> path(String option, Node.Mapping scenario) {
        List<String> path = new ArrayList<>(List.of(option.split("\\.", -1)));
        List<Node> steps = items(scenario.get(STEPS));
        String start = Node.standard(path.get(0));
        if (start.equals(STEPS) || start.equals(PROJECTOR)) {
            path.set(0, start);
        } else if (steps.size() == 1) {
            path.addAll(0, List.of(STEPS, "0"));
        } else {
            throw new InputException("option is '" + option + "', but the scenario has " + steps.size()
                    + " steps; say whose it is, as in steps.0." + option + " or projector." + option);
        }
        int depth = start.equals(PROJECTOR) ? 1 : 2;
        if (path.size() <= depth
                || path.stream().anyMatch(String::isBlank)
                || Node.standard(path.get(path.size() - 1)).equals("type")) {
            throw new InputException("option is '" + option + "'; name an option of a step or of the projector, as in"
                    + " steps.0.factor. To compare methods, write a scenario for each");
        }
        if (depth == 2 && !(path.get(1).matches("\\d{1,6}") && Integer.parseInt(path.get(1)) < steps.size())) {
            throw new InputException("option is '" + option + "', but the scenario has " + steps.size()
                    + (steps.size() == 1 ? " step" : " steps") + ", counted from 0");
        }
        if ((depth == 1 ? scenario.get(PROJECTOR) : steps.get(Integer.parseInt(path.get(1)))) instanceof Node.Given) {
            throw new InputException(
                    "the options of a method that is already built cannot be swept; give it by its type");
        }
        return path;
    }

    private static List<Node> values(SweepKeys sweep, Node.Mapping keys) {
        if (sweep.values() == null) {
            return sweep.range().stream()
                    .map(text -> Node.of(text, keys.origin()))
                    .toList();
        }
        List<Node> values = items(keys.get("values"));
        if (values.stream()
                .anyMatch(value ->
                        !(value instanceof Node.Text text) || text.text().indexOf(MARK) >= 0)) {
            throw new InputException("each value must be a number, a name or a file, without '" + MARK + "'");
        }
        return values;
    }

    /** The one value that the record has at a path, so that 50% and 0.50 both become 0.5; null if it is not just one. */
    private static @Nullable Object scalarAt(@Nullable Object written, List<String> path) {
        if (path.isEmpty()) {
            if (written instanceof List<?> list && list.size() == 1) {
                return scalarAt(list.get(0), path);
            }
            return written instanceof List || written instanceof Map ? null : written;
        }
        String key = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (written instanceof Map<?, ?> map) {
            return scalarAt(map.containsKey(key) ? map.get(key) : map.get(Node.standard(key)), rest);
        }
        return written instanceof List<?> list && key.matches("\\d{1,6}") && Integer.parseInt(key) < list.size()
                ? scalarAt(list.get(Integer.parseInt(key)), rest)
                : null;
    }

    private static String label(Object value) {
        if (value instanceof Number number) {
            return SweepKeys.plain(number);
        }
        return String.valueOf(value instanceof Path file ? file.getFileName() : value);
    }
}
