package org.graunt.plugin.leecarter.period;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Randomness;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.CorrelatedNormals;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.SideTerms;
import org.jspecify.annotations.Nullable;

/**
 * The populations' departures β_x κ_t from their reference, with κ_t = c + φ κ_(t−1) + δ_t by least squares.
 *
 * <p>The δ are jointly normal with the shocks ε = ΔK − drift of all the reference's indices. A projector draws the K, so δ is
 * drawn given ε: as its regression on the ε, plus a remainder. Under a random walk that is the joint law.
 */
final class Departures {
    /** An index's shocks add nothing to the others' if less than this share of their length is their own. */
    private static final double DEPENDENT = 1e-6;

    /** The largest φ. At 1 a departure would never level off. */
    private static final double MOST_PERSISTENT = 0.999;

    /** The term of the series at a position in the grid, which follows the index at a position. */
    record Departure(int series, int index, AgePeriodTerm term) {}

    private final List<Departure> all;
    private final List<Reversion> reversions;
    private final List<Walk> walks;

    /** By departure and index, the regression of δ on ε. */
    private final double[][] slopes;

    private final CorrelatedNormals remainders;

    /** {@code indices} has each K by year, with NaN in years without weight. */
    Departures(List<Departure> all, List<double[]> indices) {
        this.all = all;
        reversions = all.stream().map(own -> Reversion.of(own.term.kappa())).toList();
        walks = indices.stream().map(Walk::of).toList();
        double[][] left = reversions.stream().map(own -> own.shocks.clone()).toArray(double[][]::new);
        slopes = regress(left, walks.stream().map(walk -> walk.shocks.clone()).toArray(double[][]::new));
        remainders = CorrelatedNormals.withCovariance(Arrays.stream(left)
                .map(one -> Vectors.of(left.length, other -> Vectors.dot(one, left[other])))
                .toArray(double[][]::new));
    }

    /**
     * Least squares by Gram and Schmidt, which leaves the residuals in {@code targets}. A regressor that depends on earlier
     * ones, as when there are more indices than years, gets no slope.
     */
    private static double[][] regress(double[][] targets, double[][] regressors) {
        int count = regressors.length;
        double[][] slopes = new double[targets.length][count];
        double[] sizes = Vectors.of(count, i -> Vectors.dot(regressors[i], regressors[i]));
        double[][] madeOf = new double[count][count];
        IntStream.range(0, count).forEach(i -> madeOf[i][i] = 1);
        for (int i = 0; i < count; i++) {
            double size = Vectors.dot(regressors[i], regressors[i]);
            if (size <= DEPENDENT * DEPENDENT * sizes[i]) {
                continue;
            }
            for (int later = i + 1; later < count; later++) {
                double part = Vectors.dot(regressors[later], regressors[i]) / size;
                Vectors.addTo(regressors[later], -part, regressors[i]);
                Vectors.addTo(madeOf[later], -part, madeOf[i]);
            }
            for (int t = 0; t < targets.length; t++) {
                double part = Vectors.dot(targets[t], regressors[i]) / size;
                Vectors.addTo(targets[t], -part, regressors[i]);
                Vectors.addTo(slopes[t], part, madeOf[i]);
            }
        }
        return slopes;
    }

    /** Reports each autoregression, and checks that it levels off. */
    void report(Grid grid, Findings.Builder findings) {
        int worst = 0;
        for (int d = 0; d < all.size(); d++) {
            String name = grid.causes().get(all.get(d).series);
            Reversion own = reversions.get(d);
            double[] followed = walks.get(all.get(d).index).shocks;
            double volatility = Math.sqrt(Vectors.dot(own.shocks, own.shocks));
            double scale = volatility * Math.sqrt(Vectors.dot(followed, followed));
            findings.parameter(Label.of("ar-intercept").withCause(name).is(own.intercept))
                    .parameter(Label.of("ar-coefficient").withCause(name).is(own.coefficient))
                    .parameter(Label.of("ar-volatility").withCause(name).is(volatility))
                    .parameter(Label.of("ar-correlation")
                            .withCause(name)
                            .is(scale > 0 ? Vectors.dot(own.shocks, followed) / scale : 0));
            worst = Math.abs(own.estimated) > Math.abs(reversions.get(worst).estimated) ? d : worst;
        }
        double most = Math.abs(reversions.get(worst).estimated);
        findings.check(Check.atMost(
                "reference-trend",
                most,
                MOST_PERSISTENT,
                "li-lee assumes that each population settles on its reference's trend, "
                        + (most <= MOST_PERSISTENT
                                ? "and each shows signs of that"
                                : "but " + grid.causes().get(all.get(worst).series)
                                        + " keeps moving away; its AR(1) coefficient is held at " + MOST_PERSISTENT),
                "fit more years, choose a closer reference, or use lee-carter"));
    }

    /** The departures where the indices take a course, by index and year; with null, where they follow their drifts. */
    SideTerms given(double @Nullable [][] future) {
        return new SideTerms() {
            @Override
            public void addFitted(double[] logs, Grid grid) {
                for (int d = 0; d < all.size(); d++) {
                    add(logs, grid, d, reversions.get(d).filled);
                }
            }

            @Override
            public void addFuture(double[] logs, Grid grid, @Nullable Randomness random) {
                double[][] kappa = continued(grid.yearCount(), future, random == null ? null : random.generator());
                for (int d = 0; d < all.size(); d++) {
                    add(logs, grid, d, kappa[d]);
                }
            }
        };
    }

    private void add(double[] logs, Grid grid, int departure, double[] kappa) {
        Departure own = all.get(departure);
        new AgePeriodTerm(own.term.beta(), kappa).addTo(logs, grid, own.series);
    }

    /** Each κ in the years after the data. It is carried through last years without weight, as the indices are. */
    private double[][] continued(int horizon, double @Nullable [][] future, @Nullable RandomGenerator random) {
        double[][] kappa = new double[all.size()][horizon];
        double[] now = reversions.stream().mapToDouble(Reversion::last).toArray();
        int behind = reversions.stream().mapToInt(Reversion::behind).max().orElse(0);
        for (int h = -behind; h < horizon; h++) {
            int year = h;
            double[] news = Vectors.of(
                    walks.size(), i -> future == null ? 0 : walks.get(i).shock(future[i], year));
            double[] own = random == null ? new double[now.length] : remainders.next(random);
            for (int d = 0; d < now.length; d++) {
                Reversion reversion = reversions.get(d);
                if (h >= -reversion.behind) {
                    now[d] = reversion.intercept
                            + reversion.coefficient * now[d]
                            + Vectors.dot(slopes[d], news)
                            + own[d];
                }
                if (h >= 0) {
                    kappa[d][h] = now[d];
                }
            }
        }
        return kappa;
    }

    private static int[] known(double[] series) {
        return IntStream.range(0, series.length)
                .filter(year -> !Double.isNaN(series[year]))
                .toArray();
    }

    /** An index. Its shocks are by year, over the root of their degrees of freedom; its last value is {@code behind} years old. */
    private record Walk(double last, int behind, double drift, double[] shocks) {
        static Walk of(double[] index) {
            int[] years = known(index);
            int end = years[years.length - 1];
            double drift = (index[end] - index[years[0]]) / (end - years[0]);
            double[] shocks = new double[index.length];
            for (int k = 1; k < years.length; k++) {
                double gap = years[k] - years[k - 1];
                shocks[years[k]] =
                        (index[years[k]] - index[years[k - 1]] - gap * drift) / Math.sqrt(gap * (years.length - 2));
            }
            return new Walk(index[end], index.length - 1 - end, drift, shocks);
        }

        /** ε in a year, counted from the first projected one. The steps since the last value share their sum evenly. */
        double shock(double[] future, int year) {
            if (year > 0) {
                return future[year] - future[year - 1] - drift;
            }
            return year < -behind ? 0 : (future[0] - last) / (behind + 1) - drift;
        }
    }

    /** One κ, with shocks as a {@link Walk}'s. {@code estimated} is the coefficient before it was bounded. */
    private record Reversion(
            double intercept,
            double coefficient,
            double estimated,
            double[] shocks,
            double[] filled,
            double last,
            int behind) {
        static Reversion of(double[] kappa) {
            int[] ends = IntStream.range(1, kappa.length)
                    .filter(t -> !Double.isNaN(kappa[t] + kappa[t - 1]))
                    .toArray();
            double before = Arrays.stream(ends).mapToDouble(t -> kappa[t - 1]).sum() / ends.length;
            double after = Arrays.stream(ends).mapToDouble(t -> kappa[t]).sum() / ends.length;
            double[] from = Vectors.of(ends.length, k -> kappa[ends[k] - 1] - before);
            double[] to = Vectors.of(ends.length, k -> kappa[ends[k]] - after);
            double squares = Vectors.dot(from, from);
            double estimated = squares > 0 ? Vectors.dot(from, to) / squares : 0;
            double coefficient = Math.max(-MOST_PERSISTENT, Math.min(MOST_PERSISTENT, estimated));
            double intercept = after - coefficient * before;
            double[] shocks = new double[kappa.length];
            for (int k = 0; k < ends.length; k++) {
                shocks[ends[k]] = (to[k] - coefficient * from[k]) / Math.sqrt(ends.length - 2);
            }
            int end = Arrays.stream(known(kappa)).max().orElseThrow();
            double[] filled = Gaps.holdingEnds(kappa);
            for (int t = end + 1; t < filled.length; t++) {
                filled[t] = intercept + coefficient * filled[t - 1];
            }
            return new Reversion(intercept, coefficient, estimated, shocks, filled, kappa[end], kappa.length - 1 - end);
        }
    }
}
