package org.graunt.data.assemble;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.data.cells.Phrases;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.numerics.smooth.Ungrouping;

/** Applies {@code data.ungroup}, and says what was estimated. */
public final class SingleAges {
    /** A wider band can hide a bend in the rates, such as their lowest point in childhood. */
    private static final int WIDEST_SAFE_BAND = 5;

    private SingleAges() {}

    /** The experience by single age if the spec asks for that, and otherwise as it is. */
    static Experience of(Experience data, DataSpec spec, Consumer<String> warn) {
        if (!spec.ungroup() || data.grid().ages().isSingle()) {
            return data;
        }
        Experience single;
        try {
            single = Ungrouping.of(data, spec.unusualYears());
        } catch (InputException e) {
            throw e.at("data.ungroup");
        }
        List<AgeBand> doubtful = data.grid().ages().bands().stream()
                .filter(band -> band.width() > WIDEST_SAFE_BAND || (band.first() == 0 && band.width() > 1))
                .toList();
        warn.accept("age bands are spread over single ages, by 'data.ungroup'; those are estimates without noise of"
                + " their own, so deviance, AIC and BIC cannot be compared with those of counted ages"
                + (doubtful.isEmpty() ? "" : "; within " + Phrases.list(doubtful) + " they are rough"));
        return single;
    }

    /** The same for figures that are to be described or written. Those that are passed in are used up. */
    public static SummedFigures of(
            SummedFigures tally, PopulationParts parts, FigureStore store, DataSpec spec, Consumer<String> warn) {
        Experience single = of(ExperienceCheck.of(tally, parts, store, warn), spec, warn);
        Grid grid = single.grid();
        double[] deaths = single.deaths().toArray();
        double[] exposure = new double[grid.ageCount() * grid.yearCount()];
        Arrays.fill(exposure, Double.NaN);
        for (int i = 0; i < deaths.length; i++) {
            if (single.exposure().get(i) > 0) {
                exposure[i % exposure.length] = single.exposure().get(i);
            } else {
                deaths[i] = Double.NaN;
            }
        }
        return new SummedFigures(tally.population(), grid, deaths, exposure, new double[0], tally.revisions());
    }
}
