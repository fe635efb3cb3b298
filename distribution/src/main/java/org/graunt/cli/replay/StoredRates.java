package org.graunt.cli.replay;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.input.InputException;
import org.graunt.core.output.StoredTable;
import org.graunt.core.results.ScenarioOutcome;

/** The observed and the central rates of a stored run's baseline, for each population and case. */
public record StoredRates(Map<Whose, Map<Line, Series>> tables) {
    public static final String FILE = "rates.csv";

    /** Empty for a backtest, and for a run whose rates were not written or not kept. */
    public static Optional<StoredRates> of(StoredRun run) {
        return run.result(FILE).map(file -> {
            Map<Whose, Map<Line, Series>> tables = new LinkedHashMap<>();
            StoredTable.forEachRow(file, row -> {
                if (row.text("scenario").equals(ScenarioOutcome.BASELINE)) {
                    tables.computeIfAbsent(
                                    new Whose(row.text("population"), row.text("case")), whose -> new LinkedHashMap<>())
                            .computeIfAbsent(new Line(row.text("cause"), row.text("age")), line -> new Series())
                            .add(row.whole("year"), row.number("observed"), row.number("central"));
                }
            });
            return new StoredRates(tables);
        });
    }

    /** A population in a case. */
    public record Whose(String population, String caseName) {}

    /** A cause at an age. */
    public record Line(String cause, String age) {}

    /** One line's rates by year; NaN where there is none. */
    public static final class Series {
        /** That of a line that a run lacks. */
        public static final Series NONE = new Series();

        private int firstYear;
        private int size;
        private double[] observed = {};
        private double[] central = {};

        private void add(int year, double observedRate, double centralRate) {
            firstYear = size == 0 ? year : firstYear;
            if (year != firstYear + size) {
                throw new InputException("the year " + year + " follows " + (firstYear + size - 1));
            }
            if (size == central.length) {
                observed = Arrays.copyOf(observed, size + 32);
                central = Arrays.copyOf(central, size + 32);
            }
            observed[size] = observedRate;
            central[size++] = centralRate;
        }

        public IntStream years() {
            return IntStream.range(firstYear, firstYear + size);
        }

        public IntStream observedYears() {
            return years().filter(year -> !Double.isNaN(observed(year)));
        }

        public double observed(int year) {
            return at(observed, year);
        }

        public double central(int year) {
            return at(central, year);
        }

        private double at(double[] rates, int year) {
            return year >= firstYear && year < firstYear + size ? rates[year - firstYear] : Double.NaN;
        }
    }
}
