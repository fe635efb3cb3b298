package org.graunt.plugin.copula.archimedean;

import static org.graunt.plugin.copula.conversion.Exponentials.expm1;
import static org.graunt.plugin.copula.conversion.Exponentials.log1p;

import java.util.Arrays;
import org.graunt.plugin.copula.conversion.AgeStep;

/**
 * Clayton's {@link ArchimedeanStep} at one exponential or logarithm a cell. Its state is g = exp(θH) − 1 itself, for each
 * cause and then for all. From the age at which any g nears overflow, it hands over to the step in logarithms.
 */
final class ClaytonStep implements AgeStep {
    /** With these two bounds g stays under exp(700). */
    private static final double LARGEST_G = 1e170;

    private static final double LARGEST_EXPONENT = 300;

    private final double theta;
    private final double overTheta;
    private final int causes;
    private final AgeStep inLogs;
    private boolean handedOver;

    ClaytonStep(double theta, int causes) {
        this.theta = theta;
        this.overTheta = 1 / theta;
        this.causes = causes;
        this.inLogs = new ArchimedeanStep(new Generator.Clayton(theta), causes);
    }

    @Override
    public int stateSize() {
        return causes + 1;
    }

    @Override
    public void toNet(double[][] hazards, double[][] state) {
        double[] totals = AgeStep.totals(hazards);
        if (needsLogs(totals, state)) {
            inLogs.toNet(hazards, state);
            return;
        }
        double[] rises = totals.clone();
        toRises(rises, state[causes]);
        AgeStep.rescale(hazards, totals, rises);
        for (int i = 0; i < causes; i++) {
            toHazards(hazards[i], state[i]);
        }
    }

    @Override
    public void toCrude(double[][] hazards, double[][] state) {
        if (needsLogs(AgeStep.totals(hazards), state)) {
            inLogs.toCrude(hazards, state);
            return;
        }
        for (int i = 0; i < causes; i++) {
            toRises(hazards[i], state[i]);
        }
        double[] rises = AgeStep.totals(hazards);
        double[] totals = rises.clone();
        toHazards(totals, state[causes]);
        AgeStep.rescale(hazards, rises, totals);
    }

    /** One year that needs logarithms hands over all. */
    @Override
    public boolean keptYearsApart() {
        return !handedOver;
    }

    /** Turns hazards h into rises Δg = (1 + g)(exp(θh) − 1), and adds them to g. */
    private void toRises(double[] values, double[] g) {
        for (int year = 0; year < values.length; year++) {
            double rise = (1 + g[year]) * expm1(theta * values[year]);
            values[year] = rise;
            g[year] += rise;
        }
    }

    /** Turns rises Δg into hazards h = ln(1 + Δg/(1 + g))/θ, and adds the rises to g. */
    private void toHazards(double[] values, double[] g) {
        for (int year = 0; year < values.length; year++) {
            double rise = values[year];
            values[year] = log1p(rise / (1 + g[year])) * overTheta;
            g[year] += rise;
        }
    }

    /** Whether to work in logarithms; turns each g into its cumulative hazard when that is first so. */
    private boolean needsLogs(double[] totals, double[][] state) {
        for (int year = 0; year < totals.length && !handedOver; year++) {
            if (state[causes][year] > LARGEST_G || theta * totals[year] > LARGEST_EXPONENT) {
                for (double[] row : state) {
                    Arrays.setAll(row, y -> log1p(row[y]) * overTheta);
                }
                handedOver = true;
            }
        }
        return handedOver;
    }
}
