package org.graunt.data.store;

import java.util.concurrent.CancellationException;
import org.graunt.api.input.InputException;

/** Counts the memory that data will take, so that too much is refused with a message before the heap runs out. */
public final class MemoryBudget {
    /** The share of the heap that the figures as read may take; the same again goes for the result, which replaces them. */
    private static final double SHARE = 0.58;

    /** One population's result must fit beside all that was read. */
    private static final double SHARE_AT_ONCE = 0.33;

    private final long heap;
    private long left;

    public MemoryBudget(long heap) {
        this.heap = heap;
        this.left = (long) (SHARE * heap);
    }

    /** Throws {@link Exceeded}, which stops the reading at once where an {@link InputException} would be collected. */
    public void spend(long bytes) {
        left -= bytes;
        if (left < 0 || bytes > SHARE_AT_ONCE * heap) {
            throw new Exceeded("the data has more cells than the limit for a heap of " + (heap >> 20) + " MB; keep less"
                    + " with 'select' and 'years' under 'data', or give Java more memory, as in JAVA_OPTS=-Xmx4g");
        }
    }

    /** A fresh budget for the same heap. */
    public MemoryBudget renewed() {
        return new MemoryBudget(heap);
    }

    /** Ends the reading as a cancellation, so that the reader it passes through is not blamed. */
    public static final class Exceeded extends CancellationException {
        private static final long serialVersionUID = 1L;

        Exceeded(String message) {
            super(message);
        }
    }
}
