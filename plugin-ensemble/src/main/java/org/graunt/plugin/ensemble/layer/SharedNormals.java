package org.graunt.plugin.ensemble.layer;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.CorrelatedNormals;

/**
 * The standard normal draws behind a path, by layer and series. The series are the causes, correlated as their past errors
 * were, and last their total, whose draw is the causes' mean by their deaths and their uncertainty, scaled to a variance of 1. The
 * members' own layers are also correlated with each other.
 */
public final class SharedNormals {
    /** What each independent draw adds to each correlated one. */
    private final double[][] betweenCauses;

    private final double[][] betweenMembers;
    private final double[] intoTotal;

    public SharedNormals(Layers causes, double[][] memberCorrelation) {
        double[][] correlation = causes.common().correlation();
        betweenCauses = root(correlation);
        betweenMembers = root(memberCorrelation);
        double[] deviations = causes.common().deviations();
        double[] ofDeaths = causes.shares();
        double[] shares = Vectors.of(ofDeaths.length, cause -> ofDeaths[cause] * deviations[cause]);
        double deviation =
                Math.sqrt(Vectors.dot(shares, Vectors.of(shares.length, c -> Vectors.dot(correlation[c], shares))));
        intoTotal = Vectors.of(shares.length, cause -> shares[cause] / deviation);
    }

    private static double[][] root(double[][] correlation) {
        CorrelatedNormals normals = CorrelatedNormals.withCovariance(correlation);
        return IntStream.range(0, correlation.length)
                .mapToObj(j -> normals.from(Vectors.of(correlation.length, i -> i == j ? 1 : 0)))
                .toArray(double[][]::new);
    }

    /** So many draws in each of so many rounds, for each layer and series. They are correlated all at once, which is faster. */
    public final class Rounds {
        private final int count;
        private final int rounds;

        /** By layer and cause. */
        private final double[][][] independent;

        public Rounds(int count, int rounds) {
            this.count = count;
            this.rounds = rounds;
            this.independent = new double[1 + betweenMembers.length][intoTotal.length][count * rounds];
        }

        public void draw(int round, RandomGenerator generator) {
            for (int at = round * count; at < (round + 1) * count; at++) {
                for (double[] cause : independent[0]) {
                    cause[at] = generator.nextGaussian();
                }
                for (int cause = 0; independent.length > 1 && cause < intoTotal.length; cause++) {
                    for (int layer = 1; layer < independent.length; layer++) {
                        independent[layer][cause][at] = generator.nextGaussian();
                    }
                }
            }
        }

        /** By layer and series; each runs by round, and then by draw. */
        public double[][][] correlated() {
            double[][][] normals = new double[independent.length][][];
            normals[0] = series(independent[0]);
            for (int member = 0; member < betweenMembers.length; member++) {
                double[][] byCause = new double[intoTotal.length][count * rounds];
                for (int cause = 0; cause < byCause.length; cause++) {
                    for (int other = 0; other < betweenMembers.length; other++) {
                        Vectors.addTo(byCause[cause], betweenMembers[other][member], independent[1 + other][cause]);
                    }
                }
                normals[1 + member] = series(byCause);
            }
            return normals;
        }

        private double[][] series(double[][] byCause) {
            double[][] series = new double[byCause.length + 1][count * rounds];
            for (int cause = 0; cause < byCause.length; cause++) {
                for (int other = 0; other < byCause.length; other++) {
                    Vectors.addTo(series[cause], betweenCauses[other][cause], byCause[other]);
                }
                Vectors.addTo(series[byCause.length], intoTotal[cause], series[cause]);
            }
            return series;
        }
    }
}
