package org.graunt.plugin.ensemble.trend;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.LongTermRates;
import org.graunt.plugin.ensemble.age.AgeGroups;
import org.graunt.plugin.ensemble.filter.TrendDynamics;
import org.graunt.plugin.ensemble.layer.Layer;
import org.graunt.plugin.ensemble.layer.Layers;
import org.graunt.plugin.ensemble.layer.LayersFuture;
import org.graunt.plugin.ensemble.layer.SharedNormals;
import org.graunt.plugin.ensemble.scoring.Weights;
import org.jspecify.annotations.Nullable;

/**
 * The future of a {@link TrendFit}.
 *
 * <p>Left to themselves, causes add up to too much in the long run: those that improve least come to lead the sum, and a
 * cause that gains deaths from another is not held back by it. So where the fit has a trend for all causes together, the
 * causes are scaled to it, little at first and wholly from {@value #TIED_AFTER} years on. Long-term rates other than the
 * default act after that, each on its own cause.
 */
final class TrendProjection implements Projection {
    private static final int TIED_AFTER = 10;
    /** In logs. A wider gap is no news about the total: it comes of deaths that move between causes. */
    private static final double WIDEST_GAP = 0.05;

    /** The standard deviation of the yearly step in a passing cause's log rate: it may well fail to fall in a year. */
    private static final double FADING_STEP = 0.5;

    private final TrendFit fit;
    private final LayersFuture causes;
    private final @Nullable LayersFuture total;
    private final SharedNormals normals;
    private final Surface central;
    /** By cause of a member, its position among the lasting ones; -1 for a passing cause. */
    private final int[] lastingAt;
    /** By cell, how much of a gap between the total's deviation and the causes' mean the cause takes up; found for the first path. */
    private double @Nullable [] slopesByCell;

    TrendProjection(TrendFit fit, int horizon, List<LongTermRates> longTerm) {
        this.fit = fit;
        causes = new LayersFuture(fit.causes(), horizon);
        Layers ofTotal = fit.total();
        total = ofTotal == null ? null : new LayersFuture(ofTotal, horizon);
        normals = new SharedNormals(fit.causes(), fit.leading().memberCorrelation());
        lastingAt = fit.members().causes().stream()
                .mapToInt(fit.causes().common().grid().causes()::indexOf)
                .toArray();
        central = fit.members()
                .join(member -> fit.transients(member).joinedTo(tendingTo(longTerm.get(member), tied(member))));
    }

    private Surface tied(int member) {
        Surface own = causes.central(member);
        if (total == null) {
            return own;
        }
        Surface together = total.central(member);
        Surface factors = Surface.of(together.grid(), (c, a, h) -> {
            double gap = Math.log(own.total(a, h) / together.get(0, a, h));
            return Math.exp((1 - tie(h + 1)) * bounded(gap) - gap);
        });
        return Surface.of(own.grid(), (c, a, h) -> own.get(c, a, h) * factors.get(0, a, h));
    }

    /** Leaves a small gap as it is, and bends a wide one smoothly towards the widest. */
    private static double bounded(double gap) {
        return gap / Math.pow(1 + Math.pow(gap / WIDEST_GAP, 4), 0.25);
    }

    /** The share of the gap that is closed so many years ahead. For five years the causes' sum is the better forecast. */
    private static double tie(int years) {
        double u = Math.pow(Math.min(1, (double) years / TIED_AFTER), 2);
        return u * u * (3 - 2 * u);
    }

    private Surface tendingTo(LongTermRates longTerm, Surface rates) {
        TrendDynamics dynamics = fit.causes().common().dynamics();
        AgeGroups groups = dynamics.groups();
        double[][] beyondDefault = rates.grid().causes().stream()
                .map(cause ->
                        Vectors.of(groups.size(), g -> longTerm.at(cause, groups.middle(g)) - dynamics.longTermRate(g)))
                .toArray(double[][]::new);
        double[] responses = Vectors.of(rates.grid().yearCount(), h -> dynamics.responseToLongTermRate(h + 1));
        return Surface.of(
                rates.grid(),
                (c, a, h) -> rates.get(c, a, h) * Math.exp(-responses[h] * groups.interpolate(beyondDefault[c], a)));
    }

    private synchronized double[] slopes() {
        if (slopesByCell == null) {
            slopesByCell = total == null ? new double[0] : slopesOnMean();
        }
        return slopesByCell;
    }

    private double[] slopesOnMean() {
        Grid grid = central.grid();
        Layer layer = fit.causes().common();
        int[] lasting = IntStream.range(0, lastingAt.length)
                .filter(cause -> lastingAt[cause] >= 0)
                .toArray();
        double[] byCell = new double[grid.size()];
        for (int member = 0; member < fit.members().size(); member++) {
            for (int cell = 0; cell < grid.index(1, 0, 0); cell++) {
                int first = grid.index(member * lastingAt.length, 0, 0) + cell;
                double[] own = layer.slopesOnMean(Weights.normalised(Vectors.of(
                        lasting.length, k -> central.get(first + grid.index(lasting[k], 0, 0)))));
                for (int k = 0; k < lasting.length; k++) {
                    byCell[first + grid.index(lasting[k], 0, 0)] = own[k];
                }
            }
        }
        return byCell;
    }

    @Override
    public Surface central() {
        return central;
    }

    @Override
    public Surface path(Randomness random) {
        RandomGenerator generator = random.generator();
        Grid grid = central.grid();
        double[][][] start = normals.next(causes.drawsAtStart(), generator);
        LayersFuture.Walk ofCauses = causes.walk(start, 0);
        LayersFuture.Walk ofTotal = total == null ? null : total.walk(start, start[0].length - 1);
        double[] rates = central.toArray();
        double[] slopes = slopes();
        double fading = 0;
        for (int h = 0; h < grid.yearCount(); h++) {
            double[][][] draws = normals.next(causes.drawsInAYear(), generator);
            double[][][] deviations = ofCauses.next(draws);
            double[][][] together = ofTotal == null ? null : ofTotal.next(draws);
            double[][] roughness = causes.roughness(generator);
            if (lastingAt.length > deviations[0].length) {
                fading += FADING_STEP * generator.nextGaussian();
                movePassing(rates, h, Math.exp(fading));
            }
            for (int member = 0; member < deviations.length; member++) {
                for (int band = 0; band < grid.ageCount(); band++) {
                    move(
                            rates,
                            slopes,
                            grid.index(member * lastingAt.length, band, h),
                            band,
                            deviations[member],
                            together == null ? null : together[member][0],
                            roughness[member][band]);
                }
            }
        }
        return Surface.wrap(grid, rates);
    }

    private void movePassing(double[] rates, int h, double factor) {
        Grid grid = central.grid();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int band = 0; band < grid.ageCount() && lastingAt[cause % lastingAt.length] < 0; band++) {
                rates[grid.index(cause, band, h)] *= factor;
            }
        }
    }

    /**
     * Moves the lasting causes of one member at one age and year, which begin at {@code first}, by their deviations. If the total has
     * a deviation of its own, the causes make up the gap to it, the uncertain ones most. They are then scaled to the moved
     * total. The central total is thus the median of the paths', where a plain sum of log-normal causes would lie above it.
     */
    private void move(
            double[] rates,
            double[] slopes,
            int first,
            int band,
            double[][] deviations,
            double @Nullable [] ofTotal,
            double roughness) {
        int stride = central.grid().index(1, 0, 0);
        double before = 0;
        double together = 0;
        for (int cause = 0, at = first; cause < lastingAt.length; cause++, at += stride) {
            if (lastingAt[cause] >= 0) {
                before += rates[at];
                together += rates[at] * deviations[lastingAt[cause]][band];
            }
        }
        double mean = together / before;
        double after = 0;
        for (int cause = 0, at = first; cause < lastingAt.length; cause++, at += stride) {
            if (lastingAt[cause] >= 0) {
                double madeUp = ofTotal == null ? 0 : slopes[at] * (ofTotal[band] - mean);
                rates[at] *= Math.exp(deviations[lastingAt[cause]][band] + madeUp);
                after += rates[at];
            }
        }
        double scale = before / after * Math.exp((ofTotal == null ? mean : ofTotal[band]) + roughness);
        for (int cause = 0, at = first; cause < lastingAt.length; cause++, at += stride) {
            rates[at] *= lastingAt[cause] < 0 ? 1 : scale;
        }
    }
}
