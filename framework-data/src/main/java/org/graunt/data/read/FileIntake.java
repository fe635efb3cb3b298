package org.graunt.data.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.api.read.DataReader;
import org.graunt.api.read.Vocabulary;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Phrases;
import org.graunt.data.decode.Archives;
import org.graunt.data.decode.Bytes;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** Reads the files of a spec into a {@link FigureStore}, each with the reader that knows its format. */
public final class FileIntake {
    private final Map<String, DataReader> readers;
    private final DataSpec spec;
    private final FigureStore store;
    private final Selection selection;
    private final DerivedExposure derived;

    private FileIntake(Map<String, DataReader> readers, DataSpec spec, MemoryBudget budget) {
        this.readers = readers;
        this.spec = spec;
        this.store = new FigureStore(budget);
        this.selection = new Selection(spec);
        this.derived = new DerivedExposure(store);
    }

    public static FigureStore read(Map<String, DataReader> readers, DataSpec spec, MemoryBudget budget) {
        return new FileIntake(readers, spec, budget).readAll();
    }

    private FigureStore readAll() {
        checkSpec();
        Problems problems = new Problems();
        spec.file().forEach(file -> problems.check(() -> readFile(file, false)));
        spec.exposure().forEach(file -> problems.check(() -> readFile(file, true)));
        problems.throwIfAny();
        derived.finish();
        new SummaryAges(store).dropAll();
        CovidCodes.fillEarlierYears(store);
        selection.check(spec, store);
        selection.narrowExposure(store);
        if (store.deaths.isEmpty() && store.exposure.isEmpty()) {
            throw new InputException(Stream.concat(
                            Stream.of(Phrases.list(store.formats.keySet()) + ": no row has figures that can be used"),
                            store.warnings.stream())
                    .toList());
        }
        if (store.measures.size() > 1) {
            throw new InputException(
                    "data.file: some files hold deaths and some hold rates or probabilities; give one kind, with exposure");
        }
        return store;
    }

    private void checkSpec() {
        Problems problems = new Problems();
        Set<String> formats = new TreeSet<>(readers.keySet());
        formats.add(TidyReader.ID);
        if (spec.format() != null && !formats.contains(spec.format())) {
            problems.add("data.format: " + Names.unknown("format", spec.format(), formats));
        }
        spec.columns().keySet().stream()
                .filter(key -> !TidyColumns.mappable().contains(key))
                .forEach(key -> problems.add("data.columns: " + Names.unknown("key", key, TidyColumns.mappable())));
        problems.throwIfAny();
    }

    private void readFile(Path file, boolean isExposure) {
        Archives.forEach(
                file,
                (name, bytes) -> read(
                        new FileSource(name, bytes, spec, isExposure, false),
                        isExposure ? null : spec.format(),
                        false));
    }

    private void read(FileSource source, @Nullable String named, boolean isSheet) {
        // The format that is named for a workbook is that of its sheets.
        String found = named == null || source.text().columns().isEmpty() ? recognise(source) : TidyReader.ID;
        String format = named == null || !found.equals(TidyReader.ID) ? found : named;
        store.formats.put(source.name(), format);
        FileSink sink = new FileSink(
                source,
                store,
                selection,
                source.isExposure() || spec.exposure().isEmpty(),
                (name, rows) -> {
                    if (isSheet) {
                        throw new InputException(name + ": a table inside a table is beyond the limit on nesting");
                    }
                    readSheet(name, rows, source.isExposure(), format.equals(named) ? null : named);
                },
                (into, vocabulary) -> readTable(source, into, vocabulary));
        DataReader reader = readers.get(format);
        if (reader == null) {
            readTable(source, sink, Wording.PLAIN);
        } else {
            reader.read(source, sink);
        }
        sink.finish();
    }

    private void readTable(FileSource source, FileSink sink, Vocabulary vocabulary) {
        boolean isMapped = TableReading.isMapped(source, spec);
        if (isMapped) {
            store.formats.put(source.name(), TidyReader.ID);
        } else if (!vocabulary.equals(Wording.PLAIN)) {
            sink.markOfficial();
        }
        new TableReading(source, spec, sink, derived, isMapped ? Wording.PLAIN : vocabulary).read();
    }

    private String recognise(FileSource source) {
        return readers.entrySet().stream()
                .filter(reader -> reader.getValue().recognises(source))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(TidyReader.ID);
    }

    /** Spools the rows to a temporary file, a line each, so that a sheet is read like any text and in little memory. */
    private void readSheet(
            String name, Consumer<Consumer<List<String>>> rows, boolean isExposure, @Nullable String named) {
        try {
            Path spool = Files.createTempFile("graunt", ".csv");
            try {
                try (Writer out = Files.newBufferedWriter(spool)) {
                    AtomicLong size = new AtomicLong();
                    rows.accept(row -> write(out, row, size));
                }
                read(new FileSource(name, Bytes.of(spool), spec, isExposure, true), named, true);
            } finally {
                Files.delete(spool);
            }
        } catch (IOException e) {
            throw Bytes.unreadable(name, e);
        } catch (UncheckedIOException e) {
            throw Bytes.unreadable(name, Objects.requireNonNull(e.getCause()));
        }
    }

    private static void write(Writer out, List<String> row, AtomicLong size) {
        String line = Cells.line(row);
        try {
            if (size.addAndGet(line.length()) > Bytes.MOST / 4) {
                throw new IOException("the sheet holds more than the limit of " + (Bytes.MOST >> 22) + " MB of text");
            }
            out.append(line).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
