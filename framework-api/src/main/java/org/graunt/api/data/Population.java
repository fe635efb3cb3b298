package org.graunt.api.data;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whose data it is: the values of the key columns, such as {@code sex=male}, in the data's order. */
public record Population(Map<String, String> keys) implements Serializable {
    /** The population of data without key columns. */
    public static final Population ALL = new Population(Map.of());

    /** Keeps the keys' order. */
    public Population {
        keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
    }

    /** The keys that tell it from the others of these populations. */
    public Population among(List<Population> populations) {
        Map<String, String> own = new LinkedHashMap<>(keys);
        own.entrySet()
                .removeIf(key ->
                        populations.stream().allMatch(other -> key.getValue().equals(other.keys.get(key.getKey()))));
        return new Population(own);
    }

    /** The name in results: the values joined by {@code /}, or {@code all}. */
    public String name() {
        return keys.isEmpty() ? "all" : String.join("/", keys.values());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Population that && keys.equals(that.keys);
    }

    @Override
    public int hashCode() {
        return keys.hashCode();
    }
}
