package org.graunt.plugin.statespace.projector;

import java.util.Arrays;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Surface;
import org.graunt.api.option.Option;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.series.IndexProjection;
import org.graunt.numerics.series.JumpOff;
import org.graunt.plugin.statespace.model.StateSpaceFit;
import org.graunt.plugin.statespace.state.Observations;

/** The projector {@code state-space}. */
public final class StateSpaceProjector implements Projector {
    /** Where a log rate's standard deviation passes this, the paths' mean is over 1.65 times the central rate. */
    private static final double WIDE = 1;

    /** A force of mortality that leaves e^−100 of the lives after a year. */
    private static final int CERTAIN_DEATH = 100;

    private final Options options;

    public StateSpaceProjector(Options options) {
        this.options = options;
    }

    @Override
    public Class<? extends Fit> fitType() {
        return StateSpaceFit.class;
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        StateSpaceFit states = (StateSpaceFit) fit;
        Observations data = states.data();
        double[] last = states.estimation().posterior().mean(data.years - 1);
        double[][] covariance = states.estimation().posterior().covariance(data.years - 1);
        StateForecast forecast = new StateForecast(
                states.estimation().parameters().dynamics(),
                last,
                options.stateUncertainty ? covariance : Matrices.identity(last.length, 0));

        Findings.Builder findings = Findings.builder();
        for (int state = 0; state < data.states; state++) {
            int drift = data.states + state;
            findings.parameter(
                    states.names().label("drift", state).is(last[drift], Math.sqrt(covariance[drift][drift])));
        }
        double[][][] ahead = forecast.covariances(horizon);
        boolean wide = warnOfWidePaths(states, ahead, findings);
        int years = Math.min(horizon, options.correlationYears);
        Surface central = new IndexProjection(states, years, options.jumpOff, forecast, Findings.NONE).central();
        new ImpliedCorrelations(states, central, Arrays.copyOf(ahead, years))
                .report(options.correlationBands, findings);
        Projection projection = new IndexProjection(states, horizon, options.jumpOff, forecast, findings.build());
        return wide ? new Capped(projection) : projection;
    }

    /** Says whether it warned. */
    private static boolean warnOfWidePaths(StateSpaceFit fit, double[][][] ahead, Findings.Builder findings) {
        double[] beta = fit.estimation().parameters().beta();
        for (int h = 0; h < ahead.length; h++) {
            for (int series = 0; series < beta.length; series++) {
                int state = fit.data().stateOf[series];
                if (beta[series] * beta[series] * ahead[h][state][state] > WIDE * WIDE) {
                    Label label = fit.names().ofSeries("", series);
                    findings.warning("shocks to the drift add up: from "
                            + (fit.experience().grid().years().last() + h + 1)
                            + " the log rate of " + label.cause() + " at age " + label.age()
                            + " has a standard deviation above 1, and means over random paths are led by extreme ones"
                            + " (whose rates are capped at " + CERTAIN_DEATH + ");"
                            + " read their quantiles, or use projector: random-walk");
                    return true;
                }
            }
        }
        return false;
    }

    /** Keeps wide paths from overflowing. */
    private record Capped(Projection free) implements Projection {
        @Override
        public Surface central() {
            return free.central();
        }

        @Override
        public Surface path(Randomness random) {
            Surface rates = free.path(random);
            return Surface.of(rates.grid(), (c, a, y) -> Math.min(CERTAIN_DEATH, rates.get(c, a, y)));
        }

        @Override
        public Findings findings() {
            return free.findings();
        }
    }

    /** Its options. */
    public record Options(
            @Option(value = JumpOff.HELP, orElse = "fitted") JumpOff jumpOff,

            @Option(
                    value = "Whether each path draws the last year's level and drift from their estimated law.",
                    orElse = "true")
            boolean stateUncertainty,

            @Option(
                    value = "The projected years over which deaths are summed for the correlations between causes.",
                    orElse = "5",
                    min = 1,
                    max = 30)
            int correlationYears,

            @Option(
                    value = "The width in years of the age bands for the correlations between causes.",
                    orElse = "10",
                    min = 1,
                    max = 150)
            int correlationBands) {}
}
