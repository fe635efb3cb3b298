package org.graunt.data.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.graunt.api.data.Population;
import org.graunt.data.cells.Cells;

/** The deaths or the exposure of one population as the files give it, by year. */
public final class PopulationFigures {
    public static final int BYTES = 1_000;

    public final NavigableMap<Integer, YearFigures> years = new TreeMap<>();
    private final Map<String, String> keys;

    public PopulationFigures(Population population) {
        keys = new LinkedHashMap<>(population.keys());
    }

    /** The keys in the form in which spellings are compared. */
    public static Map<String, String> folded(Map<String, String> keys) {
        Map<String, String> folded = new HashMap<>();
        keys.forEach((key, value) -> folded.put(key, Cells.fold(value)));
        return folded;
    }

    public Map<String, String> keys() {
        return keys;
    }

    /** Of several spellings the last in alphabetical order is shown, whatever the order of the rows. */
    public void alsoSpelt(Population population) {
        population.keys().forEach((key, value) -> keys.merge(key, value, (a, b) -> a.compareTo(b) > 0 ? a : b));
    }
}
