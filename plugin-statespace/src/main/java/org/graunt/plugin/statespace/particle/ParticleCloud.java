package org.graunt.plugin.statespace.particle;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.statespace.state.GaussianTransition;

/**
 * The weighted particles of one year.
 *
 * @param step the link of the chain from which they were drawn
 * @param particles {@code [particle][component]}
 * @param weights summing to 1
 */
public record ParticleCloud(GaussianTransition step, double[][] particles, double[] weights) {
    /** 1/Σw²: the number of equally weighted particles that these are worth. */
    public double effectiveSize() {
        return 1 / Vectors.dot(weights, weights);
    }

    /** Systematic resampling: as many particles, of equal weight. */
    double[][] resampled(RandomGenerator random) {
        double[][] chosen = new double[particles.length][];
        double start = random.nextDouble();
        double reached = weights[0];
        int source = 0;
        for (int i = 0; i < chosen.length; i++) {
            while (reached < (start + i) / chosen.length && source < chosen.length - 1) {
                reached += weights[++source];
            }
            chosen[i] = particles[source];
        }
        return chosen;
    }

    ParticleCloud reweighted(double[] others) {
        return new ParticleCloud(step, particles, others);
    }

    double[] mean() {
        return Matrices.times(new double[][] {weights}, particles)[0];
    }

    /** The particles less a point. */
    double[][] about(double[] centre) {
        return Arrays.stream(particles)
                .map(particle -> Vectors.sum(1, particle, -1, centre))
                .toArray(double[][]::new);
    }

    /** Σ w v v', for one vector v for each particle. */
    double[][] meanSquare(double[][] vectors) {
        double[][] square = new double[vectors[0].length][vectors[0].length];
        for (int i = 0; i < vectors.length; i++) {
            Matrices.addOuter(square, weights[i], vectors[i], vectors[i]);
        }
        return square;
    }
}
