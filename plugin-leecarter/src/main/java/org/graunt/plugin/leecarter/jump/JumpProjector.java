package org.graunt.plugin.leecarter.jump;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.series.IndexDynamics;
import org.graunt.numerics.series.IndexProjection;
import org.graunt.numerics.series.JumpOff;

/** Projects a {@link JumpFit} by its own two independent random walks, with new jumps on the random paths. */
public final class JumpProjector implements Projector {
    private final Options options;

    public JumpProjector(Options options) {
        this.options = options;
    }

    @Override
    public Class<? extends Fit> fitType() {
        return JumpFit.class;
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        JumpFit estimated = (JumpFit) fit;
        JumpTerms jumps = estimated.jumps().scaled(options.frequency(), options.severity());
        if (jumps.probability() > 1) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "frequency %s times the fitted jump probability %.4f is above 1; it can be at most %.2f",
                    options.frequency(),
                    estimated.jumps().probability(),
                    Math.floor(100 / estimated.jumps().probability()) / 100));
        }
        Walks walks = new Walks(estimated, options.driftUncertainty());
        Findings.Builder findings = Findings.builder();
        walks.report(findings);
        return new IndexProjection(estimated.toProjectWith(jumps), horizon, options.jumpOff(), walks, findings.build());
    }

    private static final class Walks implements IndexDynamics {
        private final JumpFit fit;
        private final boolean driftUncertainty;
        private final int lastYear;
        private final int yearsBehind;
        private final double rootLength;

        Walks(JumpFit fit, boolean driftUncertainty) {
            this.fit = fit;
            this.driftUncertainty = driftUncertainty;
            int[] known = fit.indices().get(0).knownYears();
            lastYear = known[known.length - 1];
            yearsBehind = fit.experience().grid().years().last() - lastYear;
            rootLength = Math.sqrt(lastYear - known[0]);
        }

        void report(Findings.Builder findings) {
            for (int f = 0; f < fit.walks().size(); f++) {
                JumpFit.Walk walk = fit.walks().get(f);
                String name = fit.indices().get(f).label().name();
                findings.parameter(Label.of("drift-" + name).is(walk.drift(), walk.volatility() / rootLength))
                        .parameter(Label.of("volatility-" + name).is(walk.volatility()));
            }
        }

        @Override
        public double[][] central(int horizon) {
            return courses(horizon, () -> 0);
        }

        @Override
        public double[][] path(int horizon, RandomGenerator random) {
            return courses(horizon, random::nextGaussian);
        }

        /** Draws year by year, so that a longer horizon extends a path and does not change it. */
        private double[][] courses(int horizon, DoubleSupplier normal) {
            List<JumpFit.Walk> walks = fit.walks();
            double[] drift = new double[walks.size()];
            double[] level = new double[walks.size()];
            for (int f = 0; f < drift.length; f++) {
                double error = walks.get(f).volatility() / rootLength * normal.getAsDouble();
                drift[f] = walks.get(f).drift() + (driftUncertainty ? error : 0);
                level[f] = fit.indices().get(f).at(lastYear);
            }
            double[][] future = new double[drift.length][horizon];
            for (int h = -yearsBehind; h < horizon; h++) {
                for (int f = 0; f < drift.length; f++) {
                    level[f] += drift[f] + walks.get(f).volatility() * normal.getAsDouble();
                    future[f][Math.max(h, 0)] = level[f];
                }
            }
            return future;
        }
    }

    public record Options(
            @Option(
                    value = "Multiplies the yearly probability of a jump; 0 means no more jumps.",
                    orElse = "1",
                    min = 0)
            double frequency,

            @Option(
                    value =
                            "Multiplies each jump in the log rate; at 0.5 a jump that would quadruple a rate doubles it.",
                    orElse = "1",
                    min = 0,
                    max = 10)
            double severity,

            @Option(
                    value =
                            "Start from the rates observed in the last year without a jump, or from the fitted rates without the jump.",
                    orElse = "observed")
            JumpOff jumpOff,

            @Option(
                    value = "Let each random path draw its own drifts from their sampling distribution.",
                    orElse = "true")
            boolean driftUncertainty) {}
}
