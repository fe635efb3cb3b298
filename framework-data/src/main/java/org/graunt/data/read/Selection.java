package org.graunt.data.read;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.api.read.Sink;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.jspecify.annotations.Nullable;

/** The spec's {@code select} and {@code years}, applied while reading so that a large file takes little memory. */
public final class Selection {
    private static final int MOST_REMEMBERED = 1_000;

    private final Map<String, List<String>> asWritten = new LinkedHashMap<>();
    private final Map<String, Set<String>> wanted = new HashMap<>();
    private final Map<String, Set<String>> seen = new TreeMap<>();
    private final Map<String, Set<String>> matched = new HashMap<>();
    private final @Nullable Span years;
    private final BitSet inKeptPeriods = new BitSet();
    private int firstYear = Integer.MAX_VALUE;
    private int lastYear = Integer.MIN_VALUE;

    Selection(DataSpec spec) {
        years = spec.years();
        spec.select().forEach((key, values) -> {
            asWritten.put(key(key), values);
            wanted.put(
                    key(key),
                    values.stream().map(value -> folded(key(key), value)).collect(Collectors.toSet()));
        });
    }

    /** A key column's name as populations carry it. */
    public static String key(String written) {
        return ColumnRole.SEX.names().contains(Labels.bare(written)) ? Labels.SEX : Cells.columnName(written);
    }

    private static String folded(String key, String value) {
        return Cells.fold(key.equals(Labels.SEX) ? Labels.sex(value) : value);
    }

    /** Publishers name a country differently, so in files of exposure that is left to {@link #narrowExposure}. */
    boolean keeps(Population population, boolean isExposure) {
        boolean keeps = true;
        for (Map.Entry<String, String> key : population.keys().entrySet()) {
            Set<String> values = seen.computeIfAbsent(key.getKey(), name -> new TreeSet<>());
            if (values.size() < MOST_REMEMBERED) {
                values.add(key.getValue());
            }
            Set<String> allowed = wanted.get(key.getKey());
            if (allowed != null) {
                String value = Cells.fold(key.getValue());
                if (allowed.contains(value)) {
                    matched.computeIfAbsent(key.getKey(), name -> new HashSet<>())
                            .add(value);
                } else if (!isExposure || !key.getKey().equals(Labels.COUNTRY)) {
                    keeps = false;
                }
            }
        }
        return keeps;
    }

    boolean keeps(int year, boolean isDeaths) {
        if (isDeaths) {
            firstYear = Math.min(firstYear, year);
            lastYear = Math.max(lastYear, year);
        }
        return years == null || year == Sink.NO_YEAR || years.contains(year) || (!isDeaths && inKeptPeriods.get(year));
    }

    /** A period of deaths that is kept needs the exposure of all its years. */
    void notePeriod(Span period, int middle) {
        if (years != null && years.contains(middle)) {
            inKeptPeriods.set(period.first(), period.last() + 1);
        }
    }

    /** Keeps the selected countries' exposure or, if none has such a name, all of it. */
    void narrowExposure(FigureStore store) {
        Set<String> countries = wanted.getOrDefault(Labels.COUNTRY, Set.of());
        if (store.exposure.keySet().stream()
                .anyMatch(keys -> countries.contains(keys.getOrDefault(Labels.COUNTRY, "")))) {
            store.exposure.keySet().removeIf(keys -> !countries.contains(keys.getOrDefault(Labels.COUNTRY, "")));
        }
    }

    /** Refuses keys, values and years that the files do not have. */
    void check(DataSpec spec, FigureStore store) {
        Problems problems = new Problems();
        asWritten.forEach((key, values) -> {
            Set<String> known = seen.get(key);
            if (known == null) {
                problems.add("data.select: " + Names.unknown("key column", key, seen.keySet()));
                return;
            }
            values.stream()
                    .filter(value -> !matched.getOrDefault(key, Set.of()).contains(folded(key, value)))
                    .forEach(value -> problems.add("data.select." + key + ": " + Names.unknown(key, value, known)));
        });
        for (String key : spec.sumOver()) {
            if (!seen.containsKey(key(key))) {
                problems.add("data.sum-over: " + Names.unknown("key column", key, seen.keySet()));
            }
        }
        problems.throwIfAny();
        if (store.deaths.isEmpty() && years != null && firstYear <= lastYear) {
            throw new InputException(
                    "data.years: there is no data in " + years + "; it covers " + new Span(firstYear, lastYear));
        }
        if (store.deaths.isEmpty() && !wanted.isEmpty() && !store.measures.isEmpty()) {
            throw new InputException("data.select: no population has all of " + asWritten);
        }
    }
}
