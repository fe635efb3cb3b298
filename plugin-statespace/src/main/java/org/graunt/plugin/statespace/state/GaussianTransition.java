package org.graunt.plugin.statespace.state;

import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;

/** One link of a Gaussian Markov chain: x_t given x_{t−1} is N(gain · x_{t−1} + offset, covariance). */
public record GaussianTransition(double[][] gain, double[] offset, double[][] covariance) {
    public double[] mean(double[] before) {
        double[] mean = Matrices.times(gain, before);
        Vectors.addTo(mean, 1, offset);
        return mean;
    }
}
