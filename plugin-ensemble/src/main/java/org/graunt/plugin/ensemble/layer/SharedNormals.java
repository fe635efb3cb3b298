package org.graunt.plugin.ensemble.layer;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.CorrelatedNormals;

/**
 * The standard normal draws behind a path, by layer and series. The series are the causes, correlated as their past errors
 * were, and last their total, whose draw is the causes' mean by their deaths and their uncertainty, scaled to a variance of 1. The
 * members' own layers are also correlated with each other.
 */
public final class SharedNormals {
    private final CorrelatedNormals betweenCauses;
    private final CorrelatedNormals betweenMembers;
    private final int members;
    private final double[] intoTotal;

    public SharedNormals(Layers causes, double[][] memberCorrelation) {
        double[][] correlation = causes.common().correlation();
        betweenCauses = CorrelatedNormals.withCovariance(correlation);
        betweenMembers = CorrelatedNormals.withCovariance(memberCorrelation);
        members = memberCorrelation.length;
        double[] deviations = causes.common().deviations();
        double[] ofDeaths = causes.shares();
        double[] shares = Vectors.of(ofDeaths.length, cause -> ofDeaths[cause] * deviations[cause]);
        double deviation =
                Math.sqrt(Vectors.dot(shares, Vectors.of(shares.length, c -> Vectors.dot(correlation[c], shares))));
        intoTotal = Vectors.of(shares.length, cause -> shares[cause] / deviation);
    }

    /** So many independent draws for each layer and series. */
    public double[][][] next(int count, RandomGenerator generator) {
        int causes = intoTotal.length;
        double[][][] normals = new double[1 + members][causes + 1][count];
        for (int k = 0; k < count; k++) {
            put(betweenCauses.next(generator), normals[0], k);
            double[][] byCause = new double[members == 0 ? 0 : causes][];
            Arrays.setAll(byCause, cause -> betweenMembers.next(generator));
            for (int m = 0; m < members; m++) {
                int member = m;
                put(betweenCauses.from(Vectors.of(causes, cause -> byCause[cause][member])), normals[1 + member], k);
            }
        }
        return normals;
    }

    private void put(double[] draw, double[][] series, int k) {
        for (int cause = 0; cause < draw.length; cause++) {
            series[cause][k] = draw[cause];
        }
        series[draw.length][k] = Vectors.dot(intoTotal, draw);
    }
}
