package org.graunt.plugin.actuarial.standard;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.plugin.actuarial.life.PopulationLabels;
import org.jspecify.annotations.Nullable;

/**
 * The tables or the scales in one file, for each population that it has.
 *
 * @param name the file's name
 * @param title what its publisher calls it; may be empty
 * @param columns those of a plain table, by which rows can be chosen
 * @param byLabel its contents under {@link PopulationLabels}
 */
public record RateFile<T>(String name, String title, List<String> columns, Map<String, T> byLabel) {
    private static final Pattern SEX = Pattern.compile("(?i)\\b(fe)?males?\\b");

    /** Reads the rows that {@code where} chooses; {@code selectBy} is the user's word on select rates. */
    public static RateFile<StandardTable> tables(
            Either<InputTable, Path> source, Map<String, String> where, @Nullable SelectBy selectBy) {
        return read(source, Content.TABLE, where, (name, cells) -> new StandardTable(name, cells, selectBy));
    }

    /** Reads the rows that {@code where} chooses, but in all years: a year there is that of the base table. */
    public static RateFile<Scale> scales(Either<InputTable, Path> source, Map<String, String> where) {
        return read(source, Content.SCALE, where, Scale::new);
    }

    /** What needs no file, and is for everyone. */
    public static <T> RateFile<T> of(String name, T content) {
        return new RateFile<>(name, "", List.of(), Map.of(PopulationLabels.ALL, content));
    }

    private static <T> RateFile<T> read(
            Either<InputTable, Path> source,
            Content content,
            Map<String, String> where,
            BiFunction<String, RateCells, T> make) {
        Optional<Path> file = source.map(InputTable::file, Optional::of);
        String start = file.map(FileText::start).orElse("");
        String name = source.map(InputTable::source, path -> String.valueOf(path.getFileName()));
        if (Xtbml.recognises(start) || SoaCsv.recognises(start)) {
            String text = FileText.whole(file.orElseThrow());
            Publication read =
                    Xtbml.recognises(start) ? Xtbml.read(name, text, content) : SoaCsv.read(name, text, content);
            return made(name, read.title, List.of(), Map.of(PopulationLabels.ALL, read.cells), make);
        }
        InputTable table = source.map(given -> given, path -> {
            throw new InputException(name + ": is not XTbML or the SOA's CSV, and was not read as a plain table, which"
                    + " needs a heading of its own for each column; a program gives one as an InputTable");
        });
        return made(name, "", PlainRates.keys(table, content), PlainRates.read(table, content, where), make);
    }

    private static <T> RateFile<T> made(
            String name,
            String title,
            List<String> columns,
            Map<String, RateCells> cells,
            BiFunction<String, RateCells, T> make) {
        if (cells.isEmpty() || cells.values().stream().anyMatch(each -> each.columns.isEmpty())) {
            throw new InputException(name + ": has no rates");
        }
        Map<String, T> byLabel = new LinkedHashMap<>();
        cells.forEach((label, each) ->
                byLabel.put(label, make.apply(cells.size() == 1 ? name : name + " (" + label + ")", each)));
        return new RateFile<>(name, title, columns, byLabel);
    }

    /** What it has for a population. */
    public T of(Population population) {
        return PopulationLabels.suiting(byLabel.keySet(), population)
                .map(byLabel::get)
                .orElseThrow(() -> new InputException(name + " has rates for " + String.join(", ", byLabel.keySet())
                        + ", and none that are clearly for the population " + population.name()
                        + "; add them, or choose rows with where: {COLUMN: VALUE}"));
    }

    /** Warns if its title names one sex and the population is of the other. */
    public Optional<String> sexWarning(Population population) {
        Set<String> named = SEX.matcher(title)
                .results()
                .map(word -> word.group(1) == null ? PopulationLabels.MALE : PopulationLabels.FEMALE)
                .collect(Collectors.toSet());
        String sex = PopulationLabels.sexIn(population.name());
        return sex == null || named.isEmpty() || named.contains(sex)
                ? Optional.empty()
                : Optional.of(name + " is '" + title + "', but serves for " + sex
                        + " lives; give a file for each sex, as in {female: FILE, male: FILE}");
    }
}
