package org.graunt.plugin.copula.archimedean;

import org.graunt.plugin.copula.conversion.AgeStep;

/**
 * The step of any Archimedean copula (Li and Lu 2019; Ulcinaite, eq. 9), exact where crude rates are constant in a cell.
 * The all-cause g is the sum of the causes' g, and each cause takes its crude share of the rise:
 *
 * <pre>Δg_i = (μ_i / μ) Δg</pre>
 *
 * The state is each cause's cumulative net hazard, then the cumulative all-cause hazard.
 */
final class ArchimedeanStep implements AgeStep {
    private final Generator generator;
    private final int causes;

    ArchimedeanStep(Generator generator, int causes) {
        this.generator = generator;
        this.causes = causes;
    }

    @Override
    public int stateSize() {
        return causes + 1;
    }

    @Override
    public void toNet(double[][] hazards, double[][] state) {
        double[] totals = AgeStep.totals(hazards);
        for (int year = 0; year < totals.length; year++) {
            if (totals[year] > 0) {
                shareRise(hazards, state, year, totals[year]);
            }
        }
    }

    private void shareRise(double[][] hazards, double[][] state, int year, double total) {
        double logRise = generator.logRise(state[causes][year], total);
        state[causes][year] += total;
        for (int i = 0; i < causes; i++) {
            if (hazards[i][year] > 0) {
                hazards[i][year] = generator.hazard(state[i][year], logRise + Math.log(hazards[i][year] / total));
                state[i][year] += hazards[i][year];
            }
        }
    }

    @Override
    public void toCrude(double[][] hazards, double[][] state) {
        double[] totals = AgeStep.totals(hazards);
        for (int year = 0; year < totals.length; year++) {
            if (totals[year] > 0) {
                sumRises(hazards, state, year);
            }
        }
    }

    private void sumRises(double[][] hazards, double[][] state, int year) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < causes; i++) {
            double net = hazards[i][year];
            hazards[i][year] = net > 0 ? generator.logRise(state[i][year], net) : Double.NEGATIVE_INFINITY;
            state[i][year] += net;
            largest = Math.max(largest, hazards[i][year]);
        }
        double sum = 0;
        for (double[] row : hazards) {
            row[year] = row[year] == Double.NEGATIVE_INFINITY ? 0 : Math.exp(row[year] - largest);
            sum += row[year];
        }
        if (sum > 0) {
            double total = generator.hazard(state[causes][year], largest + Math.log(sum));
            state[causes][year] += total;
            for (double[] row : hazards) {
                row[year] *= total / sum;
            }
        }
    }
}
