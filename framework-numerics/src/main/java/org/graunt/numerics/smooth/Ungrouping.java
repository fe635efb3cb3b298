package org.graunt.numerics.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.linear.Vectors;

/**
 * Spreads closed age bands over single ages. A smooth curve through the bands, by the penalised composite link model of
 * Rizzi, Gampe and Eilers (2015), gives each age its share of its band, so every band keeps its own figure. An open band
 * stays as it is, and has no say in the curve.
 */
public final class Ungrouping {
    /** Below this age a log rate is taken to be straight in the log of age, and from it on in age itself. */
    private static final double END_OF_CHILDHOOD = 10;

    /** The age at which that power of age gives the infants' rate: most of them die in the first days. */
    private static final double AGE_OF_INFANT_DEATHS = 0.02;

    /**
     * The weight λ on a log rate's bending at these ages, geometric between them and level beyond. Rates turn sharply at
     * about 10 and again at about 20; among adults a second difference of 1/√λ = 0.01 is a large one.
     */
    private static final double[] TURNING_AGES = {7, 10, 20, 35};

    private static final double[] BENDING = {3e4, 30, 200, 1e4};

    /** Over 50 ages, as much as a belief that the slope of the log rate is 0 ± 0.2. A few deaths outweigh it. */
    private static final double TILTING = 0.5;

    /** Earlier years count for at most so many deaths in a cause's curve, and fade by at least a tenth each year. */
    private static final double DEATHS_REMEMBERED = 20_000;

    private static final double MEMORY = 0.9;

    /** Exposure has no Poisson noise, so it counts as a nation's in any population, and the curve all but meets it. */
    private static final double EXPOSURE_OF_A_BAND = 1e6;

    private static final double BENDING_OF_EXPOSURE = 1e3;

    /** The rise of the log rate with each year of age, where a rough one will do. */
    private static final double USUAL_SLOPE = 0.1;

    /** Like exposure, a rate that comes without counts stands for so many deaths. */
    private static final double DEATHS_BEHIND_A_RATE = 1e4;

    /** A smaller rate stands for none, and its log says nothing of its neighbours'. */
    private static final double NEGLIGIBLE_RATE = 1e-12;

    private final Grid banded;
    private final Grid single;

    /** The position among the single ages at which each closed band starts, and then their number. */
    private final int[] edges;

    private final int bands;
    private final int ages;
    private final Roughness ofRates;

    private Ungrouping(Grid banded) {
        Ages given = banded.ages();
        this.banded = banded;
        this.bands = given.size() - (given.endsOpen() ? 1 : 0);
        if (bands < 2) {
            throw new InputException("the one closed band " + given.get(0)
                    + " does not show how rates rise with age; at least two are needed");
        }
        this.ages = given.get(bands - 1).last() + 1 - given.first();
        this.edges = IntStream.rangeClosed(0, bands)
                .map(band -> band < bands ? given.get(band).first() - given.first() : ages)
                .toArray();
        List<AgeBand> fine = new ArrayList<>(
                Ages.single(given.first(), given.first() + ages - 1).bands());
        fine.addAll(given.bands().subList(bands, given.size()));
        this.single = new Grid(banded.causes(), new Ages(fine), banded.years());
        double[] points = IntStream.range(0, ages)
                .mapToDouble(x -> stretched(given.first() + x))
                .toArray();
        this.ofRates = new Roughness(points, x -> bending(given.first() + x), TILTING);
    }

    private static double stretched(int age) {
        return age >= END_OF_CHILDHOOD
                ? age
                : END_OF_CHILDHOOD * (1 + Math.log(Math.max(age, AGE_OF_INFANT_DEATHS) / END_OF_CHILDHOOD));
    }

    private static double bending(int age) {
        for (int i = 1; i < TURNING_AGES.length; i++) {
            if (age < TURNING_AGES[i]) {
                double way = Math.max(0, age - TURNING_AGES[i - 1]) / (TURNING_AGES[i] - TURNING_AGES[i - 1]);
                return BENDING[i - 1] * Math.pow(BENDING[i] / BENDING[i - 1], way);
            }
        }
        return BENDING[BENDING.length - 1];
    }

    /**
     * The experience by single age, in which each band has the deaths and exposure that it had, by cause and year. The ages
     * of a band without weight have none. A cause with few deaths takes its curve from earlier years too, but never from
     * later ones, so cutting years off the end changes nothing in those that are left. Rates without
     * exposure are spread as by {@link #of(Surface)}.
     *
     * @param unusualYears calendar years that have no say in the curves of later ones
     * @throws InputException if the only closed band is wider than a year
     */
    public static Experience of(Experience data, Set<Integer> unusualYears) {
        if (data.grid().ages().isSingle()) {
            return data;
        }
        Ungrouping ungrouping = new Ungrouping(data.grid());
        return (data.hasCounts() ? ungrouping.counts(data, unusualYears) : ungrouping.ratesAlone(data))
                .spreadFrom(data.countedAges());
    }

    /**
     * Rates by single age, in which each band keeps its rate among those who live through it. Each year stands alone.
     *
     * @throws InputException if the only closed band is wider than a year
     */
    public static Surface of(Surface rates) {
        return rates.grid().ages().isSingle() ? rates : new Ungrouping(rates.grid()).rates(rates);
    }

    private Experience counts(Experience data, Set<Integer> unusualYears) {
        double[] exposure = exposure(data);
        double[] deaths = withOpenBand(data.deaths());
        for (int cause = 0; cause < banded.causeCount(); cause++) {
            spreadDeaths(data.deaths(), cause, exposure, unusualYears, deaths);
        }
        return Experience.of(data.population(), Surface.wrap(single, deaths), Surface.wrap(single, exposure));
    }

    private Experience ratesAlone(Experience data) {
        Surface known = Surface.of(banded, (c, a, y) -> data.isObserved(c, a, y) ? data.rate(c, a, y) : 0);
        return Experience.ofRates(
                data.population(),
                rates(known)
                        .map((cause, age, year, rate) -> data.exposure().at(cause, age, year) > 0 ? rate : Double.NaN));
    }

    /** The causes share one curve, whichever of them are known in a band. */
    private double[] exposure(Experience data) {
        Surface given = data.exposure();
        double[] exposure = withOpenBand(given);
        double[] points = IntStream.range(0, ages).asDoubleStream().toArray();
        CompositeLink link = new CompositeLink(edges, new Roughness(points, x -> BENDING_OF_EXPOSURE, TILTING));
        for (int year = 0; year < banded.yearCount(); year++) {
            double[] lived = new double[bands];
            for (int cause = 0; cause < banded.causeCount(); cause++) {
                double[] own = row(given, cause, year);
                Arrays.setAll(lived, band -> Math.max(lived[band], own[band]));
            }
            double mean = Arrays.stream(lived).average().orElseThrow();
            if (mean > 0) {
                double[] alive = thinning(data, year);
                for (int band = 0; band < bands; band++) {
                    if (lived[band] == 0) {
                        Arrays.fill(alive, edges[band], edges[band + 1], 0);
                    }
                    lived[band] *= EXPOSURE_OF_A_BAND / mean;
                }
                double[] curve = fit(link, lived, alive, "exposure", year);
                Arrays.setAll(curve, x -> curve[x] * alive[x]);
                for (int cause = 0; cause < banded.causeCount(); cause++) {
                    share(row(given, cause, year), curve, exposure, single.index(cause, 0, year));
                }
            }
        }
        return exposure;
    }

    /** Roughly how death thins a cohort. The curve of exposure is fitted beyond that, or the oldest band would be too flat. */
    private double[] thinning(Experience data, int year) {
        double[] alive = new double[ages];
        double hazard = 0;
        for (int band = 0; band < bands; band++) {
            double rate = 0;
            for (int cause = 0; cause < banded.causeCount(); cause++) {
                rate += data.isObserved(cause, band, year) ? data.rate(cause, band, year) : 0;
            }
            for (int x = edges[band]; x < edges[band + 1]; x++) {
                double fromMiddle = x - (edges[band] + edges[band + 1] - 1) / 2.0;
                double force = Math.min(1, rate * Math.exp(USUAL_SLOPE * fromMiddle));
                alive[x] = Math.exp(-hazard - force / 2);
                hazard += force;
            }
        }
        return alive;
    }

    private void spreadDeaths(Surface given, int cause, double[] exposure, Set<Integer> unusualYears, double[] deaths) {
        CompositeLink link = new CompositeLink(edges, ofRates);
        double[] pastDeaths = new double[bands];
        double[] pastExposure = new double[ages];
        for (int year = 0; year < banded.yearCount(); year++) {
            double[] died = row(given, cause, year);
            if (Arrays.stream(died).sum() == 0) {
                continue;
            }
            int first = single.index(cause, 0, year);
            double memory = Math.min(
                    MEMORY, DEATHS_REMEMBERED / Arrays.stream(pastDeaths).sum());
            double[] allDeaths = died.clone();
            double[] allExposure = Arrays.copyOfRange(exposure, first, first + ages);
            Vectors.addTo(allDeaths, memory, pastDeaths);
            Vectors.addTo(allExposure, memory, pastExposure);
            double[] curve = fit(link, allDeaths, allExposure, banded.causes().get(cause), year);
            Arrays.setAll(curve, x -> curve[x] * exposure[first + x]);
            share(died, curve, deaths, first);
            if (unusualYears.contains(banded.years().first() + year)) {
                link = new CompositeLink(edges, ofRates);
            } else {
                pastDeaths = allDeaths;
                pastExposure = allExposure;
            }
        }
    }

    private Surface rates(Surface given) {
        double[] rates = withOpenBand(given);
        CompositeLink[] links = new CompositeLink[banded.causeCount()];
        Arrays.setAll(links, cause -> new CompositeLink(edges, ofRates));
        for (int year = 0; year < banded.yearCount(); year++) {
            double[] alive = survivors(given, year);
            for (int cause = 0; cause < links.length; cause++) {
                double[] own = row(given, cause, year);
                double[] deaths = new double[bands];
                double[] exposure = new double[ages];
                for (int band = 0; band < bands; band++) {
                    deaths[band] = own[band] > NEGLIGIBLE_RATE ? DEATHS_BEHIND_A_RATE : 0;
                    for (int x = edges[band]; deaths[band] > 0 && x < edges[band + 1]; x++) {
                        exposure[x] = alive[x] * deaths[band] / own[band];
                    }
                }
                if (Arrays.stream(deaths).sum() > 0) {
                    double[] curve =
                            fit(links[cause], deaths, exposure, banded.causes().get(cause), year);
                    int first = single.index(cause, 0, year);
                    Arrays.setAll(curve, x -> curve[x] * alive[x]);
                    share(own, curve, rates, first);
                    for (int x = 0; x < ages; x++) {
                        rates[first + x] /= alive[x];
                    }
                }
            }
        }
        return Surface.wrap(single, rates);
    }

    /** Each age's share of the years lived in its band, at the band's all-cause rate or at most a rate of 1. */
    private double[] survivors(Surface rates, int year) {
        double[] alive = new double[ages];
        for (int band = 0; band < bands; band++) {
            for (int x = edges[band]; x < edges[band + 1]; x++) {
                alive[x] = Math.exp(-Math.min(1, rates.total(band, year)) * (x - edges[band]));
            }
        }
        double[] ones = new double[bands];
        Arrays.fill(ones, 1);
        share(ones, alive, alive, 0);
        return alive;
    }

    private double[] fit(CompositeLink link, double[] counts, double[] exposure, String what, int year) {
        try {
            return link.fit(counts, exposure);
        } catch (ArithmeticException e) {
            throw new InputException("no smooth curve passes through the bands of " + what + " in "
                    + (banded.years().first() + year) + "; look for a mistake in those figures");
        }
    }

    /** Divides each band's total among its ages in proportion to the curve, into {@code target} from {@code first}. */
    private void share(double[] totals, double[] curve, double[] target, int first) {
        for (int band = 0; band < bands; band++) {
            double sum = 0;
            for (int x = edges[band]; x < edges[band + 1]; x++) {
                sum += curve[x];
            }
            for (int x = edges[band]; x < edges[band + 1]; x++) {
                target[first + x] = totals[band] == 0 ? 0 : totals[band] * (curve[x] / sum);
            }
        }
    }

    /** The closed bands' values. */
    private double[] row(Surface surface, int cause, int year) {
        double[] row = new double[bands];
        Arrays.setAll(row, band -> surface.get(cause, band, year));
        return row;
    }

    /** An array for the single ages, which so far holds only the open band's values. */
    private double[] withOpenBand(Surface given) {
        double[] values = new double[single.size()];
        for (int cause = 0; banded.ages().endsOpen() && cause < banded.causeCount(); cause++) {
            for (int year = 0; year < banded.yearCount(); year++) {
                values[single.index(cause, ages, year)] = given.get(cause, bands, year);
            }
        }
        return values;
    }
}
