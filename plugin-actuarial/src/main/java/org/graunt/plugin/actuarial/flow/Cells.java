package org.graunt.plugin.actuarial.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.data.Surface;

/**
 * The distinct forces of mortality that a valuation's people meet. Each is a factor on the all-cause rate of one
 * member, age band and year, which is its place.
 */
final class Cells {
    /** The cell of one who cannot die. */
    static final int NO_DEATHS = 0;

    /** Below this force, ten terms of the series give 1 − e^(−μ) to the last digit, several times faster than expm1. */
    private static final double SERIES_BELOW = 0.1;

    private final Map<Place, Integer> placeNumbers = new HashMap<>();
    private final List<Place> places = new ArrayList<>();
    private final Map<Cell, Integer> numbers = new LinkedHashMap<>();
    private int[] placeOf = {};
    private double[] factors = {};
    private final BitSet opening = new BitSet();

    private record Place(int member, int age, int year) {}

    private record Cell(int place, double factor, boolean opening) {}

    /**
     * The number of a cell, from 1. The age and year are positions in the grid, whose nearest year stands for those beyond
     * it, so {@code opening} says whether it is met in the valuation's first year.
     */
    int of(int member, int age, int year, double factor, boolean opening) {
        int place = placeNumbers.computeIfAbsent(new Place(member, age, year), key -> {
            places.add(key);
            return places.size() - 1;
        });
        return numbers.computeIfAbsent(new Cell(place, factor, opening), key -> numbers.size() + 1);
    }

    /** Ends the adding of cells. From then on they are only read. */
    void close() {
        placeOf = new int[numbers.size() + 1];
        factors = new double[placeOf.length];
        numbers.forEach((cell, number) -> {
            placeOf[number] = cell.place();
            factors[number] = cell.factor();
            opening.set(number, cell.opening());
        });
        numbers.clear();
        placeNumbers.clear();
    }

    /** Each cell's probability of death. */
    double[] probabilities(List<Surface> rates) {
        double[] totals = new double[places.size()];
        for (int at = 0; at < totals.length; at++) {
            Place place = places.get(at);
            totals[at] = rates.get(place.member()).total(place.age(), place.year());
        }
        double[] dying = new double[factors.length];
        for (int cell = 1; cell < dying.length; cell++) {
            dying[cell] = isCertain(cell) ? 1 : probability(factors[cell] * totals[placeOf[cell]]);
        }
        return dying;
    }

    private static double probability(double force) {
        if (force >= SERIES_BELOW) {
            return 1 - Math.exp(-force);
        }
        double high =
                1.0 / 720 - force * (1.0 / 5040 - force * (1.0 / 40320 - force * (1.0 / 362880 - force / 3628800)));
        return force
                * (1 - force * (0.5 - force * (1.0 / 6 - force * (1.0 / 24 - force * (1.0 / 120 - force * high)))));
    }

    /** The share of each cell's deaths that are from the causes at these positions. */
    double[] shares(List<Surface> rates, int[] causes) {
        double[] byPlace = new double[places.size()];
        for (int at = 0; at < byPlace.length; at++) {
            Place place = places.get(at);
            Surface own = rates.get(place.member());
            double covered = 0;
            for (int cause : causes) {
                covered += own.get(cause, place.age(), place.year());
            }
            byPlace[at] = covered > 0 ? covered / own.total(place.age(), place.year()) : 0;
        }
        double[] shares = new double[factors.length];
        for (int cell = 1; cell < shares.length; cell++) {
            shares[cell] = byPlace[placeOf[cell]];
        }
        return shares;
    }

    /** Whether it is the end of a table. */
    private boolean isCertain(int cell) {
        return factors[cell] == Double.POSITIVE_INFINITY;
    }

    /** Whether it is met in the valuation's first year. */
    boolean isOpening(int cell) {
        return opening.get(cell);
    }
}
