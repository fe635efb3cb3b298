package org.graunt.plugin.actuarial.scenario;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;

/**
 * A shock at its full weight, on one grid.
 *
 * @param causes the positions of the shocked causes
 * @param bands the positions of the shocked ages
 * @param factors the factor of each of those causes and bands, in each year
 * @param add what is added to the sum of those causes
 */
record ShockSize(int[] causes, Span bands, Surface.Cells factors, double add) {
    /** Puts the shocked causes' factors in a cell into {@code into}; with weight w, a factor f acts as 1 + w(f − 1). */
    void weigh(int band, int year, double weight, double[] into) {
        for (int at = 0; at < causes.length; at++) {
            into[at] = 1 - weight + weight * factors.at(causes[at], band, year);
        }
    }

    /** The factors of all shocked cells in the years that have weight. */
    DoubleStream inForce(double[] weights) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (int year = 0; year < weights.length; year++) {
            for (int band = bands.first(); weights[year] > 0 && band <= bands.last(); band++) {
                for (int cause : causes) {
                    all.add(factors.at(cause, band, year));
                }
            }
        }
        return all.build();
    }

    /** Whether it treats every cause alike, and so says nothing of any one disease. */
    boolean isOfAllCauses(Grid grid) {
        boolean alike = causes.length == grid.causeCount();
        for (int year = 0; alike && year < grid.yearCount(); year++) {
            for (int band = bands.first(); band <= bands.last(); band++) {
                for (int cause : causes) {
                    alike &= factors.at(cause, band, year) == factors.at(0, band, year);
                }
            }
        }
        return alike;
    }

    /** Whether some factor is other than 1 in the year at this position. */
    boolean actsIn(int year) {
        for (int band = bands.first(); band <= bands.last(); band++) {
            for (int cause : causes) {
                if (factors.at(cause, band, year) != 1) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The change in a cell's all-cause rate if the causes were independent. */
    double typed(Surface rates, int band, int year) {
        if (!bands.contains(band)) {
            return 0;
        }
        double change = add;
        for (int cause : causes) {
            change += (factors.at(cause, band, year) - 1) * rates.get(cause, band, year);
        }
        return change;
    }

    ShockSize map(DoubleUnaryOperator change) {
        return new ShockSize(
                causes, bands, (cause, band, year) -> change.applyAsDouble(factors.at(cause, band, year)), add);
    }
}
