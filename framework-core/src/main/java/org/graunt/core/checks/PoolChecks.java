package org.graunt.core.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;

/**
 * Whether a pool's members move together on the paths as they did in the past. A move is the yearly change in the log of
 * a member's death rate from all causes, standardised by its exposure over all years. With a mean correlation ρ between n
 * members, the sum of their standardised moves has a spread in proportion to √(1 + (n − 1)ρ). The
 * correlations are of ranks, lest one pandemic year set them.
 */
public final class PoolChecks {
    /** Enough to tell the spread within a few per cent. */
    public static final int PATHS = 100;

    private static final int FEWEST_CHANGES = 10;

    /** Two members that moved as one in the past, and apart on the paths, have 0.71. */
    private static final double LEAST_SPREAD = 0.85;

    /** Paths that move less than this, against the past, hold the rates level and have no correlation to judge. */
    private static final double NEGLIGIBLE = 0.1;

    private PoolChecks() {}

    /**
     * Empty for one population, and where the past or the paths have too few moves.
     *
     * @param members as they were fitted
     * @param path each member's crude rates on one of the first {@link #PATHS} paths
     */
    public static Optional<Check> correlation(List<Experience> members, int horizon, IntFunction<List<Surface>> path) {
        if (members.size() < 2 || horizon < 2) {
            return Optional.empty();
        }
        Grid grid = members.get(0).grid();
        List<double[]> weights = members.stream().map(PoolChecks::exposureByAge).toList();
        List<double[]> past = new ArrayList<>();
        for (int year = 1; year < grid.yearCount(); year++) {
            addMoves(members.stream().<Surface.Cells>map(member -> member::rate).toList(), grid, weights, year, past);
        }
        if (past.size() < FEWEST_CHANGES) {
            return Optional.empty();
        }
        List<double[]> simulated = new ArrayList<>();
        for (int p = 0; p < PATHS; p++) {
            List<Surface.Cells> rates =
                    path.apply(p).stream().<Surface.Cells>map(own -> own::get).toList();
            addMoves(rates, grid, weights, grid.yearCount() + 1, simulated);
        }
        if (simulated.size() < PATHS || deviation(simulated) < NEGLIGIBLE * deviation(past)) {
            return Optional.empty();
        }
        double then = meanCorrelation(past);
        double now = meanCorrelation(simulated);
        double spread = Math.sqrt((1 + (members.size() - 1) * now) / (1 + (members.size() - 1) * then));
        if (!Double.isFinite(spread)) {
            return Optional.empty();
        }
        return Optional.of(Check.atLeast(
                "pool-correlation",
                spread,
                LEAST_SPREAD,
                String.format(
                        Locale.ROOT,
                        "the pooled populations' yearly changes have a rank correlation of %.2f on the paths and had %.2f in"
                                + " the past, which gives their sum %s of the spread that it would have had",
                        now,
                        then,
                        Words.percent(spread)),
                "an interval or a capital across them is then too small; use another model or projector"));
    }

    private static double[] exposureByAge(Experience member) {
        Grid grid = member.grid();
        return IntStream.range(0, grid.ageCount())
                .mapToDouble(age -> IntStream.range(0, grid.yearCount())
                        .mapToDouble(year -> member.exposure().total(age, year))
                        .sum())
                .toArray();
    }

    /** Adds the members' moves into the year at a position, over the cells known in both years, if all have one. */
    private static void addMoves(
            List<Surface.Cells> rates, Grid grid, List<double[]> weights, int year, List<double[]> moves) {
        double[] own = new double[rates.size()];
        for (int member = 0; member < own.length; member++) {
            double before = 0;
            double after = 0;
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                for (int age = 0; age < grid.ageCount(); age++) {
                    double first = rates.get(member).at(cause, age, year - 1);
                    double second = rates.get(member).at(cause, age, year);
                    if (!Double.isNaN(first + second)) {
                        before += weights.get(member)[age] * first;
                        after += weights.get(member)[age] * second;
                    }
                }
            }
            own[member] = Math.log(after / before);
            if (!Double.isFinite(own[member])) {
                return;
            }
        }
        moves.add(own);
    }

    private static double deviation(List<double[]> moves) {
        return Math.sqrt(
                StatUtils.variance(moves.stream().mapToDouble(StatUtils::mean).toArray()));
    }

    /** Over all pairs of members; NaN if one of them does not move. */
    private static double meanCorrelation(List<double[]> moves) {
        double[][] correlation = new SpearmansCorrelation()
                .computeCorrelationMatrix(moves.toArray(double[][]::new))
                .getData();
        int n = correlation.length;
        double sum = 0;
        for (int one = 0; one < n; one++) {
            for (int other = 0; other < one; other++) {
                sum += correlation[one][other];
            }
        }
        return sum / (n * (n - 1) / 2.0);
    }
}
