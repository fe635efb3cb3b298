package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.graunt.cli.compare.Change.Topic;
import org.jspecify.annotations.Nullable;

/** The keys in which two manifests differ, case by case. Which file a key names is left to {@link InputChanges}. */
final class AssumptionChanges {
    private final Side a;
    private final Side b;
    private final List<Change> changes = new ArrayList<>();

    private AssumptionChanges(Side a, Side b) {
        this.a = a;
        this.b = b;
    }

    static List<Change> between(Side a, Side b) {
        List<Change> changes = new ArrayList<>();
        List<String> casesOfA = List.copyOf(a.cases().keySet());
        List<String> casesOfB = List.copyOf(b.cases().keySet());
        if (!a.cases().keySet().equals(b.cases().keySet())) {
            changes.add(Change.of(Topic.ASSUMPTION, "cases", text(casesOfA), text(casesOfB), ""));
        }
        Map<String, List<Change>> byCase = new LinkedHashMap<>();
        casesOfA.stream()
                .filter(casesOfB::contains)
                .forEach(name -> byCase.put("case " + name, between(a, name, b, name)));
        changes.addAll(byCase.isEmpty() ? between(a, casesOfA.get(0), b, casesOfB.get(0)) : Change.merged(byCase));
        return changes;
    }

    static List<Change> between(Side a, String caseOfA, Side b, String caseOfB) {
        AssumptionChanges walk = new AssumptionChanges(a, b);
        walk.compare("", a.setting(caseOfA), b.setting(caseOfB));
        return walk.changes;
    }

    private void compare(String key, @Nullable Object inA, @Nullable Object inB) {
        if (a.isInput(inA) && b.isInput(inB)) {
            return;
        }
        if (inA instanceof Map<?, ?> keysOfA
                && inB instanceof Map<?, ?> keysOfB
                && Objects.equals(keysOfA.get("type"), keysOfB.get("type"))) {
            Words.union(keysOfA.keySet(), keysOfB.keySet())
                    .forEach(name -> compare(child(key, name), keysOfA.get(name), keysOfB.get(name)));
        } else if (inA instanceof List<?> itemsOfA
                && inB instanceof List<?> itemsOfB
                && hasMappings(itemsOfA)
                && hasMappings(itemsOfB)) {
            for (int i = 0; i < Math.max(itemsOfA.size(), itemsOfB.size()); i++) {
                compare(child(key, i), item(itemsOfA, i), item(itemsOfB, i));
            }
        } else if (!Objects.equals(alone(inA), alone(inB))) {
            changes.add(Change.of(Topic.ASSUMPTION, key, text(inA), text(inB), ""));
        }
    }

    static String child(String key, Object name) {
        return key.isEmpty() ? name.toString() : key + "." + name;
    }

    private static boolean hasMappings(List<?> items) {
        return items.stream().anyMatch(Map.class::isInstance);
    }

    private static @Nullable Object item(List<?> items, int index) {
        return index < items.size() ? items.get(index) : null;
    }

    /** One item stands for a list of one. */
    private static @Nullable Object alone(@Nullable Object value) {
        return value instanceof List<?> items && items.size() == 1 ? items.get(0) : value;
    }

    /** On one line, in the manner of YAML. */
    private static String text(@Nullable Object value) {
        if (value instanceof Map<?, ?> keys) {
            return keys.entrySet().stream()
                    .filter(entry -> entry.getValue() != null)
                    .map(entry -> entry.getKey() + ": " + text(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> items) {
            String joined = items.stream().map(AssumptionChanges::text).collect(Collectors.joining(", "));
            return items.size() == 1 ? joined : "[" + joined + "]";
        }
        return Objects.toString(value, "");
    }
}
