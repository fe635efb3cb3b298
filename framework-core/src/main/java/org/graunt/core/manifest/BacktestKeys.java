package org.graunt.core.manifest;

import java.util.List;
import org.graunt.api.option.Option;
import org.jspecify.annotations.Nullable;

/** The manifest's {@code backtest}. */
public record BacktestKeys(
        @Option(
                value =
                        "The last year that each fit may see. Left out, with no step: the latest year that leaves room for the horizon, and 2 and 4 years before it.",
                orElse = "[]")
        List<Integer> origins,

        @Option(
                value =
                        "Takes an origin every so many years, from the first of origins. Without origins, they run from the data's 15th year to its last but one, and pass over excluded years.",
                min = 1,
                max = 100)
        @Nullable
        Integer step,

        @Option(value = "How many years after each origin are scored.", orElse = "5", min = 1, max = 100)
        int horizon,

        @Option(
                value = "The probability of the predictive intervals that are scored.",
                orElse = "0.9",
                min = 0.1,
                max = 0.999)
        double level,

        @Option(
                value = "Years that are not scored, such as those of a pandemic. The fits still see them.",
                orElse = "[]")
        List<Integer> excludeYears,

        @Option(value = "Whether backtest-ages.csv is written, with the scores at each age.", orElse = "false")
        boolean byAge,

        @Option(value = "The annuity that is scored.", orElse = "{}")
        Annuity annuity) {

    /** The manifest's {@code backtest.annuity}. */
    public record Annuity(
            @Option(
                    value =
                            "The age in the year after the origin. Left out: 65, or the data's first age if it has no closed band with 65.",
                    min = 0,
                    max = 120)
            @Nullable
            Integer age,

            @Option(value = "The yearly rate of interest.", orElse = "0.03", min = -0.1, max = 0.5)
            double interest) {}
}
