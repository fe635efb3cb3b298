package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.View;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;

/**
 * A book's values at risk: over its run-off, and under the one-year view also over one year. Each may be split by cause of
 * death.
 *
 * <p>For each view, a path's numbers are the liability and then the parts of its distance from the central one. A cause's
 * part is what the liability gains when that cause alone takes the path's crude rates. What the causes do only together is
 * shared among them by the sizes of their parts. What the book's own deaths add is a last part.
 */
final class SimulatedRisk {
    /** Stands where a cause would, for the part that is the book's own chance. */
    private static final String OWN_DEATHS = "random-deaths";

    /** How far a year and a refit move the liability on average. */
    private static final String SHIFT = "one-year-shift";

    private final Book book;
    private final double confidence;
    private final int simulatedYear;

    /** The measure of each view; that of the simulation's own is first. */
    private final List<String> measures;

    private final List<String> parts = new ArrayList<>();

    SimulatedRisk(Book book, PoolScope scope, double confidence, boolean byCause) {
        this.book = book;
        this.confidence = confidence;
        this.simulatedYear = scope.scope().firstProjectedYear();
        this.measures = Stream.of(scope.view(), View.RUN_OFF)
                .distinct()
                .map(ValueAtRisk::measure)
                .toList();
        if (byCause) {
            parts.addAll(scope.scope().grid().causes());
            if (book.hasOwnDeaths()) {
                parts.add(OWN_DEATHS);
            }
        }
    }

    /** How many numbers a path has. */
    int width() {
        return measures.size() * (1 + parts.size());
    }

    /** A path's numbers, of which the first is its {@code liability}. */
    double[] on(PoolRates rates, double liability) {
        double[] numbers = new double[width()];
        put(rates, liability, numbers, 0);
        if (measures.size() > 1) {
            Supplier<PoolRates> continued = rates.runOff();
            PoolRates runOff = continued == null ? rates : continued.get();
            put(runOff, book.value(runOff).liability(), numbers, 1 + parts.size());
        }
        return numbers;
    }

    private void put(PoolRates rates, double liability, double[] numbers, int at) {
        numbers[at] = liability;
        if (parts.isEmpty()) {
            return;
        }
        double central = expected(rates.centralRates(), rates);
        double onPath = book.hasOwnDeaths() ? expected(rates.rates(), rates) : liability;
        double[] alone = Vectors.of(
                rates.rates().get(0).grid().causeCount(), cause -> expected(withOnly(cause, rates), rates) - central);
        System.arraycopy(ValueAtRisk.addingUpTo(onPath - central, alone), 0, numbers, at + 1, alone.length);
        if (book.hasOwnDeaths()) {
            numbers[at + parts.size()] = liability - onPath;
        }
    }

    private double expected(List<Surface> members, PoolRates path) {
        return book.value(PoolRates.central(members, path.baseline())).liability();
    }

    /** Each member's central rates, in which one cause has the path's. */
    private static List<Surface> withOnly(int cause, PoolRates path) {
        return IntStream.range(0, path.rates().size())
                .mapToObj(member -> {
                    Surface drawn = path.rates().get(member);
                    Grid grid = drawn.grid();
                    double[] rates = path.centralRates().get(member).toArray();
                    for (int cell = grid.index(cause, 0, 0), end = grid.index(cause + 1, 0, 0); cell < end; cell++) {
                        rates[cell] = drawn.get(cell);
                    }
                    return Surface.wrap(grid, rates);
                })
                .toList();
    }

    /** The values at risk, the one-year shift and then the parts, from the numbers of the central path and of every random one. */
    List<Estimate> figures(double[] central, double[][] paths) {
        List<Estimate> wholes = new ArrayList<>();
        List<Estimate> split = new ArrayList<>();
        for (int view = 0; view < measures.size(); view++) {
            int at = view * (1 + parts.size());
            String measure = measures.get(view);
            Estimate whole =
                    ValueAtRisk.of(Label.of(measure).withYear(book.year()), central[at], paths[at], confidence);
            wholes.add(whole);
            if (!parts.isEmpty()) {
                Label label = Label.of(measure + "-by-cause").withYear(book.year());
                split.addAll(ValueAtRisk.split(
                        whole,
                        parts.stream().map(label::withCause).toList(),
                        Arrays.copyOfRange(paths, at + 1, at + 1 + parts.size()),
                        confidence));
            }
        }
        if (measures.size() > 1) {
            wholes.add(Label.of(SHIFT)
                    .withYear(book.year())
                    .is(
                            StatUtils.mean(paths[0]) - central[0],
                            Math.sqrt(StatUtils.variance(paths[0]) / paths[0].length)));
        }
        wholes.addAll(split);
        return wholes;
    }

    List<String> warnings() {
        if (measures.size() == 1 || book.year() == simulatedYear) {
            return List.of();
        }
        return List.of("the one-year view simulates " + simulatedYear
                + ", the year after the data, but the book is valued"
                + " at the start of " + book.year() + "; its one-year figure is what the news of " + simulatedYear
                + " does to that value"
                + (book.hasOwnDeaths() && book.year() > simulatedYear ? ", without any chance in its own deaths" : ""));
    }
}
