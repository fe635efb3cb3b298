package org.graunt.plugin.extrapolation.closure;

import java.util.Arrays;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.plugin.extrapolation.closure.openband.OpenBand;
import org.jspecify.annotations.Nullable;

/**
 * One year's rates at the closed ages, and how they follow other modelled rates without a new fit. A cause's rate at the
 * anchor moves in proportion to its rates at the top modelled ages. So does its rise above that, unless there is an open
 * band: then the rise moves so that the band's rate is met by the same people as on the central path. A model learns its
 * shocks from year-to-year changes, in which the band's make-up by age has no time to adapt.
 */
final class Tail {
    /** An open band flattens a rise to this part of it at most, so that it stays a rise. */
    private static final double FLATTEST = 1.0 / 3;

    /** Nor does it steepen one by more than this, since a rise near to 0 would have to grow without end. */
    private static final double STEEPEST = 10;

    private final double[][] rates;
    private final double[] levels;
    private final double[] rises;
    private final @Nullable OpenBand band;
    private final Span top;
    private final double[] topRates;
    private final double[] openRates;

    /** For rates by cause and closed age that were fitted to the year at a position in {@code central}. */
    Tail(double[][] rates, Split split, @Nullable OpenBand band, Span top, Surface central, int year) {
        this(rates, split.levels(), split.rises(band == null ? 0 : band.mean()), band, top, central, year);
    }

    private Tail(
            double[][] rates,
            double[] levels,
            double[] rises,
            @Nullable OpenBand band,
            Span top,
            Surface central,
            int year) {
        this.rates = rates;
        this.levels = levels;
        this.rises = rises;
        this.band = band;
        this.top = top;
        this.topRates = new double[rates.length];
        this.openRates = new double[rates.length];
        Arrays.setAll(topRates, cause -> topRate(central, cause, year));
        Arrays.setAll(openRates, cause -> openRate(central, cause, year));
    }

    /** The tail of another year, which follows this one as a path would, but starts each cause at its floor or above. */
    Tail carriedTo(Surface central, int year, double[] floors) {
        double[] ratios = ratios(central, year);
        double[] riseRatios = band == null ? ratios : riseRatios(band, ratios, central, year);
        double[][] moved = new double[rates.length][rates[0].length];
        double[] movedLevels = new double[rates.length];
        double[] movedRises = new double[rates.length];
        for (int cause = 0; cause < rates.length; cause++) {
            double[] own = moved[cause];
            move(cause, ratios[cause], riseRatios[cause], own, 0);
            double lack = Math.max(0, floors[cause] - own[0]);
            Arrays.setAll(own, i -> own[i] + lack);
            movedLevels[cause] = levels[cause] * ratios[cause] + lack;
            movedRises[cause] = rises[cause] * riseRatios[cause];
        }
        return new Tail(moved, movedLevels, movedRises, band, top, central, year);
    }

    /** Writes the closed rates that go with a year of {@code modelled} into {@code closed}, after the kept bands. */
    void follow(Surface modelled, int year, double[] closed) {
        int years = modelled.grid().yearCount();
        int kept = top.last() + 1;
        double[] ratios = ratios(modelled, year);
        double[] riseRatios = band == null ? ratios : riseRatios(band, ratios, modelled, year);
        for (int cause = 0; cause < ratios.length; cause++) {
            int start = (cause * years + year) * (kept + rates[cause].length) + kept;
            move(cause, ratios[cause], riseRatios[cause], closed, start);
        }
    }

    private void move(int cause, double ratio, double riseRatio, double[] to, int start) {
        double[] own = rates[cause];
        // A law that starts below the model can put the first closed rate under the anchor's.
        double base = Math.min(levels[cause], own[0]);
        double extra = riseRatio - ratio;
        for (int i = 0; i < own.length; i++) {
            to[start + i] = own[i] * ratio + (own[i] - base) * extra;
        }
    }

    private double[] ratios(Surface modelled, int year) {
        double[] ratios = new double[rates.length];
        double level = 0;
        for (int cause = 0; cause < ratios.length; cause++) {
            ratios[cause] = topRates[cause] > 0 ? topRate(modelled, cause, year) / topRates[cause] : 1;
            level += ratios[cause] * levels[cause];
        }
        if (level == 0) {
            // Nobody died at the top ages, which does not make the older ones immortal.
            Arrays.fill(ratios, 1);
        }
        return ratios;
    }

    /** The factors by which the causes' rises must move for each to meet its own rate in the band. */
    private double[] riseRatios(OpenBand open, double[] ratios, Surface modelled, int year) {
        double[] riseRatios = new double[ratios.length];
        for (int cause = 0; cause < ratios.length; cause++) {
            double ratio = ratios[cause];
            double gap = openRates[cause] > 0 && rises[cause] > 0
                    ? (openRate(modelled, cause, year) / openRates[cause] - ratio) * (1 + levels[cause] / rises[cause])
                    : 0;
            riseRatios[cause] =
                    Math.min(ratio * STEEPEST, Math.max(ratio * FLATTEST, ratio + open.credibility() * gap));
        }
        return riseRatios;
    }

    private double topRate(Surface modelled, int cause, int year) {
        int start = modelled.grid().index(cause, 0, year);
        double sum = 0;
        for (int i = start + top.first(); i <= start + top.last(); i++) {
            sum += modelled.get(i);
        }
        return sum;
    }

    private static double openRate(Surface modelled, int cause, int year) {
        return modelled.get(cause, modelled.grid().ageCount() - 1, year);
    }
}
