package org.graunt.core.results;

import java.util.List;

/**
 * A backtest.
 *
 * @param scores the scores of the death rates
 * @param ranking the cases from best to worst, by deviance
 * @param record the record of the run
 * @param sameCells whether all cases were scored on the same cells, without which the ranking compares nothing
 * @param values each forecast of life expectancy and of the annuity, the yardstick's too, beside what was observed
 * @param accuracy their summaries by case and years ahead
 * @param byAge the scores of the death rates at each age, for the cases that ask for them
 */
public record Backtest(
        List<Score> scores,
        List<Standing> ranking,
        RunRecord record,
        boolean sameCells,
        List<ValueForecast> values,
        List<Accuracy> accuracy,
        List<AgeScores> byAge) {

    /** A backtest of death rates alone. */
    public Backtest(List<Score> scores, List<Standing> ranking, RunRecord record) {
        this(scores, ranking, record, true, List.of(), List.of(), List.of());
    }
}
