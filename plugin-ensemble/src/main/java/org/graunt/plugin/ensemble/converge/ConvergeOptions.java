package org.graunt.plugin.ensemble.converge;

import java.util.Map;
import java.util.Objects;
import org.graunt.api.Projector;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.numerics.series.LongTermRates;
import org.graunt.plugin.ensemble.filter.TrendPrior;
import org.jspecify.annotations.Nullable;

/** The options of {@code converge}. */
public record ConvergeOptions(
        @Option(
                value = "The yearly improvement that holds in the end: one rate, a rate or rates by age for each cause"
                        + " ('rest' for the others), or a table with the columns cause, age, sex and rate. A rate for no age"
                        + " holds to 75 and tapers to nothing at 105.",
                orElse = "" + TrendPrior.LONG_TERM_RATE,
                min = -LongTermRates.WIDEST,
                max = LongTermRates.WIDEST)
        Either<Double, Either<Map<String, Either<Double, Map<String, Double>>>, InputTable>> longTermRate,

        @Option(
                value = "How the improvement moves there: along a cubic, by age and by cohort, or by a share of the gap"
                        + " each year.",
                orElse = "cubic")
        Shape shape,

        @Option(
                value = "The years after which each age has the long-term rate; if left out, 10 for cubic and 25 for"
                        + " geometric.",
                min = 1,
                max = 100)
        @Nullable
        Integer years,

        @Option(value = "For cubic: the years after which each cohort has it; 20 if left out.", min = 1, max = 100)
        @Nullable
        Integer cohortYears,

        @Option(
                value = "For cubic: the share of the improvement that follows cohorts and not ages; 0.5 if left out.",
                min = 0,
                max = 1)
        @Nullable
        Double cohortShare,

        @Option(
                value = "For geometric: the share of the gap that is left after a year; 0.8 if left out.",
                min = 0,
                max = 1)
        @Nullable
        Double persistence,

        @Option(
                value =
                        "What an improvement is the yearly fall of: the death rate, or the probability of death q, as in"
                                + " the MP scales.",
                orElse = "rate")
        Measure improvementOf,

        @Option("The first improvement: the fit's latest, or that of a weighted trend through its last years. If left"
                + " out, latest for given rates and for smooth with a given smoothing of years, and else trend.")
        @Nullable
        Start start,

        @Option(value = "The number of years through which that trend is drawn.", orElse = "12", min = 2, max = 100)
        int trendYears,

        @Option(
                value = "Start so many years before the last, whose smoothed rates are the least sure.",
                orElse = "0",
                min = 0,
                max = 20)
        int stepBack,

        @Option(
                value = "The level to start from: the fitted rates, the observed ones, or the end of that trend.",
                orElse = "fitted")
        Level jumpOff,

        @Option(
                value = "Keep the years of a shock out of the start, and start before them if they are the last.",
                orElse = "true")
        boolean excludeShocks,

        @Option("The projector whose deviations from its own central path make the random paths. If left out, the"
                + " model's own; where that has none, those of the model auto on the same data.")
        @Nullable
        Projector paths) {

    /** Refuses an option of the other shape. */
    public ConvergeOptions {
        if (shape == Shape.CUBIC && persistence != null) {
            throw new InputException(
                    "persistence belongs to the geometric shape; add shape: geometric, or leave it out");
        }
        if (shape == Shape.GEOMETRIC && (cohortYears != null || cohortShare != null)) {
            throw new InputException(
                    "cohort-years and cohort-share belong to the cubic shape; leave them out, or set shape: cubic");
        }
    }

    /** The defaults are the SOA's for the cubic, and the US Social Security's for the geometric shape. */
    Convergence convergence() {
        return shape == Shape.CUBIC
                ? new Convergence.Cubic(
                        Objects.requireNonNullElse(years, 10),
                        Objects.requireNonNullElse(cohortYears, 20),
                        Objects.requireNonNullElse(cohortShare, 0.5))
                : new Convergence.Geometric(
                        Objects.requireNonNullElse(years, 25), Objects.requireNonNullElse(persistence, 0.8));
    }

    /** How the improvement moves to the long-term rate. */
    public enum Shape {
        CUBIC,
        GEOMETRIC
    }

    /** What an improvement is the yearly fall of. A cause's q is that of the cause acting alone, 1 − exp(−rate). */
    public enum Measure {
        RATE,
        Q;

        /** Where rising mortality would take q to 1, it stops here. */
        private static final double HIGHEST_Q = 1 - 1e-9;

        double ofRate(double rate) {
            return this == RATE ? rate : -Math.expm1(-rate);
        }

        double toRate(double value) {
            return this == RATE ? value : -Math.log1p(-Math.min(HIGHEST_Q, value));
        }
    }

    /** Where the first improvement comes from. */
    public enum Start {
        LATEST,
        TREND
    }

    /** The level from which the projection starts. */
    public enum Level {
        FITTED,
        OBSERVED,
        TREND
    }
}
