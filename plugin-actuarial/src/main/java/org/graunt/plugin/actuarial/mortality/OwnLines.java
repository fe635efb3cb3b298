package org.graunt.plugin.actuarial.mortality;

import org.graunt.api.Valuator.Need;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.jspecify.annotations.Nullable;

/**
 * The life line of a life without a table. The baseline's central rates stand in for one: those of each year, or those
 * of the base year if the improvement is not the model's.
 */
record OwnLines(
        AssumedRates rates, Life life, Grid grid, @Nullable Integer term, int atLeast) {
    Need need() {
        Need own = term == null ? life.needForLife(grid, Math.max(atLeast, 1)) : life.need(grid, term);
        if (!rates.followsModel()) {
            BaseYear.require(rates.baseYear(), grid.years());
            rates.requireScales(life.year());
        }
        int shift = rates.ageShift();
        Span ages = new Span(
                own.ages().first() + Math.min(shift, 0),
                Math.min(Span.UNBOUNDED, own.ages().last() + Math.max(shift, 0)));
        return new Need(ages, own.years());
    }

    LifeLine lifeLine(Surface baseline, Loading loading) {
        int openAge = grid.ages().last() - Math.min(rates.ageShift(), 0);
        LifeLine own = term == null
                ? LifeLine.forLife(life, grid, Math.max(atLeast, openAge - life.age()))
                : LifeLine.of(life, grid, term);
        boolean sameBands = rates.followsModel() && rates.ageShift() == 0;
        if (sameBands && loading.changesNothing()) {
            return own;
        }
        double[] factors = own.forces(baseline);
        for (int k = 0; k < factors.length; k++) {
            double force = loading.applyTo(force(baseline, own, k));
            if (factors[k] == 0 && force > 0) {
                throw new InputException("the population's rate is 0 at age " + (life.age() + k) + " in "
                        + life.yearAfter(k) + ", so it cannot be scaled; give a table, or a model with smooth rates");
            }
            factors[k] = factors[k] == 0 ? loading.multiplier() * loading.rating() : force / factors[k];
        }
        return sameBands ? own.times(factors) : own.times(factors, openAge);
    }

    private double force(Surface baseline, LifeLine own, int k) {
        int band = grid.ages().indexOf(life.age() + k + rates.ageShift());
        if (rates.followsModel()) {
            return baseline.total(band, own.yearAt(k));
        }
        double base = baseline.total(band, rates.baseYear() - grid.years().first());
        return ConstantForce.force(
                rates.improved(ConstantForce.deathProbability(base, 1), life.age() + k, life.yearAfter(k)), 1);
    }
}
