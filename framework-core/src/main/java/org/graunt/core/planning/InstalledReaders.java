package org.graunt.core.planning;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.graunt.api.read.DataReader;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.plugins.Method;
import org.graunt.data.DataLoader;

/** The plugins' readers, whose failures name them. One that fails on merely looking at a file is passed over. */
public final class InstalledReaders {
    private InstalledReaders() {}

    /** A loader with every reader in a catalogue; {@code warnings} hears of those passed over. */
    public static DataLoader loader(Catalogue catalogue, Consumer<String> warnings) {
        Map<String, DataReader> readers = new LinkedHashMap<>();
        for (Catalogue.Entry entry : catalogue.entries(ExtensionPoint.READER)) {
            readers.put(entry.id(), new Accountable(new Binder(catalogue), entry.id(), warnings));
        }
        return new DataLoader(readers);
    }

    private record Accountable(Binder binder, String id, Consumer<String> warnings) implements DataReader {
        @Override
        public boolean recognises(Source source) {
            try {
                return reader().call(reader -> reader.recognises(source));
            } catch (PluginException e) {
                warnings.accept(e.getMessage() + "; it is passed over");
                return false;
            }
        }

        @Override
        public void read(Source source, Sink sink) {
            reader().run(reader -> reader.read(source, sink));
        }

        /** It is given no place, since its refusals of a file name their own. */
        private Method<DataReader> reader() {
            return binder.method(ExtensionPoint.READER, Node.of(id, Origin.PROGRAM), "")
                    .get();
        }
    }
}
