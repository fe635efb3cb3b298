package org.graunt.plugin.ensemble.trend;

import java.util.Map;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.numerics.series.LongTermAssumption;
import org.graunt.numerics.series.LongTermRates;
import org.graunt.plugin.ensemble.filter.TrendPrior;

/** Carries local trends on under their own dynamics. */
public final class TrendProjector implements Projector {
    public static final String ID = "local-trend";

    private final LongTermAssumption longTerm;

    public TrendProjector(Options options) {
        longTerm = LongTermAssumption.of(options.longTermRate(), TrendPrior.LONG_TERM_RATE);
    }

    @Override
    public void check(Experience experience) {
        longTerm.ofMembers(experience);
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        return new TrendProjection((TrendFit) fit, horizon, longTerm.ofMembers(fit.experience()));
    }

    @Override
    public Class<? extends Fit> fitType() {
        return TrendFit.class;
    }

    /** The options of the projector {@code local-trend}. */
    public record Options(
            @Option(
                    value =
                            "The yearly fall in log rates to which a cause's drift tends, half-way in 34 years: one rate,"
                                    + " a rate or rates by age for each cause ('rest' for the others), or a table with the"
                                    + " columns cause, age, sex and rate. A rate for no age holds to 75 and tapers to nothing at 105.",
                    orElse = "" + TrendPrior.LONG_TERM_RATE,
                    min = -LongTermRates.WIDEST,
                    max = LongTermRates.WIDEST)
            Either<Double, Either<Map<String, Either<Double, Map<String, Double>>>, InputTable>> longTermRate) {}
}
