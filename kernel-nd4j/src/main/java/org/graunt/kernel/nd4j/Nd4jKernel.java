package org.graunt.kernel.nd4j;

import java.util.Arrays;
import org.graunt.numerics.kernel.MatrixKernel;
import org.nd4j.common.config.ND4JSystemProperties;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** Products on ND4J's BLAS. */
final class Nd4jKernel implements MatrixKernel {
    private Nd4jKernel() {}

    /** Loads the native library, and holds it to one thread, since its sums vary with the number of threads. */
    static MatrixKernel start() {
        if (System.getProperty(ND4JSystemProperties.LOG_INITIALIZATION) == null) {
            System.setProperty(ND4JSystemProperties.LOG_INITIALIZATION, "false");
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // ND4J finds its backend through the context loader, which in a pool's thread may not see it.
        thread.setContextClassLoader(Nd4jKernel.class.getClassLoader());
        try {
            Nd4j.factory().blas().setMaxThreads(1);
            MatrixKernel kernel = new Nd4jKernel();
            // Whatever is loaded lazily must fail here, where the plain kernel can still take over.
            kernel.multiply(new double[4], new double[4], new double[4], 2, 2, 2);
            return kernel;
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** BLAS holds matrices column by column, so it sees the transposes, and forms right' left' = product'. */
    @Override
    public void multiply(double[] left, double[] right, double[] product, int rows, int inner, int columns) {
        if (rows == 0 || inner == 0 || columns == 0) {
            Arrays.fill(product, 0, rows * columns, 0);
            return;
        }
        try (INDArray a = transposed(right, inner, columns);
                INDArray b = transposed(left, rows, inner);
                INDArray c = Nd4j.createUninitialized(DataType.DOUBLE, new long[] {columns, rows}, 'f')) {
            Nd4j.gemm(a, b, c, false, false, 1, 0);
            c.data().asNioDouble().get(product, 0, rows * columns);
        }
    }

    private static INDArray transposed(double[] matrix, int rows, int columns) {
        INDArray array = Nd4j.createUninitialized(DataType.DOUBLE, new long[] {columns, rows}, 'f');
        array.data().asNioDouble().put(matrix, 0, rows * columns);
        return array;
    }
}
