package org.graunt.core.backtest;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.core.manifest.BacktestKeys;
import org.graunt.core.manifest.Case;

/** The origins that a case's keys ask for. */
final class Origins {
    /** The years that the first fit sees when only a step is given. */
    private static final int FIRST_FIT = 15;

    private Origins() {}

    /** In order, for data in these years. Those that the user lists may lie outside them. */
    static List<Integer> of(Case spec, Span years) {
        BacktestKeys keys = spec.backtest();
        Integer step = keys.step();
        if (!keys.origins().isEmpty()) {
            int first = Collections.min(keys.origins());
            return keys.origins().stream()
                    .filter(origin -> step == null || (origin - first) % step == 0)
                    .distinct()
                    .sorted()
                    .toList();
        }
        if (step == null) {
            return Stream.of(4, 2, 0)
                    .map(back -> years.last() - keys.horizon() - back)
                    .toList();
        }
        List<Integer> origins = IntStream.iterate(
                        years.first() + FIRST_FIT - 1, origin -> origin < years.last(), origin -> origin + step)
                .filter(origin -> !keys.excludeYears().contains(origin)
                        && !spec.excludedYears().contains(origin))
                .boxed()
                .toList();
        if (origins.isEmpty()) {
            throw new InputException(spec.place("backtest.step") + ": data for " + years + " has no origin with "
                    + FIRST_FIT + " years to fit and one to score; give backtest.origins");
        }
        return origins;
    }
}
