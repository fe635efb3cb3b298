package org.graunt.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * Trials in which every level of each factor meets every level of each other, found greedily (Cohen and others 1997).
 * A refused run tests nothing else, so each impossible pair gets a trial of its own, and all other pairs are covered by
 * trials that can run.
 */
final class Design {
    private static final int CANDIDATES = 12;
    private static final Set<String> COHORT_MODELS = Set.of("apc", "m7", "renshaw-haberman");
    private static final Set<String> WITHOUT_INDICES =
            Set.of("auto", "local-trend", "multinomial-logit", "observed", "ensemble", "reconciled", "smooth", "table");

    private final List<Source> sources;
    private final Random random;

    /** Two levels, the earlier factor's first. */
    record Pair(Factor first, String one, Factor second, String other) {
        static Pair of(Factor a, String one, Factor b, String other) {
            return a.compareTo(b) < 0 ? new Pair(a, one, b, other) : new Pair(b, other, a, one);
        }

        boolean is(Factor a, Factor b) {
            return first == a && second == b;
        }

        /** If they cannot go together, words that the refusal must hold. */
        Optional<String> refusal() {
            if (is(Factor.MODEL, Factor.AGES) && COHORT_MODELS.contains(one) && other.startsWith("bands")) {
                return Optional.of("needs single ages");
            }
            if (is(Factor.MODEL, Factor.PROJECTOR)
                    && WITHOUT_INDICES.contains(one)
                    && !Set.of("own", "level", "converge").contains(other)) {
                return Optional.of("'" + other + "' cannot project");
            }
            return Optional.empty();
        }
    }

    Design(List<Source> sources, long seed) {
        this.sources = sources;
        this.random = new Random(seed);
    }

    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        Set<Pair> open = new LinkedHashSet<>();
        for (Pair pair : pairs()) {
            if (pair.refusal().isPresent()) {
                trials.add(trial(complete(pair, Set.of()).orElseThrow()));
            } else {
                open.add(pair);
            }
        }
        while (!open.isEmpty()) {
            Pair start = List.copyOf(open).get(0);
            Map<Factor, String> best = Map.of();
            long most = 0;
            for (int i = 0; i < CANDIDATES; i++) {
                Map<Factor, String> row = complete(start, open).orElse(Map.of());
                long gain = pairsOf(row).stream().filter(open::contains).count();
                if (gain > most) {
                    most = gain;
                    best = row;
                }
            }
            if (best.isEmpty()) {
                // Such as a cohort model on a source that has only bands.
                open.remove(start);
            } else {
                pairsOf(best).forEach(open::remove);
                trials.add(trial(best));
            }
        }
        return trials;
    }

    private List<Pair> pairs() {
        List<Pair> pairs = new ArrayList<>();
        for (Factor a : Factor.values()) {
            for (Factor b : Factor.values()) {
                if (a.compareTo(b) < 0) {
                    a.levels(sources)
                            .forEach(one -> b.levels(sources).forEach(other -> pairs.add(new Pair(a, one, b, other))));
                }
            }
        }
        return pairs.stream().filter(this::exists).toList();
    }

    static List<Pair> pairsOf(Map<Factor, String> row) {
        List<Pair> pairs = new ArrayList<>();
        row.forEach((a, one) -> row.forEach((b, other) -> {
            if (a.compareTo(b) < 0) {
                pairs.add(new Pair(a, one, b, other));
            }
        }));
        return pairs;
    }

    /** A file of bands has no single ages, and one cause has nothing to depend on. */
    private boolean exists(Pair pair) {
        if (pair.is(Factor.SOURCE, Factor.AGES)) {
            return source(pair.one()).layouts().containsKey(pair.other());
        }
        return !pair.is(Factor.SOURCE, Factor.DEPENDENCE)
                || source(pair.one()).byCause()
                || pair.other().equals("independent");
    }

    /** Gives the other factors, in a random order, the level that covers the most open pairs and makes no impossible one. */
    private Optional<Map<Factor, String>> complete(Pair start, Set<Pair> open) {
        for (int attempt = 0; attempt < CANDIDATES; attempt++) {
            Map<Factor, String> row = new EnumMap<>(Map.of(start.first(), start.one(), start.second(), start.other()));
            List<Factor> order = new ArrayList<>(List.of(Factor.values()));
            order.removeAll(row.keySet());
            Collections.shuffle(order, random);
            order.forEach(factor -> bestLevel(factor, row, open).ifPresent(level -> row.put(factor, level)));
            if (row.size() == Factor.values().length) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    private Optional<String> bestLevel(Factor factor, Map<Factor, String> row, Set<Pair> open) {
        List<String> levels = new ArrayList<>(factor.levels(sources));
        if (factor == Factor.SOURCE || factor == Factor.SCENARIOS) {
            Collections.shuffle(levels, random);
        }
        Optional<String> best = Optional.empty();
        int most = -1;
        for (String level : levels) {
            int gain = 0;
            boolean possible = true;
            for (Map.Entry<Factor, String> set : row.entrySet()) {
                Pair pair = Pair.of(factor, level, set.getKey(), set.getValue());
                possible &= exists(pair) && pair.refusal().isEmpty();
                gain += open.contains(pair) ? 1 : 0;
            }
            if (possible && gain > most) {
                most = gain;
                best = Optional.of(level);
            }
        }
        return best;
    }

    private Trial trial(Map<Factor, String> row) {
        return new Trial(row, source(row.getOrDefault(Factor.SOURCE, "")));
    }

    private Source source(String name) {
        return sources.stream()
                .filter(source -> source.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
