package org.graunt.data.assemble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graunt.api.data.Population;
import org.graunt.data.cells.Phrases;

/** Warnings about populations. One that several share is said once. */
public final class PopulationWarnings {
    private final Map<String, List<String>> populationsByWarning = new LinkedHashMap<>();

    public Consumer<String> about(Population population) {
        return warning -> populationsByWarning
                .computeIfAbsent(warning, key -> new ArrayList<>())
                .add(population.name());
    }

    /** The general warnings and then these. */
    public List<String> after(Collection<String> general) {
        List<String> all = new ArrayList<>(general);
        populationsByWarning.forEach((warning, names) ->
                all.add(names.equals(List.of(Population.ALL.name())) ? warning : Phrases.list(names) + ": " + warning));
        return all;
    }
}
