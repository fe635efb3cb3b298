package org.graunt.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.core.output.ShownRates;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.RateSpread;
import org.graunt.core.results.ScenarioOutcome;
import org.jspecify.annotations.Nullable;

/** An outcome's data and rates. A block of cells that occurs again is written as the number of its first occurrence. */
final class RateData {
    /** More bands than these cannot be told apart in a fan chart. */
    private static final int MOST_BANDS = 3;

    private final Outcome outcome;
    private final SizeLimit room;
    private final Map<String, Integer> blocks = new HashMap<>();
    private boolean complete = true;

    RateData(Outcome outcome, SizeLimit room) {
        this.outcome = outcome;
        this.room = room;
    }

    /** The data and as many scenarios as fit, the baseline first; null if not even that fits. */
    @Nullable
    Map<String, Object> json() {
        Experience data = outcome.data();
        List<Object> scenarios = new ArrayList<>();
        Map<String, Object> json = new LinkedHashMap<>();
        JsonText observed = room.holds(data.grid().size()
                        + (long) ShownRates.grid(outcome.baseline()).size())
                ? room.admit(List.of(causes(data.deaths(), 0), causes(data.exposure(), 0), causes(outcome.fitted(), 0)))
                : null;
        for (ScenarioOutcome scenario : outcome.scenarios()) {
            JsonText rates = observed == null ? null : room.admit(scenario(scenario, scenarios.isEmpty()));
            if (rates == null) {
                complete = false;
                break;
            }
            scenarios.add(rates);
        }
        if (observed == null || scenarios.isEmpty()) {
            return null;
        }
        json.put("observed", observed);
        json.put("scenarios", scenarios);
        return json;
    }

    /** Whether {@link #json()} had room for every scenario. */
    boolean isComplete() {
        return complete;
    }

    /**
     * The central rates, the net rates or null, and then lower and upper quantiles from the outside in: for a scenario, the total's outermost.
     */
    private List<@Nullable Object> scenario(ScenarioOutcome scenario, boolean baseline) {
        List<@Nullable Object> surfaces = new ArrayList<>();
        ShownRates shown = ShownRates.of(scenario);
        surfaces.add(causes(shown.central(), 0));
        Surface net = scenario.netRates();
        surfaces.add(net == null ? null : causes(net, 0));
        RateSpread spread = shown.spread();
        if (spread != null) {
            List<Surface> quantiles = spread.quantiles();
            int from = baseline ? 0 : scenario.rates().grid().causeCount();
            for (int band = 0; band < Math.min(baseline ? MOST_BANDS : 1, quantiles.size() / 2); band++) {
                surfaces.add(causes(quantiles.get(band), from));
                surfaces.add(causes(quantiles.get(quantiles.size() - 1 - band), from));
            }
        }
        return surfaces;
    }

    private List<@Nullable Object> causes(Surface surface, int from) {
        List<@Nullable Object> causes = new ArrayList<>(Collections.nCopies(from, null));
        for (int cause = from; cause < surface.grid().causeCount(); cause++) {
            String code = SurfaceCode.of(surface, cause);
            Integer earlier = blocks.putIfAbsent(code, blocks.size());
            causes.add(earlier == null ? new JsonText("\"".concat(code).concat("\"")) : earlier);
        }
        return causes;
    }
}
