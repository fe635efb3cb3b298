package org.graunt.cli.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graunt.cli.replay.StoredRun;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.manifest.ManifestKeys;
import org.graunt.core.options.StoredDefaults;
import org.jspecify.annotations.Nullable;

/**
 * One of the two runs.
 *
 * @param cases each case's whole manifest, with today's defaults for the options that the run's version lacked
 */
record Side(StoredRun run, Map<String, Map<String, @Nullable Object>> cases) {
    static final String ONLY_CASE = "base";

    static Side of(StoredRun run, Catalogue catalogue) {
        StoredDefaults defaults = new StoredDefaults(catalogue);
        Map<?, ?> manifest = run.record().manifest();
        Map<?, ?> named = manifest.get("cases") instanceof Map<?, ?> given && !given.isEmpty()
                ? given
                : Map.of(ONLY_CASE, Map.of());
        Map<String, Map<String, @Nullable Object>> cases = new LinkedHashMap<>();
        named.forEach((name, own) -> {
            Map<Object, @Nullable Object> keys = new LinkedHashMap<>(manifest);
            keys.remove("cases");
            if (own instanceof Map<?, ?> replaced) {
                keys.putAll(replaced);
            }
            // Leaving this key out means the same as leaving out each of its options.
            keys.putIfAbsent("output", Map.of());
            cases.put(String.valueOf(name), defaults.filled(ManifestKeys.class, keys));
        });
        return new Side(run, cases);
    }

    /** The value under these keys of a case's manifest, if it has one. */
    @Nullable
    Object setting(String caseName, String... keys) {
        Object value = cases.get(caseName);
        for (String key : keys) {
            value = value instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return value;
    }

    /** The number of random paths of a case; NaN if it has none. */
    double paths(String caseName) {
        return wholeNumbers(setting(caseName, "simulation", "paths")).stream()
                .mapToDouble(count -> count)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** A setting that is one whole number or a list of them. */
    static List<Integer> wholeNumbers(@Nullable Object setting) {
        List<?> items = setting instanceof List<?> list ? list : List.of(Objects.toString(setting, ""));
        return items.stream()
                .map(String::valueOf)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .toList();
    }

    /** Whether a setting names a file that the run read. */
    boolean isInput(@Nullable Object setting) {
        return setting instanceof List<?> items
                ? !items.isEmpty() && items.stream().allMatch(this::isInput)
                : setting instanceof String path && run.record().inputs().containsKey(path);
    }
}
