package org.graunt.numerics.kernel;

import org.graunt.api.result.Findings;

/**
 * Multiplies large matrices, which are held row by row in flat arrays. Kernels are thread-safe, work on the calling
 * thread alone, and agree with each other to rounding.
 */
public interface MatrixKernel {
    /**
     * Overwrites {@code product} ({@code rows} × {@code columns}) with {@code left} ({@code rows} × {@code inner}) times
     * {@code right} ({@code inner} × {@code columns}). An array may be longer than its matrix.
     */
    void multiply(double[] left, double[] right, double[] product, int rows, int inner, int columns);

    /**
     * The kernel for a job of so many multiplications in all: the {@link NativeKernel} if one is installed and the job
     * repays its start, else the plain Java one. The choice depends on the job alone, not on what ran before. If the
     * native one cannot be loaded, the plain kernel takes over and {@code findings} gets a warning.
     */
    static MatrixKernel forWork(double multiplications, Findings.Builder findings) {
        return KernelChoice.SHARED.forWork(multiplications, findings);
    }
}
