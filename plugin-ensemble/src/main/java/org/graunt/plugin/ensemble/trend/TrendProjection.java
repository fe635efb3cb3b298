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
import org.graunt.plugin.ensemble.layer.Layers;
import org.graunt.plugin.ensemble.layer.LayersFuture;
import org.graunt.plugin.ensemble.layer.SharedNormals;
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
    /** By member; made for the first path. */
    private @Nullable List<TiedDeviations> tiedDeviations;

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

    private synchronized List<TiedDeviations> tiedDeviations() {
        if (tiedDeviations == null) {
            tiedDeviations = IntStream.range(0, fit.members().size())
                    .mapToObj(member -> new TiedDeviations(
                            lastingRates(member),
                            total == null ? null : fit.causes().common()))
                    .toList();
        }
        return tiedDeviations;
    }

    private double[][] lastingRates(int member) {
        int cells = central.grid().index(1, 0, 0);
        double[][] rates = new double[fit.causes().common().grid().causeCount()][cells];
        for (int cause = 0; cause < lastingAt.length; cause++) {
            if (lastingAt[cause] >= 0) {
                central.copy((member * lastingAt.length + cause) * cells, rates[lastingAt[cause]], 0, cells);
            }
        }
        return rates;
    }

    @Override
    public Surface central() {
        return central;
    }

    @Override
    public Surface path(Randomness random) {
        RandomGenerator generator = random.generator();
        Grid grid = central.grid();
        int cells = grid.index(1, 0, 0);
        SharedNormals.Rounds first = normals.new Rounds(causes.drawsAtStart(), 1);
        first.draw(0, generator);
        SharedNormals.Rounds later = normals.new Rounds(causes.drawsInAYear(), grid.yearCount());
        double[][] roughness = new double[fit.members().size()][cells];
        double[] rates = central.toArray();
        double fading = 0;
        for (int h = 0; h < grid.yearCount(); h++) {
            later.draw(h, generator);
            causes.drawRoughness(h, generator, roughness);
            if (lastingAt.length > fit.causes().common().grid().causeCount()) {
                fading += FADING_STEP * generator.nextGaussian();
                movePassing(rates, h, Math.exp(fading));
            }
        }
        double[][][] atStart = first.correlated();
        double[][][] yearly = later.correlated();
        double[][][] moved = causes.deviations(atStart, yearly, 0);
        double[][][] together = total == null ? null : total.deviations(atStart, yearly, atStart[0].length - 1);
        for (int member = 0; member < moved.length; member++) {
            tiedDeviations()
                    .get(member)
                    .toRates(moved[member], together == null ? null : together[member][0], roughness[member]);
            for (int cause = 0; cause < lastingAt.length; cause++) {
                if (lastingAt[cause] >= 0) {
                    System.arraycopy(
                            moved[member][lastingAt[cause]],
                            0,
                            rates,
                            (member * lastingAt.length + cause) * cells,
                            cells);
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
}
