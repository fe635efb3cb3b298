package org.graunt.numerics.apc;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.data.AgeBand;
import org.graunt.numerics.terms.Link;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a model, before it meets any data.
 *
 * @param cohort the age loading of the cohort effect; null if there is none
 */
record Formula(
        String name,
        Link link,
        boolean hasLevels,
        List<Period> periods,
        @Nullable AgeLoading cohort) {
    boolean hasCohorts() {
        return cohort != null;
    }

    /** An open band has no one age to give to a function of age, so it has a level even if no other band does. */
    boolean hasLevelAt(AgeBand band) {
        return hasLevels || band.open();
    }

    List<Period> fixedPeriods() {
        return periods.stream().filter(period -> !period.loading.isFree()).toList();
    }

    List<Period> freePeriods() {
        return periods.stream().filter(period -> period.loading.isFree()).toList();
    }

    boolean hasFreeCohortLoading() {
        return cohort != null && cohort.isFree();
    }

    boolean hasFreeLoading() {
        return hasFreeCohortLoading() || !freePeriods().isEmpty();
    }

    /** The formula with one free loading fewer: a constant for the cohort effect's, or else without the last free term. */
    Formula simpler() {
        if (hasFreeCohortLoading()) {
            return new Formula(name, link, hasLevels, periods, AgeLoading.constant());
        }
        List<Period> fewer = new ArrayList<>(periods);
        fewer.remove(freePeriods().get(freePeriods().size() - 1));
        return new Formula(name, link, hasLevels, fewer, cohort);
    }

    /** A period index and its loading. */
    record Period(String name, AgeLoading loading) {
        /** The name under which a free loading is reported. */
        String loadingName() {
            return name.startsWith("kappa") ? "beta" + name.substring("kappa".length()) : "beta-" + name;
        }
    }
}
