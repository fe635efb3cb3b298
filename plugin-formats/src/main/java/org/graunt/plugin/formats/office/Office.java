package org.graunt.plugin.formats.office;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.graunt.api.input.InputException;
import org.graunt.api.read.DataReader;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;
import org.graunt.api.read.Vocabulary;

/** The reader of one office's tables. */
public final class Office implements DataReader {
    private static final int LONGEST_QUOTED = 60;

    private final String id;
    private final String files;
    private final Predicate<Source> recognises;
    private final BiFunction<Source, Sink, Vocabulary> vocabulary;

    private Office(
            String id, String files, Predicate<Source> recognises, BiFunction<Source, Sink, Vocabulary> vocabulary) {
        this.id = id;
        this.files = files;
        this.recognises = recognises;
        this.vocabulary = vocabulary;
    }

    public static DataReader eurostat() {
        return new Office("eurostat", "a TSV or SDMX-CSV file of Eurostat", Eurostat::recognises, Eurostat::new);
    }

    public static DataReader destatis() {
        return new Office("destatis", "a table of Destatis's GENESIS", Destatis::recognises, Destatis::new);
    }

    public static DataReader statcan() {
        return new Office(
                "statcan", "a table of Statistics Canada", Statcan::recognises, (source, sink) -> new Statcan(source));
    }

    public static DataReader nomis() {
        return new Office("nomis", "a download from Nomis", Nomis::recognises, Nomis::new);
    }

    public static DataReader ons() {
        return new Office(
                "ons", "a sheet of the ONS's mortality files, with the column NDTHS", Ons::recognises, Ons::new);
    }

    public static DataReader ihme() {
        return new Office("ihme", "a download from IHME's GBD Results", Ihme::recognises, Ihme::new);
    }

    @Override
    public boolean recognises(Source source) {
        return recognises.test(source);
    }

    @Override
    public void read(Source source, Sink sink) {
        if (!recognises(source)) {
            throw new InputException(
                    source.name() + ": this is not " + files + "; leave out 'format' to have it recognised");
        }
        sink.read(vocabulary.apply(source, sink));
    }

    @Override
    public String toString() {
        return id;
    }

    /** The lines above the header, in lower case. */
    static List<String> title(Source source) {
        return source.title().stream()
                .map(line -> line.replace('\u00a0', ' ').toLowerCase(Locale.ROOT))
                .toList();
    }

    static String quoted(String label) {
        return "'" + (label.length() > LONGEST_QUOTED ? label.substring(0, LONGEST_QUOTED) + "..." : label) + "'";
    }

    /** A label's letters and digits in lower case, in which form labels are looked up. */
    static String key(String label) {
        return label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
