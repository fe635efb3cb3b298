package org.graunt.numerics.optimise;

import static org.graunt.numerics.linear.Vectors.dot;

import java.util.Arrays;
import org.graunt.numerics.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a smooth function by the quasi-Newton method of Broyden, Fletcher, Goldfarb and Shanno, with steps that meet
 * Wolfe's conditions. The variables should be scaled so that a change of 1 is large but not absurd.
 *
 * <p>It keeps the curvature that it has learnt, so a later search on a similar function takes few steps. Not thread-safe.
 */
public final class Bfgs {
    /** Wolfe's conditions: a step gains at least this share of what the slope promises… */
    private static final double ENOUGH_GAIN = 1e-4;

    /** …and leaves at most this share of the slope. */
    private static final double ENOUGH_FLATTENING = 0.9;

    private static final int MOST_TRIALS = 40;

    /** The length of the first step, before any curvature is known. */
    private static final double FIRST_STEP = 0.1;

    private final double[][] inverseHessian;
    private boolean learnt;

    /** A search over so many variables. */
    public Bfgs(int size) {
        inverseHessian = new double[size][size];
    }

    /** Searches from {@code start}, until the next step promises to gain less than {@code tolerance}. */
    public Result minimise(Objective objective, double[] start, double tolerance, int mostSteps) {
        Trial first = Trial.at(objective, start.clone());
        Trial current = first;
        boolean converged = false;
        int steps = 0;
        while (!converged && steps < mostSteps && Double.isFinite(current.value)) {
            double[] direction = direction(current.gradient);
            double slope = dot(direction, current.gradient);
            converged = slope <= 0 && -slope / 2 < tolerance;
            if (!converged) {
                steps++;
                Trial next = slope < 0 ? lineSearch(objective, current, direction, slope) : null;
                if (next != null) {
                    learn(current, next);
                    current = next;
                } else if (learnt) {
                    learnt = false;
                } else {
                    break;
                }
            }
        }
        return new Result(current.point, current.value, first.value - current.value, steps, converged);
    }

    private double[] direction(double[] gradient) {
        double length = Math.sqrt(dot(gradient, gradient));
        double[] direction = new double[gradient.length];
        for (int i = 0; i < direction.length && length > 0; i++) {
            direction[i] = learnt ? -dot(inverseHessian[i], gradient) : -FIRST_STEP * gradient[i] / length;
        }
        return direction;
    }

    /** Doubles and bisects the step; failing both conditions, any step that gains enough will do. */
    private static @Nullable Trial lineSearch(Objective objective, Trial from, double[] direction, double slope) {
        Trial gaining = null;
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double share = 1;
        for (int count = 0; count < MOST_TRIALS; count++) {
            Trial trial = Trial.at(objective, Vectors.sum(1, from.point, share, direction));
            if (!(trial.value < from.value + ENOUGH_GAIN * share * slope)) {
                tooLong = share;
            } else if (dot(trial.gradient, direction) >= ENOUGH_FLATTENING * slope) {
                return trial;
            } else {
                tooShort = share;
                gaining = trial;
            }
            share = Double.isInfinite(tooLong) ? 2 * share : (tooShort + tooLong) / 2;
        }
        return gaining;
    }

    /** H ← (I − s y'/s'y) H (I − y s'/s'y) + s s'/s'y, for the step s and the change y in the gradient. */
    private void learn(Trial from, Trial to) {
        int size = inverseHessian.length;
        double[] step = Vectors.sum(1, to.point, -1, from.point);
        double[] change = Vectors.sum(1, to.gradient, -1, from.gradient);
        double curvature = dot(step, change);
        if (!(curvature > 0)) {
            return;
        }
        for (int i = 0; i < size && !learnt; i++) {
            Arrays.fill(inverseHessian[i], 0);
            inverseHessian[i][i] = curvature / dot(change, change);
        }
        learnt = true;
        double[] image = new double[size];
        Arrays.setAll(image, i -> dot(inverseHessian[i], change) / curvature);
        double weight = (1 + dot(change, image)) / curvature;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                inverseHessian[i][j] += weight * step[i] * step[j] - step[i] * image[j] - image[i] * step[j];
            }
        }
    }

    /** A function with its derivatives. */
    @FunctionalInterface
    public interface Objective {
        /** Returns the value at a point and fills in the gradient. NaN or infinity marks a point outside the domain. */
        double at(double[] point, double[] gradient);
    }

    /**
     * Where a search ended.
     *
     * @param gain the value at the start less that at the end
     */
    public record Result(double[] point, double value, double gain, int steps, boolean converged) {}

    private record Trial(double[] point, double value, double[] gradient) {
        static Trial at(Objective objective, double[] point) {
            double[] gradient = new double[point.length];
            return new Trial(point, objective.at(point, gradient), gradient);
        }
    }
}
