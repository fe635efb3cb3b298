package org.graunt.core.backtest;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.core.job.Progress;
import org.graunt.core.pipeline.PortableJob;
import org.graunt.core.pipeline.Unit;
import org.graunt.core.results.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The unit of a backtest: one {@link Trial}.
 *
 * @param measured the positions of the members for which it also makes the {@link Yardstick}'s forecast
 * @param yardstick the name of that forecast
 */
record TrialUnit(PortableJob portable, int origin, Set<Integer> measured, String yardstick)
        implements Unit<TrialUnit.Result> {
    private Trial trial() {
        return new Trial(portable.job(), origin);
    }

    @Override
    public int work() {
        return trial().paths();
    }

    @Override
    public int atOnce(int threads) {
        return threads;
    }

    @Override
    public Result run(Progress progress) {
        Trial trial = trial();
        try {
            return new Result(
                    trial.run(progress),
                    measured.stream()
                            .collect(Collectors.toMap(
                                    Function.identity(), member -> Yardstick.forecast(trial, member, yardstick))),
                    null);
        } catch (RuntimeException e) {
            return new Result(null, Map.of(), trial.job().failure(e));
        }
    }

    /** The trial's scores and the yardstick's forecasts by member, or why there are none. */
    record Result(
            Trial.@Nullable Result scored,
            Map<Integer, Yardstick.Forecast> yardsticks,
            @Nullable Failure failure) implements Serializable {}
}
