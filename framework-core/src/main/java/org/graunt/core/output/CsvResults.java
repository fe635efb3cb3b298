package org.graunt.core.output;

import com.google.common.primitives.Doubles;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Label;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.RateSpread;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.ScenarioValues;
import org.jspecify.annotations.Nullable;

/** Writes outcomes to the CSV files as they arrive. */
public final class CsvResults implements Closeable {
    private static final List<String> PATH_COLUMNS =
            List.of("population", "case", "scenario", "valuation", "measure", "cause", "age", "year", "path", "value");

    private final ResultFolder folder;
    private final Map<List<Object>, CsvFile> files = new LinkedHashMap<>();
    private final Map<String, Integer> timesNamed = new HashMap<>();
    private final Ratios ratios = new Ratios();

    /** Writes into a folder's staging area. */
    public CsvResults(ResultFolder folder) {
        this.folder = folder;
    }

    /** Adds an outcome's rows to each file. */
    public void add(Outcome outcome) {
        try {
            List<String> columns = new ArrayList<>(
                    List.of("population", "case", "scenario", "cause", "age", "year", "observed", "central"));
            columns.addAll(Columns.spread(outcome.quantiles()));
            if (outcome.exports().contains(Outcome.RATES)) {
                for (ScenarioOutcome scenario : outcome.scenarios()) {
                    rates(file(Outcome.RATES, columns), outcome, scenario);
                }
            }
            for (ScenarioOutcome scenario : outcome.scenarios()) {
                netRates(outcome, scenario);
            }
            if (outcome.exports().contains(Outcome.PATHS)) {
                paths(outcome);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ResultTable.of(outcome).forEach(this::add);
        ratios.add(outcome);
    }

    /** Writes what needs every outcome. */
    public void finish() {
        ratios.table().ifPresent(this::add);
    }

    /** Adds a sheet's rows to its file. */
    public void add(ResultTable sheet) {
        try {
            CsvFile file = file(sheet.name(), sheet.columns());
            for (List<@Nullable Object> row : sheet.rows()) {
                for (Object cell : row) {
                    if (cell instanceof Number number) {
                        file.number(number.doubleValue());
                    } else {
                        file.text(cell);
                    }
                }
                file.endRow();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a row to a file for each value: the labels, a count that starts at {@code first}, and the value. */
    public void addSeries(String name, List<String> columns, List<?> labels, int first, double[] values)
            throws IOException {
        CsvFile file = file(name, columns);
        String start = CsvFile.fields(labels.toArray());
        for (int i = 0; i < values.length; i++) {
            file.raw(start).number(first + i).number(values[i]).endRow();
        }
    }

    private void paths(Outcome outcome) throws IOException {
        file(Outcome.PATHS, PATH_COLUMNS);
        for (PopulationValues whose : outcome.values()) {
            for (ScenarioValues scenario : whose.scenarios()) {
                for (Figure figure : scenario.figures()) {
                    Label label = figure.label();
                    List<?> labels = Arrays.asList(
                            whose.population().name(),
                            whose.caseName(),
                            scenario.name(),
                            figure.valuation(),
                            label.name(),
                            label.cause(),
                            label.age(),
                            label.year());
                    addSeries(Outcome.PATHS, PATH_COLUMNS, labels, 1, Doubles.toArray(figure.paths()));
                }
            }
        }
    }

    private static void rates(CsvFile file, Outcome outcome, ScenarioOutcome scenario) throws IOException {
        ShownRates shown = ShownRates.of(scenario);
        Grid grid = shown.central().grid();
        RateSpread spread = shown.spread();
        String noSpread = ",".repeat(Columns.spread(outcome.quantiles()).size());
        List<Surface> surfaces = spread == null
                ? List.of()
                : Stream.concat(Stream.of(spread.mean(), spread.sd()), spread.quantiles().stream())
                        .toList();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            String names = names(outcome, scenario, grid.causes().get(cause));
            for (int age = 0; age < grid.ageCount(); age++) {
                String series = names + "," + grid.ages().get(age);
                for (int year = 0; year < grid.yearCount(); year++) {
                    double observed = outcome.observed(cause, age, year);
                    double central = shown.central().get(cause, age, year);
                    String digits = CsvFile.digits(central);
                    file.raw(series)
                            .raw(Integer.toString(grid.years().first() + year))
                            .raw(Double.isNaN(observed) ? "" : CsvFile.digits(observed));
                    file.raw(spread == null ? digits + noSpread : digits);
                    for (Surface surface : surfaces) {
                        double value = surface.get(cause, age, year);
                        file.raw(value == central ? digits : CsvFile.digits(value));
                    }
                    file.endRow();
                }
            }
        }
    }

    /** Net rates do not add up to anything, so they have no total. */
    private void netRates(Outcome outcome, ScenarioOutcome scenario) throws IOException {
        Surface net = scenario.netRates();
        if (net == null) {
            return;
        }
        CsvFile file =
                file("net-rates", List.of("population", "case", "scenario", "cause", "age", "year", "crude", "net"));
        Grid grid = net.grid();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int age = 0; age < grid.ageCount(); age++) {
                String series = names(outcome, scenario, grid.causes().get(cause)) + ","
                        + grid.ages().get(age);
                for (int year = 0; year < grid.yearCount(); year++) {
                    file.raw(series)
                            .raw(Integer.toString(grid.years().first() + year))
                            .raw(CsvFile.digits(scenario.rates().get(cause, age, year)))
                            .raw(CsvFile.digits(net.get(cause, age, year)));
                    file.endRow();
                }
            }
        }
    }

    private static String names(Outcome outcome, ScenarioOutcome scenario, String cause) {
        return CsvFile.fields(outcome.population().name(), outcome.caseName(), scenario.name(), cause);
    }

    /** Methods whose tables share a name but not their columns get numbered files. */
    private CsvFile file(String name, List<String> columns) throws IOException {
        List<Object> key = List.of(name, columns);
        CsvFile file = files.get(key);
        if (file == null) {
            int count = timesNamed.merge(name, 1, Integer::sum);
            file = new CsvFile(folder.stage(count == 1 ? name + ".csv" : name + "." + count + ".csv"), columns);
            files.put(key, file);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        IOException first = null;
        for (CsvFile file : files.values()) {
            try {
                file.close();
            } catch (IOException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
