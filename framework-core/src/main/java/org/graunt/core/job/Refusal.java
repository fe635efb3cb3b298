package org.graunt.core.job;

import java.util.List;
import java.util.function.Supplier;
import org.graunt.api.input.InputException;

/** A scenario refused what the manifest asks of it, which no other population's results can make good. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final InputException reason;

    Refusal(InputException reason) {
        super(reason);
        this.reason = reason;
    }

    List<String> problems() {
        return reason.problems();
    }

    static <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new Refusal(e);
        }
    }
}
