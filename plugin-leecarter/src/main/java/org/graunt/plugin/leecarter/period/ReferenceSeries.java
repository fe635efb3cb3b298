package org.graunt.plugin.leecarter.period;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;

/** Pairs each pooled series, such as {@code NL/male:cancer}, with that of the reference, {@code EU14/male:cancer}. */
final class ReferenceSeries {
    private ReferenceSeries() {}

    /** For each series, the position of the reference's; its own, if it is the reference's. */
    static int[] of(Experience data, String reference) {
        List<Population> members =
                data.members().stream().map(one -> one.among(data.members())).toList();
        if (members.size() == 1) {
            throw new InputException("reference: " + reference + " must be fitted together with the populations that"
                    + " follow it; select them all, and name their key column under data.pool, as in"
                    + " pool: [population, sex]");
        }
        List<Map.Entry<String, String>> keys = members.stream()
                .flatMap(member -> member.keys().entrySet().stream())
                .distinct()
                .toList();
        Map.Entry<String, String> key = keys.stream()
                .filter(entry -> entry.getValue().equalsIgnoreCase(reference))
                .findFirst()
                .orElseThrow(() -> new InputException("reference: "
                        + Names.unknown(
                                "pooled population",
                                reference,
                                keys.stream().map(Map.Entry::getValue).toList())
                        + "; it must be selected, and its key column named under data.pool"));
        Problems problems = new Problems();
        int[] leaders = new int[members.size()];
        for (int member = 0; member < leaders.length; member++) {
            Map<String, String> wanted = new LinkedHashMap<>(members.get(member).keys());
            wanted.put(key.getKey(), key.getValue());
            Population leader = new Population(wanted);
            leaders[member] = members.indexOf(leader);
            if (leaders[member] < 0) {
                problems.add("reference: " + members.get(member).name() + " would follow " + leader.name()
                        + ", which the data does not have; add it, or leave the population out with data.select");
            }
        }
        problems.throwIfAny();
        int causes = data.grid().causeCount() / members.size();
        return IntStream.range(0, data.grid().causeCount())
                .map(series -> leaders[series / causes] * causes + series % causes)
                .toArray();
    }
}
