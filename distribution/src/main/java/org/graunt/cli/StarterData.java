package org.graunt.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.data.DataLoader;
import org.graunt.data.assemble.Dataset;
import org.graunt.data.describe.AbsentRows;
import org.graunt.data.describe.Survey;
import org.graunt.data.spec.DataSpec;

/** Chooses the keys of {@code data} for a first study: populations, ages and causes. It keeps all the years. */
final class StarterData {
    private static final int MOST_POPULATIONS = 6;

    private static final int USUAL_FIRST_AGE = 50;

    /** Above this age too few are alive for a steady rate. */
    private static final int OLDEST_STEADY = 100;

    private final Function<Map<String, String>, DataSpec> specs;
    private final DataLoader loader;
    private final Map<String, String> keys;
    private final Map<String, String> comments = new HashMap<>();
    private final List<Experience> populations;
    private final Ages ages;
    private List<String> omissions = List.of();

    /** The user's own {@code keys} stay as they are. */
    StarterData(DataLoader loader, Function<Map<String, String>, DataSpec> specs, Map<String, String> keys) {
        this.specs = specs;
        this.loader = loader;
        this.keys = new LinkedHashMap<>(keys);
        Survey survey = loader.survey(specs.apply(keys));
        choosePopulations(survey);
        populations = loadByChapter(keys.containsKey("causes") ? List.of() : StarterCauses.byChapter(survey));
        ages = chooseAges();
        if (ages.bands().stream().filter(band -> !band.open()).count() > 1
                && !ages.isSingle()
                && !keys.containsKey("bands")) {
            choose("ungroup", "true", "spreads each band over single ages, and keeps its deaths");
        }
        if (!this.keys.containsKey("causes") && !keys.containsKey("drop") && !keys.containsKey("bridge")) {
            new StarterCauses(populations, ages)
                    .bySize()
                    .ifPresent(grouping -> choose("causes", grouping.yaml(), grouping.why()));
        }
        if (survey.populations().stream().anyMatch(each -> each.missingCells() > 0)) {
            chooseImputation(survey.absentRows());
        }
    }

    /** Hidden counts are the low ones, so a fit that passed over them would be too high. */
    private void chooseImputation(AbsentRows absent) {
        if (absent == AbsentRows.SMALL_COUNTS) {
            choose("absent", "midpoint", "CHECK: no count is below 10, so a cell without a row is taken as 5");
        } else if (!lacksAnAge(load())) {
            return;
        } else if (absent == AbsentRows.MANY_SMALL_COUNTS && !keys.containsKey("absent")) {
            throw new InputException(
                    "data.absent: the data hides so many counts of 0 to 9 that its total is not known;"
                            + " export it with fewer causes or wider ages, or choose with --set absent=zero or absent=midpoint");
        }
        choose("absent", "zero", "CHECK: without these two rules some group has no figure at some age in any year");
        choose("suppressed", "midpoint", "a count of 1 to 9 is taken as 5");
    }

    /** Why the data is only a part of the deaths; empty if it may be all. */
    List<String> omissions() {
        return omissions;
    }

    /** Each key with its value in YAML. */
    Map<String, String> keys() {
        return keys;
    }

    /** Why a key was chosen; empty for one of the user's. */
    String comment(String key) {
        return comments.getOrDefault(key, "");
    }

    int lastYear() {
        return populations.stream()
                .mapToInt(each -> each.grid().years().last())
                .max()
                .orElseThrow();
    }

    /** One of the study's groups of causes, for a scenario; empty if there is none. */
    Optional<String> causeToShock() {
        return new StarterCauses(loader.load(specs.apply(keys)).populations(), ages).toShock();
    }

    Ages ages() {
        return ages;
    }

    /** The fewest years with weight that any population has. */
    long observedYears() {
        return populations.stream()
                .mapToLong(each -> yearsWithData(each).count())
                .min()
                .orElse(0);
    }

    /** Whether the data has exposure, and not rates alone. */
    boolean hasCounts() {
        return populations.stream().allMatch(Experience::hasCounts);
    }

    /** Whether a cause has no weight at an age at which another has. */
    private static boolean lacksAnAge(List<Experience> loaded) {
        return loaded.stream()
                .anyMatch(each -> IntStream.range(0, each.grid().ageCount()).anyMatch(age -> {
                    long known = IntStream.range(0, each.grid().causeCount())
                            .filter(cause -> IntStream.range(0, each.grid().yearCount())
                                    .anyMatch(year -> each.isObserved(cause, age, year)))
                            .count();
                    return known > 0 && known < each.grid().causeCount();
                }));
    }

    private List<Experience> load() {
        Dataset data = loader.load(specs.apply(keys));
        omissions = data.omissions();
        return data.populations();
    }

    /** With the first of these groupings that the data's list of causes allows, or else with none. */
    private List<Experience> loadByChapter(List<StarterCauses.Grouping> groupings) {
        for (StarterCauses.Grouping grouping : groupings) {
            choose("causes", grouping.yaml(), grouping.why());
            try {
                return load();
            } catch (InputException doesNotFit) {
                keys.remove("causes");
            }
        }
        return load();
    }

    private void choose(String key, String yaml, String why) {
        if (keys.putIfAbsent(key, yaml) == null) {
            comments.put(key, why);
        }
    }

    private void choosePopulations(Survey survey) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        boolean anyExposed = survey.populations().stream().anyMatch(each -> each.exposure() > 0);
        survey.populations().stream()
                .filter(each -> each.exposure() > 0 || !anyExposed)
                .forEach(each -> each.population()
                        .keys()
                        .forEach((key, value) -> values.computeIfAbsent(key, name -> new LinkedHashSet<>())
                                .add(value)));
        boolean many = survey.populations().size() > MOST_POPULATIONS;
        Map<String, String> select = new LinkedHashMap<>();
        List<String> summed = new ArrayList<>();
        values.forEach((key, found) -> {
            if (key.equals("sex") && found.containsAll(List.of("female", "male", "total"))) {
                select.put(key, "[female, male]");
            } else if (key.equals("country") && many && found.size() > 1) {
                select.put(key, Yaml.text(found.iterator().next()));
            } else if (!key.equals("sex")
                    && found.size() > 1
                    && (many || !survey.lacks().isEmpty())) {
                summed.add(key);
            }
        });
        if (!select.isEmpty()) {
            choose("select", Yaml.mapping(select), "left out, every population in the data is run");
        }
        if (!summed.isEmpty()) {
            choose("sum-over", Yaml.list(summed), "added up; left out, each is run by itself");
        }
    }

    private Ages chooseAges() {
        Ages all = populations.stream()
                .map(each -> each.grid().ages())
                .min(Comparator.comparingInt(
                        each -> each.last() - each.first() + (each.endsOpen() ? OLDEST_STEADY : 0)))
                .orElseThrow();
        if (keys.containsKey("ages")) {
            return all;
        }
        List<AgeBand> known = all.bands().stream()
                .dropWhile(band -> !hasData(band))
                .takeWhile(this::hasData)
                .toList();
        List<AgeBand> adult = known.stream()
                .filter(band ->
                        band.first() >= USUAL_FIRST_AGE && (all.last() <= OLDEST_STEADY || band.last() < OLDEST_STEADY))
                .toList();
        Ages chosen = adult.size() >= 3 ? new Ages(adult) : known.isEmpty() ? all : new Ages(known);
        choose(
                "ages",
                new Span(chosen.first(), chosen.endsOpen() ? Span.UNBOUNDED : chosen.last()).toString(),
                "the data has " + all + (known.size() < all.size() ? ", but lacks deaths or exposure at some" : ""));
        return chosen;
    }

    /** Whether each population has weight at these ages in some year. */
    private boolean hasData(AgeBand band) {
        return populations.stream().allMatch(each -> {
            int age = each.grid().ages().indexOf(band.first());
            return age >= 0
                    && IntStream.range(0, each.grid().causeCount())
                            .anyMatch(cause -> yearsWithData(each).anyMatch(year -> each.isObserved(cause, age, year)));
        });
    }

    /** The positions of the years in which any cause has weight. */
    static IntStream yearsWithData(Experience population) {
        return IntStream.range(0, population.grid().yearCount())
                .filter(year -> IntStream.range(0, population.grid().causeCount())
                        .anyMatch(cause -> population.isObserved(cause, year)));
    }
}
