package org.graunt.plugin.actuarial.book;

import java.util.Objects;
import org.graunt.plugin.actuarial.flow.Hashes;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Sums;
import org.jspecify.annotations.Nullable;

/**
 * Policies of one line of business with the same people and terms.
 *
 * @param line their line of business
 * @param holder who holds each
 * @param spouse the second life, if there is one
 * @param contract their terms, counted from the valuation
 * @param sums their sizes, added up
 * @param rows how many rows of the user's table they come from
 */
record ModelPoint(String line, Insured holder, @Nullable Insured spouse, Contract contract, Sums sums, long rows) {

    /** What model points must share to be added up. */
    record Kind(String line, Insured holder, @Nullable Insured spouse, Contract contract, boolean ceded) {
        @Override
        public int hashCode() {
            return Hashes.of(
                    Hashes.of(holder.hashCode(), Objects.hashCode(spouse)),
                    Hashes.of(contract.hashCode(), line.hashCode()));
        }
    }

    Kind kind() {
        return new Kind(line, holder, spouse, contract, ceded());
    }

    int age() {
        return holder.age();
    }

    boolean ceded() {
        return sums.ceded();
    }

    /** This and another of the same kind. */
    ModelPoint plus(ModelPoint other) {
        return new ModelPoint(line, holder, spouse, contract, sums.plus(other.sums), rows + other.rows);
    }
}
