package org.graunt.core.job;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.pool.PooledValuator;
import org.graunt.core.options.Node;
import org.graunt.core.plugins.Method;

/** The key columns over which a valuation gives one set of figures; with none, it gives one for each population. */
public record Across(List<String> keys) {
    /** Those that a valuator names. */
    public static Across of(Method<PooledValuator> valuator) {
        return new Across(valuator.call(method -> List.copyOf(method.across())));
    }

    /** The populations under which the figures of these members are reported. */
    public List<Population> populations(List<Population> members) {
        return members.stream().map(this::whole).distinct().toList();
    }

    private Population whole(Population member) {
        Map<String, String> rest = new LinkedHashMap<>(member.keys());
        rest.keySet().removeIf(column -> keys.stream().anyMatch(key -> same(key, column)));
        return new Population(rest);
    }

    private static boolean same(String key, String column) {
        return Node.standard(key).equals(Node.standard(column));
    }

    /**
     * Refuses an unknown key, and a whole whose members are not simulated together.
     *
     * @param pools all the populations of a case, one pool to a list
     * @param pooled the keys of {@code data.pool}
     */
    public void check(List<List<Population>> pools, List<String> pooled) {
        Map<Population, List<Population>> poolOfWhole = new HashMap<>();
        for (List<Population> pool : pools) {
            for (Population member : pool) {
                requireKeys(member);
                List<Population> other = poolOfWhole.computeIfAbsent(whole(member), whole -> pool);
                if (!other.equals(pool)) {
                    List<String> needed = Stream.concat(
                                    pooled.stream(),
                                    keys.stream().filter(key -> pooled.stream().noneMatch(each -> same(each, key))))
                            .toList();
                    throw new InputException("across: " + other.get(0).name() + " and " + member.name()
                            + " are projected apart, so their paths cannot be added up; set data.pool: " + needed);
                }
            }
        }
    }

    private void requireKeys(Population member) {
        for (String key : keys) {
            if (member.keys().isEmpty()) {
                throw new InputException("across: found '" + key
                        + "', but the data has one population and no key column; leave across out");
            }
            if (member.keys().keySet().stream().noneMatch(column -> same(key, column))) {
                throw new InputException("across: "
                        + Names.unknown("key column", key, member.keys().keySet()));
            }
        }
    }
}
