package org.graunt.data.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Phrases;

/** What the figures of rows say about which lie within which: the sums that they prove, and the doubts that are left. */
final class Overlaps {
    static final int NONE = -1;

    /** What is known of the rows beforehand. */
    interface Rows {
        /** False where codes, a reader or the user have settled it. */
        boolean mayHold(int whole, int part);

        /** False for a row that the study leaves out. */
        boolean isUsed(int row);

        /** Whether it is usual for this row to be larger than all those together without holding them. */
        boolean mayOutweigh(int row, List<Integer> others);
    }

    /**
     * A row that may hold others.
     *
     * @param finding a sentence about it
     * @param isGrave whether counting all rows would probably be wrong, and not just possibly
     */
    record Doubt(int whole, List<Integer> parts, String finding, boolean isGrave) {}

    /** Log likelihood ratios: for one sum, for the one row that could be a total, and for any of all pairs. */
    private static final double SURPRISING = Math.log(100);

    private static final double TOTAL_SHARES_NOISE = 3;
    private static final double PAIR_SHARES_NOISE = 14;

    /** No cause or region stays so closely above the sum of all others by itself. */
    private static final double CLOSE = 0.9;

    /** Fewer cells or different figures say nothing about which row is the larger, or about two being the same. */
    private static final int FEWEST_CELLS = 12;

    private static final int FEWEST_FIGURES = 5;

    /** With fewer cells than this for each row, a sum of some among them may go unseen. */
    private static final int CELLS_PER_ROW = 2;

    private final Series series;
    private final Rows rows;
    private final SumSearch search;
    private final SharedNoise noise;

    /** The rows within no other, largest first. */
    private final List<Integer> tops = new ArrayList<>();

    private final Map<Integer, List<Integer>> sums = new TreeMap<>();
    private final List<Integer> loose = new ArrayList<>();
    private final List<Integer> repeated = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private int total;
    private boolean totalLeavesSome;

    /** {@code total} is the row that is known to hold all others, or {@link #NONE}. */
    Overlaps(Series series, int total, Rows rows) {
        this.series = series;
        this.rows = rows;
        this.total = total;
        search = new SumSearch(series);
        noise = new SharedNoise(series);
        IntStream.range(0, series.size())
                .filter(row -> row != total && series.sum(row) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -series.sum(row)))
                .forEach(tops::add);
        if (tops.size() < 2 || (addsUp() && series.covers(total, tops))) {
            return;
        }
        findSums();
        if (total != NONE) {
            divideTotal();
        } else {
            releaseUnused();
            findTotal();
        }
        if (doubts.stream().noneMatch(Doubt::isGrave) && !addsUp()) {
            doubtPairs();
        }
    }

    /** The row that holds all others, or {@link #NONE}. */
    int total() {
        return total;
    }

    /** The rows that lie within none but the total. */
    List<Integer> tops() {
        return tops;
    }

    /** Whether the total misses the sum of its parts by rounding alone. */
    boolean isRounded() {
        return total != NONE
                && Sum.of(series, total, tops)
                        .filter(sum -> !sum.leavesSome() && sum.isProvenAmong(tops.size()))
                        .isPresent();
    }

    /** Each row but the total that is the sum of others, with those. */
    Map<Integer, List<Integer>> sums() {
        return sums;
    }

    /** The rows that lie somewhere within the others, since those make up the total without them. Largest first. */
    List<Integer> loose() {
        return loose;
    }

    /** Whether the rows that make up the total beside loose ones fall short of it by more than rounding. */
    boolean totalLeavesSome() {
        return totalLeavesSome;
    }

    /** Rows that the study leaves out, and whose deaths it has in other rows or that may be their total. */
    List<Integer> repeated() {
        return repeated;
    }

    List<Doubt> doubts() {
        return doubts;
    }

    private boolean addsUp() {
        return total != NONE && Sum.of(series, total, tops).isPresent();
    }

    /** From the smallest row up, so that each sum is found in terms of the largest parts. */
    private void findSums() {
        List<Integer> wholes = List.copyOf(tops.size() > SumSearch.MOST_CANDIDATES ? tops.subList(0, 1) : tops);
        for (int i = wholes.size() - 1; i >= 0; i--) {
            int whole = wholes.get(i);
            search.find(whole, where(tops, part -> rows.mayHold(whole, part) && series.holds(whole, part)))
                    .ifPresent(sum -> {
                        sums.put(whole, sum.parts());
                        tops.removeAll(sum.parts());
                    });
        }
    }

    private void divideTotal() {
        if (!series.covers(total, tops)) {
            search.find(total, List.copyOf(tops)).ifPresent(sum -> {
                loose.addAll(where(tops, row -> !sum.parts().contains(row)));
                tops.removeAll(loose);
                totalLeavesSome = sum.leavesSome();
            });
        }
    }

    /** Leaving out a sum, or all of its parts, is a way to count each death once; the rest then stands as it is. */
    private void releaseUnused() {
        for (int i = 0; i < tops.size(); i++) {
            List<Integer> parts = sums.get(tops.get(i));
            if (parts != null && (!rows.isUsed(tops.get(i)) || parts.stream().noneMatch(rows::isUsed))) {
                tops.addAll(parts);
                repeated.addAll(rows.isUsed(tops.get(i)) ? parts : List.of(tops.get(i)));
                sums.remove(tops.get(i));
            }
        }
        tops.sort(Comparator.comparingDouble(row -> -series.sum(row)));
    }

    private void findTotal() {
        int largest = tops.get(0);
        List<Integer> others = List.copyOf(tops.subList(1, tops.size()));
        List<Integer> parts = sums.get(largest);
        if (parts != null && others.isEmpty()) {
            total = largest;
            tops.clear();
            tops.addAll(sums.remove(largest));
        } else if (!rows.isUsed(largest)) {
            if (series.covers(largest, others)) {
                repeated.add(largest);
            }
        } else if (others.stream().noneMatch(rows::isUsed)
                || !others.stream().allMatch(other -> rows.mayHold(largest, other))) {
            return;
        } else if (parts == null) {
            doubtLargest(largest, others);
        } else if (others.stream().allMatch(other -> parts.stream().anyMatch(part -> series.holds(part, other)))) {
            doubt(
                    largest,
                    parts,
                    "is the sum of " + names(parts) + ", and the figures do not show whether " + names(others)
                            + " lie within those or beside them",
                    true);
        }
    }

    private void doubtLargest(int largest, List<Integer> others) {
        if (TotalLabels.soundsLikeTotal(series.name(largest))
                && others.stream().allMatch(other -> series.holds(largest, other))) {
            doubt(largest, others, "is nowhere below any other row, and is named as a total might be", true);
            return;
        }
        if (others.size() < 2 || TotalLabels.isRest(series.name(largest))) {
            return;
        }
        Optional<Sum> sum = Sum.of(series, largest, others).filter(found -> found.surprise() > SURPRISING);
        if (sum.isEmpty() && !series.covers(largest, others)) {
            if (series.cells() < CELLS_PER_ROW * series.size()
                    && varies(largest)
                    && series.sum(largest) > 2 * series.sum(others.get(0))
                    && others.stream().allMatch(other -> series.holds(largest, other))) {
                doubt(largest, others, "is nowhere below any other row, with too few cells to tell why", false);
            }
            return;
        }
        boolean varies = varies(largest);
        double share = others.stream().mapToDouble(series::sum).sum() / series.sum(largest);
        String holdsAll = "is nowhere below the sum of all other rows";
        if (sum.isPresent()) {
            doubt(
                    largest,
                    others,
                    "equals the sum of " + names(others) + ", but the figures are too few or too regular"
                            + " to rule out chance",
                    true);
        } else if (noise.evidence(largest, others, List.of()) > TOTAL_SHARES_NOISE) {
            doubt(largest, others, holdsAll + ", and shares their random ups and downs, as their total would", true);
        } else if (varies && share > CLOSE && !noise.moveApart(largest, others)) {
            doubt(largest, others, holdsAll + ", and stays close to it, as their total would", true);
        } else if (varies) {
            doubt(largest, others, holdsAll, !rows.mayOutweigh(largest, others) && !noise.areSeparate(largest, others));
        }
    }

    private void doubtPairs() {
        List<Integer> used = where(tops, rows::isUsed);
        for (int i = 0; i < used.size() && used.size() <= SumSearch.MOST_CANDIDATES; i++) {
            int whole = used.get(i);
            List<Integer> smaller = where(used.subList(i + 1, used.size()), part -> rows.mayHold(whole, part));
            List<Integer> same = where(smaller, part -> Arrays.equals(series.figures(whole), series.figures(part)));
            List<Integer> within = where(
                    smaller,
                    part -> (series.holds(whole, part) || series.sum(part) > CLOSE * series.sum(whole))
                            && noise.evidence(whole, List.of(part), where(used, row -> row != whole && row != part))
                                    > PAIR_SHARES_NOISE);
            if (!within.isEmpty()) {
                doubt(
                        whole,
                        within,
                        "shares the random ups and downs of " + names(within)
                                + ", so they seem to have deaths in common",
                        true);
            } else if (!same.isEmpty() && varies(whole)) {
                doubt(whole, same, "has the very same figures as " + names(same), false);
            }
        }
    }

    private boolean varies(int row) {
        return series.cells() >= FEWEST_CELLS
                && Arrays.stream(series.figures(row))
                                .distinct()
                                .limit(FEWEST_FIGURES)
                                .count()
                        == FEWEST_FIGURES;
    }

    private void doubt(int whole, List<Integer> parts, String finding, boolean isGrave) {
        doubts.add(new Doubt(whole, parts, Cells.quoted(series.name(whole)) + " " + finding, isGrave));
    }

    private String names(List<Integer> some) {
        return Phrases.list(some.stream().map(series::name).map(Cells::quoted).toList());
    }

    private static List<Integer> where(List<Integer> some, IntPredicate test) {
        return some.stream().filter(test::test).toList();
    }
}
