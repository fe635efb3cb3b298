package org.graunt.numerics.linear;

import static org.apache.commons.math3.linear.MatrixUtils.createRealMatrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.graunt.numerics.bilinear.SymmetricSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against Commons Math, and against small cases worked out by hand. */
class LinearAlgebraTest {
    /** Two blocks and a border, as in a regression with parameters for each age and some for all. */
    private static final double[][] BORDERED = {
        {4, 1, 0, 0, 1}, {1, 3, 0, 0, -1}, {0, 0, 5, 2, 0.5}, {0, 0, 2, 6, 2}, {1, -1, 0.5, 2, 7}
    };

    private static final double[] RIGHT = {1, -2, 3, 0.5, 4};

    private final Random random = new Random(1);

    private double[][] drawn(int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> Vectors.of(columns, j -> i == j ? 0 : random.nextGaussian()));
        return matrix;
    }

    private static void assertSame(double[][] found, RealMatrix expected) {
        assertThat(createRealMatrix(found).subtract(expected).getNorm()).isLessThan(1e-13);
    }

    @Test
    void multipliesAndAddsMatricesThatAreNotSquare() {
        double[][] a = drawn(3, 5);
        double[][] b = drawn(4, 5);
        RealMatrix left = createRealMatrix(a);
        RealMatrix product = left.multiply(createRealMatrix(b).transpose());
        assertSame(Matrices.times(a, Matrices.transpose(b)), product);
        assertSame(Matrices.timesTransposed(a, b), product);
        assertSame(
                Matrices.sandwich(a, BORDERED),
                left.multiply(createRealMatrix(BORDERED)).multiply(left.transpose()));
        assertSame(
                Matrices.sum(2, a, -3, Arrays.copyOf(b, 3)),
                left.scalarMultiply(2)
                        .add(createRealMatrix(b).getSubMatrix(0, 2, 0, 4).scalarMultiply(-3)));
        assertThat(Matrices.times(a, RIGHT)).containsExactly(left.operate(RIGHT), within(1e-14));
        double[][] target = Matrices.identity(2, 3);
        Matrices.addOuter(target, 2, new double[] {1, 2}, new double[] {3, 4});
        assertThat(target).isDeepEqualTo(new double[][] {{9, 8}, {12, 19}});
    }

    @Test
    void squareRowsAndRowsWithoutTheirOpeningZerosGiveTheSameAnswers() {
        double[][] square = Cholesky.factor(BORDERED);
        assertSame(square, new CholeskyDecomposition(createRealMatrix(BORDERED)).getL());
        double[][] envelope = {{4}, {1, 3}, {5}, {2, 6}, BORDERED[4].clone()};
        assertThat(Cholesky.factorInPlace(envelope, 0)).isTrue();
        RealMatrix inverse = MatrixUtils.inverse(createRealMatrix(BORDERED));
        for (double[][] factor : new double[][][] {square, envelope}) {
            double[] solution = RIGHT.clone();
            Cholesky.solveInPlace(factor, solution);
            assertThat(solution).containsExactly(inverse.operate(RIGHT), within(1e-14));
            assertSame(Cholesky.inverse(factor), inverse);
            assertThat(Cholesky.logDeterminant(factor))
                    .isCloseTo(
                            Math.log(new LUDecomposition(createRealMatrix(BORDERED)).getDeterminant()), within(1e-13));
        }
    }

    /** An envelope of uneven rows that are at most so long, each starting no earlier than the one before. */
    private double[][] envelope(int size, int longest) {
        double[][] rows = new double[size][];
        int first = 0;
        for (int i = 0; i < size; i++) {
            first = Math.min(i, Math.max(first, i + 1 - longest + (i > longest ? random.nextInt(12) : 0)));
            rows[i] = Vectors.of(i + 1 - first, j -> random.nextGaussian());
            rows[i][i - first] = 3.0 * longest + 5;
        }
        return rows;
    }

    private static double[][] whole(double[][] envelope) {
        double[][] square = new double[envelope.length][envelope.length];
        for (int i = 0; i < square.length; i++) {
            for (int k = 0, j = i + 1 - envelope[i].length; j <= i; k++, j++) {
                square[i][j] = envelope[i][k];
                square[j][i] = envelope[i][k];
            }
        }
        return square;
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "7, 3", "8, 8", "9, 1", "50, 14", "171, 70", "96, 96"})
    void longRowsAreFactoredToTheSameBitsAndInvertedWithinTheirEnvelope(int size, int longest) {
        double[][] rows = envelope(size, longest);
        double[][] square = whole(rows);
        double[][] rowByRow = Cholesky.factor(square);
        RealMatrix expected = MatrixUtils.inverse(createRealMatrix(square));
        assertThat(Cholesky.factorInPlace(rows, 0)).isTrue();
        double[][] inverse = Cholesky.inverseWithinEnvelope(rows);
        for (int i = 0; i < size; i++) {
            int first = i + 1 - rows[i].length;
            assertThat(rows[i]).containsExactly(Arrays.copyOfRange(rowByRow[i], first, i + 1));
            assertThat(inverse[i]).containsExactly(Arrays.copyOfRange(expected.getRow(i), first, i + 1), within(1e-15));
        }
    }

    @Test
    void longRowsInAnyOrderOfStartsAreFactoredOrRefused() {
        double[][] rows = envelope(130, 80);
        for (int i = 40; i < rows.length; i += 3) {
            rows[i] = Arrays.copyOfRange(rows[i], random.nextInt(rows[i].length), rows[i].length);
        }
        double[][] square = whole(rows);
        assertThat(Band.isWide(rows)).isTrue();
        assertThat(Cholesky.factorInPlace(rows, 0)).isTrue();
        double[][] rowByRow = Cholesky.factor(square);
        for (int i = 0; i < rows.length; i++) {
            assertThat(rows[i]).containsExactly(Arrays.copyOfRange(rowByRow[i], i + 1 - rows[i].length, i + 1));
        }
        square[83][5] = 1e3;
        assertThat(Cholesky.factorInPlace(square, 0)).isFalse();
    }

    @Test
    void eachWayToFactorHasItsOwnAnswerToAMatrixThatIsNotPositiveDefinite() {
        assertThat(Cholesky.factorInPlace(new double[][] {{1}, {1, 1}}, 0)).isFalse();
        assertThat(Cholesky.factorInPlace(new double[][] {{Double.NaN}}, 0)).isFalse();
        assertThat(Cholesky.factorInPlace(new double[][] {{1}, {1, 1 + 1e-12}}, 1e-14))
                .isTrue();
        assertThat(Cholesky.factorInPlace(new double[][] {{1}, {1, 1 + 1e-12}}, 1e-10))
                .isFalse();
        assertThat(Cholesky.factor(new double[][] {{1, 2}, {2, 1}})[1][1]).isNaN();
        double[][] singular = {{4}, {2, 1 + 1e-12}, {2, 1, 10}};
        Cholesky.factorSemiDefiniteInPlace(singular, 1e-9);
        assertThat(singular).isDeepEqualTo(new double[][] {{2}, {1, 0}, {1, 0, 3}});
    }

    @Test
    void symmetricSystemSolvesOrRefuses() {
        double[][] lower = {{4}, {2, 10}};
        double[] right = {8, 22};
        assertThat(SymmetricSystem.factor(lower)).isTrue();
        SymmetricSystem.solve(lower, right);
        assertThat(right).containsExactly(1, 2);
        assertThat(SymmetricSystem.factor(new double[][] {{1}, {2, 1}})).isFalse();
    }
}
