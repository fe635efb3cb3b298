package org.graunt.plugin.extrapolation.projector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Maximum likelihood for the ARIMA models of one index. Each polynomial is searched through its partial
 * autocorrelations (Jones 1980), written as sines of free angles, so that every trial is stationary and invertible and
 * a maximum on the edge is reached in a few steps. Not thread-safe.
 */
final class ArimaSearch {
    /** The largest partial autocorrelation. */
    private static final double EDGE = 0.9999;

    /** A root nearer to 0 than this counts as on the unit circle, as in Hyndman and Khandakar (2008). */
    private static final double SMALLEST_ROOT = 1.01;

    private static final double FIRST_STEP = 0.3;
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_ITERATIONS = 5000;

    /** Ends a search that rounding keeps from settling. The library's own limit never acts: it always passes iteration 0. */
    private static final int MOST_EVALUATIONS = 20 * MOST_ITERATIONS;

    private final Series series;
    private final Map<Arima.Order, Result> found = new HashMap<>();

    /** A maximum of the likelihood, at these angles: those of the AR part and then those of the MA part. */
    record Result(Arima model, double[] angles, boolean converged) {
        /** Whether all roots lie clear of the unit circle. */
        boolean isRegular() {
            int p = model.order().p();
            return isClear(coefficients(angles, 0, p, 1)) && isClear(coefficients(angles, p, angles.length, 1));
        }
    }

    ArimaSearch(Series series) {
        this.series = series;
    }

    /** The likelihood can have several maxima, so the search starts from white noise and from the models one smaller. */
    Result fit(Arima.Order order) {
        Result best = found.get(order);
        if (best != null) {
            return best;
        }
        int p = order.p();
        int q = order.q();
        List<double[]> starts = new ArrayList<>();
        if (p + q > 1 && p > 0) {
            double[] smaller =
                    fit(new Arima.Order(p - 1, order.d(), q, order.constant())).angles();
            double[] start = Arrays.copyOf(Arrays.copyOf(smaller, p - 1), p + q);
            System.arraycopy(smaller, p - 1, start, p, q);
            starts.add(start);
        }
        if (p + q > 1 && q > 0) {
            starts.add(Arrays.copyOf(
                    fit(new Arima.Order(p, order.d(), q - 1, order.constant())).angles(), p + q));
        }
        best = climb(order, new double[p + q]);
        for (double[] start : starts) {
            Result other = climb(order, start);
            best = other.model().logLikelihood() > best.model().logLikelihood() ? other : best;
        }
        found.put(order, best);
        return best;
    }

    private Result climb(Arima.Order order, double[] start) {
        if (start.length == 0) {
            return new Result(model(order, start), start, true);
        }
        double[] steps = new double[start.length];
        Arrays.fill(steps, FIRST_STEP);
        AtomicInteger evaluations = new AtomicInteger();
        SimplexOptimizer optimizer = new SimplexOptimizer((iteration, before, after) ->
                Math.abs(before.getValue() - after.getValue()) <= TOLERANCE || evaluations.get() > MOST_EVALUATIONS);
        PointValuePair top = optimizer.optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(angles -> {
                    evaluations.incrementAndGet();
                    double value = model(order, angles).logLikelihood();
                    return Double.isNaN(value) ? -Double.MAX_VALUE : value;
                }),
                GoalType.MAXIMIZE,
                new InitialGuess(start),
                new NelderMeadSimplex(steps));
        return new Result(model(order, top.getPoint()), top.getPoint(), optimizer.getIterations() < MOST_ITERATIONS);
    }

    private Arima model(Arima.Order order, double[] angles) {
        return new Arima(
                series,
                order,
                coefficients(angles, 0, order.p(), 1),
                coefficients(angles, order.p(), angles.length, -1));
    }

    /** The Durbin-Levinson recursion: {@code sign} times the a_k of a polynomial 1 − Σ a_k zᵏ with no root in the unit disc. */
    private static double[] coefficients(double[] angles, int from, int to, int sign) {
        double[] coefficients = new double[to - from];
        for (int k = 0; k < coefficients.length; k++) {
            double partial = EDGE * Math.sin(angles[from + k]);
            double[] before = coefficients.clone();
            for (int j = 0; j < k; j++) {
                coefficients[j] -= partial * before[k - 1 - j];
            }
            coefficients[k] = sign * partial;
        }
        return coefficients;
    }

    /** Runs the recursion backwards on the polynomial in z·{@link #SMALLEST_ROOT}: the Schur-Cohn test. */
    private static boolean isClear(double[] coefficients) {
        double[] scaled = new double[coefficients.length];
        Arrays.setAll(scaled, k -> coefficients[k] * Math.pow(SMALLEST_ROOT, k + 1));
        for (int k = scaled.length - 1; k >= 0; k--) {
            double partial = scaled[k];
            if (Math.abs(partial) >= 1) {
                return false;
            }
            double[] before = scaled.clone();
            for (int j = 0; j < k; j++) {
                scaled[j] = (before[j] + partial * before[k - 1 - j]) / (1 - partial * partial);
            }
        }
        return true;
    }
}
