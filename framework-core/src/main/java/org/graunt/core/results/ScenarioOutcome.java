package org.graunt.core.results;

import java.io.Serializable;
import java.util.List;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's results.
 *
 * @param name its name in the manifest, or {@link #BASELINE}
 * @param rates central crude rates in the fitted and projected years
 * @param spread their distribution, if they were simulated and {@code output.rate-intervals} is not false
 * @param totalSpread that of {@link #totalRates()}, since quantiles do not add up over causes
 * @param figures what the valuators found
 * @param cashFlows those of the valuations that give any
 * @param netRates {@code rates} as the dependence structure turns them into net rates, if {@code output.net-rates} asks
 */
public record ScenarioOutcome(
        String name,
        Surface rates,
        @Nullable RateSpread spread,
        @Nullable RateSpread totalSpread,
        List<Figure> figures,
        List<CashFlowYear> cashFlows,
        @Nullable Surface netRates)
        implements Serializable {
    /** The name of the unshocked scenario. */
    public static final String BASELINE = "baseline";

    /** A scenario's results without cash flows or net rates. */
    public ScenarioOutcome(
            String name,
            Surface rates,
            @Nullable RateSpread spread,
            @Nullable RateSpread totalSpread,
            List<Figure> figures) {
        this(name, rates, spread, totalSpread, figures, List.of(), null);
    }

    /** The central rates summed over causes, as the one cause {@code total}. */
    public Surface totalRates() {
        Grid grid = rates.grid();
        return Surface.of(
                new Grid(List.of(Grid.TOTAL), grid.ages(), grid.years()), (cause, age, year) -> rates.total(age, year));
    }

    /** A valuation's main figure; refused if it has several, as it does for a list of ages or years. */
    public Figure value(String valuation) {
        return values().value(valuation);
    }

    /** Its figures and cash flows, without the rates. */
    public ScenarioValues values() {
        return new ScenarioValues(name, figures, cashFlows);
    }
}
