package org.graunt.report.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Span;
import org.graunt.core.results.Outcome;

/** Writes three XTbML files for each scenario of a run: the base table, the scale, and q by age and year. */
public final class XtbmlExport {
    /** Three names of this length leave room in any file system's 255 bytes. */
    private static final int LONGEST_NAME = 40;

    private final Function<String, Path> files;
    private final Set<String> taken = new HashSet<>();

    /** {@code files} says where to write the file of a name. */
    public XtbmlExport(Function<String, Path> files) {
        this.files = files;
    }

    /** Writes an outcome's files, if its case asks for them. */
    public void add(Outcome outcome) throws IOException {
        if (!outcome.exports().contains(Outcome.XTBML)) {
            return;
        }
        int base = outcome.data().grid().years().last();
        Ages own = outcome.baseline().rates().grid().ages();
        String bands = bands(own);
        boolean open = own.endsOpen();
        for (QTable table : QTable.of(outcome)) {
            List<String> names = table.names();
            String whose = "population " + names.get(0) + ", case " + names.get(1) + ", scenario " + names.get(2);
            String end = fileName(names);
            Span ages = table.ages();
            Span years = table.years();
            String ofQ = "One-year probabilities of death from all causes, on the central path." + bands
                    + " The last age's q is not set to 1.";
            new XtbmlFile(
                            false,
                            "Base table " + base + ": " + whose,
                            "Base year " + base + ". " + ofQ,
                            ages,
                            open,
                            null,
                            age -> new double[] {table.at(age)[base - years.first()]})
                    .write(files.apply("table-" + end));
            new XtbmlFile(false, "Rates by age and year: " + whose, ofQ, ages, open, years, table::at)
                    .write(files.apply("q-" + end));
            String ofScale = "Improvement from all causes on the central path: 1 - q(x, t) / q(x, t - 1). The years to "
                    + base + " are the model's fit. " + (base + 1) + " includes any step from that fit to the start of"
                    + " the projection." + bands;
            new XtbmlFile(
                            true,
                            "Improvement scale: " + whose,
                            ofScale,
                            ages,
                            open,
                            new Span(years.first() + 1, years.last()),
                            table::improvementAt)
                    .write(files.apply("improvement-" + end));
        }
    }

    private static String bands(Ages ages) {
        return (ages.isSingle() ? "" : " The rates are in age bands, and a band's rate is given for each age in it.")
                + (ages.endsOpen()
                        ? " The rate of the open band " + ages.get(ages.size() - 1) + " is given for each age in it."
                        : "");
    }

    /** Of plain letters and digits, and unlike all before it, also where a file system ignores letter case. */
    private String fileName(List<String> names) {
        String stem = names.stream().map(XtbmlExport::plain).collect(Collectors.joining("-"));
        String name = stem;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = stem + "-" + count;
        }
        return name + ".xml";
    }

    private static String plain(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9.-]+|\\.{2,}", "_");
        return plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
    }
}
