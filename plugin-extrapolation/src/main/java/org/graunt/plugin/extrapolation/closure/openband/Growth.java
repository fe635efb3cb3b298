package org.graunt.plugin.extrapolation.closure.openband;

import static org.graunt.plugin.extrapolation.closure.openband.ExposureChanges.median;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.plugin.extrapolation.closure.fit.Layout;
import org.graunt.plugin.extrapolation.closure.fit.Sample;

/**
 * How young the people in the open band are in each year, given as the steady growth that would make them so. Their
 * {@link MakeUp} is followed through the data's years, so a small cohort counts for as long as it lives. Only the years
 * before the data are taken to be stable.
 */
public final class Growth {
    private static final int EARLIEST_CHANGES = 10;

    /** The standard deviation of past growth about {@link ExposureChanges#USUAL}, when the data says nothing of it. */
    private static final double DOUBT_OF_USUAL = 0.02;

    /** Past growth is doubted by the scatter of the earliest changes, up to twice {@link #DOUBT_OF_USUAL}. */
    private static final double LARGEST_DOUBT = 2 * DOUBT_OF_USUAL;

    /** A year's rate that is further from its neighbours' than this factor is chance, or a fault. */
    private static final double LARGEST_SHOCK = 1.3;

    private final Surface central;
    private final Experience experience;
    private final Layout layout;
    private final Span open;
    private final double[] exposure;
    private final ExposureChanges changes;
    private final int first;
    private final int last;
    private final double[] rates;
    private final double[] growths;
    private final double doubt;

    /** For modelled ages that end in an open band. */
    public Growth(Surface central, Experience experience, Layout layout) {
        this.central = central;
        this.experience = experience;
        this.layout = layout;
        open = new Span(layout.kept(), layout.kept());
        exposure = exposure(open);
        changes = new ExposureChanges(exposure);
        int[] exposed =
                IntStream.range(0, exposure.length).filter(y -> exposure[y] > 0).toArray();
        first = exposed.length == 0 ? 0 : exposed[0];
        last = exposed.length == 0 ? 0 : exposed[exposed.length - 1];
        rates = IntStream.rangeClosed(first, last)
                .mapToDouble(year -> rate(Sample.observed(central, experience, open, year)))
                .toArray();

        // The earliest growth tells of the years before only as far as it is steady, and shared by the ages below.
        double[] earliest = changes.earliest(EARLIEST_CHANGES);
        double early = median(earliest);
        ExposureChanges below = new ExposureChanges(exposure(layout.topBands()));
        double variance = scatter(early, earliest, below.earliest(EARLIEST_CHANGES));
        double before =
                early + (ExposureChanges.USUAL - early) * variance / (variance + DOUBT_OF_USUAL * DOUBT_OF_USUAL);

        MakeUp[] people = follow(before, 0);
        growths = modelled(people, before);
        double spread = Math.sqrt(
                scatter(early, changes.earliestRecorded(EARLIEST_CHANGES), below.earliestRecorded(EARLIEST_CHANGES)));
        MakeUp[] afterOtherPast = follow(before + Math.min(spread, LARGEST_DOUBT), 0);
        doubt = Math.hypot(gap(people, afterOtherPast), gap(people, follow(before, ExposureChanges.WINDOW / 2)));
    }

    /** Whether the data has enough years to tell the growth. */
    public boolean isMeasured() {
        return changes.isMeasured();
    }

    /** The growth in the year at a position. Projected years keep one value, as the model's rates keep the make-up. */
    public double in(int position) {
        return growths[Math.min(position, growths.length - 1)];
    }

    /**
     * The rate that the band's people have lived through, over the model's in the year at a position. A bad year raises
     * their rate at once, but is slow to change their ages. Projected years keep the last ratio, as far as the
     * projection starts from that year's rate.
     */
    public double past(int position) {
        int end = exposure.length - 1;
        return position <= end ? pastRatio(position) : median(1, pastRatio(end), pastRatio(end + 1));
    }

    private double pastRatio(int year) {
        double ratio = finite(ExposureChanges.medianAbout(rates, nearest(year)) / central.total(layout.kept(), year));
        return ratio > 0 ? median(1 / LARGEST_SHOCK, ratio, LARGEST_SHOCK) : 1;
    }

    /** The place in {@link #rates} that stands for the year at a position. */
    private int nearest(int position) {
        return Math.max(first, Math.min(position, last)) - first;
    }

    /** The position of the last year in which the band has exposure. */
    public int lastYear() {
        return last;
    }

    /**
     * The relative error that the make-up may give to the closed rates in that year. It comes from the years before the
     * data, and from the latest changes, which no later ones yet show to be a rebasing or a turn.
     */
    public double doubt() {
        return doubt;
    }

    /** The make-up from {@link #first} to {@link #last}. So many of the {@code latest} years are taken as recorded. */
    private MakeUp[] follow(double growthBefore, int latest) {
        MakeUp[] people = new MakeUp[rates.length];
        people[0] = MakeUp.stable(layout.join(), growthBefore, ExposureChanges.medianAbout(rates, 0));
        for (int i = 1; i < people.length; i++) {
            people[i] = i < people.length - latest
                    ? people[i - 1].next(changes.smoothed(first + i), ExposureChanges.medianAbout(rates, i))
                    : people[i - 1].next(changes.recorded(first + i), rates[i]);
        }
        return people;
    }

    /** The mean square of the changes about a centre. */
    private static double scatter(double centre, double[] some, double[] others) {
        return DoubleStream.concat(Arrays.stream(some), Arrays.stream(others))
                .map(change -> (change - centre) * (change - centre))
                .average()
                .orElseThrow();
    }

    private static double gap(MakeUp[] one, MakeUp[] other) {
        return Math.log(one[one.length - 1].frailty() / other[other.length - 1].frailty());
    }

    /**
     * The growth that goes with the model's rate, in the data's years and the next. A model that smooths over the years
     * has already taken some of the make-up's swings out of that rate, and they must not be taken out twice. So the growth
     * moves towards its straight trend, as far as that explains the model's residual.
     */
    private double[] modelled(MakeUp[] people, double growthBefore) {
        double[] own = IntStream.range(0, people.length)
                .mapToDouble(i -> i == 0 ? growthBefore : people[i].growth(ExposureChanges.LARGEST))
                .toArray();
        double[] trend = trend(own);
        double[] result =
                new double[Math.min(exposure.length + 1, central.grid().yearCount())];
        double residual = 0;
        for (int year = 0; year < result.length; year++) {
            if (year == exposure.length) {
                // A projection that starts from the observed rates takes the residual back.
                double step = contrast(year, false) - contrast(year - 1, false);
                residual = median(0, residual, residual - finite(step));
            } else if (exposure[year] > 0) {
                residual = finite(contrast(year, true) - contrast(year, false));
            }
            int i = nearest(year);
            result[year] = median(own[i], trend[i], own[i] + finite(residual / people[i].leverage(own[i])));
        }
        return result;
    }

    /** The band's log rate less that of the ages below, which have the same good and bad years. */
    private double contrast(int year, boolean observed) {
        return Math.log(rate(sample(open, year, observed)) / rate(sample(layout.topBands(), year, observed)));
    }

    private Sample sample(Span bands, int year, boolean observed) {
        return observed
                ? Sample.observed(central, experience, bands, year)
                : Sample.modelled(central, experience, bands, year);
    }

    private static double rate(Sample sample) {
        return finite(sample.totalDeaths() / sample.totalExposure());
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    /** The least-squares line through values at equal steps. */
    private static double[] trend(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double middle = (values.length - 1) / 2.0;
        double products = 0;
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            products += (i - middle) * (values[i] - mean);
            squares += (i - middle) * (i - middle);
        }
        double slope = finite(products / squares);
        return IntStream.range(0, values.length)
                .mapToDouble(i -> mean + slope * (i - middle))
                .toArray();
    }

    /** The exposure of these bands by year; 0 where one of them has none. */
    private double[] exposure(Span bands) {
        double[] sums = new double[experience.grid().yearCount()];
        Arrays.setAll(sums, year -> {
            double[] each = IntStream.rangeClosed(bands.first(), bands.last())
                    .mapToDouble(band -> IntStream.range(0, experience.grid().causeCount())
                            .mapToDouble(cause -> experience.exposure().get(cause, band, year))
                            .max()
                            .orElse(0))
                    .toArray();
            return Arrays.stream(each).allMatch(lives -> lives > 0)
                    ? Arrays.stream(each).sum()
                    : 0;
        });
        return sums;
    }
}
