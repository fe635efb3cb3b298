package org.graunt.plugin.copula.gaussian;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.plugin.copula.conversion.AgeStep;
import org.graunt.plugin.copula.conversion.Exponentials;

/**
 * Carriere's system (Valter, eq. 1.11) over one cell. Net rates λ are constant in the cell, and a crude rate is λ_i times
 * the cell's mean of {@link CrudeRatios}. That gives crude rates directly; net rates are the root of the same equations,
 * so the two directions are inverses whatever the error of the integrals.
 *
 * <p>The state is each cause's cumulative net hazard, then the number of cells with deaths that have been crossed.
 */
final class GaussianStep implements AgeStep {
    /** The ratios leave 1 like a root of the hazard, so the first cell is integrated over the square root of time. */
    private static final Rule FIRST = Rule.legendre(5, 2);

    /** For age bands, and for the single ages that follow the first. */
    private static final Rule CURVED = Rule.legendre(3, 1);

    private static final Rule MIDPOINT = Rule.legendre(1, 1);
    private static final int CURVED_AGES = 3;

    /** The search starts from the last cell's log-ratios, cut to this size in case that cell was unlike this one. */
    private static final double BOLDEST_START = 2;

    private final CrudeRatios ratios;
    private final boolean singleAges;
    private final int firstYear;
    private final int causes;
    private final Broyden solver;
    private final double[] lastLogRatios;

    GaussianStep(CrudeRatios ratios, Grid grid) {
        this.ratios = ratios;
        this.singleAges = grid.ages().isSingle();
        this.firstYear = grid.years().first();
        this.causes = ratios.size();
        this.solver = new Broyden(causes);
        this.lastLogRatios = new double[causes];
    }

    @Override
    public int stateSize() {
        return causes + 1;
    }

    @Override
    public void toNet(double[][] hazards, double[][] state) {
        eachYear(hazards, state, this::cellToNet);
    }

    @Override
    public void toCrude(double[][] hazards, double[][] state) {
        eachYear(hazards, state, this::cellToCrude);
    }

    /** Each search starts from the year before. */
    @Override
    public boolean keepsYearsApart() {
        return false;
    }

    private void eachYear(double[][] hazards, double[][] state, BiConsumer<double[], double[]> direction) {
        for (int year = 0; year < hazards[0].length; year++) {
            double[] cell = column(hazards, year);
            double[] past = column(state, year);
            try {
                direction.accept(cell, past);
            } catch (InputException e) {
                throw e.at(Integer.toString(firstYear + year));
            }
            setColumn(hazards, year, cell);
            setColumn(state, year, past);
        }
    }

    private static double[] column(double[][] rows, int year) {
        double[] column = new double[rows.length];
        Arrays.setAll(column, row -> rows[row][year]);
        return column;
    }

    private static void setColumn(double[][] rows, int year, double[] column) {
        for (int row = 0; row < rows.length; row++) {
            rows[row][year] = column[row];
        }
    }

    private void cellToCrude(double[] hazards, double[] state) {
        double[] logRatios = meanLogRatios(hazards, state);
        advance(hazards, state);
        Arrays.setAll(hazards, i -> hazards[i] * Math.exp(logRatios[i]));
    }

    /** Solves y_i = ln(λ_i / μ_i) from y_i + ln(mean ratio_i) = 0; a cause without deaths has y_i = 0 and λ_i = 0. */
    private void cellToNet(double[] hazards, double[] state) {
        double[] start = new double[causes];
        Arrays.setAll(start, i -> Math.max(-BOLDEST_START, Math.min(BOLDEST_START, -lastLogRatios[i])));
        double[] root = solver.solve(start, y -> {
                    double[] gaps = meanLogRatios(scaled(hazards, y), state);
                    Arrays.setAll(gaps, i -> gaps[i] + y[i]);
                    return gaps;
                })
                .orElseThrow(
                        () -> new InputException("the gaussian copula's equations for the net rates do not converge;"
                                + " weaken the correlations, or end the ages earlier"));
        Arrays.setAll(lastLogRatios, i -> -root[i]);
        System.arraycopy(scaled(hazards, root), 0, hazards, 0, causes);
        advance(hazards, state);
    }

    private static double[] scaled(double[] hazards, double[] logFactors) {
        double[] scaled = new double[hazards.length];
        Arrays.setAll(scaled, i -> hazards[i] * Math.exp(logFactors[i]));
        return scaled;
    }

    /** The logarithm of each cause's mean ratio over the cell; 0 for a cause that does not act in it. */
    private double[] meanLogRatios(double[] net, double[] state) {
        Rule rule = rule(state[causes]);
        double[] means = new double[causes];
        double[] cumulative = new double[causes];
        for (int node = 0; node < rule.times.length; node++) {
            double time = rule.times[node];
            Arrays.setAll(cumulative, i -> state[i] + time * net[i]);
            double[] logs = ratios.logs(cumulative, net);
            for (int i = 0; i < causes; i++) {
                double term = rule.logWeights[node] + logs[i];
                means[i] =
                        node == 0 ? term : Math.max(term, means[i]) + Exponentials.log1pExp(-Math.abs(term - means[i]));
            }
        }
        return means;
    }

    private Rule rule(double crossed) {
        if (crossed == 0) {
            return FIRST;
        }
        return singleAges && crossed >= CURVED_AGES ? MIDPOINT : CURVED;
    }

    private void advance(double[] net, double[] state) {
        for (int i = 0; i < causes; i++) {
            state[i] += net[i];
        }
        state[causes] += Arrays.stream(net).sum() > 0 ? 1 : 0;
    }

    /** A rule for the mean over the unit interval. */
    private static final class Rule {
        private final double[] times;
        private final double[] logWeights;

        private Rule(int nodes) {
            times = new double[nodes];
            logWeights = new double[nodes];
        }

        /** Gauss-Legendre in s, where time is s to this power. */
        static Rule legendre(int nodes, int power) {
            GaussIntegrator gauss = new GaussIntegratorFactory().legendre(nodes, 0, 1);
            Rule rule = new Rule(nodes);
            Arrays.setAll(rule.times, k -> Math.pow(gauss.getPoint(k), power));
            Arrays.setAll(
                    rule.logWeights,
                    k -> Math.log(gauss.getWeight(k) * power * Math.pow(gauss.getPoint(k), power - 1)));
            return rule;
        }
    }
}
