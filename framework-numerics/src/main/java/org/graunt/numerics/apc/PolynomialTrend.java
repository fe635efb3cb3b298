package org.graunt.numerics.apc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.numerics.glm.OrthonormalBasis;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;

/** The least-squares polynomial through a series with NaN gaps, in powers of the distance from position {@code centre}. */
record PolynomialTrend(double centre, double[] coefficients) {
    static PolynomialTrend of(double[] series, int degree) {
        int[] known = IntStream.range(0, series.length)
                .filter(i -> !Double.isNaN(series[i]))
                .toArray();
        double centre = Arrays.stream(known).average().orElseThrow();
        OrthonormalBasis basis = OrthonormalBasis.of(IntStream.rangeClosed(0, degree)
                .mapToObj(power -> Vectors.of(known.length, k -> Math.pow(known[k] - centre, power)))
                .toArray(double[][]::new));
        return new PolynomialTrend(
                centre, basis.toColumns(basis.project(Gaps.known(series).toArray())));
    }

    /** The coefficient of the highest power; for degree 1, the slope. */
    static double leading(double[] series, int degree) {
        return of(series, degree).coefficients[degree];
    }

    double at(double position) {
        double value = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            value = value * (position - centre) + coefficients[power];
        }
        return value;
    }

    double[] removedFrom(double[] series) {
        return Vectors.of(series.length, i -> series[i] - at(i));
    }
}
