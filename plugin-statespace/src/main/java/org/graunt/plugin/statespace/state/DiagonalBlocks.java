package org.graunt.plugin.statespace.state;

import java.util.Arrays;

/** A matrix over the state as two diagonal blocks of one size: the levels', then the drifts'. */
public final class DiagonalBlocks {
    private DiagonalBlocks() {}

    static double[][] join(double[][] upper, double[][] lower) {
        int half = upper.length;
        double[][] matrix = new double[2 * half][2 * half];
        for (int i = 0; i < half; i++) {
            System.arraycopy(upper[i], 0, matrix[i], 0, half);
            System.arraycopy(lower[i], 0, matrix[half + i], half, half);
        }
        return matrix;
    }

    /** The upper (0) or lower (1) of the two diagonal blocks. */
    public static double[][] block(double[][] matrix, int which) {
        int half = matrix.length / 2;
        double[][] block = new double[half][];
        Arrays.setAll(block, i -> Arrays.copyOfRange(matrix[which * half + i], which * half, (which + 1) * half));
        return block;
    }
}
