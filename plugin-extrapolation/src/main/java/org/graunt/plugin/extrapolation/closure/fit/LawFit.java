package org.graunt.plugin.extrapolation.closure.fit;

import java.util.Arrays;
import java.util.Optional;
import org.graunt.numerics.glm.Design;
import org.graunt.numerics.glm.NormalEquations;

/** Fits a law to one year's all-cause deaths by Poisson likelihood: Fisher scoring with step halving. */
public final class LawFit {
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_HALVINGS = 30;

    /** Converged once a step would move no working parameter by more than this. */
    private static final double SMALLEST_STEP = 1e-7;

    /** The half-width of the central differences that give the slopes of ln μ. */
    private static final double BUMP = 1e-5;

    /** The rounding error of the deviance for each death, by which a step may seem to make it worse. */
    private static final double ROUNDING = 1e-13;

    private final Sample sample;

    private LawFit(Sample sample) {
        this.sample = sample;
    }

    /** The most likely curve; empty if there is none, as when the parameters run off without end. */
    public static Optional<Curve> of(Law law, int omega, Sample sample) {
        if (sample.size() < Layout.FEWEST_BANDS || sample.totalDeaths() == 0) {
            return Optional.empty();
        }
        Law.Axis axis = new Law.Axis((sample.youngest() + sample.oldest()) / 2, omega);
        Curve start = new Curve(law, axis, law.start(sample.totalDeaths() / sample.totalExposure(), axis));
        return new LawFit(sample).climb(start).filter(Curve::isAdmitted);
    }

    private Optional<Curve> climb(Curve start) {
        Curve curve = start;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Optional<double[]> step = scoringStep(curve);
            if (step.isEmpty()) {
                break;
            }
            if (Arrays.stream(step.get()).allMatch(change -> Math.abs(change) < SMALLEST_STEP)) {
                return Optional.of(curve.moved(step.get(), 1));
            }
            curve = descend(curve, step.get());
        }
        return Optional.empty();
    }

    /** Solves (Σ m ssᵀ) δ = Σ (d − m) s, for expected deaths m and s the gradient of ln μ. */
    private Optional<double[]> scoringStep(Curve curve) {
        double[][] slopes = new double[sample.size()][curve.size()];
        for (int k = 0; k < curve.size(); k++) {
            double[] unit = new double[curve.size()];
            unit[k] = 1;
            Curve up = curve.moved(unit, BUMP);
            Curve down = curve.moved(unit, -BUMP);
            for (int row = 0; row < slopes.length; row++) {
                slopes[row][k] = Math.log(up.rate(sample.band(row)) / down.rate(sample.band(row))) / (2 * BUMP);
            }
        }
        NormalEquations equations = new NormalEquations(Design.of(slopes, 1, 0));
        for (int row = 0; row < slopes.length; row++) {
            double expected = sample.expected(curve, row);
            equations.add(row, new double[][] {{expected}}, new double[] {sample.deaths(row) - expected});
        }
        return equations.factor().map(information -> information.solve(equations.rightSide()));
    }

    private Curve descend(Curve from, double[] step) {
        double allowed = sample.deviance(from) + ROUNDING * sample.totalDeaths();
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            Curve trial = from.moved(step, Math.scalb(1.0, -halvings));
            if (sample.deviance(trial) <= allowed) {
                return trial;
            }
        }
        return from;
    }
}
