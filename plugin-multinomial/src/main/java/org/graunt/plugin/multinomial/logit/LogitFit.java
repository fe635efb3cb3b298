package org.graunt.plugin.multinomial.logit;

import java.util.Set;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.plugin.multinomial.estimation.Estimation;
import org.graunt.plugin.multinomial.formula.LogOdds;
import org.jspecify.annotations.Nullable;

/**
 * A multinomial logit, which the projector {@code trend} carries on.
 *
 * @param estimation how it was estimated; null for given coefficients
 */
record LogitFit(
        Experience experience,
        Surface fitted,
        Findings findings,
        LogOdds logOdds,
        @Nullable Estimation estimation) implements Fit {

    /** What the two forms of the model have in common. */
    interface Source extends Model {
        @Override
        default Class<? extends Fit> fitType() {
            return LogitFit.class;
        }

        @Override
        default String defaultProjector() {
            return "trend";
        }

        @Override
        default Set<Trait> traits() {
            return Set.of(Trait.CRUDE_ONLY);
        }
    }
}
