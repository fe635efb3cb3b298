package org.graunt.numerics.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;

/**
 * A smooth model of one cause, laid on its grid: log rates Xθ, and penalties λ_j θᵀS_jθ.
 *
 * @param size the number of coefficients
 * @param cells the rows of X, in the order of {@link Grid#index}
 * @param penalties for each S_j, the differences whose squares it sums
 * @param constraints sums that must be 0, each of length 1
 * @param spectrum for each direction that is penalised, its eigenvalue under each S_j, up to a factor that λ does not
 *     change; the S_j share their eigenvectors
 */
record SmoothTerms(
        int size,
        List<Combination> cells,
        List<List<Combination>> penalties,
        List<Combination> constraints,
        List<double[]> spectrum) {
    /** With fewer deaths, infants or an open band cannot do without their neighbours. */
    private static final double DEATHS_TO_STAND_APART = 50;

    /** One curve over age for all years. */
    static SmoothTerms byAge(Experience data, int order) {
        Grid grid = data.grid();
        List<List<Combination>> penalties = List.of(alongAges(data, order, 1));
        List<Combination> cells = IntStream.range(0, grid.size())
                .mapToObj(cell -> Combination.of(cell % grid.ageCount()))
                .toList();
        return new SmoothTerms(grid.ageCount(), cells, penalties, List.of(), separate(penalties));
    }

    /** A coefficient for each cell. The shorter side runs fastest, which keeps the band of the equations narrow. */
    static SmoothTerms byAgeAndYear(Experience data, int order) {
        int ages = data.grid().ageCount();
        int years = data.grid().yearCount();
        int ageStride = years < ages ? years : 1;
        int yearStride = years < ages ? 1 : ages;
        List<Combination> byAge = alongAges(data, order, order);
        List<Combination> byYear = evenly(years, order);
        List<double[]> spectrum = new ArrayList<>();
        double[] ofYears = eigenvalues(byYear, years);
        for (double ofAge : eigenvalues(byAge, ages)) {
            Arrays.stream(ofYears)
                    .filter(ofYear -> ofAge + ofYear > 0)
                    .forEach(ofYear -> spectrum.add(new double[] {ofAge, ofYear}));
        }
        return new SmoothTerms(
                ages * years,
                IntStream.range(0, ages * years)
                        .mapToObj(cell -> Combination.of(cell % ages * ageStride + cell / ages * yearStride))
                        .toList(),
                List.of(repeated(byAge, ageStride, years, yearStride), repeated(byYear, yearStride, ages, ageStride)),
                List.of(),
                spectrum);
    }

    /** α_x + β_x (t − t̄) + κ_t + γ_(t−x), with the coefficients in that order. */
    static SmoothTerms improvement(Experience data) {
        int ages = data.grid().ageCount();
        int years = data.grid().yearCount();
        int cohorts = ages + years - 1;
        int kappa = 2 * ages;
        int gamma = kappa + years;
        List<Combination> cells = new ArrayList<>();
        for (int year = 0; year < years; year++) {
            for (int age = 0; age < ages; age++) {
                int[] terms = {age, ages + age, kappa + year, gamma + year - age + ages - 1};
                cells.add(new Combination(terms, 1, year - (years - 1) / 2.0, 1, 1));
            }
        }
        List<Combination> byAge = alongAges(data, 3, 2);
        List<List<Combination>> penalties = List.of(
                byAge,
                placed(byAge, ages, 1),
                placed(evenly(years, 2), kappa, 1),
                placed(evenly(cohorts, 3), gamma, 1));
        List<Combination> constraints = new ArrayList<>(polynomials(kappa, years, 1));
        constraints.addAll(polynomials(gamma, cohorts, 2));
        return new SmoothTerms(gamma + cohorts, cells, penalties, constraints, separate(penalties));
    }

    /** Infants and an open band do not lie on the curve of the other ages, so no difference reaches them. */
    private static List<Combination> alongAges(Experience data, int order, int fewestYears) {
        Ages ages = data.grid().ages();
        int first = ages.first() == 0 && standsApart(data, 0, fewestYears) ? 1 : 0;
        int end = ages.size() - (ages.endsOpen() && standsApart(data, ages.size() - 1, fewestYears) ? 1 : 0);
        double[] points =
                Vectors.of(Math.max(0, end - first), k -> ages.get(first + k).middle());
        return placed(Combination.differences(points, order), first, 1);
    }

    private static boolean standsApart(Experience data, int age, int fewestYears) {
        double[] deaths =
                Vectors.of(data.grid().yearCount(), year -> data.deaths().get(0, age, year));
        return Arrays.stream(deaths).sum() >= DEATHS_TO_STAND_APART
                && Arrays.stream(deaths).filter(count -> count > 0).count() >= fewestYears;
    }

    private static List<Combination> evenly(int points, int order) {
        return Combination.differences(Vectors.of(points, k -> k), order);
    }

    private static List<Combination> placed(List<Combination> rows, int offset, int stride) {
        return rows.stream().map(row -> row.placed(offset, stride)).toList();
    }

    private static List<Combination> repeated(List<Combination> rows, int stride, int times, int shift) {
        return IntStream.range(0, times)
                .boxed()
                .flatMap(k -> placed(rows, k * shift, stride).stream())
                .toList();
    }

    /** Orthonormal polynomials up to a degree, on a run of coefficients. */
    private static List<Combination> polynomials(int first, int count, int degree) {
        List<double[]> found = new ArrayList<>();
        for (int power = 0; power <= degree; power++) {
            int exponent = power;
            double[] values = Vectors.of(count, k -> Math.pow(k - (count - 1) / 2.0, exponent));
            found.forEach(lower -> Vectors.addTo(values, -Vectors.dot(values, lower), lower));
            double length = Math.sqrt(Vectors.dot(values, values));
            found.add(Vectors.of(count, k -> values[k] / length));
        }
        return found.stream().map(values -> Combination.from(first, values)).toList();
    }

    /** The spectrum of penalties on different coefficients, for which only the ranks matter. */
    private static List<double[]> separate(List<List<Combination>> penalties) {
        List<double[]> spectrum = new ArrayList<>();
        for (int j = 0; j < penalties.size(); j++) {
            double[] own = new double[penalties.size()];
            own[j] = 1;
            spectrum.addAll(Collections.nCopies(penalties.get(j).size(), own));
        }
        return spectrum;
    }

    /** Those of DᵀD: the positive ones of D Dᵀ, and then exact zeros. */
    private static double[] eigenvalues(List<Combination> differences, int size) {
        if (differences.isEmpty()) {
            return new double[size];
        }
        double[][] rows = new double[differences.size()][size];
        IntStream.range(0, rows.length).forEach(i -> differences.get(i).addTo(rows[i], 1));
        var square = new Array2DRowRealMatrix(Matrices.symmetricProduct(rows, rows), false);
        return Arrays.copyOf(new EigenDecomposition(square).getRealEigenvalues(), size);
    }

    /** ln of the product of the positive eigenvalues of Σ λ_j S_j, less a constant; fills in its slopes in ln λ_j. */
    double logDeterminant(double[] smoothing, double[] slopes) {
        double sum = 0;
        for (double[] direction : spectrum) {
            double eigenvalue = Vectors.dot(smoothing, direction);
            if (eigenvalue > 0) {
                sum += Math.log(eigenvalue);
                for (int j = 0; j < slopes.length; j++) {
                    slopes[j] += smoothing[j] * direction[j] / eigenvalue;
                }
            }
        }
        return sum;
    }

    /** The shape of the equations: the lengths of rows that end at the diagonal, and start no later than the next. */
    int[] rowLengths() {
        int[] first = IntStream.range(0, size).toArray();
        cells.forEach(row -> row.widen(first));
        penalties.forEach(rows -> rows.forEach(row -> row.widen(first)));
        constraints.forEach(row -> row.widen(first));
        for (int i = size - 2; i >= 0; i--) {
            first[i] = Math.min(first[i], first[i + 1]);
        }
        return IntStream.range(0, size).map(i -> i - first[i] + 1).toArray();
    }
}
