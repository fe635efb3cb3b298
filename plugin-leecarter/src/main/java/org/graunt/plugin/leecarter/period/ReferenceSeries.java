package org.graunt.plugin.leecarter.period;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;

/** Pairs each pooled series, such as {@code NL/male:cancer}, with that of the reference, {@code EU14/male:cancer}. */
final class ReferenceSeries {
    private ReferenceSeries() {}

    /** For each series, the position of the reference's; its own, if it is the reference's. */
    static int[] of(List<String> series, String reference) {
        if (series.stream().anyMatch(name -> !name.contains(":"))) {
            throw new InputException("reference: " + reference + " must be fitted together with the populations that"
                    + " follow it; select them all, and name their key column under data.pool, as in"
                    + " pool: [population, sex]");
        }
        List<String> values =
                series.stream().flatMap(name -> keys(name).stream()).distinct().toList();
        String value = values.stream()
                .filter(reference::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException("reference: "
                        + Names.unknown("pooled population", reference, values)
                        + "; it must be selected, and its key column named under data.pool"));
        int column = series.stream()
                .mapToInt(name -> keys(name).indexOf(value))
                .max()
                .orElseThrow();
        Problems problems = new Problems();
        int[] leaders = new int[series.size()];
        for (int s = 0; s < leaders.length; s++) {
            String name = series.get(s);
            List<String> keys = new ArrayList<>(keys(name));
            keys.set(Math.min(column, keys.size() - 1), value);
            String leader = String.join("/", keys);
            leaders[s] = series.indexOf(leader + name.substring(name.indexOf(':')));
            if (leaders[s] < 0) {
                problems.add("reference: " + String.join("/", keys(name)) + " would follow " + leader
                        + ", which the data does not have; add it, or leave the population out with data.select");
            }
        }
        problems.throwIfAny();
        return leaders;
    }

    private static List<String> keys(String series) {
        return List.of(series.substring(0, series.indexOf(':')).split("/", -1));
    }
}
