package org.graunt.numerics.shocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.series.Gaps;

/**
 * Causes that are not fitted, such as a pandemic's. Their rates are the observed ones in the past. From a cause's last year
 * with data, T, they fade: m(x, t) = m(x, T) 2^(−(t − T) / half-life). Cells without data are 0 before the cause's first
 * death, and are bridged in a straight line later.
 */
public final class TransientCauses {
    private final Experience data;
    /** By cause; NaN for one that lasts. */
    private final double[] halfLives;
    /** By cause, its position among those that last. */
    private final int[] lastingAt;

    private final List<String> lasting;
    private final int[] lastSeen;
    /** By transient cause, age and year, to the cause's last year with data. */
    private final double[][][] observed;

    private TransientCauses(Experience data, Map<String, Double> halfLifeOf) {
        this.data = data;
        Grid grid = data.grid();
        halfLives = new double[grid.causeCount()];
        Arrays.fill(halfLives, Double.NaN);
        halfLifeOf.forEach((cause, halfLife) -> {
            if (!(halfLife > 0)) {
                throw new InputException("the half-life of " + cause + " is " + halfLife + "; give years, above 0");
            }
            halfLives[grid.causeIndex(cause)] = halfLife;
        });
        lasting = IntStream.range(0, grid.causeCount())
                .filter(cause -> !has(cause))
                .mapToObj(grid.causes()::get)
                .toList();
        if (lasting.isEmpty()) {
            throw new InputException("every cause is transient, so none is left to fit");
        }
        lastingAt = grid.causes().stream().mapToInt(lasting::indexOf).toArray();
        lastSeen = new int[grid.causeCount()];
        observed = new double[grid.causeCount()][][];
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            if (has(cause)) {
                observe(cause);
            }
        }
    }

    /**
     * Sets the named causes apart, each with its half-life in years.
     *
     * @throws InputException for an unknown cause, or if none would be left
     */
    public static TransientCauses of(Experience data, Map<String, Double> halfLives) {
        return new TransientCauses(data, halfLives);
    }

    private void observe(int cause) {
        int years = data.grid().yearCount();
        int onset = NewCause.firstDeath(data, cause);
        lastSeen[cause] = IntStream.range(0, years)
                .filter(year -> data.isObserved(cause, year))
                .max()
                .orElse(0);
        observed[cause] = new double[data.grid().ageCount()][];
        Arrays.setAll(observed[cause], age -> {
            double[] rates = new double[lastSeen[cause] + 1];
            Arrays.setAll(rates, year -> year < onset ? 0 : data.rate(cause, age, year));
            return Arrays.stream(rates).allMatch(Double::isNaN) ? new double[rates.length] : Gaps.holdingEnds(rates);
        });
    }

    /** Whether the cause at this position in the whole data is transient. */
    public boolean has(int cause) {
        return !Double.isNaN(halfLives[cause]);
    }

    /** The data of the other causes, which a model fits. It marks the years in which the transient ones made a shock. */
    public Experience lasting() {
        List<String> passing = new ArrayList<>(data.grid().causes());
        passing.removeAll(lasting);
        if (passing.isEmpty()) {
            return data;
        }
        // A cause that has always been there makes no year stand out.
        passing.retainAll(NewCause.find(data).stream().map(NewCause::name).toList());
        Stream<Integer> leaps = ShockYears.of(data).leaps().stream().flatMap(leap -> leap.positions().stream());
        return data.causes(lasting)
                .raisedIn(Stream.concat(leaps, NewCause.yearsThatMatter(data, passing).stream())
                        .map(year -> data.grid().years().first() + year)
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** The lasting causes' part of figures for all causes. */
    public Surface lastingOf(Surface figures) {
        Grid whole = figures.grid();
        int[] from = lasting.stream().mapToInt(whole.causes()::indexOf).toArray();
        return Surface.of(new Grid(lasting, whole.ages(), whole.years()), (c, a, y) -> figures.get(from[c], a, y));
    }

    /** The rates of all causes, given those of the lasting ones in any years from the data's first on. */
    public Surface joinedTo(Surface lastingRates) {
        int offset = lastingRates.grid().years().first() - data.grid().years().first();
        return joined(lastingRates, (cause, age, year) -> rate(cause, age, offset + year));
    }

    /** Figures for all causes, given those of the lasting ones; the transient causes have 0. */
    public Surface withZeros(Surface lastingFigures) {
        return joined(lastingFigures, (cause, age, year) -> 0);
    }

    private Surface joined(Surface ofLasting, Surface.Cells ofTransient) {
        Grid whole = data.grid();
        if (lasting.size() == whole.causeCount()) {
            return ofLasting;
        }
        return Surface.of(
                whole.withYears(ofLasting.grid().years()),
                (c, a, y) -> has(c) ? ofTransient.at(c, a, y) : ofLasting.get(lastingAt[c], a, y));
    }

    private double rate(int cause, int age, int year) {
        int last = lastSeen[cause];
        double[] rates = observed[cause][age];
        return year <= last ? rates[year] : rates[last] * Math.pow(2, (last - year) / halfLives[cause]);
    }
}
