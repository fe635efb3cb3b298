package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.graunt.cli.compare.Change.Topic;
import org.jspecify.annotations.Nullable;

/**
 * The input files that differ. Files are paired by the key that names them and judged by their checksums, so a file that
 * was only moved is no change, and two tables that changed places are two.
 */
final class InputChanges {
    private static final String NO_KEY = "";
    private static final Input NONE = new Input("", "");

    private InputChanges() {}

    static List<Change> between(Side a, Side b) {
        List<String> shared =
                a.cases().keySet().stream().filter(b.cases()::containsKey).toList();
        Map<Use, Set<Input>> ofA = uses(a, shared);
        Map<Use, Set<Input>> ofB = uses(b, shared);
        Map<List<Input>, List<Use>> usesByPair = new LinkedHashMap<>();
        for (Use use : Words.union(ofA.keySet(), ofB.keySet())) {
            boolean onBothSides = ofA.containsKey(use) && ofB.containsKey(use);
            for (List<Input> pair : changed(ofA.getOrDefault(use, Set.of()), ofB.getOrDefault(use, Set.of()))) {
                // A new use of a file that both runs read is an assumption, and no new input.
                if (onBothSides || !(reads(b, pair.get(0)) || reads(a, pair.get(1)))) {
                    usesByPair.computeIfAbsent(pair, each -> new ArrayList<>()).add(use);
                }
            }
        }
        List<Change> changes = new ArrayList<>();
        usesByPair.forEach((pair, uses) -> {
            if (!isPartOfAnother(pair, usesByPair.keySet())) {
                changes.add(change(pair.get(0), pair.get(1), uses, shared));
            }
        });
        return changes;
    }

    /** A file that replaced another is one change, even if a new case or valuation reads it too. */
    private static boolean isPartOfAnother(List<Input> pair, Set<List<Input>> pairs) {
        return pair.contains(NONE)
                && pairs.stream()
                        .filter(other -> !other.contains(NONE))
                        .anyMatch(other ->
                                other.get(0).equals(pair.get(0)) || other.get(1).equals(pair.get(1)));
    }

    private static Change change(Input inA, Input inB, List<Use> uses, List<String> sharedCases) {
        List<String> cases = uses.stream().map(Use::caseName).distinct().toList();
        return new Change(
                Topic.FILE,
                cases.contains("") || cases.containsAll(sharedCases)
                        ? ""
                        : cases.stream().map(name -> "case " + name).collect(Collectors.joining("; ")),
                uses.stream().map(Use::key).distinct().collect(Collectors.joining(", ")),
                inA.toString(),
                inB.toString(),
                inA.equals(NONE) ? "only in B" : inB.equals(NONE) ? "only in A" : "other contents");
    }

    private static boolean reads(Side side, Input input) {
        return side.run().record().inputs().containsValue(input.checksum);
    }

    /** What is left when the same contents are struck out, paired by name and then in order. */
    private static List<List<Input>> changed(Set<Input> filesOfA, Set<Input> filesOfB) {
        List<Input> ofA = new ArrayList<>(filesOfA);
        List<Input> ofB = new ArrayList<>(filesOfB);
        take(ofA, ofB, (x, y) -> x.checksum.equals(y.checksum));
        List<List<Input>> pairs = take(ofA, ofB, (x, y) -> x.name().equals(y.name()));
        pairs.addAll(take(ofA, ofB, (x, y) -> true));
        ofA.forEach(input -> pairs.add(List.of(input, NONE)));
        ofB.forEach(input -> pairs.add(List.of(NONE, input)));
        return pairs;
    }

    private static List<List<Input>> take(List<Input> ofA, List<Input> ofB, BiPredicate<Input, Input> isPair) {
        List<List<Input>> pairs = new ArrayList<>();
        for (Input x : List.copyOf(ofA)) {
            ofB.stream().filter(y -> isPair.test(x, y)).findFirst().ifPresent(y -> {
                pairs.add(List.of(x, y));
                ofA.remove(x);
                ofB.remove(y);
            });
        }
        return pairs;
    }

    /** The cases that only this run has count as one. */
    private static Map<Use, Set<Input>> uses(Side side, List<String> sharedCases) {
        Map<Use, Set<Input>> uses = new LinkedHashMap<>();
        side.cases()
                .forEach(
                        (name, keys) -> collect(side, new Use(sharedCases.contains(name) ? name : "", ""), keys, uses));
        side.run().record().inputs().forEach((path, checksum) -> {
            Input input = new Input(path, checksum);
            if (uses.values().stream().noneMatch(inputs -> inputs.contains(input))) {
                uses.computeIfAbsent(new Use("", NO_KEY), use -> new LinkedHashSet<>())
                        .add(input);
            }
        });
        return uses;
    }

    private static void collect(Side side, Use use, @Nullable Object setting, Map<Use, Set<Input>> uses) {
        if (setting instanceof Map<?, ?> keys) {
            keys.forEach((key, value) -> collect(side, use.child(key), value, uses));
        } else if (setting instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                collect(side, items.get(i) instanceof Map ? use.child(i) : use, items.get(i), uses);
            }
        } else if (setting instanceof String path && side.isInput(path)) {
            uses.computeIfAbsent(use, each -> new LinkedHashSet<>())
                    .add(new Input(path, side.run().record().inputs().getOrDefault(path, "")));
        }
    }

    private record Use(String caseName, String key) {
        Use child(Object name) {
            return new Use(caseName, AssumptionChanges.child(key, name));
        }
    }

    private record Input(String path, String checksum) {
        String name() {
            return path.substring(path.lastIndexOf('/') + 1);
        }

        @Override
        public String toString() {
            return path.isEmpty() ? "" : name() + " (" + checksum.substring(0, Math.min(8, checksum.length())) + ")";
        }
    }
}
