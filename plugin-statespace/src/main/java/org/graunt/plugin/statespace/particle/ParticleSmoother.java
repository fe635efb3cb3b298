package org.graunt.plugin.statespace.particle;

import java.util.Arrays;
import java.util.List;
import org.graunt.numerics.kernel.MatrixKernel;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.statespace.state.GaussianTransition;
import org.graunt.plugin.statespace.state.Posterior;
import org.graunt.plugin.statespace.state.StateDynamics;

/**
 * Reweights the filter's particles backwards in time (Schön, Wills and Ninness 2011; Piveteau's 3.14 and 4.13). Particle i
 * of one year and particle j of the next get the joint weight
 *
 * <pre>w_ij = w_j^smoothed · w_i q(x_j | x_i) / Σ_l w_l q(x_j | x_l)</pre>
 *
 * where q is the chain from which they were drawn. With z_j and m_i for x_j and its mean given x_i, both whitened, ln q is
 * z_j · m_i − ½ ‖m_i‖² plus a term that cancels. So all pairs' densities are one matrix product, and the sums over pairs
 * are another.
 */
final class ParticleSmoother implements Posterior {
    /** The later year's particles are taken in blocks of about this many pairs, which bounds the memory. */
    private static final int PAIRS_IN_BLOCK = 250_000;

    /** A pair whose log density is this far below the best one's adds nothing to a sum of doubles. */
    private static final double NEGLIGIBLE = -45;

    private final MatrixKernel kernel;
    private final double[][] transition;
    private final int count;
    private final int size;
    private final int blockRows;
    private final double[] pairs;
    private final ParticleCloud[] smoothed;
    private final double[][] means;
    private double[][] shockSquares;

    ParticleSmoother(List<ParticleCloud> filtered, StateDynamics dynamics, MatrixKernel kernel) {
        this.kernel = kernel;
        transition = dynamics.transition();
        count = filtered.get(0).weights().length;
        size = transition.length;
        blockRows = Math.min(count, PAIRS_IN_BLOCK / count);
        pairs = new double[blockRows * count];
        shockSquares = new double[size][size];
        smoothed = filtered.toArray(ParticleCloud[]::new);
        for (int t = smoothed.length - 2; t >= 0; t--) {
            smoothed[t] = stepBack(smoothed[t], smoothed[t + 1]);
        }
        means = Arrays.stream(smoothed).map(ParticleCloud::mean).toArray(double[][]::new);
    }

    /** The multiplications in the products of one pass. */
    static double work(int particles, int states, int years) {
        return 2.0 * particles * particles * (2 * states + 1) * (years - 1);
    }

    private ParticleCloud stepBack(ParticleCloud earlier, ParticleCloud later) {
        double[] centre = later.mean();
        double[][] arrivals = later.about(centre);
        double[][] root = Cholesky.factor(later.step().covariance());
        double[][] whitened = Matrices.transpose(Cholesky.solveLower(root, Matrices.transpose(arrivals)));
        double[] departures = departures(earlier, later.step(), centre, root);

        double[] sums = new double[(size + 1) * count];
        for (int first = 0; first < count; first += blockRows) {
            int rows = Math.min(blockRows, count - first);
            weighPairs(whitened, first, rows, departures, later.weights());
            Vectors.addTo(sums, 1, sumPairs(arrivals, first, rows));
        }
        ParticleCloud result = earlier.reweighted(Arrays.copyOfRange(sums, size * count, sums.length));
        addShockSquares(result, later, arrivals, centre, sums);
        return result;
    }

    /** One column for each earlier particle: m_i, and then ln w_i − ½ ‖m_i‖². */
    private double[] departures(ParticleCloud earlier, GaussianTransition step, double[] centre, double[][] root) {
        double[][] expected = Arrays.stream(earlier.particles())
                .map(particle -> Vectors.sum(1, step.mean(particle), -1, centre))
                .toArray(double[][]::new);
        double[][] whitened = Cholesky.solveLower(root, Matrices.transpose(expected));
        double[] columns = new double[(size + 1) * count];
        for (int i = 0; i < count; i++) {
            double last = Math.log(Math.max(Double.MIN_NORMAL, earlier.weights()[i]));
            for (int k = 0; k < size; k++) {
                columns[k * count + i] = whitened[k][i];
                last -= whitened[k][i] * whitened[k][i] / 2;
            }
            columns[size * count + i] = last;
        }
        return columns;
    }

    /** Fills {@code pairs} with w_ij, one row for each later particle of the block. */
    private void weighPairs(double[][] whitened, int first, int rows, double[] departures, double[] laterWeights) {
        double[] left = new double[rows * (size + 1)];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(whitened[first + row], 0, left, row * (size + 1), size);
            left[row * (size + 1) + size] = 1;
        }
        kernel.multiply(left, departures, pairs, rows, size + 1, count);
        for (int row = 0; row < rows; row++) {
            exponentiate(pairs, row * count, (row + 1) * count, laterWeights[first + row]);
        }
    }

    /** Turns a run of log weights into weights that sum to {@code total}. */
    private static void exponentiate(double[] values, int from, int to, double total) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            if (values[i] > largest) {
                largest = values[i];
            }
        }
        double sum = 0;
        for (int i = from; i < to; i++) {
            double relative = values[i] - largest;
            values[i] = relative < NEGLIGIBLE ? 0 : Math.exp(relative);
            sum += values[i];
        }
        double scale = total / sum;
        for (int i = from; i < to; i++) {
            values[i] *= scale;
        }
    }

    /** One column for each earlier particle: Σ_j w_ij x_j, and then Σ_j w_ij, over the block. */
    private double[] sumPairs(double[][] arrivals, int first, int rows) {
        double[] left = new double[(size + 1) * rows];
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < size; k++) {
                left[k * rows + row] = arrivals[first + row][k];
            }
            left[size * rows + row] = 1;
        }
        double[] sums = new double[(size + 1) * count];
        kernel.multiply(left, pairs, sums, size + 1, rows, count);
        return sums;
    }

    /** Adds Σ_ij w_ij (x_j − A x_i)(x_j − A x_i)', with both terms taken about one centre to spare digits. */
    private void addShockSquares(
            ParticleCloud earlier, ParticleCloud later, double[][] arrivals, double[] centre, double[] sums) {
        double[][] carried = Arrays.stream(earlier.particles())
                .map(particle -> Vectors.sum(1, Matrices.times(transition, particle), -1, centre))
                .toArray(double[][]::new);
        double[][] pulled = new double[size][];
        Arrays.setAll(pulled, k -> Arrays.copyOfRange(sums, k * count, (k + 1) * count));
        double[][] cross = Matrices.times(pulled, carried);
        double[][] squares = Matrices.sum(1, later.meanSquare(arrivals), 1, earlier.meanSquare(carried));
        shockSquares = Matrices.sum(
                1, shockSquares, 1, Matrices.sum(1, squares, -1, Matrices.sum(1, cross, 1, Matrices.transpose(cross))));
    }

    @Override
    public double[] mean(int year) {
        return means[year];
    }

    @Override
    public double[][] covariance(int year) {
        return smoothed[year].meanSquare(smoothed[year].about(means[year]));
    }

    @Override
    public double[][] shockSquares() {
        return shockSquares;
    }

    @Override
    public Tilted tilted(int year, int state, double beta) {
        double[][] particles = smoothed[year].particles();
        double[] weights = smoothed[year].weights();
        double plain = 0;
        double byKappa = 0;
        double byKappaSquared = 0;
        for (int i = 0; i < count; i++) {
            double kappa = particles[i][state];
            double term = weights[i] * Math.exp(beta * kappa);
            plain += term;
            byKappa += term * kappa;
            byKappaSquared += term * kappa * kappa;
        }
        return new Tilted(plain, byKappa, byKappaSquared);
    }
}
