package org.graunt.data.assemble;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;
import org.graunt.data.cells.Phrases;
import org.graunt.data.spec.DataSpec;
import org.graunt.numerics.smooth.Ungrouping;

/** Applies {@code data.ungroup}, and says what was estimated. */
public final class SingleAges {
    /** A wider band can hide a bend in the rates, such as their lowest point in childhood. */
    private static final int WIDEST_SAFE_BAND = 5;

    private SingleAges() {}

    /** The experience by single age if the spec asks for that, and otherwise as it is. */
    public static Experience of(Experience data, DataSpec spec, Consumer<String> warn) {
        if (!spec.ungroup() || data.grid().ages().isSingle()) {
            return data;
        }
        Experience single;
        try {
            single = Ungrouping.of(data, Set.copyOf(spec.excludeYears()));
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
}
