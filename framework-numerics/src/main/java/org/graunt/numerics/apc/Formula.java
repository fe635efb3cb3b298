package org.graunt.numerics.apc;

import java.util.List;
import org.graunt.api.data.AgeBand;
import org.jspecify.annotations.Nullable;

/**
 * The terms and constraints of a model, before it meets any data.
 *
 * @param cohorts null if there is no cohort effect
 * @param cohortDegree the degree of the polynomial that the cohort effect is free of, or {@link #UNCONSTRAINED}
 */
record Formula(
        String name,
        boolean hasLevels,
        List<Period> periods,
        @Nullable CohortProcess cohorts,
        int cohortDegree) {
    static final int UNCONSTRAINED = -1;

    boolean hasCohorts() {
        return cohorts != null;
    }

    /** An open band has no one age to give to a function of age, so it has a level even if no other band does. */
    boolean hasLevelAt(AgeBand band) {
        return hasLevels || band.open();
    }

    List<Period> fixedPeriods() {
        return periods.stream().filter(period -> !period.loading.isFree()).toList();
    }

    boolean hasFreeLoading() {
        return periods.stream().anyMatch(period -> period.loading.isFree());
    }

    Formula withoutFreeLoading() {
        return new Formula(name, hasLevels, fixedPeriods(), cohorts, cohortDegree);
    }

    /** Whether only the shape of a free loading tells a trend along cohorts from a trend in time. */
    boolean hasRidges() {
        return hasFreeLoading() && hasCohorts() && cohortDegree == 0;
    }

    /** A period index and its loading. */
    record Period(String name, AgeLoading loading) {
        /** The name under which a free loading is reported. */
        String loadingName() {
            return name.startsWith("kappa") ? "beta" + name.substring("kappa".length()) : "beta-" + name;
        }
    }
}
