package org.graunt.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.data.describe.Survey;
import org.graunt.numerics.shocks.NewCause;

/** Chooses the groups of causes for a first study: broad ones, since recoding moves deaths between narrow ones. */
final class StarterCauses {
    private static final int MOST_CAUSES = 9;
    private static final double SMALLEST_SHARE = 0.01;
    private static final String OTHER = "other";
    private static final Pattern CANCER = Pattern.compile("(malignant )?(cancer|neoplasm)s?");
    private static final Pattern COVID = Pattern.compile(".*covid.*");

    /** Dementia is coded now to one of these chapters and now to the other. */
    private static final List<String> DEMENTIA_CHAPTERS = List.of("mental", "nervous");

    private static final String MENTAL_NERVOUS = "mental-nervous";

    private static final Set<String> HCD_SHORT_LIST =
            IntStream.rangeClosed(1, 16).mapToObj(Integer::toString).collect(Collectors.toSet());

    /** The groups that fit most lists of causes come first. */
    private static final List<Chapter> CHAPTERS = List.of(
            new Chapter("cancer", "C00-D49, 140-239", "2"),
            new Chapter("circulatory", "I00-I99, 390-459", "7, 8, 9"),
            new Chapter("respiratory", "J00-J99, 460-519", "10, 11"),
            new Chapter("external", "V00-Y99, E800-E999", "16"),
            new Chapter(MENTAL_NERVOUS, "F00-H99, 290-389", "5, 6"),
            new Chapter("metabolic", "E00-E99, 240-279", "4"),
            new Chapter("digestive", "K00-K99, 520-579", "12"));

    private static final int CHAPTERS_IN_MOST_LISTS = 4;

    /** COVID-19's own codes, and their chapter for a list that has no finer ones. */
    private static final List<String> COVID_CODES = List.of("U07.1-U10.9", "U00-U99");

    /** Its outer bounds in ICD-10 and in ICD-8 and ICD-9, and its numbers in the HCD's short list. */
    private record Chapter(String name, String codes, String hcd) {}

    /** A value for {@code data.causes}, and why it was chosen. */
    record Grouping(String yaml, String why) {
        /** {@code groups} has each one's members in YAML. */
        static Grouping of(Map<String, String> groups, boolean rest, String why) {
            StringBuilder yaml = new StringBuilder();
            groups.forEach((name, members) -> yaml.append("\n    " + Yaml.text(name) + ": " + members));
            return new Grouping(yaml + (rest ? "\n    " + OTHER + ": rest" : ""), why);
        }
    }

    private final List<Experience> populations;
    private final Ages ages;
    private final Set<String> passingByFigures;

    /** Judges the causes by their deaths at these ages. */
    StarterCauses(List<Experience> populations, Ages ages) {
        this.populations = populations;
        this.ages = ages;
        this.passingByFigures = populations.stream()
                .flatMap(each -> NewCause.find(each).stream().filter(NewCause::passes))
                .map(NewCause::name)
                .collect(Collectors.toSet());
    }

    /** Groupings by ICD chapter, best first. Only reading the data tells which of them its list of causes allows. */
    static List<Grouping> byChapter(Survey survey) {
        if (survey.formats().containsValue("hcd")
                && survey.populations().stream()
                        .allMatch(each -> each.totals().keySet().equals(HCD_SHORT_LIST))) {
            Map<String, String> groups = new LinkedHashMap<>();
            CHAPTERS.forEach(chapter -> groups.put(chapter.name, "[" + chapter.hcd + "]"));
            return List.of(Grouping.of(groups, true, "ICD chapters, by their numbers in the HCD's short list"));
        }
        if (!survey.hasCodes()) {
            return List.of();
        }
        String why = "ICD chapters; or write finer groups, as in dementia: [F01, F03, G30]";
        List<Grouping> groupings = new ArrayList<>();
        for (List<Chapter> chapters : List.of(CHAPTERS, CHAPTERS.subList(0, CHAPTERS_IN_MOST_LISTS))) {
            Map<String, String> groups = new LinkedHashMap<>();
            chapters.forEach(chapter -> groups.put(chapter.name, "{any-of: [" + chapter.codes + "]}"));
            for (String codes : reachesCovid(survey) ? COVID_CODES : List.<String>of()) {
                Map<String, String> withCovid = new LinkedHashMap<>(groups);
                withCovid.put("covid", "[" + codes + "]");
                groupings.add(Grouping.of(withCovid, true, why));
            }
            groupings.add(Grouping.of(groups, true, why));
        }
        groupings.add(new Grouping("kwon-nguyen", "those of five ICD chapters that the data has, and the rest"));
        return groupings;
    }

    private static boolean reachesCovid(Survey survey) {
        return survey.populations().stream()
                .anyMatch(each -> each.years() != null && each.years().last() >= 2020);
    }

    /** The largest steady causes and any passing one stand alone, and all else is one group. Empty for one cause. */
    Optional<Grouping> bySize() {
        List<String> rest = new ArrayList<>(largestFirst());
        if (rest.size() == 1) {
            return Optional.empty();
        }
        List<String> passing = rest.stream().filter(this::isPassing).toList();
        rest.removeAll(passing);
        List<String> alone = new ArrayList<>(large().stream().limit(MOST_CAUSES).toList());
        rest.removeAll(alone);
        // The rest needs one steady cause in it, or it may have no deaths to fit. Cancer is kept for the scenario.
        if (!rest.isEmpty() && !alone.isEmpty() && rest.stream().noneMatch(this::isSteady)) {
            int smallest = alone.size() - 1;
            boolean spared = smallest > 0 && CANCER.matcher(alone.get(smallest)).matches();
            rest.add(alone.remove(spared ? smallest - 1 : smallest));
        }
        boolean merge = alone.stream().anyMatch(DEMENTIA_CHAPTERS::contains)
                && largestFirst().containsAll(DEMENTIA_CHAPTERS)
                && !alone.contains(MENTAL_NERVOUS)
                && (alone.containsAll(DEMENTIA_CHAPTERS) || rest.size() > 1);
        Map<String, String> groups = new LinkedHashMap<>();
        for (String cause : alone) {
            boolean merged = merge && DEMENTIA_CHAPTERS.contains(cause);
            groups.put(merged ? MENTAL_NERVOUS : cause, Yaml.list(merged ? DEMENTIA_CHAPTERS : List.of(cause)));
        }
        passing.forEach(cause -> groups.put(cause, Yaml.list(List.of(cause))));
        return Optional.of(Grouping.of(
                groups, !rest.isEmpty(), "each group lists causes of the data; see them all with 'graunt data'"));
    }

    /** The cause for a first scenario: cancer, or else the largest. Empty if no cause stands out from the total. */
    Optional<String> toShock() {
        List<String> large = largestFirst().size() > 1 ? large() : List.of();
        return large.stream()
                .filter(cause -> CANCER.matcher(cause).matches())
                .findFirst()
                .or(() -> large.stream().findFirst());
    }

    private List<String> large() {
        double total = largestFirst().stream().mapToDouble(this::deaths).sum();
        return largestFirst().stream()
                .filter(cause -> !cause.equals(OTHER)
                        && deaths(cause) >= SMALLEST_SHARE * total
                        && isSteady(cause)
                        && !isPassing(cause))
                .toList();
    }

    private List<String> largestFirst() {
        Map<String, Double> deaths = new LinkedHashMap<>();
        populations.forEach(each -> each.grid().causes().forEach(cause -> deaths.computeIfAbsent(cause, this::deaths)));
        return deaths.keySet().stream()
                .sorted(Comparator.comparing(deaths::get, Comparator.reverseOrder()))
                .toList();
    }

    /** Whether it has deaths in every year with data, in every population. */
    private boolean isSteady(String cause) {
        return populations.stream()
                .allMatch(each -> Arrays.stream(byYear(each, cause)).allMatch(deaths -> deaths > 0));
    }

    /** Whether it comes and goes, or is COVID-19, and has deaths in every population. */
    private boolean isPassing(String cause) {
        return (passingByFigures.contains(cause) || COVID.matcher(cause).matches())
                && populations.stream()
                        .allMatch(each -> Arrays.stream(byYear(each, cause)).sum() > 0);
    }

    private double deaths(String cause) {
        return populations.stream()
                .flatMapToDouble(each -> Arrays.stream(byYear(each, cause)))
                .sum();
    }

    /** A cause's deaths in each year that has data. */
    private double[] byYear(Experience population, String name) {
        int cause = population.grid().causes().indexOf(name);
        Ages own = population.grid().ages();
        return StarterData.yearsWithData(population)
                .mapToDouble(year -> IntStream.range(0, own.size())
                        .filter(age -> cause >= 0 && ages.indexOf(own.get(age).first()) >= 0)
                        .mapToDouble(age -> population.deaths().get(cause, age, year))
                        .sum())
                .toArray();
    }
}
