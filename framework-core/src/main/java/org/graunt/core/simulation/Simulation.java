package org.graunt.core.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.graunt.api.input.InputException;
import org.graunt.core.results.RateSpread;

/**
 * Makes, values and drops paths in blocks, on all threads of the calling pool.
 *
 * <p>Sums of floating-point numbers depend on their order, so it is fixed: paths within a block, blocks within a part,
 * then the parts. The result is therefore the same on any number of threads, and when parts are made on other machines.
 */
public final class Simulation {
    private static final int BLOCK = 64;
    private static final int PART = 64 * BLOCK;

    private final PathSource source;
    private final int paths;
    private final IntConsumer onPathsDone;
    private final List<RateCells> cells;
    private final int[] sizes;
    private final int[] figureCounts;

    /** Summarises rates from the year at position {@code firstYear}. {@code onPathsDone} may throw, to cancel. */
    public Simulation(PathSource source, int paths, int firstYear, IntConsumer onPathsDone) {
        this.source = source;
        this.paths = paths;
        this.onPathsDone = onPathsDone;
        this.cells = source.central().stream()
                .map(strand -> new RateCells(strand.rates(), firstYear))
                .toList();
        this.sizes = cells.stream().mapToInt(RateCells::size).toArray();
        this.figureCounts = source.central().stream()
                .mapToInt(strand -> strand.figures().length)
                .toArray();
    }

    /** How many parts a number of paths falls into. */
    public static int parts(int paths) {
        return (paths + PART - 1) / PART;
    }

    /** The memory that summarising one cell takes. */
    public static long bytesPerCell(int threads) {
        return 4L * RateHistograms.BINS + 64 + threads * (4L * BLOCK + 64);
    }

    /** Simulates all paths. */
    public PathSummary all() {
        PathSummary tally = new PathSummary(0, paths, sizes, figureCounts);
        for (int part = 0; part < parts(paths); part++) {
            new PartRun(part, tally).run();
        }
        return tally;
    }

    /** Simulates one part. */
    public PathSummary part(int part) {
        PathSummary tally = new PathSummary(part * PART, Math.min(PART, paths - part * PART), sizes, figureCounts);
        new PartRun(part, tally).run();
        return tally;
    }

    /** Joins all parts, given in order, into what {@link #all()} gives. */
    public PathSummary join(Iterable<PathSummary> parts) {
        PathSummary tally = new PathSummary(0, paths, sizes, figureCounts);
        parts.forEach(tally::merge);
        return tally;
    }

    /** The spread of a strand's rates by cause. */
    public RateSpread spread(PathSummary tally, int strand, List<Double> quantiles) {
        return cells.get(strand).spread(false, tally.moments[strand], tally.histograms[strand], paths, quantiles);
    }

    /** The spread of their sum over causes. */
    public RateSpread totalSpread(PathSummary tally, int strand, List<Double> quantiles) {
        return cells.get(strand).spread(true, tally.moments[strand], tally.histograms[strand], paths, quantiles);
    }

    private Moments[] noMoments() {
        return Arrays.stream(sizes).mapToObj(Moments::new).toArray(Moments[]::new);
    }

    /** The blocks of one part, which threads take in turn. */
    private final class PartRun {
        private final int first;
        private final int end;
        private final PathSummary tally;
        private final AtomicInteger next;
        private final Moments[] moments = noMoments();
        private final Map<Integer, Moments[]> waiting = new HashMap<>();
        private int added;

        PartRun(int part, PathSummary tally) {
            this.first = part * PART;
            this.end = Math.min(paths, first + PART);
            this.tally = tally;
            this.next = new AtomicInteger(first);
            this.added = first;
        }

        void run() {
            int threads = ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool().getParallelism() : 1;
            int workers = Math.min(threads, (end - first + BLOCK - 1) / BLOCK);
            ForkJoinTask.invokeAll(IntStream.range(0, workers)
                    .mapToObj(worker -> ForkJoinTask.adapt(() -> work(worker)))
                    .toList());
            for (int s = 0; s < moments.length; s++) {
                tally.moments[s].add(moments[s]);
            }
        }

        private void work(int worker) {
            if (next.get() >= end) {
                return;
            }
            PathBlock[] blocks = Arrays.stream(sizes)
                    .mapToObj(size -> new PathBlock(BLOCK, size))
                    .toArray(PathBlock[]::new);
            double[] scratch = new double[Arrays.stream(sizes).max().orElse(0)];
            try {
                for (int start = next.getAndAdd(BLOCK); start < end; start = next.getAndAdd(BLOCK)) {
                    int count = Math.min(BLOCK, end - start);
                    Moments[] sums = noMoments();
                    for (int p = 0; p < count; p++) {
                        note(start + p, blocks, scratch, sums);
                    }
                    for (int s = 0; s < blocks.length; s++) {
                        tally.histograms[s].add(blocks[s], count, worker * 61);
                    }
                    addInOrder(start, sums);
                    onPathsDone.accept(count);
                }
            } finally {
                next.set(end); // After a failure the other threads stop too.
            }
        }

        private void note(int path, PathBlock[] blocks, double[] scratch, Moments[] sums) {
            List<PathSource.Strand> strands = source.path(path, false);
            for (int s = 0; s < blocks.length; s++) {
                PathSource.Strand strand = strands.get(s);
                if (!cells.get(s).note(strand.rates(), scratch, blocks[s], path % BLOCK, sums[s])) {
                    source.path(path, true);
                    throw new InputException(
                            "the total rate on path " + (path + 1) + " is beyond all meaning; shorten the horizon");
                }
                for (int f = 0; f < figureCounts[s]; f++) {
                    tally.figures[s][f][path - tally.firstPath] = strand.figures()[f];
                }
            }
        }

        private synchronized void addInOrder(int start, Moments[] sums) {
            waiting.put(start, sums);
            for (Moments[] due = waiting.remove(added); due != null; due = waiting.remove(added)) {
                for (int s = 0; s < moments.length; s++) {
                    moments[s].add(due[s]);
                }
                added += BLOCK;
            }
        }
    }
}
