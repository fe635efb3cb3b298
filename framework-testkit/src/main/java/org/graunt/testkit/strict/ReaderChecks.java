package org.graunt.testkit.strict;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.graunt.testkit.strict.Comparisons.fault;
import static org.graunt.testkit.strict.Comparisons.requireSame;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.jspecify.annotations.Nullable;

/** The strict checks of a reader: figures that differ in every cell are written in its format, and must come back. */
final class ReaderChecks {
    /** A format may hold rates, with a few digits, from which deaths are worked out. */
    private static final double PRINTED = 1e-4;

    private static final Graunt GRAUNT = Graunt.fromClassPath();

    private final String id;
    private final @Nullable FileLayout layout;

    ReaderChecks(String id, @Nullable FileLayout layout) {
        this.id = id;
        this.layout = layout;
    }

    Map<Rule, Runnable> all() {
        Map<Rule, Runnable> checks = new EnumMap<>(Rule.class);
        checks.put(Rule.RECOVERY, () -> requireRead(sample(), "when its own format is read"));
        if (layout == null) {
            return checks;
        }
        checks.put(Rule.CALENDAR, () -> requireRead(Changes.both(sample(), Changes::later), Changes.DELAYED));
        checks.put(Rule.STATE, () -> {
            read(sample(), this::named);
            requireRead(
                    Changes.both(sample(), figures -> figures.map((cause, age, year, value) -> 2 * value)),
                    "when another file was read before");
        });
        checks.put(Rule.RECOGNITION, this::isRecognised);
        checks.put(Rule.SELECTION, this::readsTheSelection);
        checks.put(Rule.WEIGHTS, this::keepsMissingCells);
        checks.put(Rule.DAMAGE, this::refusesDamage);
        return checks;
    }

    private FileLayout layout() {
        if (layout == null) {
            throw fault("layouts() does not say how to write a file in its format");
        }
        return layout;
    }

    private Experience sample() {
        Grid grid = layout().grid();
        return Experience.of(
                KnownRates.MALES,
                Surface.of(grid, (c, a, y) -> 30_011 + 37 * grid.index(c, a, y)),
                Surface.of(grid, (c, a, y) -> 8_000_000 + 5_000 * grid.index(0, a, y)));
    }

    private Study named(Study study) {
        return study.with("data.format", id);
    }

    private void requireRead(Experience written, String when) {
        requireEqual(read(written, this::named), written, when);
    }

    private static void requireEqual(Experience found, Experience written, String when) {
        Grid grid = written.grid();
        if (!Set.copyOf(found.grid().causes()).equals(Set.copyOf(grid.causes()))
                || !found.grid().ages().equals(grid.ages())
                || !found.grid().years().equals(grid.years())) {
            throw fault("%s, a file of %s comes back as %s", when, written.deaths(), found.deaths());
        }
        requireSame("number of deaths", found.deaths(), written.deaths(), PRINTED, when);
        requireSame("exposure", found.exposure(), written.exposure(), PRINTED, when);
        String sex = found.population().keys().get("sex");
        if (sex != null && !sex.equals("male")) {
            throw fault("%s, a file of males comes back with the sex '%s'", when, sex);
        }
    }

    private void isRecognised() {
        try {
            requireEqual(read(sample(), study -> study), sample(), "when the format is not named");
        } catch (InputException refusal) {
            throw fault("without data.format its file is refused; does recognises() know it? %s", refusal.getMessage());
        }
    }

    private void readsTheSelection() {
        Span years = layout().grid().years();
        for (int year : List.of(years.first(), years.last())) {
            requireEqual(
                    read(sample(), study -> named(study).with("data.years", year)),
                    sample().during(new Span(year, year)),
                    "when only " + year + " is selected, which Sink.wants tells");
        }
    }

    private void keepsMissingCells() {
        Grid grid = layout().grid();
        int ageIndex = grid.ageCount() / 2;
        Experience found = read(sample().without((c, a, y) -> c == 0 && a == ageIndex && y == 1), this::named);
        if (found.isObserved(found.grid().causeIndex(grid.causes().get(0)), ageIndex, 1)) {
            throw fault(
                    "the missing figure of %s comes back as data; hand NaN to the sink, and not 0",
                    grid.describe(grid.index(0, ageIndex, 1)));
        }
    }

    private void refusesDamage() {
        Experience data = sample();
        String figure = Long.toString((long) data.deaths().get(data.grid().size() / 2));
        String damaged = figure.substring(0, 2) + "x" + figure.substring(3);
        try {
            read(data, this::named, text -> text.replaceAll("(?<!\\d)" + figure + "(?!\\d)", damaged));
        } catch (InputException refusal) {
            return;
        }
        throw fault(
                "the files are read without complaint after the text %s, if they hold it, has become %s; InputTable.Row.number refuses that",
                figure, damaged);
    }

    private Experience read(Experience data, UnaryOperator<Study> keys) {
        return read(data, keys, text -> text);
    }

    private Experience read(Experience data, UnaryOperator<Study> keys, UnaryOperator<String> edit) {
        try {
            Path folder = Files.createTempDirectory("contract");
            try {
                String manifest = "{model: observed, horizon: 1, data: "
                        + layout().writer().write(data, folder) + "}";
                for (Path file : contents(folder)) {
                    if (Files.isRegularFile(file)) {
                        Files.writeString(file, edit.apply(Files.readString(file, ISO_8859_1)), ISO_8859_1);
                    }
                }
                return keys.apply(GRAUNT.study(manifest, folder)).run().only().data();
            } finally {
                for (Path file : contents(folder)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A folder comes after what it holds. */
    private static List<Path> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
