package org.graunt.plugin.ensemble.age;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.numerics.rates.ObservedRates;

/**
 * One cause's deaths by age group and year, beside those expected at a fixed reference schedule. Their ratio is free of
 * shifts in the ages within a group, and of missing cells (indirect standardisation).
 *
 * @param logReference by band: the groups' log rates over all years, joined by straight lines
 * @param deaths by year and group
 * @param expected by year and group; 0 where there is no weight
 */
@SuppressWarnings("ArrayRecordComponent")
public // Shared inside the package only, and never compared.
record StandardisedDeaths(double[] logReference, double[][] deaths, double[][] expected) {
    public static StandardisedDeaths of(Experience data, int cause, AgeGroups groups) {
        return of(data, cause, groups, logReference(data, cause, groups));
    }

    /** These years and then the last of {@code longer}, against the same reference. */
    public StandardisedDeaths followedBy(Experience longer, int cause, AgeGroups groups) {
        StandardisedDeaths all = of(longer, cause, groups, logReference);
        System.arraycopy(deaths, 0, all.deaths, 0, deaths.length);
        System.arraycopy(expected, 0, all.expected, 0, expected.length);
        return all;
    }

    private static StandardisedDeaths of(Experience data, int cause, AgeGroups groups, double[] logReference) {
        int years = data.grid().yearCount();
        double[][] deaths = new double[years][groups.size()];
        double[][] expected = new double[years][groups.size()];
        for (int band = 0; band < groups.bandCount(); band++) {
            double rate = Math.exp(logReference[band]);
            for (int year = 0; year < years; year++) {
                deaths[year][groups.groupOf(band)] += data.deaths().get(cause, band, year);
                expected[year][groups.groupOf(band)] += data.exposure().get(cause, band, year) * rate;
            }
        }
        return new StandardisedDeaths(logReference, deaths, expected);
    }

    private static double[] logReference(Experience data, int cause, AgeGroups groups) {
        double[] deaths = new double[groups.size()];
        double[] exposure = new double[groups.size()];
        for (int band = 0; band < groups.bandCount(); band++) {
            for (int year = 0; year < data.grid().yearCount(); year++) {
                deaths[groups.groupOf(band)] += data.deaths().get(cause, band, year);
                exposure[groups.groupOf(band)] += data.exposure().get(cause, band, year);
            }
        }
        double[] logRates = new double[groups.size()];
        Arrays.setAll(logRates, g -> Math.log(Math.max(deaths[g], ObservedRates.DEATHS_FOR_ZERO) / exposure[g]));
        return IntStream.range(0, groups.bandCount())
                .mapToDouble(band -> groups.interpolate(logRates, band))
                .toArray();
    }

    public boolean isObserved(int year) {
        return Arrays.stream(expected[year]).anyMatch(value -> value > 0);
    }
}
