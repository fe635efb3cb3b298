package org.graunt.plugin.actuarial.mortality;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.plugin.actuarial.life.PopulationLabels;
import org.graunt.plugin.actuarial.life.RowCells;
import org.graunt.plugin.actuarial.mortality.Choice.Piece;
import org.graunt.plugin.actuarial.standard.RateFile;
import org.graunt.plugin.actuarial.standard.Scale;
import org.graunt.plugin.actuarial.standard.StandardTable;
import org.jspecify.annotations.Nullable;

/** One table and its improvement, for every population, with the files read and the keys checked against each other. */
final class Assumption {
    private final TableOptions options;
    private final Map<String, String> where;
    private final Map<Population, AssumedRates> byPopulation = new ConcurrentHashMap<>();
    private final boolean followsModel;
    private final @Nullable Integer baseYear;
    private @Nullable Choice<RateFile<StandardTable>> tables;
    private @Nullable Choice<RateFile<Scale>> scales;

    /** {@code usual} is the improvement of a table for which none is given. */
    Assumption(TableOptions options, Improvement usual) {
        this.options = options;
        where = Objects.requireNonNullElse(options.where(), Map.of());
        Problems problems = new Problems();
        problems.check(this::readTables);
        problems.check(this::readScales);
        problems.throwIfAny();
        requireColumns();
        Improvement word = options.improvement() == null
                ? (tables != null && eachTable().allMatch(StandardTable::isGenerational) ? Improvement.NONE : usual)
                : options.improvementWord().orElse(null);
        followsModel = word == Improvement.MODEL;
        baseYear = options.baseYear() == null ? yearInFiles() : options.baseYear();
        requireBase(word != Improvement.NONE);
    }

    private void readTables() {
        Function<Either<InputTable, Path>, RateFile<StandardTable>> read =
                source -> placed("table", () -> RateFile.tables(source, where, options.selectBy()));
        if (options.table() != null) {
            tables = Choice.of(
                    "table",
                    options.table(),
                    read,
                    inner -> Choice.of("table", inner, read, source -> Choice.one(read.apply(source))));
        }
    }

    private void readScales() {
        Function<Either<InputTable, Path>, RateFile<Scale>> read =
                source -> placed("improvement", () -> RateFile.scales(source, where));
        Function<Double, RateFile<Scale>> flat =
                rate -> placed("improvement", () -> RateFile.of("the rate", Scale.flat(rate)));
        if (options.improvement() != null) {
            Optional<Choice<RateFile<Scale>>> given = options.improvement()
                    .map(
                            rate -> Optional.of(Choice.one(flat.apply(rate))),
                            other -> other.map(
                                    word -> Optional.empty(),
                                    files -> Optional.of(Choice.of(
                                            "improvement", files, read, each -> Choice.one(each.map(flat, read))))));
            scales = given.orElse(null);
        }
    }

    static <T> T placed(String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at(key);
        }
    }

    private void requireColumns() {
        List<String> columns = files().flatMap(file -> file.columns().stream()).toList();
        for (String column : where.keySet()) {
            if (!columns.contains(RowCells.columnName(column))) {
                throw new InputException("where: no table or scale has a column '" + column + "'; leave it out");
            }
        }
    }

    private @Nullable Integer yearInFiles() {
        List<Optional<Integer>> years = eachTable()
                .map(table -> Optional.ofNullable(table.years()).map(Span::first))
                .distinct()
                .toList();
        return years.size() == 1 ? years.get(0).orElse(null) : null;
    }

    private void requireBase(boolean improves) {
        if (improves && eachTable().anyMatch(StandardTable::isGenerational)) {
            throw new InputException("a table by calendar year has its improvement in it; give improvement: none, or"
                    + " choose one of its years with where: {year: YEAR}");
        }
        if (tables == null && followsModel) {
            if (baseYear != null) {
                throw new InputException("base-year has no effect without a table or an improvement; give one of them");
            }
        } else if (baseYear == null && (improves || tables == null)) {
            throw new InputException("base-year is required: give the calendar year of "
                    + (tables == null
                            ? "the population's rates that serve as the table"
                            : "the table's rates, or improvement: none"));
        }
    }

    private Stream<StandardTable> eachTable() {
        return Stream.ofNullable(tables).flatMap(Choice::values).flatMap(file -> file.byLabel().values().stream());
    }

    private Stream<RateFile<?>> files() {
        return Stream.concat(
                Stream.ofNullable(tables).flatMap(Choice::values),
                Stream.ofNullable(scales).flatMap(Choice::values));
    }

    boolean followsModel() {
        return followsModel;
    }

    boolean hasSelectRates() {
        return eachTable().anyMatch(StandardTable::isSelect);
    }

    /** The base year, or else the first year of a table by calendar year. */
    @Nullable
    Integer baseYear() {
        return baseYear;
    }

    /** The populations that the table has rates for; those of the scale if the table is for everyone. */
    List<String> labels() {
        List<String> ofTables = labels(tables);
        return ofTables.isEmpty() ? labels(scales) : ofTables;
    }

    private static <T> List<String> labels(@Nullable Choice<RateFile<T>> choice) {
        if (choice == null) {
            return List.of();
        }
        List<String> keys = choice.labels().distinct().toList();
        return !keys.isEmpty()
                ? keys
                : choice.values()
                        .flatMap(file -> file.byLabel().keySet().stream())
                        .filter(label -> !label.equals(PopulationLabels.ALL))
                        .distinct()
                        .toList();
    }

    /** Its rates for a population, if a life has asked for them. */
    Optional<AssumedRates> usedBy(Population population) {
        return Optional.ofNullable(byPopulation.get(population));
    }

    AssumedRates of(Population population) {
        return byPopulation.computeIfAbsent(population, whose -> {
            List<String> warnings = new ArrayList<>();
            List<Piece<StandardTable>> own = pieces(tables, whose, warnings);
            own.forEach(table -> warnings.addAll(table.value().warnings()));
            return new AssumedRates(
                    own,
                    pieces(scales, whose, warnings),
                    followsModel,
                    Objects.requireNonNullElse(baseYear, 0),
                    Objects.requireNonNullElse(options.multiplier(), 1.0),
                    Objects.requireNonNullElse(options.ageShift(), 0),
                    warnings);
        });
    }

    private static <T> List<Piece<T>> pieces(
            @Nullable Choice<RateFile<T>> choice, Population population, List<String> warnings) {
        List<Piece<T>> pieces = new ArrayList<>();
        if (choice != null) {
            for (Piece<RateFile<T>> file : choice.pieces(population)) {
                pieces.add(new Piece<>(file.ages(), file.value().of(population)));
                file.value().sexWarning(population).ifPresent(warnings::add);
            }
        }
        return pieces;
    }
}
