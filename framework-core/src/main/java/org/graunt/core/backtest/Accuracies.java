package org.graunt.core.backtest;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Span;
import org.graunt.core.results.Accuracy;
import org.graunt.core.results.ValueForecast;
import org.jspecify.annotations.Nullable;

/** Sums up the forecasts of values. Only those that every case made count, so that all face the same questions. */
final class Accuracies {
    /** The short term, the middle, the long term, and beyond. */
    private static final List<Span> TERMS =
            List.of(new Span(1, 5), new Span(6, 9), new Span(10, 20), new Span(21, Span.UNBOUNDED));

    /** Two cases observe the same value if they agree to this share of it, as single ages and their bands do. */
    private static final double SAME_VALUE = 0.01;

    private final List<ValueForecast> shared = new ArrayList<>();
    private final Map<Question, ValueForecast> yardstick = new HashMap<>();
    private final int unshared;

    private record Question(String population, int origin, int horizon, String measure, String ages) {
        static Question of(ValueForecast each) {
            return new Question(each.population(), each.origin(), each.horizon(), each.measure(), each.ages());
        }
    }

    Accuracies(List<ValueForecast> ofCases, List<ValueForecast> ofYardstick) {
        long cases = ofCases.stream().map(ValueForecast::caseName).distinct().count();
        Map<Question, List<ValueForecast>> answers = grouped(ofCases, Question::of);
        int asked = answers.size();
        answers.values().removeIf(each -> each.size() < cases || !observeTheSame(each));
        unshared = asked - answers.size();
        Stream.concat(ofCases.stream(), ofYardstick.stream())
                .filter(each -> answers.containsKey(Question.of(each)))
                .forEach(shared::add);
        ofYardstick.forEach(each -> yardstick.put(Question.of(each), each));
    }

    private static boolean observeTheSame(List<ValueForecast> answers) {
        return answers.stream()
                .allMatch(each -> Math.abs(each.observed() / answers.get(0).observed() - 1) <= SAME_VALUE);
    }

    /** What the summaries leave out, if anything. */
    Optional<String> caveat() {
        return unshared == 0
                ? Optional.empty()
                : Optional.of("the summaries of life expectancy and the annuity leave out " + unshared
                        + " forecasts that not every case made, for the same population, years, ages and interest;"
                        + " backtest-values.csv has them all");
    }

    /** For all populations together, and then for each if there are several. */
    List<Accuracy> list() {
        List<Accuracy> rows = new ArrayList<>();
        add(null, shared, rows);
        Map<String, List<ValueForecast>> populations = grouped(shared, ValueForecast::population);
        if (populations.size() > 1) {
            populations.forEach((population, own) -> add(population, own, rows));
        }
        return List.copyOf(rows);
    }

    private void add(@Nullable String population, List<ValueForecast> forecasts, List<Accuracy> rows) {
        for (List<ValueForecast> ofMeasure :
                grouped(forecasts, each -> List.of(each.measure(), each.ages())).values()) {
            for (Span ahead : spans(ofMeasure)) {
                List<ValueForecast> within = ofMeasure.stream()
                        .filter(each -> ahead.contains(each.horizon()))
                        .toList();
                grouped(within, ValueForecast::caseName)
                        .values()
                        .forEach(own -> rows.add(summary(population, ahead, own)));
            }
        }
    }

    /** The terms, cut at the farthest forecast, and then each year ahead. */
    private static List<Span> spans(List<ValueForecast> forecasts) {
        int farthest = forecasts.stream().mapToInt(ValueForecast::horizon).max().orElseThrow();
        return Stream.concat(
                        TERMS.stream()
                                .filter(term -> term.first() <= farthest)
                                .map(term -> new Span(term.first(), Math.min(term.last(), farthest))),
                        IntStream.rangeClosed(1, farthest).mapToObj(year -> new Span(year, year)))
                .distinct()
                .toList();
    }

    private Accuracy summary(@Nullable String population, Span ahead, List<ValueForecast> own) {
        double absolute = 0;
        double signed = 0;
        double covered = 0;
        double paired = 0;
        double ofYardstick = 0;
        for (ValueForecast forecast : own) {
            absolute += Math.abs(forecast.error());
            signed += forecast.error();
            covered += forecast.isCovered() ? 1 : 0;
            ValueForecast other = yardstick.get(Question.of(forecast));
            if (other != null) {
                paired += Math.abs(forecast.error());
                ofYardstick += Math.abs(other.error());
            }
        }
        ValueForecast first = own.get(0);
        int n = own.size();
        return new Accuracy(
                population,
                first.caseName(),
                first.measure(),
                first.ages(),
                ahead,
                n,
                absolute / n,
                signed / n,
                covered / n,
                ofYardstick > 0 ? paired / ofYardstick : null);
    }

    private static <K> Map<K, List<ValueForecast>> grouped(
            List<ValueForecast> forecasts, Function<ValueForecast, K> key) {
        return forecasts.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
    }
}
