package org.graunt.plugin.extrapolation.closure.fit;

/**
 * B-splines of degree 2 on evenly spaced knots. Past the last knot they go on in a straight line, which is what further
 * B-splines without data would give under a second-difference penalty (Currie, Durbán and Eilers 2004).
 */
record QuadraticBasis(double first, double last, int segments) {
    static QuadraticBasis over(double first, double last, int widestSpacing) {
        return new QuadraticBasis(first, last, (int) Math.ceil((last - first) / widestSpacing));
    }

    int size() {
        return segments + 2;
    }

    /** Each function's value at an age from {@code first} on. */
    double[] at(double age) {
        double position = (age - first) / (last - first) * segments;
        double[] values = new double[size()];
        if (position >= segments) {
            values[segments] = 0.5 - (position - segments);
            values[segments + 1] = 0.5 + (position - segments);
        } else {
            int segment = (int) position;
            double u = position - segment;
            values[segment] = (1 - u) * (1 - u) / 2;
            values[segment + 1] = 0.5 + u * (1 - u);
            values[segment + 2] = u * u / 2;
        }
        return values;
    }

    /** DᵀD, for the second differences D of the coefficients. */
    double[][] roughness() {
        int[] difference = {1, -2, 1};
        double[][] matrix = new double[size()][size()];
        for (int start = 0; start < segments; start++) {
            for (int j = 0; j < difference.length; j++) {
                for (int k = 0; k < difference.length; k++) {
                    matrix[start + j][start + k] += difference[j] * difference[k];
                }
            }
        }
        return matrix;
    }
}
