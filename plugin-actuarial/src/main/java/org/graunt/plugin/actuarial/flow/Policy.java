package org.graunt.plugin.actuarial.flow;

import java.util.List;
import org.graunt.plugin.actuarial.terms.Contract;
import org.jspecify.annotations.Nullable;

/** A contract on given people. It has a spouse if it is on two lives or has a reversion. */
public record Policy(
        Contract contract, Person holder, @Nullable Person spouse) {

    /** The holder, and any spouse. */
    public List<Person> people() {
        return spouse == null ? List.of(holder) : List.of(holder, spouse);
    }
}
