package org.graunt.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.api.data.Ages;
import org.graunt.cli.terminal.TerminalTable;
import org.graunt.core.Graunt;
import org.graunt.data.DataLoader;
import org.graunt.data.describe.Survey;
import org.graunt.data.describe.Survey.Summary;
import org.graunt.data.spec.DataSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graunt data}. */
@Command(description = "Says what files of data hold, and converts them to the tidy layout.")
final class DataCommand extends Subcommand {
    private static final int MOST_ROWS = 40;
    private static final int WIDEST_NAME = 60;

    /** With more populations than this, the causes are shown for the first ones only. */
    private static final int MOST_COLUMNS = 4;

    @Mixin
    private DataOptions data = new DataOptions();

    @Option(names = "--out", paramLabel = "TIDY.csv", description = "Write the data here, in the tidy layout.")
    private @Nullable Path tidy;

    @Override
    public Integer call() throws IOException {
        Graunt graunt = plugins().build();
        DataSpec spec = data.spec(graunt, data.keys());
        DataLoader loader = readers(graunt);
        Survey survey = tidy == null ? loader.survey(spec) : convert(loader, spec, tidy);
        survey.formats().forEach((file, format) -> out().println(TerminalTable.printable(file) + ": " + format));
        out().println();
        printPopulations(survey);
        printCauses(survey);
        printList(
                "Steps against the trend, which may be changes of coding or epidemics:",
                survey.populations().stream()
                        .flatMap(each -> each.steps().stream()
                                .map(step -> each.population().name() + ", " + step))
                        .toList());
        printList("Not enough for a study:", survey.lacks());
        if (tidy != null) {
            out().println("Wrote " + tidy);
        }
        warn(survey.warnings());
        return Main.DONE;
    }

    /** An earlier file of that name stays as it is unless all goes well. */
    private Survey convert(DataLoader loader, DataSpec spec, Path target) throws IOException {
        data.requireNotAnInput(target);
        Path folder = Files.createDirectories(DataOptions.folderOf(target));
        Path draft = folder.resolve(
                "." + target.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Survey survey;
            try (Writer writer = Files.newBufferedWriter(draft)) {
                survey = loader.convert(spec, writer);
            }
            Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
            return survey;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void printPopulations(Survey survey) {
        String keys = survey.populations().stream()
                .findFirst()
                .map(first -> String.join("/", first.population().keys().keySet()))
                .orElse("");
        boolean isExposure = survey.measure().equals("exposure");
        TerminalTable table = new TerminalTable(
                4,
                keys.isEmpty() ? "population" : keys,
                "ages",
                "years",
                "missing years",
                "causes",
                survey.measure(),
                "exposure",
                "missing cells");
        survey.populations().stream()
                .limit(MOST_ROWS)
                .forEach(each -> table.add(
                        each.population().name(),
                        ages(each.ages()),
                        Objects.toString(each.years(), "not given"),
                        each.missingYears(),
                        isExposure ? "" : Integer.toString(each.totals().size()),
                        survey.measure().equals("rates")
                                ? "given"
                                : whole(each.totals().values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum()),
                        isExposure ? "" : each.exposure() > 0 ? whole(each.exposure()) : "none",
                        whole((double) each.missingCells())));
        table.print(out());
        printRest(survey.populations().size(), "populations");
    }

    private static String ages(Ages ages) {
        if (ages.size() == 1) {
            return ages.endsOpen() && ages.first() == 0 ? "not given" : ages.toString();
        }
        return ages + (ages.isSingle() ? ", single" : " in " + ages.size() + " bands");
    }

    private void printCauses(Survey survey) {
        List<Summary> shown = survey.populations().stream().limit(MOST_COLUMNS).toList();
        Map<String, Double> totals = new LinkedHashMap<>();
        survey.populations()
                .forEach(each -> each.totals().forEach((cause, deaths) -> totals.merge(cause, deaths, Double::sum)));
        if (totals.keySet().equals(Set.of("all"))) {
            return;
        }
        if (survey.measure().equals("rates")) {
            printList("Causes:", List.of(String.join(", ", totals.keySet())));
            return;
        }
        TerminalTable table = new TerminalTable(
                1,
                Stream.concat(
                                Stream.of("cause"),
                                shown.stream().map(each -> each.population().name()))
                        .toArray(String[]::new));
        totals.keySet().stream()
                .sorted(Comparator.comparing(totals::get, Comparator.reverseOrder()))
                .limit(MOST_ROWS)
                .forEach(cause -> table.add(Stream.concat(
                                Stream.of(
                                        cause.length() > WIDEST_NAME
                                                ? cause.substring(0, WIDEST_NAME - 3) + "..."
                                                : cause),
                                shown.stream()
                                        .map(each -> each.totals().get(cause))
                                        .map(deaths -> deaths == null ? "" : whole(deaths)))
                        .toArray(String[]::new)));
        table.print(out());
        printRest(totals.size(), "causes");
    }

    private void printList(String heading, List<String> items) {
        if (!items.isEmpty()) {
            out().println(heading);
            items.stream().limit(MOST_ROWS).forEach(item -> out().println("  " + TerminalTable.printable(item)));
            out().println();
            printRest(items.size(), "of these");
        }
    }

    private void printRest(int count, String what) {
        if (count > MOST_ROWS) {
            out().println("... and " + (count - MOST_ROWS) + " more " + what);
            out().println();
        }
    }

    private static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }
}
