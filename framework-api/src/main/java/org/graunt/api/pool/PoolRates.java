package org.graunt.api.pool;

import java.util.List;
import java.util.function.Supplier;
import org.graunt.api.Randomness;
import org.graunt.api.data.Surface;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's crude rates on one path, for each of the {@link PoolScope#members()}.
 *
 * @param rates the scenario's
 * @param baseline the unshocked rates on the same path
 * @param random numbers for a valuation's own chance events, or null on the central path. They are the same for every
 *     member, scenario and valuation on a path, so a valuation branches them by what is to differ.
 * @param lastRandomYear the last calendar year in which chance may act, after which only expectations count; {@link
 *     #RUN_OFF} if there is none
 * @param centralRates the scenario's rates on the central path
 * @param runOff on a path of the one-year view, makes the run-off path that has the same first year and {@code random}, for a
 *     valuation that wants both views; otherwise null
 */
public record PoolRates(
        List<Surface> rates,
        List<Surface> baseline,
        @Nullable Randomness random,
        int lastRandomYear,
        List<Surface> centralRates,
        @Nullable Supplier<PoolRates> runOff) {

    /** The {@link #lastRandomYear()} of a path that is random to its end. */
    public static final int RUN_OFF = Integer.MAX_VALUE;

    /** A path on its own, whose rates are also taken as the central ones. */
    public PoolRates(List<Surface> rates, List<Surface> baseline, @Nullable Randomness random, int lastRandomYear) {
        this(rates, baseline, random, lastRandomYear, rates, null);
    }

    /** The central path. */
    public static PoolRates central(List<Surface> rates, List<Surface> baseline) {
        return new PoolRates(rates, baseline, null, RUN_OFF);
    }

    /** The rates of a population that is not pooled, with no random numbers. */
    public static PoolRates of(Surface rates, Surface baseline) {
        return central(List.of(rates), List.of(baseline));
    }
}
