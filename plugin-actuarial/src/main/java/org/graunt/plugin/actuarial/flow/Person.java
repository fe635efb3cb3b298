package org.graunt.plugin.actuarial.flow;

import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.mortality.Mortality;

/**
 * One whose death matters to a policy.
 *
 * @param member the position of their population in the pool
 * @param life their age and the year of the valuation
 * @param risk their table, rating and duration
 */
public record Person(int member, Life life, Mortality.Risk risk) {
    @Override
    public int hashCode() {
        return Hashes.of(Hashes.of(life.age(), life.year() + 4096 * member), risk.hashCode());
    }
}
