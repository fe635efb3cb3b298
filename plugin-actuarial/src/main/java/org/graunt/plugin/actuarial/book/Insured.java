package org.graunt.plugin.actuarial.book;

import java.util.Objects;
import org.graunt.plugin.actuarial.flow.Hashes;
import org.graunt.plugin.actuarial.mortality.Mortality;
import org.jspecify.annotations.Nullable;

/**
 * One of the people of a model point.
 *
 * @param age at the valuation
 * @param risk their table, rating and duration
 * @param sex a spouse's, where the table gives it
 */
record Insured(int age, Mortality.Risk risk, @Nullable String sex) {
    @Override
    public int hashCode() {
        return Hashes.of(Hashes.of(age, risk.hashCode()), Objects.hashCode(sex));
    }
}
