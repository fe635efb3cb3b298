package org.graunt.testkit.strict;

import static org.graunt.testkit.strict.Comparisons.fault;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Finds state that a method keeps between calls or shares between threads. */
final class Purity {
    /** How often each of two threads makes a quick call. A race can slip through, but a sound method never fails. */
    private static final int ROUNDS = 10;

    private Purity() {}

    /**
     * One instance gives for each of two inputs what a new instance gives, and leaves its earlier result alone.
     *
     * @param instances makes a new instance of the method, as a function
     * @param numbers reads a result
     */
    static <I, R> void requireInTurn(
            String call, Supplier<Function<I, R>> instances, Function<R, double[]> numbers, I one, I other) {
        double[] alone = numbers.apply(instances.get().apply(other)).clone();
        Function<I, R> used = instances.get();
        R first = used.apply(one);
        double[] before = numbers.apply(first).clone();
        double[] after = numbers.apply(used.apply(other));
        if (!Arrays.equals(after, alone)) {
            throw fault(
                    "%s gives other numbers after an earlier call than a new instance does; it remembers something, or has randomness of its own",
                    call);
        }
        if (!Arrays.equals(numbers.apply(first), before)) {
            throw fault("a second call of %s changes the result of the first; each result needs its own arrays", call);
        }
    }

    /** The same, and also when two threads call one instance at once. */
    static <I, R> void require(
            String call, Supplier<Function<I, R>> instances, Function<R, double[]> numbers, I one, I other) {
        requireInTurn(call, instances, numbers, one, other);
        Function<I, R> shared = instances.get();
        Phaser start = new Phaser(2);
        List<Supplier<Boolean>> callers = List.of(one, other).stream()
                .<Supplier<Boolean>>map(input -> {
                    double[] expected = numbers.apply(shared.apply(input)).clone();
                    return () -> {
                        start.arriveAndAwaitAdvance();
                        return IntStream.range(0, ROUNDS)
                                .allMatch(round -> Arrays.equals(numbers.apply(shared.apply(input)), expected));
                    };
                })
                .toList();
        CompletableFuture<Boolean> second =
                CompletableFuture.supplyAsync(callers.get(1), task -> new Thread(task).start());
        boolean first = callers.get(0).get();
        if (!second.join() || !first) {
            throw fault("%s gives other numbers when two threads call it at once; keep working arrays local", call);
        }
    }
}
