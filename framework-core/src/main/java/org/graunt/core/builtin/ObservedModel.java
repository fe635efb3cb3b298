package org.graunt.core.builtin;

import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.numerics.rates.ObservedRates;

/** The data's own rates, which its projector {@code level} holds at the last year's. */
final class ObservedModel implements Model {
    @Override
    public Fit fit(Experience experience, Randomness random) {
        Grid grid = experience.grid();
        Findings.Builder findings = Findings.builder();
        int perCause = grid.ageCount() * grid.yearCount();
        long gaps = grid.size();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            long cells = IntStream.range(cause * perCause, (cause + 1) * perCause)
                    .filter(i -> experience.exposure().get(i) > 0)
                    .count();
            findings.estimation(grid.causes().get(cause), (double) cells, 0, true);
            gaps -= cells;
        }
        if (gaps > 0) {
            findings.warning("the model 'observed' has no rate of its own in " + gaps
                    + " cells; they are bridged between the years on either side, or hold the nearest year's rate");
        }
        return new Rates(experience, ObservedRates.filled(experience), findings.build());
    }

    @Override
    public void check(Experience experience) {
        ObservedRates.filled(experience);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.NO_TREND, Trait.POOLS, Trait.NEEDS_NO_EXPOSURE);
    }

    @Override
    public Class<? extends Fit> fitType() {
        return Rates.class;
    }

    @Override
    public String defaultProjector() {
        return "level";
    }

    private record Rates(Experience experience, Surface fitted, Findings findings) implements Fit {}
}
