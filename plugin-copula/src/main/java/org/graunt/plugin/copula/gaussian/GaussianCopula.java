package org.graunt.plugin.copula.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.plugin.copula.conversion.Converter;
import org.graunt.plugin.copula.conversion.Copula;
import org.graunt.plugin.copula.conversion.StepwiseConverter;
import org.jspecify.annotations.Nullable;

/** The Gaussian copula's correlations, checked and laid out over the data's causes. */
public final class GaussianCopula implements Copula {
    /** A matrix nearer than this to singular ties causes so closely that net rates cannot be solved for reliably. */
    private static final double SMALLEST_EIGENVALUE = 0.02;

    static final double MAX_RHO = 1 - SMALLEST_EIGENVALUE;

    /** Keeps ρ = sin(πτ/2) under {@link #MAX_RHO}. */
    static final double MAX_TAU = 0.87;

    /** Each path takes up to seconds, where an Archimedean copula's takes a millisecond. */
    private static final int MAX_PATHS = 200;

    private static final double ROUNDING = 1e-9;

    private final @Nullable List<String> causes;
    private final @Nullable List<List<Double>> matrix;
    private final double rho;
    private final int points;

    public GaussianCopula(GaussianOptions options) {
        causes = options.causes();
        matrix = options.matrix();
        points = options.points();
        Double given = options.rho();
        Double tau = options.tau();
        rho = given != null ? given : tau != null ? Math.sin(Math.PI * tau / 2) : 0;
        Problems problems = new Problems();
        long ways = Stream.of(given, tau, matrix).filter(Objects::nonNull).count();
        if (ways != 1) {
            problems.add("give exactly one of rho, tau and matrix, such as rho: 0.3; found " + ways);
        }
        if (Integer.bitCount(points) != 1) {
            problems.add(
                    "points is " + points + "; it must be a power of 2, such as " + 2 * Integer.highestOneBit(points));
        }
        if (causes != null
                && causes.stream()
                                .map(cause -> cause.toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        < Math.max(2, causes.size())) {
            problems.add("causes is " + causes + "; name at least two, each once");
        }
        if (matrix != null) {
            problems.check(() -> checkMatrix(Objects.requireNonNull(options.matrix()), options.causes()));
        }
        problems.throwIfAny();
    }

    private static void checkMatrix(List<List<Double>> rows, @Nullable List<String> causes) {
        if (causes == null) {
            throw new InputException("matrix needs causes, which names its rows in order");
        }
        int size = causes.size();
        if (rows.size() != size || rows.stream().anyMatch(row -> row.size() != size)) {
            throw new InputException("matrix has rows of lengths "
                    + rows.stream().map(List::size).toList() + "; for " + size + " causes it must have " + size
                    + " rows of " + size);
        }
        Problems problems = new Problems();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double value = rows.get(i).get(j);
                String found = "matrix is not a correlation matrix: it has " + value + " for " + causes.get(i)
                        + " with " + causes.get(j);
                if (i == j && !(Math.abs(value - 1) <= ROUNDING)) {
                    problems.add(found + "; the diagonal must be 1");
                } else if (i != j && !(Math.abs(value) <= 1)) {
                    problems.add(found + "; correlations lie between -1 and 1");
                } else if (!(Math.abs(value - rows.get(j).get(i)) <= ROUNDING)) {
                    problems.add(found + " but " + rows.get(j).get(i) + " the other way round; it must be symmetric");
                }
            }
        }
        problems.throwIfAny();
        checkDefinite(rows);
    }

    private static void checkDefinite(List<List<Double>> rows) {
        int[] all = IntStream.range(0, rows.size()).toArray();
        double[][] square = laidOut(all.length, all, (i, j) -> rows.get(i).get(j));
        double smallest = square.length < 2
                ? 1
                : Arrays.stream(new EigenDecomposition(MatrixUtils.createRealMatrix(square)).getRealEigenvalues())
                        .min()
                        .orElseThrow();
        if (smallest < SMALLEST_EIGENVALUE - ROUNDING) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "matrix is %s: its smallest eigenvalue is %.4f and must be at least %s; move the correlations towards 0",
                    smallest < -ROUNDING ? "not a correlation matrix" : "too near to singular",
                    smallest,
                    SMALLEST_EIGENVALUE));
        }
    }

    @Override
    public Converter on(Grid grid, boolean cohort) {
        List<String> names = causes == null ? grid.causes() : causes;
        Problems problems = new Problems();
        names.forEach(name -> problems.check(() -> grid.causeIndex(name)));
        double lowest = -MAX_RHO / (names.size() - 1);
        if (rho < lowest - ROUNDING) {
            problems.add(String.format(
                    Locale.ROOT,
                    "a correlation of %.4f between every pair of %d causes gives no usable correlation matrix; it must be at"
                            + " least %.4f, or name fewer causes",
                    rho,
                    names.size(),
                    Math.ceil(lowest * 1e4) / 1e4));
        }
        problems.throwIfAny();
        List<List<Double>> rows = matrix;
        if (names.size() == 1 || (rows == null && rho == 0)) {
            return Converter.INDEPENDENT;
        }
        int[] positions = names.stream().mapToInt(grid::causeIndex).toArray();
        double[][] correlations = laidOut(
                grid.causeCount(),
                positions,
                (i, j) -> rows == null ? rho : rows.get(i).get(j));
        return new StepwiseConverter(() -> new GaussianStep(new CrudeRatios(correlations, points), grid), cohort);
    }

    /** The identity, with the given lower triangle mirrored into the rows and columns at these positions. */
    private static double[][] laidOut(int size, int[] positions, BiFunction<Integer, Integer, Double> lower) {
        double[][] square = MatrixUtils.createRealIdentityMatrix(size).getData();
        for (int i = 0; i < positions.length; i++) {
            for (int j = 0; j < i; j++) {
                square[positions[i]][positions[j]] = lower.apply(i, j);
                square[positions[j]][positions[i]] = lower.apply(i, j);
            }
        }
        return square;
    }

    @Override
    public int maxPaths() {
        return MAX_PATHS;
    }
}
