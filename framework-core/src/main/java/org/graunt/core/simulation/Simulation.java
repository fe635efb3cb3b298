package org.graunt.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.CashFlow;
import org.graunt.core.results.CashFlowYear;
import org.graunt.core.results.RateSpread;
import org.jspecify.annotations.Nullable;

/**
 * Makes, values and drops paths in blocks, on all threads of the calling pool.
 *
 * <p>Sums of floating-point numbers depend on their order, so it is fixed: paths within a block, blocks within a part,
 * then the parts. The result is therefore the same on any number of threads, and when parts are made on other machines.
 */
public final class Simulation {
    private static final int BLOCK = 64;
    private static final int PART = 64 * BLOCK;

    /** Paths with refits fall into parts of at least this size, and into at most so many while those are below a whole part. */
    private static final int SHORT_PART = 8 * BLOCK;

    private static final int SHORT_PARTS = 64;

    /** Bounds the memory for the intervals of cash flows, at about a kilobyte a cell. */
    private static final int MOST_FLOW_CELLS = 100_000;

    private final PathSource source;
    private final int paths;
    private final int partSize;
    private final IntConsumer onPathsDone;
    private final List<Surface> centralRates;

    /** By strand, the position among the cells of its first cause, or of its total if that is all that is kept. */
    private final List<Integer> firstCells = new ArrayList<>();

    private final List<RateCells> rates = new ArrayList<>();
    private final boolean byCause;

    /** By strand and line. */
    private final Map<List<Integer>, FlowCells> flows = new LinkedHashMap<>();

    /** The rates, and then the cash flows. */
    private final List<Cells> cells = new ArrayList<>();

    private final int[] figureCounts;

    /**
     * Summarises the total rates from the year at position {@code firstYear}, and with {@code byCause} each cause's too.
     * {@code onPathsDone} may throw, to cancel.
     */
    public Simulation(PathSource source, int paths, int firstYear, boolean byCause, IntConsumer onPathsDone) {
        this.byCause = byCause;
        this.source = source;
        this.paths = paths;
        this.partSize = partSize(paths, source.refits());
        this.onPathsDone = onPathsDone;
        PathSource.Path central = source.central();
        this.centralRates = central.rates();
        for (int strand = 0; strand < centralRates.size(); strand++) {
            firstCells.add(rates.size());
            int causes = centralRates.get(strand).grid().causeCount();
            for (int cause = byCause ? 0 : causes; cause <= causes; cause++) {
                rates.add(new RateCells(central, strand, cause, firstYear));
            }
        }
        this.figureCounts = central.values().stream()
                .mapToInt(strand -> strand.figures().length)
                .toArray();
        chooseFlows(central);
        cells.addAll(rates);
        cells.addAll(flows.values());
    }

    /** Takes as many lines as there is room for, totals first. A line is taken in all strands that have it or in none. */
    private void chooseFlows(PathSource.Path central) {
        Map<String, List<List<Integer>>> byName = new LinkedHashMap<>(Map.of(CashFlow.TOTAL, new ArrayList<>()));
        Map<String, Long> sizes = new HashMap<>();
        for (int strand = 0; strand < central.values().size(); strand++) {
            List<CashFlow> lines = central.values().get(strand).cashFlows();
            for (int line = 0; line < lines.size(); line++) {
                byName.computeIfAbsent(lines.get(line).line(), name -> new ArrayList<>())
                        .add(List.of(strand, line));
                sizes.merge(lines.get(line).line(), (long) FlowCells.sizeOf(lines.get(line)), Long::sum);
            }
        }
        long room = MOST_FLOW_CELLS;
        for (Map.Entry<String, List<List<Integer>>> named : byName.entrySet()) {
            long size = sizes.getOrDefault(named.getKey(), 0L);
            if (size <= room) {
                room -= size;
                named.getValue().forEach(at -> flows.put(at, new FlowCells(central, at.get(0), at.get(1))));
            }
        }
    }

    /** How many parts a number of paths falls into, which depends on whether they have {@link PathSource#refits()}. */
    public static int parts(int paths, boolean refits) {
        int size = partSize(paths, refits);
        return (paths + size - 1) / size;
    }

    private static int partSize(int paths, boolean refits) {
        return refits ? Math.min(PART, SHORT_PART * (1 + Math.max(0, paths - 1) / (SHORT_PART * SHORT_PARTS))) : PART;
    }

    /** The memory that summarising one cell takes. */
    public static long bytesPerCell(int paths, int threads) {
        return 2L * RateHistograms.BINS * (paths > Character.MAX_VALUE ? 2 : 1) + 64 + threads * (4L * BLOCK + 64);
    }

    /** Simulates all paths. */
    public PathSummary all() {
        return range(0, paths);
    }

    /** Simulates one part. */
    public PathSummary part(int part) {
        return range(part * partSize, Math.min(paths, (part + 1) * partSize));
    }

    private PathSummary range(int first, int end) {
        PathSummary tally = new PathSummary(first, end - first, cells, figureCounts);
        new PartRun(first, end, tally).run();
        return tally;
    }

    /** Joins all parts, given in order, into what {@link #all()} gives. */
    public PathSummary join(Iterable<PathSummary> parts) {
        PathSummary tally = new PathSummary(0, paths, cells, figureCounts);
        parts.forEach(tally::merge);
        return tally;
    }

    /** The spread of a strand's rates by cause; null if only their total was summarised. */
    public @Nullable RateSpread spread(PathSummary tally, int strand, List<Double> quantiles) {
        return byCause ? spread(tally, centralRates.get(strand), firstCells.get(strand), quantiles) : null;
    }

    /** The spread of their sum over causes. */
    public RateSpread totalSpread(PathSummary tally, int strand, List<Double> quantiles) {
        Surface causes = centralRates.get(strand);
        Grid grid = causes.grid();
        Surface total = Surface.of(
                new Grid(List.of(Grid.TOTAL), grid.ages(), grid.years()),
                (cause, age, year) -> causes.total(age, year));
        return spread(tally, total, firstCells.get(strand) + (byCause ? grid.causeCount() : 0), quantiles);
    }

    private RateSpread spread(PathSummary tally, Surface central, int first, List<Double> quantiles) {
        Grid grid = central.grid();
        double[][] all = new double[2 + quantiles.size()][];
        Arrays.setAll(all, i -> i == 1 ? new double[grid.size()] : central.toArray());
        IntStream.range(0, grid.causeCount()).parallel().forEach(cause -> {
            int at = first + cause;
            rates.get(at)
                    .describe(tally.moments[at], tally.histograms[at], paths, quantiles, all, grid.index(cause, 0, 0));
        });
        List<Surface> surfaces =
                Arrays.stream(all).map(values -> Surface.wrap(grid, values)).toList();
        return new RateSpread(surfaces.get(0), surfaces.get(1), List.copyOf(surfaces.subList(2, all.length)));
    }

    /** The spreads of a strand's line of cash flows, year by year; none if there was no room for them. */
    public List<CashFlowYear.Spreads> flowSpreads(PathSummary tally, int strand, int line, List<Double> quantiles) {
        FlowCells flow = flows.get(List.of(strand, line));
        if (flow == null) {
            return List.of();
        }
        int at = cells.indexOf(flow);
        return flow.spreads(tally.moments[at], tally.histograms[at], paths, quantiles);
    }

    /** The blocks of one part or of several, which threads take in turn. */
    private final class PartRun {
        private final int first;
        private final int end;
        private final PathSummary tally;
        private final AtomicInteger next;
        private final Moments[] moments = Moments.none(cells);
        private final Map<Integer, Moments[]> waiting = new HashMap<>();
        private final Queue<Moments[]> cleared = new ConcurrentLinkedQueue<>();
        private int added;

        PartRun(int first, int end, PathSummary tally) {
            this.first = first;
            this.end = end;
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
        }

        private void work(int worker) {
            if (next.get() >= end) {
                return;
            }
            PathBlock[] blocks = cells.stream()
                    .map(each -> new PathBlock(BLOCK, each.size()))
                    .toArray(PathBlock[]::new);
            int longest = cells.stream().mapToInt(Cells::momentCount).max().orElse(0);
            Cells.Scratch scratch = new Cells.Scratch(new double[longest], new double[longest]);
            try {
                for (int start = next.getAndAdd(BLOCK); start < end; start = next.getAndAdd(BLOCK)) {
                    int count = Math.min(BLOCK, end - start);
                    Moments[] sums = Objects.requireNonNullElseGet(cleared.poll(), () -> Moments.none(cells));
                    for (int p = 0; p < count; p++) {
                        note(start + p, blocks, scratch, sums);
                    }
                    for (int step = 0; step < blocks.length; step++) {
                        // Threads start apart, so as not to wait for each other.
                        int s = (step + worker) % blocks.length;
                        requireValid(tally.histograms[s].add(blocks[s], count), start);
                    }
                    addInOrder(start, sums);
                    onPathsDone.accept(count);
                }
            } finally {
                next.set(end); // After a failure the other threads stop too.
            }
        }

        private void note(int path, PathBlock[] blocks, Cells.Scratch scratch, Moments[] sums) {
            PathSource.Path made = source.path(path, false);
            for (int s = 0; s < blocks.length; s++) {
                cells.get(s).note(made, scratch, blocks[s], path % BLOCK, sums[s]);
            }
            for (int s = 0; s < figureCounts.length; s++) {
                double[] figures = made.values().get(s).figures();
                for (int f = 0; f < figureCounts[s]; f++) {
                    tally.figures[s][f][path - tally.firstPath] = figures[f];
                }
            }
        }

        private void requireValid(int position, int start) {
            if (position >= 0) {
                source.path(start + position, true);
                throw new InputException("the total rate on path " + (start + position + 1)
                        + " is beyond all meaning; shorten the horizon");
            }
        }

        private synchronized void addInOrder(int start, Moments[] sums) {
            waiting.put(start, sums);
            for (Moments[] due = waiting.remove(added); due != null; due = waiting.remove(added)) {
                for (int s = 0; s < moments.length; s++) {
                    moments[s].take(due[s]);
                }
                cleared.add(due);
                added += BLOCK;
                if (added % partSize == 0 || added >= end) {
                    endPart();
                }
            }
        }

        private void endPart() {
            for (int s = 0; s < moments.length; s++) {
                tally.moments[s].take(moments[s]);
            }
        }
    }
}
