package org.graunt.core.results;

import org.graunt.api.data.Span;
import org.jspecify.annotations.Nullable;

/**
 * A row of backtest-summary.csv: how a case's {@link ValueForecast}s did, over those that every case made.
 *
 * @param population null for all populations together
 * @param caseName the case, or the yardstick
 * @param measure as in the forecasts
 * @param ages as in the forecasts
 * @param ahead the years ahead: one, or a range
 * @param forecasts how many forecasts there were
 * @param error the mean of their absolute {@link ValueForecast#error() errors}
 * @param bias the mean of their errors; below zero, people lived longer than was forecast
 * @param coverage the share whose interval held the observed value
 * @param ratio the absolute error over the yardstick's, on the forecasts that it made too; null if it made no error
 */
public record Accuracy(
        @Nullable String population,
        String caseName,
        String measure,
        String ages,
        Span ahead,
        int forecasts,
        double error,
        double bias,
        double coverage,
        @Nullable Double ratio) {}
