package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.fault;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;

/**
 * A dependence with an exact inverse: net = crude × (1.1 + T/2), where T is the crude rate of all causes at that age in
 * that year. As under a copula, a fall in one cause's net rate raises the others' crude rates. It fails a method that
 * hands it crude rates as net ones.
 *
 * @param given the crude rates that the method under test is handed
 */
record KnownDependence(List<Surface> given) implements DependenceStructure {
    static final String WHEN = "when net rates differ from crude ones";

    private static final double LEAST_RATIO = 1.1;

    @Override
    public Surface toNet(Surface crude) {
        return scaled(crude, total -> LEAST_RATIO + total / 2);
    }

    @Override
    public Surface toCrude(Surface net) {
        for (String cause : net.grid().causes()) {
            if (given.stream().anyMatch(crude -> repeats(net, crude, cause))) {
                throw fault(
                        "toCrude() is handed the crude rates of %s; is toNet() left out, or are the two exchanged?",
                        cause);
            }
        }
        return scaled(net, total -> 2 / (LEAST_RATIO + Math.sqrt(LEAST_RATIO * LEAST_RATIO + 2 * total)));
    }

    private static Surface scaled(Surface rates, DoubleUnaryOperator factorOfTotal) {
        return Surface.of(
                rates.grid(), (c, a, y) -> rates.get(c, a, y) * factorOfTotal.applyAsDouble(rates.total(a, y)));
    }

    /** Whether a cause's rates are the crude ones in all the projected years that they cover, of which there are some. */
    private static boolean repeats(Surface rates, Surface crude, String cause) {
        Grid grid = rates.grid();
        int first = Math.max(grid.years().first(), KnownRates.YEARS.last() + 1);
        int last = Math.min(grid.years().last(), crude.grid().years().last());
        return first <= last
                && crude.grid().causes().contains(cause)
                && crude.grid().ages().bands().containsAll(grid.ages().bands())
                && IntStream.rangeClosed(first, last)
                        .allMatch(year -> grid.ages().bands().stream()
                                .allMatch(age -> rates.at(cause, age, year) == crude.at(cause, age, year)));
    }
}
