package org.graunt.plugin.extrapolation.closure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.plugin.extrapolation.closure.fit.Curve;
import org.graunt.plugin.extrapolation.closure.fit.Layout;
import org.graunt.plugin.extrapolation.closure.fit.Sample;
import org.graunt.plugin.extrapolation.closure.fit.ShareRule;
import org.graunt.plugin.extrapolation.closure.fit.Shares;
import org.graunt.plugin.extrapolation.closure.openband.Growth;
import org.graunt.plugin.extrapolation.closure.openband.OpenBand;
import org.jspecify.annotations.Nullable;

/** Turns each year's law into closed rates by cause, from the earliest year to the latest. */
final class YearFitter {
    /** A rate that rests on this many deaths is within 5% of the truth nine times in ten. */
    private static final double CREDIBLE_DEATHS = 1082;

    private final Surface central;
    private final Experience experience;
    private final Layout layout;
    private final ShareRule shareRule;
    private final @Nullable Growth growth;
    private @Nullable Split lastFitted;

    YearFitter(Surface central, Experience experience, Layout layout, ShareRule shareRule, @Nullable Growth growth) {
        this.central = central;
        this.experience = experience;
        this.layout = layout;
        this.shareRule = shareRule;
        this.growth = growth;
    }

    /** The closure of the year at a position, whose law is the {@code curve} fitted to this {@code sample}. */
    YearFit next(int position, Sample sample, Curve curve) {
        int year = central.grid().years().first() + position;
        Shares shares = shareRule.fit(sample);
        Sample open = central.grid().ages().endsOpen() ? sampleOf(layout.kept(), position) : null;
        OpenBand band = growth != null && open != null && open.totalDeaths() > 0
                ? OpenBand.fit(curve, layout, open.rate(0), open.deaths(0), growth.in(position), growth.past(position))
                : null;
        Split split =
                Split.of(curve.closedRates(layout, band == null ? 1 : band.pace()), curve, shares, layout.anchor());
        if (open != null && band != null) {
            split = split.meeting(
                    band,
                    IntStream.range(0, open.causeCount())
                            .mapToDouble(open::deathsFrom)
                            .toArray());
        }
        if (lastFitted == null || year <= experience.grid().years().last()) {
            lastFitted = split;
        }
        double[][] rates = split.rates(lastFitted, band == null ? 0 : band.credibility());
        Sample last = sampleOf(layout.kept() - 1, position);
        lift(rates, floors(last, position));
        return new YearFit(
                position,
                curve,
                shares,
                band,
                new Tail(rates, split, band, layout.topBands(), central, position),
                last,
                total(rates, layout.added() - 1));
    }

    /** The tail of the year at a position: its own, or else carried from the nearest year, and of two the earlier. */
    Tail tail(List<YearFit> fits, int position) {
        YearFit nearest = fits.stream()
                .min(Comparator.comparingInt(fit -> Math.abs(fit.position() - position)))
                .orElseThrow();
        return nearest.position() == position
                ? nearest.tail()
                : nearest.tail().carriedTo(central, position, floors(sampleOf(layout.kept() - 1, position), position));
    }

    private Sample sampleOf(int band, int position) {
        return Sample.modelled(central, experience, new Span(band, band), position);
    }

    /** Each cause's rate in the last kept band, or a lower one where it may be high by chance. */
    private double[] floors(Sample last, int position) {
        return IntStream.range(0, central.grid().causeCount())
                .mapToDouble(cause -> central.get(cause, layout.kept() - 1, position)
                        * Math.min(1, Math.sqrt(last.deathsFrom(cause) / CREDIBLE_DEATHS)))
                .toArray();
    }

    /** Raises causes to their floors, as far as the sum allows, at the cost of what the others have above theirs. */
    private static void lift(double[][] rates, double[] floors) {
        double floor = Arrays.stream(floors).sum();
        for (int i = 0; i < rates[0].length; i++) {
            double total = total(rates, i);
            double spare = 0;
            for (int c = 0; c < rates.length; c++) {
                spare += Math.max(0, rates[c][i] - floors[c]);
            }
            for (int c = 0; c < rates.length; c++) {
                rates[c][i] = total > floor && spare > 0
                        ? floors[c] + Math.max(0, rates[c][i] - floors[c]) * (total - floor) / spare
                        : floors[c] * total / floor;
            }
        }
    }

    private static double total(double[][] rates, int age) {
        return Arrays.stream(rates).mapToDouble(own -> own[age]).sum();
    }
}
