package org.graunt.kernel.nd4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graunt.api.result.Findings;
import org.graunt.numerics.kernel.MatrixKernel;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Nd4jKernelTest {
    private static MatrixKernel kernel;

    @BeforeAll
    static void isFoundForALargeJob() {
        Assumptions.assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64|aarch64"));
        Assumptions.assumeTrue(System.getProperty("os.name").matches("Linux|Mac.*|Windows.*"));
        Findings.Builder findings = Findings.builder();
        kernel = MatrixKernel.forWork(1e12, findings);
        assertThat(findings.build().warnings()).isEmpty();
        assertThat(kernel).isInstanceOf(Nd4jKernel.class);
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "1,5,3", "4,1,3", "3,6,1", "40,15,130", "14,70,33", "2,0,3"})
    void followsTheDefinitionAndLeavesTheRestOfTheArray(int rows, int inner, int columns) {
        Random random = new Random(1);
        double[] left = random.doubles(rows * inner + 3, -1, 1).toArray();
        double[] right = random.doubles(inner * columns + 3, -1, 1).toArray();
        double[] product = new double[rows * columns + 1];
        Arrays.fill(product, Double.NaN);
        kernel.multiply(left, right, product, rows, inner, columns);
        for (int cell = 0; cell < rows * columns; cell++) {
            double sum = 0;
            for (int k = 0; k < inner; k++) {
                sum += left[cell / columns * inner + k] * right[k * columns + cell % columns];
            }
            assertThat(product[cell]).isCloseTo(sum, within(1e-13));
        }
        assertThat(product[rows * columns]).isNaN();
    }

    @Test
    void givesTheSameBitsOnAnyThread() {
        double[] square = new Random(2).doubles(200 * 200).toArray();
        List<double[]> products = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> {
                    double[] product = new double[square.length];
                    kernel.multiply(square, square, product, 200, 200, 200);
                    return product;
                })
                .toList();
        assertThat(products).allSatisfy(product -> assertThat(product).isEqualTo(products.get(0)));
    }
}
