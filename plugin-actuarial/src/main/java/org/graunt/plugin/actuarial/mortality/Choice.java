package org.graunt.plugin.actuarial.mortality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.plugin.actuarial.life.PopulationLabels;
import org.graunt.plugin.actuarial.life.RowCells;

/** An option that is one thing, or a map of choices whose keys are either populations or ranges of ages. */
sealed interface Choice<T> {
    Span EVERY_AGE = new Span(0, Span.UNBOUNDED);

    /** What holds at some ages. */
    record Piece<T>(Span ages, T value) {}

    /** What holds for a population, youngest ages first. */
    List<Piece<T>> pieces(Population population);

    Stream<T> values();

    /** The populations that its keys name. */
    Stream<String> labels();

    static <T> Choice<T> one(T value) {
        return new One<>(value);
    }

    /** Reads each value of a map, and reports their mistakes together. */
    static <V, T> Choice<T> among(String key, Map<String, V> given, Function<V, Choice<T>> read) {
        Map<String, Choice<T>> choices = new LinkedHashMap<>();
        Problems problems = new Problems();
        given.forEach((name, value) -> problems.check(() -> choices.put(name, read.apply(value))));
        problems.throwIfAny();
        long ranges = given.keySet().stream()
                .map(RowCells::ages)
                .filter(Objects::nonNull)
                .count();
        if (given.isEmpty() || (ranges > 0 && ranges < given.size())) {
            throw new InputException(key + " has the keys " + given.keySet() + "; give either populations, as in"
                    + " {female: FILE, male: FILE}, or ages, as in {0-61: FILE, 62+: FILE}, or one inside the other");
        }
        return ranges == 0 ? new ByPopulation<>(key, choices) : ByAge.of(key, choices);
    }

    /** Reads an option that is one thing or a map. */
    static <A, V, T> Choice<T> of(
            String key, Either<A, Map<String, V>> given, Function<A, T> one, Function<V, Choice<T>> each) {
        return given.map(value -> one(one.apply(value)), map -> among(key, map, each));
    }

    record One<T>(T value) implements Choice<T> {
        @Override
        public List<Piece<T>> pieces(Population population) {
            return List.of(new Piece<>(EVERY_AGE, value));
        }

        @Override
        public Stream<T> values() {
            return Stream.of(value);
        }

        @Override
        public Stream<String> labels() {
            return Stream.empty();
        }
    }

    record ByPopulation<T>(String key, Map<String, Choice<T>> choices) implements Choice<T> {
        @Override
        public List<Piece<T>> pieces(Population population) {
            return PopulationLabels.naming(choices.keySet(), population)
                    .map(choices::get)
                    .orElseThrow(() -> new InputException(key + " is given for " + String.join(", ", choices.keySet())
                            + ", but not for the population " + population.name() + "; add it"))
                    .pieces(population);
        }

        @Override
        public Stream<T> values() {
            return choices.values().stream().flatMap(Choice::values);
        }

        @Override
        public Stream<String> labels() {
            return choices.keySet().stream();
        }
    }

    record ByAge<T>(List<Piece<Choice<T>>> ranges) implements Choice<T> {
        static <T> ByAge<T> of(String key, Map<String, Choice<T>> choices) {
            List<Piece<Choice<T>>> ranges = new ArrayList<>();
            choices.forEach(
                    (ages, choice) -> ranges.add(new Piece<>(Objects.requireNonNull(RowCells.ages(ages)), choice)));
            ranges.sort(Comparator.comparingInt(range -> range.ages().first()));
            for (int at = 0; at < ranges.size(); at++) {
                Span ages = ranges.get(at).ages();
                int next = at + 1 < ranges.size() ? ranges.get(at + 1).ages().first() : Span.UNBOUNDED + 1;
                if (next != ages.last() + 1 || ranges.get(at).value() instanceof ByAge) {
                    throw new InputException(key + " has the ages " + choices.keySet() + "; give one list of ranges"
                            + " that adjoin and end in an open one, as in {0-61: FILE, 62+: FILE}");
                }
            }
            return new ByAge<>(ranges);
        }

        @Override
        public List<Piece<T>> pieces(Population population) {
            return ranges.stream()
                    .map(range -> new Piece<>(
                            range.ages(),
                            range.value().pieces(population).get(0).value()))
                    .toList();
        }

        @Override
        public Stream<T> values() {
            return ranges.stream().flatMap(range -> range.value().values());
        }

        @Override
        public Stream<String> labels() {
            return ranges.stream().flatMap(range -> range.value().labels());
        }
    }
}
