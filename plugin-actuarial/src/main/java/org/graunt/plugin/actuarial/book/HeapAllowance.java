package org.graunt.plugin.actuarial.book;

import java.util.function.LongSupplier;

/**
 * How much more of the heap a table may take as it is read. What is in use is measured, since the data and the tables of
 * other valuations and cases share the heap. In a heap that is nearly full Java does little but collect garbage, so a
 * part is always left.
 */
final class HeapAllowance {
    private static final double USABLE = 0.6;

    /** The heap is measured at most once for so much of it, and is full if less is left. */
    private static final double STEP = 0.02;

    private final long heap;
    private final LongSupplier live;
    private long reserved;
    private long left;

    /** {@code used} may count garbage; {@code live} does not, and is slow. */
    HeapAllowance(long heap, long used, LongSupplier live) {
        this.heap = heap;
        this.live = live;
        this.left = (long) Math.max(USABLE * heap - used, STEP * heap);
    }

    static HeapAllowance ofThisProcess() {
        return new HeapAllowance(Runtime.getRuntime().maxMemory(), used(), () -> {
            System.gc();
            return used();
        });
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** Counts about so many bytes that are taken now, and others that will be; false if the heap is then full. */
    boolean take(long now, long later) {
        reserved += later;
        left -= now + later;
        if (left >= 0) {
            return true;
        }
        left = (long) (USABLE * heap) - live.getAsLong() - reserved;
        return left >= STEP * heap;
    }

    long megabytes() {
        return heap >> 20;
    }
}
