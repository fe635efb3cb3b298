package org.graunt.data;

import java.io.Writer;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.graunt.api.input.InputException;
import org.graunt.api.read.DataReader;
import org.graunt.data.assemble.Assembly;
import org.graunt.data.assemble.Conventions;
import org.graunt.data.assemble.Dataset;
import org.graunt.data.describe.AbsentRows;
import org.graunt.data.describe.Coverage;
import org.graunt.data.describe.Survey;
import org.graunt.data.describe.Surveyor;
import org.graunt.data.describe.TidyWriter;
import org.graunt.data.read.FileIntake;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.MemoryBudget;

/** Reads the data that a {@link DataSpec} describes. The tidy layout is built in; other formats come from plugins. */
public final class DataLoader {
    private final Map<String, DataReader> readers;
    private final long heap;

    /** A loader that knows these formats besides the tidy one. */
    public DataLoader(Map<String, DataReader> readersById) {
        this(readersById, Runtime.getRuntime().maxMemory());
    }

    public DataLoader(Map<String, DataReader> readersById, long heap) {
        this.readers = new TreeMap<>(readersById);
        this.heap = heap;
    }

    /**
     * Applies all of the spec but {@code pool}, {@code exclude-years} and {@code weights}.
     *
     * @throws InputException whose messages start with a file's name or with a key such as {@code data.causes}
     */
    public Dataset load(DataSpec spec) {
        return withStore(spec, store -> {
            if (spec.absent() == DataSpec.Unknown.ZERO && AbsentRows.in(store) != AbsentRows.ZEROS) {
                store.warnings.add("data.absent: no count in the data is below 10, so the cells without a row may be"
                        + " hidden counts of up to 9 and not zeros; if so, set it to midpoint");
            }
            Dataset data = new Assembly(store, spec).assemble();
            return new Dataset(data.populations(), data.warnings(), Coverage.omissions(store, data.populations()));
        });
    }

    /** Says what the files hold, even if a study would need more. */
    public Survey survey(DataSpec spec) {
        return withStore(spec, store -> new Surveyor(store, spec).survey((parts, figures) -> {}));
    }

    /** As {@link #survey}, and writes the data in the tidy layout, with each death in one row only. */
    public Survey convert(DataSpec spec, Writer tidy) {
        return withStore(spec, store -> {
            Surveyor surveyor = new Surveyor(store, spec);
            surveyor.requireConvertible();
            return surveyor.survey(new TidyWriter(tidy, store, spec));
        });
    }

    private <T> T withStore(DataSpec spec, Function<FigureStore, T> action) {
        try {
            return action.apply(Conventions.settled(FileIntake.read(readers, spec, new MemoryBudget(heap)), spec));
        } catch (MemoryBudget.Exceeded e) {
            throw new InputException("data.file: " + e.getMessage());
        }
    }
}
