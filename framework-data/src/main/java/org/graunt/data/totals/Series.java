package org.graunt.data.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.read.Cause;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.YearFigures;
import org.jspecify.annotations.Nullable;

/** The figures of rows that may overlap, such as causes or regions, side by side over the same sample of cells. */
final class Series {
    /** A table of ages by years that each series has a figure for, such as one population's. */
    interface Panel {
        NavigableSet<Integer> years();

        @Nullable
        YearFigures sheet(int series, int year);

        Cause cause(int series);
    }

    private record Run(Panel panel, List<Integer> years) {}

    private static final int MOST_CELLS = 1_500;
    private static final int MOST_FIGURES = 1_000_000;
    private static final int YEARS_IN_A_RUN = 4;

    /** Publishers round counts to these, and rates or shared-out deaths to some decimal. */
    private static final double[] UNITS = {100, 10, 5, 3, 1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8};

    private static final int FEWEST_VALUES_FOR_A_UNIT = 30;

    private final List<String> names;
    private final double[][] figures;
    private final double[] sums;
    private final List<int[]> squares = new ArrayList<>();
    private final double unit;
    private final boolean areCounts;
    private int cells;

    /** Takes runs of years, evenly from all panels. {@code ofDeaths} tells counts of deaths from rates and exposure. */
    Series(List<String> names, List<Panel> panels, List<AgeBand> bands, boolean ofDeaths) {
        this.names = names;
        figures = new double[names.size()][Math.max(1, Math.min(MOST_CELLS, MOST_FIGURES / names.size()))];
        List<Run> runs = new ArrayList<>();
        for (Panel panel : panels) {
            List<Integer> years = List.copyOf(panel.years().descendingSet());
            for (int from = 0; from < years.size(); from += YEARS_IN_A_RUN) {
                runs.add(new Run(panel, years.subList(from, Math.min(years.size(), from + YEARS_IN_A_RUN))));
            }
        }
        // Multiples of the golden ratio spread evenly, wherever the sample ends.
        IntStream.range(0, runs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(run -> run * 0.6180339887498949 % 1))
                .takeWhile(run -> cells < figures[0].length)
                .forEach(run -> add(runs.get(run), bands));
        Arrays.setAll(figures, series -> Arrays.copyOf(figures[series], cells));
        sums = new double[figures.length];
        for (int series = 0; series < sums.length; series++) {
            for (double figure : figures[series]) {
                sums[series] += figure > 0 ? figure : 0;
            }
        }
        unit = findUnit();
        areCounts = ofDeaths && unit >= 1;
    }

    private void add(Run run, List<AgeBand> allBands) {
        BitSet present = new BitSet();
        YearFigures[][] sheets = new YearFigures[run.years.size()][size()];
        AgeRow[][] rows = new AgeRow[run.years.size()][size()];
        for (int year = 0; year < sheets.length; year++) {
            for (int series = 0; series < size(); series++) {
                YearFigures sheet = run.panel.sheet(series, run.years.get(year));
                if (sheet != null) {
                    present.or(sheet.bands);
                    sheets[year][series] = sheet;
                    rows[year][series] = sheet.rows.get(run.panel.cause(series));
                }
            }
        }
        NavigableSet<Integer> oldestFirst = new TreeSet<>(
                Comparator.<Integer>comparingInt(band -> -allBands.get(band).first())
                        .thenComparingInt(band -> allBands.get(band).last())
                        .thenComparing(band -> allBands.get(band).open()));
        present.stream().forEach(oldestFirst::add);
        int start = cells;
        for (int band : oldestFirst) {
            for (int year = 0; year < sheets.length && cells < figures[0].length; year++) {
                for (int series = 0; series < size(); series++) {
                    YearFigures sheet = sheets[year][series];
                    double figure = sheet != null && sheet.bands.get(band) ? sheet.given(rows[year][series], band) : -1;
                    figures[series][cells] = figure >= 0 ? figure : Double.NaN;
                }
                addSquare(cells - start, year, sheets.length, oldestFirst.size());
                cells++;
            }
        }
    }

    private void addSquare(int position, int year, int years, int ages) {
        if (years == 1 || ages == 1) {
            if (position >= 2) {
                squares.add(new int[] {cells, cells - 1, cells - 1, cells - 2});
            }
        } else if (year > 0 && position >= years) {
            squares.add(new int[] {cells, cells - 1, cells - years, cells - years - 1});
        }
    }

    private double findUnit() {
        for (double candidate : UNITS) {
            if (divides(candidate) && (candidate <= 1 || distinctFigures() >= FEWEST_VALUES_FOR_A_UNIT)) {
                return candidate;
            }
        }
        return UNITS[UNITS.length - 1];
    }

    private boolean divides(double candidate) {
        for (double[] series : figures) {
            for (double figure : series) {
                if (Math.abs(figure / candidate - Math.rint(figure / candidate)) > 1e-4
                        || (figure > 0 && figure < candidate / 2)) {
                    return false;
                }
            }
        }
        return true;
    }

    private long distinctFigures() {
        return Arrays.stream(figures)
                .flatMapToDouble(Arrays::stream)
                .distinct()
                .limit(FEWEST_VALUES_FOR_A_UNIT)
                .count();
    }

    int size() {
        return figures.length;
    }

    int cells() {
        return cells;
    }

    String name(int series) {
        return names.get(series);
    }

    /** By cell; NaN where not known. */
    double[] figures(int series) {
        return figures[series];
    }

    double sum(int series) {
        return sums[series];
    }

    /** What the figures are rounded to. */
    double unit() {
        return unit;
    }

    /** Whether these are whole numbers of deaths, and so have Poisson noise. */
    boolean areCounts() {
        return areCounts;
    }

    /** Cells a, b, c, d such that a − b − c + d cancels the effects of age and of year. */
    List<int[]> squares() {
        return squares;
    }

    /** Whether one series is nowhere below another, as a whole is not below its part. */
    boolean holds(int whole, int part) {
        return whole != part && fit(whole, List.of(part));
    }

    /** Whether the parts together nowhere exceed the whole by more than rounding can, and share a cell with it. */
    boolean fit(int whole, List<Integer> parts) {
        return within(whole, parts, parts.size() == 1 && unit <= 1 ? unit / 2 : rounding(parts.size()));
    }

    /** As {@link #fit}, but takes whole numbers of deaths to be exact: small ones all lie within rounding. */
    boolean covers(int whole, List<Integer> parts) {
        boolean areExact = areCounts && unit == 1;
        return areExact ? within(whole, parts, 0) : fit(whole, parts);
    }

    private boolean within(int whole, List<Integer> parts, double slack) {
        boolean meet = false;
        for (int cell = 0; cell < cells; cell++) {
            double sum = known(parts, cell);
            if (sum > figures[whole][cell] * (1 + 1e-6) + slack) {
                return false;
            }
            meet |= sum > 0 && figures[whole][cell] > 0;
        }
        return meet;
    }

    /** Whether the parts exceed the whole by more than a share of it, over all cells in which that is known. */
    boolean exceed(List<Integer> parts, int whole, double share) {
        double excess = 0;
        for (int cell = 0; cell < cells; cell++) {
            excess += figures[whole][cell] >= 0 ? known(parts, cell) - figures[whole][cell] : 0;
        }
        return excess > share * sums[whole] + rounding(parts.size()) * Math.sqrt(cells);
    }

    /** The sum of the figures that are known. */
    double known(List<Integer> parts, int cell) {
        double sum = 0;
        for (int part : parts) {
            sum += figures[part][cell] > 0 ? figures[part][cell] : 0;
        }
        return sum;
    }

    /** How far rounding can move a whole from the sum of so many parts. Coarse units are often rounded at random. */
    double rounding(int parts) {
        return unit * Math.min(unit > 1 ? parts + 1 : (parts + 1) / 2.0, 4 * Math.sqrt((parts + 1) / 6.0));
    }
}
