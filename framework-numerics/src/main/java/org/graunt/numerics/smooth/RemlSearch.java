package org.graunt.numerics.smooth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.optimise.Bfgs;
import org.jspecify.annotations.Nullable;

/**
 * Chooses smoothing parameters by restricted maximum likelihood. A few steps of Fellner and Schall's update (Wood and
 * Fasiolo 2017) find their orders of magnitude, and a quasi-Newton search on ln λ ends the work.
 */
final class RemlSearch {
    /** In logs, how far λ may lie from the weight of the data. Above, a curve is a polynomial, and digits would be lost. */
    private static final double WIDEST = Math.log(1e8);
    /** Beyond that bound the criterion rises as a parabola, for this distance in logs. */
    private static final double MARGIN = 3;

    private static final double FIRST_GUESS = Math.log(1e2);
    private static final int MOST_UPDATES = 8;
    private static final double LONGEST_UPDATE = 4;
    private static final double SHORT_UPDATE = 0.3;
    private static final int MOST_FITS = 80;
    /** A gain in the criterion that no longer matters. */
    private static final double SLIGHT = 2e-3;
    /** The gain down to which a few more steps go, unless a λ is so large that rounding hides it. */
    private static final double FINEST = 1e-6;

    private static final int FINE_STEPS = 2;

    private final PenalisedPoisson model;
    private final double[] guess;
    private final double[] given;
    /** The penalties whose λ is sought. */
    private final int[] free;
    /** For each of those, the ln λ at which it weighs as much as the data. */
    private final double[] centres;

    private boolean settled;
    private int fits;
    private double[] lastPoint = {};
    private PenalisedPoisson.@Nullable Assessment last;

    /** {@code given} holds NaN for each λ that is sought. */
    RemlSearch(SmoothTerms terms, PenalisedPoisson model, double[] guess, double[] given) {
        this.model = model;
        this.guess = guess;
        this.given = Vectors.of(given.length, j -> terms.penalties().get(j).isEmpty() ? 0 : given[j]);
        free = IntStream.range(0, given.length)
                .filter(j -> Double.isNaN(this.given[j]))
                .toArray();
        centres = Vectors.of(
                free.length,
                k -> Math.log(model.weight()
                        / terms.penalties().get(free[k]).stream()
                                .mapToDouble(Combination::squaredLength)
                                .max()
                                .orElseThrow()));
    }

    /** Leaves the model fitted with the best λ. */
    Choice run() {
        double[] point = updated(Vectors.of(free.length, k -> FIRST_GUESS));
        boolean converged = true;
        if (free.length > 0) {
            // The criterion's curvature in ln λ is about the degrees of freedom at stake.
            double[] freedom = at(point).freedom();
            double[] scales = Vectors.of(free.length, k -> Math.sqrt(Math.max(1, freedom[free[k]])));
            double[] origin = point;
            Bfgs.Objective objective = (scaled, gradient) -> {
                double value = criterion(Vectors.of(free.length, k -> origin[k] + scaled[k] / scales[k]), gradient);
                Arrays.setAll(gradient, k -> gradient[k] / scales[k]);
                return value;
            };
            Bfgs search = new Bfgs(free.length);
            Bfgs.Result rough = search.minimise(objective, new double[free.length], SLIGHT, MOST_FITS);
            boolean stiff = IntStream.range(0, free.length)
                    .anyMatch(k -> origin[k] + rough.point()[k] / scales[k] > WIDEST - 2 * MARGIN);
            double[] best = stiff
                    ? rough.point()
                    : search.minimise(objective, rough.point(), FINEST, FINE_STEPS)
                            .point();
            point = Vectors.of(free.length, k -> origin[k] + best[k] / scales[k]);
            converged = rough.converged();
        }
        double degreesOfFreedom = at(point).degreesOfFreedom();
        return new Choice(lambdas(point), degreesOfFreedom, converged && settled);
    }

    private double[] updated(double[] start) {
        double[] point = start;
        for (int count = 0; count < MOST_UPDATES; count++) {
            PenalisedPoisson.Assessment here = at(point);
            double[] from = point;
            double[] next = Vectors.of(free.length, k -> {
                double update = Math.log(here.freedom()[free[k]] / here.roughness()[free[k]]);
                return Double.isNaN(update) ? from[k] : within(from[k] + within(update, LONGEST_UPDATE), WIDEST);
            });
            if (IntStream.range(0, free.length).allMatch(k -> Math.abs(next[k] - from[k]) < SHORT_UPDATE)) {
                break;
            }
            point = next;
        }
        return point;
    }

    private static double within(double value, double bound) {
        return Math.max(-bound, Math.min(bound, value));
    }

    private double criterion(double[] point, double[] gradient) {
        if (fits >= MOST_FITS || Arrays.stream(point).anyMatch(value -> Math.abs(value) > WIDEST + MARGIN)) {
            return Double.POSITIVE_INFINITY;
        }
        PenalisedPoisson.Assessment here = at(point);
        double value = here.criterion();
        for (int k = 0; k < free.length; k++) {
            double beyond = point[k] - within(point[k], WIDEST);
            value += beyond * beyond;
            gradient[k] = here.roughness()[free[k]] - here.freedom()[free[k]] + 2 * beyond;
        }
        return value;
    }

    private PenalisedPoisson.Assessment at(double[] point) {
        PenalisedPoisson.Assessment known = last;
        if (known != null && Arrays.equals(point, lastPoint)) {
            return known;
        }
        fits++;
        settled = settled ? model.fitAgain(lambdas(point)) : model.fitFrom(guess, lambdas(point));
        PenalisedPoisson.Assessment found = model.assess();
        if (!settled) {
            found = new PenalisedPoisson.Assessment(
                    Double.POSITIVE_INFINITY, found.roughness(), found.freedom(), found.degreesOfFreedom());
        }
        lastPoint = point;
        last = found;
        return found;
    }

    private double[] lambdas(double[] point) {
        double[] lambdas = given.clone();
        for (int k = 0; k < free.length; k++) {
            lambdas[free[k]] = Math.exp(centres[k] + point[k]);
        }
        return lambdas;
    }

    /** Every λ, with 0 for a penalty that has too few points to act on. */
    record Choice(double[] smoothing, double degreesOfFreedom, boolean converged) {}
}
