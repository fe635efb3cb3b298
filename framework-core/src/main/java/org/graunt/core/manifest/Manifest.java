package org.graunt.core.manifest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.options.Written;
import org.jspecify.annotations.Nullable;

/** A manifest's cases, in order. */
public record Manifest(List<Case> cases) {
    /**
     * Binds every case, noting all mistakes; if there are any, the cases serve only for further checks. A case whose
     * plugin fails is left out, and handed to {@code broken}.
     */
    public static Manifest read(
            Node.Mapping tree, Binder binder, Problems problems, BiConsumer<String, PluginException> broken) {
        problems.check(() -> Binder.checkKeys(tree, List.copyOf(CaseReader.KEYS.keySet()), ""));
        List<Case> cases = new ArrayList<>();
        Map<String, Node.Mapping> expanded = Cases.expand(tree, binder, problems);
        expanded.forEach((name, keys) -> {
            try {
                cases.add(new CaseReader(binder, keys, problems).read(name));
            } catch (PluginException e) {
                broken.accept(name, e);
            }
        });
        cases.forEach(each -> checkReference(each, expanded.keySet(), problems));
        return new Manifest(cases);
    }

    private static void checkReference(Case spec, Set<String> names, Problems problems) {
        String reference = spec.outputs().ratiosTo();
        if (reference != null && !names.contains(reference)) {
            problems.add(spec.place("output.ratios-to") + ": " + Names.unknown("case", reference, names));
        }
    }

    /** Builds one case again from its {@link Case#written()} keys, as a worker on another machine does. */
    public static Case rebuild(String name, Map<String, Object> written, Binder binder) {
        Problems problems = new Problems();
        Case built = new CaseReader(binder, Node.Mapping.expand(Node.of(written, Origin.PROGRAM)), problems).read(name);
        problems.throwIfAny();
        return built;
    }

    /** The manifest with defaults filled in: the first case's keys, and for each case those in which it differs. */
    public Map<String, ?> written() {
        Map<String, Object> first = cases.get(0).written();
        Map<String, Object> all = new LinkedHashMap<>(first);
        if (cases.size() > 1 || !cases.get(0).name().equals(Cases.ONLY)) {
            Map<String, Object> differences = new LinkedHashMap<>();
            for (Case each : cases) {
                Map<String, @Nullable Object> own = new LinkedHashMap<>();
                for (String key : CaseReader.KEYS.keySet()) {
                    if (!Objects.equals(first.get(key), each.written().get(key))) {
                        own.put(key, each.written().get(key));
                    }
                }
                differences.put(each.name(), own);
            }
            all.put("cases", differences);
        }
        return all;
    }

    /** The quantiles that any case asks for, in order; all cases report them all, so that their columns agree. */
    public List<Double> quantiles() {
        return cases.stream()
                .map(Case::simulation)
                .filter(simulation -> simulation.paths() > 0)
                .flatMap(simulation -> simulation.quantiles().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether any case has a bootstrap. */
    public boolean bootstrapped() {
        return cases.stream().anyMatch(each -> each.simulation().bootstrap() > 0);
    }

    /** Every file that the manifest names. */
    public List<Path> files() {
        return cases.stream()
                .flatMap(each -> Written.paths(each.written()))
                .distinct()
                .toList();
    }
}
