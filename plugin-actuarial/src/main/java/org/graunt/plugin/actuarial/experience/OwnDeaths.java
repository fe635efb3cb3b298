package org.graunt.plugin.actuarial.experience;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One population's part of a book's experience, summed by {@link Cell}. It is filled by one thread, and then only read. */
public final class OwnDeaths {
    private final Map<Weighting, Map<Cell, Tally>> tallies = new EnumMap<>(Weighting.class);
    private final List<String> warnings = new ArrayList<>();

    OwnDeaths() {}

    void add(Cell cell, Weighting weighting, Tally tally) {
        if (tally.exposure() > 0) {
            tallies.computeIfAbsent(weighting, key -> new LinkedHashMap<>()).merge(cell, tally, Tally::plus);
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Those with exposure. */
    public Set<Cell> cells() {
        return tallies.getOrDefault(Weighting.LIVES, Map.of()).keySet();
    }

    public Tally tally(Cell cell, Weighting weighting) {
        return Objects.requireNonNullElse(
                tallies.getOrDefault(weighting, Map.of()).get(cell), Tally.NONE);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
