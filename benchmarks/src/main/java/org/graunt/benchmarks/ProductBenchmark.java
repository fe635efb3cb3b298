package org.graunt.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.graunt.api.result.Findings;
import org.graunt.numerics.kernel.MatrixKernel;
import org.graunt.numerics.random.Streams;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** ND4J beside its Java twin, on products as in clustering and smoothing, and on a deep one. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class ProductBenchmark {
    @Param({"20x20x2000", "174x32x174", "261x64x261", "261x261x261"})
    public String shape = "";

    @Param({"java", "nd4j"})
    public String kernel = "";

    private MatrixKernel multiplier;
    private int[] sizes;
    private double[] left;
    private double[] right;
    private double[] product;

    @Setup
    public void prepare() {
        Findings.Builder notices = Findings.builder();
        multiplier = MatrixKernel.forWork(kernel.equals("java") ? 0 : Double.MAX_VALUE, notices);
        if (!notices.build().warnings().isEmpty()) {
            throw new IllegalStateException(notices.build().warnings().toString());
        }
        sizes = Arrays.stream(shape.split("x", -1)).mapToInt(Integer::parseInt).toArray();
        RandomGenerator random = Streams.seeded(1).generator();
        left = random.doubles((long) sizes[0] * sizes[1]).toArray();
        right = random.doubles((long) sizes[1] * sizes[2]).toArray();
        product = new double[sizes[0] * sizes[2]];
    }

    @Benchmark
    public double[] multiply() {
        multiplier.multiply(left, right, product, sizes[0], sizes[1], sizes[2]);
        return product;
    }
}
