package org.graunt.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

/** Chooses the keys of {@code data} for a first study: populations, years, ages and causes on which a model will fit. */
final class StarterData {
    private static final int MOST_POPULATIONS = 6;

    /** Over longer spans, the rise in the recording of dementia makes projected life expectancy fall. */
    private static final int MOST_YEARS = 20;

    private static final int LAST_YEAR_BEFORE_COVID = 2019;
    private static final int FEWEST_YEARS_BEFORE_COVID = 5;
    private static final int USUAL_FIRST_AGE = 50;

    /** Above this age too few are alive for a steady rate. */
    private static final int OLDEST_STEADY = 100;

    private static final int MOST_CAUSES = 9;
    private static final double SMALLEST_SHARE = 0.01;
    private static final String PRESET = "kwon-nguyen";
    private static final String OTHER = "other";

    private final Function<Map<String, String>, DataSpec> specs;
    private final DataLoader loader;
    private final Map<String, String> keys;
    private final Map<String, String> comments = new HashMap<>();
    private final List<Experience> populations;
    private final Span years;
    private final Ages ages;
    private List<String> omissions = List.of();

    /** The user's own {@code keys} stay as they are. */
    StarterData(DataLoader loader, Function<Map<String, String>, DataSpec> specs, Map<String, String> keys) {
        this.specs = specs;
        this.loader = loader;
        this.keys = new LinkedHashMap<>(keys);
        Survey survey = loader.survey(specs.apply(keys));
        choosePopulations(survey);
        populations = survey.hasCodes() && !keys.containsKey("causes") ? loadWithPreset() : load();
        years = chooseYears();
        ages = chooseAges();
        if (!this.keys.containsKey("causes") && !keys.containsKey("drop") && !keys.containsKey("bridge")) {
            chooseCauses();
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

    Span years() {
        return years;
    }

    Ages ages() {
        return ages;
    }

    /** The fewest years with weight that any population has. */
    long observedYears() {
        return populations.stream()
                .mapToLong(each -> observed(each, 0).count())
                .min()
                .orElse(0);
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

    private List<Experience> loadWithPreset() {
        choose(
                "causes",
                PRESET,
                "five ICD chapters and the rest; or write groups, as in {dementia: [F01, F03, G30], other: rest}");
        try {
            return load();
        } catch (InputException presetDoesNotFit) {
            keys.remove("causes");
            return load();
        }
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

    private Span chooseYears() {
        int first = populations.stream()
                .mapToInt(each -> each.grid().years().first())
                .min()
                .orElseThrow();
        int end = populations.stream()
                .mapToInt(each -> each.grid().years().last())
                .max()
                .orElseThrow();
        if (keys.containsKey("years")) {
            return new Span(first, end);
        }
        int latestStart = populations.stream()
                .mapToInt(each -> each.grid().years().first())
                .max()
                .orElseThrow();
        boolean beforeCovid =
                end > LAST_YEAR_BEFORE_COVID && latestStart + FEWEST_YEARS_BEFORE_COVID <= LAST_YEAR_BEFORE_COVID + 1;
        int last = beforeCovid ? LAST_YEAR_BEFORE_COVID : end;
        Span chosen = new Span(keys.containsKey("bridge") ? first : Math.max(first, last - MOST_YEARS + 1), last);
        choose(
                "years",
                chosen.toString(),
                "the data has " + new Span(first, end)
                        + (beforeCovid ? "; the years of COVID-19 would bend the trend" : ""));
        return chosen;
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
        List<AgeBand> adult = all.bands().stream()
                .filter(band ->
                        band.first() >= USUAL_FIRST_AGE && (all.last() <= OLDEST_STEADY || band.last() < OLDEST_STEADY))
                .toList();
        Ages chosen = adult.size() < 3 ? all : new Ages(adult);
        choose(
                "ages",
                new Span(chosen.first(), chosen.endsOpen() ? Span.UNBOUNDED : chosen.last()).toString(),
                "the data has " + all);
        return chosen;
    }

    /** The largest causes stand alone if they have deaths in every year; all else is one group. */
    private void chooseCauses() {
        Map<String, Double> deaths = new LinkedHashMap<>();
        populations.forEach(each -> IntStream.range(0, each.grid().causeCount())
                .forEach(cause -> deaths.merge(
                        each.grid().causes().get(cause),
                        observed(each, cause)
                                .mapToDouble(year -> deaths(each, cause, year))
                                .sum(),
                        Double::sum)));
        double total = deaths.values().stream().mapToDouble(Double::doubleValue).sum();
        List<String> alone = new ArrayList<>(deaths.keySet().stream()
                .filter(cause -> deaths.getOrDefault(cause, 0.0) >= SMALLEST_SHARE * total
                        && populations.stream().allMatch(each -> isSteady(each, cause)))
                .sorted(Comparator.comparing(deaths::get, Comparator.reverseOrder()))
                .limit(MOST_CAUSES)
                .toList());
        if (deaths.size() == 1) {
            return;
        }
        // The rest needs one steady cause in it, or it may have no deaths to fit.
        if (!alone.remove(OTHER) && !alone.isEmpty() && alone.size() < deaths.size()) {
            alone.remove(alone.size() - 1);
        }
        StringBuilder groups = new StringBuilder();
        alone.forEach(cause ->
                groups.append("\n    ").append(Yaml.text(cause)).append(": ").append(Yaml.list(List.of(cause))));
        choose(
                "causes",
                groups + (alone.size() < deaths.size() ? "\n    " + OTHER + ": rest" : ""),
                "each group lists causes of the data; see them all with 'graunt data'");
    }

    private boolean isSteady(Experience population, String name) {
        int cause = population.grid().causes().indexOf(name);
        return cause >= 0
                && observed(population, cause).count()
                        >= observed(population, 0).count()
                && observed(population, cause).allMatch(year -> deaths(population, cause, year) > 0);
    }

    /** The positions of the chosen years in which a cause has weight. */
    private IntStream observed(Experience population, int cause) {
        return IntStream.range(0, population.grid().yearCount())
                .filter(year ->
                        years.contains(population.grid().years().first() + year) && population.isObserved(cause, year));
    }

    private double deaths(Experience population, int cause, int year) {
        Ages own = population.grid().ages();
        return IntStream.range(0, own.size())
                .filter(age -> ages.indexOf(own.get(age).first()) >= 0)
                .mapToDouble(age -> population.deaths().get(cause, age, year))
                .sum();
    }
}
