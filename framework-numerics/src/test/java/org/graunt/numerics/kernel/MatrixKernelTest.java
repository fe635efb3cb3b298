package org.graunt.numerics.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.graunt.api.result.Findings;
import org.junit.jupiter.api.Test;

class MatrixKernelTest {
    private static final int[][] SHAPES = {{1, 1, 1}, {1, 5, 3}, {4, 1, 3}, {3, 6, 1}, {40, 15, 130}, {14, 70, 33}};

    private static RealMatrix matrix(double[] flat, int rows, int columns) {
        return MatrixUtils.createRealMatrix(IntStream.range(0, rows)
                .mapToObj(row -> Arrays.copyOfRange(flat, row * columns, (row + 1) * columns))
                .toArray(double[][]::new));
    }

    private static void assertMultiplies(MatrixKernel kernel) {
        Random random = new Random(1);
        for (int[] shape : SHAPES) {
            double[] left = random.doubles(shape[0] * shape[1] + 3, -1, 1).toArray();
            double[] right = random.doubles(shape[1] * shape[2] + 3, -1, 1).toArray();
            double[] product = new double[shape[0] * shape[2] + 1];
            Arrays.fill(product, Double.NaN);
            kernel.multiply(left, right, product, shape[0], shape[1], shape[2]);
            RealMatrix expected = matrix(left, shape[0], shape[1]).multiply(matrix(right, shape[1], shape[2]));
            assertThat(matrix(product, shape[0], shape[2]).subtract(expected).getFrobeniusNorm())
                    .isLessThan(1e-12);
            assertThat(product[product.length - 1]).isNaN();
        }
    }

    @Test
    void plainKernelMultiplies() {
        assertMultiplies(PlainKernel.INSTANCE);
    }

    @Test
    void withoutANativeKernelThePlainOneServesInSilence() {
        Findings.Builder findings = Findings.builder();
        assertThat(MatrixKernel.forWork(1e12, findings)).isSameAs(PlainKernel.INSTANCE);
        assertThat(findings.build().warnings()).isEmpty();
    }

    @Test
    void startsNothingForASmallJob() {
        AtomicInteger starts = new AtomicInteger();
        KernelChoice choice = new KernelChoice(() -> Optional.of(() -> {
            starts.incrementAndGet();
            return PlainKernel.INSTANCE;
        }));
        choice.forWork(1e6, Findings.builder());
        assertThat(starts).hasValue(0);
        choice.forWork(1e12, Findings.builder());
        choice.forWork(1e12, Findings.builder());
        assertThat(starts).hasValue(1);
    }

    @Test
    void plainKernelTakesOverWithANoticeForEachJob() {
        KernelChoice choice = new KernelChoice(() -> Optional.of(() -> {
            throw new UnsatisfiedLinkError("no library");
        }));
        for (int job = 0; job < 2; job++) {
            Findings.Builder findings = Findings.builder();
            assertThat(choice.forWork(1e12, findings)).isSameAs(PlainKernel.INSTANCE);
            assertThat(findings.build().warnings()).singleElement().asString().contains("plain Java");
        }
    }
}
