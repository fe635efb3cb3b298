package org.graunt.plugin.statespace.kalman;

import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.Parameters;

/**
 * The Poisson log-likelihood of each year and state to second order: slope · δ − ½ precision · δ², where δ = κ − point.
 * It is the likelihood of one Gaussian observation of κ; a year without data has precision 0. All are {@code
 * [year][state]}.
 */
public record QuadraticLikelihood(double[][] point, double[][] slope, double[][] precision) {
    /** The expansion about the levels {@code point}. */
    public static QuadraticLikelihood at(Observations data, Parameters parameters, double[][] point) {
        double[][] slope = new double[data.years][data.states];
        double[][] precision = new double[data.years][data.states];
        for (int series = 0; series < data.seriesCount(); series++) {
            int state = data.stateOf[series];
            double beta = parameters.beta()[series];
            for (int t = 0; t < data.years; t++) {
                if (data.exposure[series][t] > 0) {
                    double expected =
                            data.exposure[series][t] * Math.exp(parameters.alpha()[series] + beta * point[t][state]);
                    slope[t][state] += beta * (data.deaths[series][t] - expected);
                    precision[t][state] += beta * beta * expected;
                }
            }
        }
        return new QuadraticLikelihood(point, slope, precision);
    }

    int years() {
        return point.length;
    }

    /** Its value in a year, summed over the states, for a state vector that starts with the levels. */
    public double value(int year, double[] state) {
        double sum = 0;
        for (int i = 0; i < point[year].length; i++) {
            double step = state[i] - point[year][i];
            sum += step * (slope[year][i] - precision[year][i] * step / 2);
        }
        return sum;
    }
}
