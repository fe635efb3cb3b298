package org.graunt.plugin.multinomial.logit;

import java.util.List;
import java.util.Set;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Findings;
import org.graunt.plugin.multinomial.estimation.Estimation;
import org.graunt.plugin.multinomial.formula.LogOdds;
import org.jspecify.annotations.Nullable;

/**
 * One population's multinomial logit.
 *
 * @param estimation how it was estimated; null for given coefficients
 */
record LogitFit(
        Experience experience,
        Surface fitted,
        Findings findings,
        LogOdds logOdds,
        @Nullable Estimation estimation) {

    /** What the two forms of the model have in common. Each fits a pool's members as it would fit them alone. */
    interface Source extends Model {
        void checkOne(Experience experience);

        LogitFit fitOne(Experience experience);

        default LogitFit refitOne(Experience experience, LogitFit start) {
            return fitOne(experience);
        }

        @Override
        default void check(Experience experience) {
            Members.forEach(experience, this::checkOne);
        }

        @Override
        default Fit fit(Experience experience, Randomness random) {
            return new PooledLogitFit(Members.of(experience), Members.map(experience, (own, member) -> fitOne(own)));
        }

        @Override
        default Fit refit(Experience experience, Fit start, Randomness random) {
            List<LogitFit> before = ((PooledLogitFit) start).fits();
            return new PooledLogitFit(
                    Members.of(experience),
                    Members.map(experience, (own, member) -> refitOne(own, before.get(member))));
        }

        @Override
        default Class<? extends Fit> fitType() {
            return PooledLogitFit.class;
        }

        @Override
        default String defaultProjector() {
            return "trend";
        }

        @Override
        default Set<Trait> traits() {
            return Set.of(Trait.CRUDE_ONLY, Trait.POOLS);
        }
    }
}
