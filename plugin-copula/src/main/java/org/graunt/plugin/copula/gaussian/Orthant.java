package org.graunt.plugin.copula.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** P(X ≤ limits) for correlated standard normals, as a smooth function of the limits that keeps its digits in the tail. */
@FunctionalInterface
interface Orthant {
    /** Correlations that differ by less than this are the same. */
    double ROUNDING = 1e-13;

    double logProbability(double[] limits);

    /** The product over independent blocks, each by the cheapest method that suits it. */
    static Orthant of(double[][] correlations, double[][] logUniforms) {
        List<int[]> blocks = blocks(correlations);
        List<Orthant> parts = blocks.stream()
                .map(block -> ofBlock(
                        Arrays.stream(block)
                                .mapToObj(i -> pick(correlations[i], block))
                                .toArray(double[][]::new),
                        logUniforms))
                .toList();
        return limits -> {
            double sum = 0;
            for (int b = 0; b < parts.size(); b++) {
                sum += parts.get(b).logProbability(pick(limits, blocks.get(b)));
            }
            return sum;
        };
    }

    private static Orthant ofBlock(double[][] correlations, double[][] logUniforms) {
        int size = correlations.length;
        if (size == 1) {
            return limits -> StandardNormal.logCdf(limits[0]);
        }
        double rho = correlations[1][0];
        boolean equal = IntStream.range(0, size)
                .allMatch(i -> IntStream.range(0, i).allMatch(j -> Math.abs(correlations[i][j] - rho) < ROUNDING));
        return equal && rho > 0 ? new OneFactorOrthant(rho, size) : new SampledOrthant(correlations, logUniforms);
    }

    /** The sets of variables that chains of correlations join. */
    private static List<int[]> blocks(double[][] correlations) {
        int[] labels = IntStream.range(0, correlations.length).toArray();
        for (int i = 0; i < labels.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(correlations[i][j]) >= ROUNDING) {
                    int from = labels[i];
                    int to = labels[j];
                    Arrays.setAll(labels, k -> labels[k] == from ? to : labels[k]);
                }
            }
        }
        return Arrays.stream(labels)
                .distinct()
                .mapToObj(label -> IntStream.range(0, labels.length)
                        .filter(k -> labels[k] == label)
                        .toArray())
                .toList();
    }

    private static double[] pick(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        Arrays.setAll(picked, k -> values[positions[k]]);
        return picked;
    }
}
