package org.graunt.data.assemble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Phrases;
import org.graunt.data.read.Selection;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.totals.KeyTotals;
import org.graunt.data.totals.TotalLabels;

/**
 * One population of the result and the blocks that are added up for it.
 *
 * @param exposure empty if the files have none for it
 */
public record PopulationParts(Population population, List<PopulationFigures> deaths, List<PopulationFigures> exposure) {
    /** Applies {@code sum-over}, and finds each population's exposure by the keys that both files have. */
    public static List<PopulationParts> of(FigureStore store, DataSpec spec) {
        Set<String> summed = spec.sumOver().stream().map(Selection::key).collect(Collectors.toSet());
        Map<String, KeyTotals> merged = new TreeMap<>();
        Stream.concat(summed.stream(), spec.pool().stream().map(Selection::key))
                .forEach(key -> merged.computeIfAbsent(
                        key, column -> new KeyTotals(store, spec, column, summed.contains(column))));
        List<PopulationFigures> deaths = withoutTotals(store.deaths.values(), merged, "data.file", store);
        List<PopulationFigures> exposure = withoutTotals(store.exposure.values(), merged, "data.exposure", store);
        Set<String> shared = sharedKeys(deaths, exposure, summed, store);
        spec.select().keySet().stream()
                .map(Selection::key)
                .filter(key -> summed.contains(key)
                        && !exposure.isEmpty()
                        && values(exposure, key).isEmpty()
                        && values(deaths, key).size() > 1)
                .forEach(key -> store.warnings.add("the deaths are those selected by " + key
                        + ", but the exposure is not split by it; see that it is for the same people"));
        Map<Map<String, String>, List<PopulationFigures>> exposureByKeys = grouped(exposure, shared::contains);
        List<PopulationParts> targets = new ArrayList<>();
        for (List<PopulationFigures> members :
                grouped(deaths, key -> !summed.contains(key)).values()) {
            List<PopulationFigures> exposed = new ArrayList<>();
            boolean whole = true;
            for (Map<String, String> keys : grouped(members, shared::contains).keySet()) {
                whole &= exposed.addAll(exposureByKeys.getOrDefault(keys, List.of()));
            }
            targets.add(new PopulationParts(
                    new Population(only(members.get(0), key -> !summed.contains(key))),
                    members,
                    whole ? exposed : List.of()));
        }
        targets.sort(Comparator.comparing(target -> target.population.name(), String.CASE_INSENSITIVE_ORDER));
        return targets;
    }

    /** In a fixed order. Where a key is added up or pooled, its rows of totals would count everyone twice. */
    private static List<PopulationFigures> withoutTotals(
            Collection<PopulationFigures> blocks, Map<String, KeyTotals> merged, String key, FigureStore store) {
        List<PopulationFigures> kept = new ArrayList<>(blocks);
        kept.sort(Comparator.comparing(block -> String.join("\n", new TreeMap<>(block.keys()).values())));
        Set<Set<String>> shapes =
                kept.stream().map(block -> block.keys().keySet()).collect(Collectors.toCollection(LinkedHashSet::new));
        if (shapes.size() > 1) {
            throw new InputException(key + ": the files have different key columns, " + Phrases.list(shapes)
                    + "; export each in the same way");
        }
        merged.forEach((column, totals) -> {
            Predicate<PopulationFigures> isTotal = totals::repeats;
            if (!kept.stream().allMatch(isTotal) && kept.removeIf(isTotal)) {
                store.warnings.add("the rows of totals over " + column + " are left out, as their parts are used");
            }
        });
        return kept;
    }

    private static Set<String> sharedKeys(
            List<PopulationFigures> deaths, List<PopulationFigures> exposure, Set<String> summed, FigureStore store) {
        Set<String> shared = new HashSet<>();
        if (deaths.isEmpty() || exposure.isEmpty()) {
            return shared;
        }
        Set<String> keys = new TreeSet<>(deaths.get(0).keys().keySet());
        keys.addAll(exposure.get(0).keys().keySet());
        Problems problems = new Problems();
        for (String key : keys) {
            Set<String> ofDeaths = values(deaths, key);
            Set<String> ofExposure = values(exposure, key);
            if (ofDeaths.size() == 1
                    && ofExposure.size() == 1
                    && !ofDeaths.equals(ofExposure)
                    && !key.equals(Labels.SEX)) {
                store.warnings.add("the deaths are for the " + key + " "
                        + deaths.get(0).keys().get(key) + " but the exposure is for "
                        + exposure.get(0).keys().get(key) + "; they are taken to be the same");
            } else if (!ofDeaths.isEmpty() && !ofExposure.isEmpty()) {
                shared.add(key);
            } else if (ofDeaths.size() + ofExposure.size() > 1 && !summed.contains(key)) {
                problems.add("data.exposure: only the " + (ofDeaths.isEmpty() ? "exposure is" : "deaths are")
                        + " split by " + key + "; split both, or add it up with sum-over: [" + key + "]");
            } else if (ofExposure.size() == 1
                    && !key.equals(Labels.COUNTRY)
                    && !ofExposure.stream().allMatch(TotalLabels::isTotal)) {
                problems.add("data.exposure: it is only for the " + key + " "
                        + exposure.get(0).keys().get(key) + ", but the deaths are not split by " + key
                        + "; give exposure for the same people as the deaths, or give the deaths that column too");
            } else if (ofDeaths.size() == 1 && !key.equals(Labels.COUNTRY)) {
                store.warnings.add("the deaths are for the " + key + " "
                        + deaths.get(0).keys().get(key)
                        + ", and the exposure does not say; it is taken to be for the same people");
            }
        }
        problems.throwIfAny();
        return shared;
    }

    private static Set<String> values(List<PopulationFigures> blocks, String key) {
        return blocks.stream()
                .map(block -> block.keys().get(key))
                .filter(Objects::nonNull)
                .map(Cells::fold)
                .collect(Collectors.toSet());
    }

    private static Map<Map<String, String>, List<PopulationFigures>> grouped(
            List<PopulationFigures> blocks, Predicate<String> keys) {
        return blocks.stream()
                .collect(Collectors.groupingBy(
                        block -> PopulationFigures.folded(only(block, keys)), LinkedHashMap::new, Collectors.toList()));
    }

    private static Map<String, String> only(PopulationFigures block, Predicate<String> keys) {
        Map<String, String> kept = new LinkedHashMap<>(block.keys());
        kept.keySet().removeIf(keys.negate());
        return kept;
    }

    /** The years in which any part has deaths. */
    public NavigableSet<Integer> years() {
        NavigableSet<Integer> years = new TreeSet<>();
        deaths.forEach(block -> block.years.forEach((year, sheet) -> {
            if (!sheet.rows.isEmpty()) {
                years.add(year);
            }
        }));
        return years;
    }

    /** Whether two summed parts of one sex have the very same exposure, as when it is the whole's repeated. */
    boolean repeatsExposure() {
        Set<Map.Entry<String, List<Double>>> seen = new HashSet<>();
        for (PopulationFigures block : exposure.size() > 1 ? exposure : List.<PopulationFigures>of()) {
            List<Double> figures = new ArrayList<>();
            block.years
                    .values()
                    .forEach(sheet -> sheet.rows
                            .values()
                            .forEach(row -> figures.add(
                                    sheet.bands.stream().mapToDouble(row::get).sum())));
            if (figures.stream().anyMatch(figure -> figure > 0)
                    && !seen.add(Map.entry(block.keys().getOrDefault(Labels.SEX, ""), figures))) {
                return true;
            }
        }
        return false;
    }

    /** In front of a message about it. */
    String prefix() {
        return population.keys().isEmpty() ? "" : population.name() + ": ";
    }

    /** Where the deaths at these positions of a grid were read. */
    String place(FigureStore store, Grid grid, int age, int year) {
        return deaths.stream()
                .map(block -> block.years.get(grid.years().first() + year))
                .filter(Objects::nonNull)
                .flatMap(sheet -> sheet.bands.stream()
                        .filter(band -> AgeLayout.overlap(
                                store.bands.get(band), grid.ages().get(age)))
                        .mapToObj(band -> store.place(sheet.place(band))))
                .findFirst()
                .orElse("data.file");
    }
}
