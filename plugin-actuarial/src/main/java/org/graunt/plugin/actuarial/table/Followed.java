package org.graunt.plugin.actuarial.table;

import java.util.List;
import java.util.Objects;
import org.graunt.api.Valuator.Need;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.graunt.plugin.actuarial.mortality.Mortality.Risk;
import org.jspecify.annotations.Nullable;

/** The standard lives that a life-table figure follows: each chosen age from each chosen year, on one mortality. */
final class Followed {
    final Mortality mortality;

    private final @Nullable List<Integer> years;
    private final Basis basis;

    Followed(@Nullable List<Integer> years, Basis basis, Mortality.@Nullable Options mortality) {
        this.years = years;
        this.basis = basis;
        this.mortality = Mortality.of(mortality);
    }

    /** Those of these ages, or else of the youngest age that has rates. */
    List<Life> lives(@Nullable List<Integer> ages, Scope scope) {
        return Life.each(
                Objects.requireNonNullElseGet(ages, () -> List.of(mortality.youngest(scope))), years, basis, scope);
    }

    Need need(Life life, Scope scope, @Nullable Integer term) {
        return mortality.need(life, Risk.STANDARD, scope, term, 0);
    }

    LifeLine lifeLine(Life life, Scope scope, Surface baseline, @Nullable Integer term, int atLeast) {
        return mortality
                .lifeLine(life, Risk.STANDARD, scope, baseline, term, atLeast)
                .withFiniteForces(baseline);
    }

    List<Need> needs(@Nullable List<Integer> ages, Scope scope, @Nullable Integer term) {
        return lives(ages, scope).stream().map(life -> need(life, scope, term)).toList();
    }

    List<LifeLine> lifeLines(@Nullable List<Integer> ages, Scope scope, Surface baseline, @Nullable Integer term) {
        return lives(ages, scope).stream()
                .map(life -> lifeLine(life, scope, baseline, term, 0))
                .toList();
    }
}
