package org.graunt.plugin.extrapolation.projector;

import java.util.Arrays;
import org.graunt.api.result.Findings;
import org.graunt.numerics.linear.Vectors;

/**
 * φ(B)(1 − B)ᵈ(y − c·x) = θ(B)ε at given φ and θ, where x is 1 for d = 0 (c is the mean) and the year for d = 1 (c is
 * the drift). The likelihood is exact, given the first d values; years without a value are passed over by the filter;
 * c and the variance are at their best for φ and θ.
 */
final class Arima {
    /** The size of a model; {@code constant} is false for d = 2. */
    record Order(int p, int d, int q, boolean constant) {
        int coefficients() {
            return p + q + (constant ? 1 : 0);
        }

        /** AICc needs two values beyond the coefficients and the variance. */
        int yearsNeeded() {
            return d + coefficients() + 3;
        }

        @Override
        public String toString() {
            return "ARIMA(" + p + "," + d + "," + q + ")";
        }
    }

    private final Series series;
    private final Order order;
    private final double[] ar;
    private final double[] ma;
    private final int[] known;

    /** Standardised one-step errors, by position of year, of the series and of x. */
    private final double[] errors;

    private final double[] regressorErrors;
    private final double[] state;
    private final double[] regressorState;
    private double logDeviations;
    private final double information;
    private final double constant;
    private final double squares;

    Arima(Series series, Order order, double[] ar, double[] ma) {
        this.series = series;
        this.order = order;
        this.ar = ar;
        this.ma = ma;
        this.known = series.known();
        this.errors = new double[series.values().length];
        this.regressorErrors = new double[errors.length];
        ArimaFilter filter = new ArimaFilter(ar, order.d(), ma);
        this.state = new double[filter.size()];
        this.regressorState = new double[filter.size()];
        filterPast(filter);
        this.information = Vectors.dot(regressorErrors, regressorErrors);
        this.constant = order.constant() ? Vectors.dot(errors, regressorErrors) / information : 0;
        Arrays.setAll(errors, t -> errors[t] - constant * regressorErrors[t]);
        this.squares = Math.max(Vectors.dot(errors, errors), observations() * series.smallestVariance());
    }

    private void filterPast(ArimaFilter filter) {
        int seen = 0;
        for (int t = known[0]; t <= known[known.length - 1]; t++) {
            if (t == known[seen]) {
                double[] gain = filter.observe();
                double error = update(filter, state, gain, series.values()[t] - level());
                double regressorError = update(filter, regressorState, gain, regressor(t));
                if (seen++ >= order.d()) {
                    errors[t] = error;
                    regressorErrors[t] = regressorError;
                    logDeviations += Math.log(filter.read(gain));
                }
            }
            filter.advance(state);
            filter.advance(regressorState);
            filter.advanceCovariance();
        }
    }

    private static double update(ArimaFilter filter, double[] state, double[] gain, double value) {
        double error = (value - filter.read(state)) / filter.read(gain);
        for (int i = 0; i < state.length; i++) {
            state[i] += gain[i] * error;
        }
        return error;
    }

    /** What differencing removes anyway is taken out first, which centres the diffuse start. */
    private double level() {
        return order.d() > 0 ? series.values()[known[0]] : 0;
    }

    private double regressor(int t) {
        return order.d() == 0 ? 1 : t - known[0];
    }

    private int observations() {
        return known.length - order.d();
    }

    Order order() {
        return order;
    }

    double logLikelihood() {
        return -observations() / 2.0 * (Math.log(2 * Math.PI * squares / observations()) + 1) - logDeviations;
    }

    double aicc() {
        double k = order.coefficients() + 1;
        return -2 * logLikelihood() + 2 * k * observations() / (observations() - k - 1);
    }

    /** The standard deviation of ε, on the residual degrees of freedom. */
    private double volatility() {
        return Math.sqrt(squares / (observations() - order.coefficients()));
    }

    private double constantError() {
        return order.constant() ? volatility() / Math.sqrt(information) : 0;
    }

    void report(Findings.Builder findings) {
        for (int k = 0; k < ar.length; k++) {
            findings.parameter(series.parameter("ar" + (k + 1)).is(ar[k]));
        }
        for (int k = 0; k < ma.length; k++) {
            findings.parameter(series.parameter("ma" + (k + 1)).is(ma[k]));
        }
        if (order.constant()) {
            findings.parameter(
                    series.parameter(order.d() == 0 ? "mean" : "drift").is(constant, constantError()));
        }
        findings.parameter(series.parameter("volatility").is(volatility()));
    }

    /** The future in terms of its own one-step errors, which are independent: the filter runs on as if it saw it. */
    IndexFuture course(int horizon) {
        int last = known[known.length - 1];
        int steps = errors.length - 1 - last + horizon;
        ArimaFilter filter = new ArimaFilter(ar, order.d(), ma);
        for (int t = known[0]; t <= last; t++) {
            if (!Double.isNaN(series.values()[t])) {
                filter.observe();
            }
            filter.advanceCovariance();
        }
        double[] mean = runOn(filter, state, steps);
        double[] driftError = runOn(filter, regressorState, steps);
        double[][] response = new double[steps][];
        Arrays.setAll(response, step -> new double[step + 1]);
        for (int step = 0; step < steps; step++) {
            double unforeseen = regressor(last + 1 + step) - driftError[step];
            mean[step] += level() + constant * unforeseen;
            driftError[step] = constantError() * unforeseen;
            double[] effects = runOn(filter, filter.observe(), steps - step);
            for (int later = 0; later < effects.length; later++) {
                response[step + later][step] = volatility() * effects[later];
            }
            filter.advanceCovariance();
        }
        return new IndexFuture(mean, response, driftError, errors);
    }

    /** The values that follow from a state without further shocks. */
    private static double[] runOn(ArimaFilter filter, double[] start, int steps) {
        double[] state = start.clone();
        double[] values = new double[steps];
        for (int step = 0; step < steps; step++) {
            values[step] = filter.read(state);
            filter.advance(state);
        }
        return values;
    }
}
