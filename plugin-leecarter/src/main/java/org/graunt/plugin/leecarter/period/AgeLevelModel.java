package org.graunt.plugin.leecarter.period;

import java.util.Set;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.numerics.terms.AgePeriodFit;
import org.graunt.numerics.terms.DataSufficiency;
import org.jspecify.annotations.Nullable;

/** A model with a level for each cause and age, whose fit and refit differ only in where they start. */
interface AgeLevelModel extends Model {
    /** Fits data that has passed {@link #check}, from an earlier fit's estimates if there are any. */
    AgePeriodFit fitFrom(Experience experience, @Nullable AgePeriodFit start);

    @Override
    default void check(Experience experience) {
        DataSufficiency.requireEveryAge(experience);
    }

    @Override
    default Set<Trait> traits() {
        return Set.of(Trait.POOLS);
    }

    @Override
    default Fit fit(Experience experience, Randomness random) {
        check(experience);
        return fitFrom(experience, null);
    }

    @Override
    default Fit refit(Experience experience, Fit start, Randomness random) {
        return fitFrom(experience, start instanceof AgePeriodFit earlier ? earlier : null);
    }
}
