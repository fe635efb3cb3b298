package org.graunt.plugin.ensemble.age;

import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.plugin.ensemble.scoring.YearsWithData;

/**
 * How far single ages stray from the smooth rates and their {@link AgeDetail}, beyond chance: the standard deviation of
 * the log ratio, for all causes together, in the last years when the detail is fitted without them.
 */
public final class AgeRoughness {
    private static final int YEARS_HELD_OUT = 3;

    private final double[] byBand;

    public AgeRoughness(Experience data, Surface smooth, AgeGroups groups) {
        int[] years = YearsWithData.withData(data);
        int from = years[Math.max(1, years.length - YEARS_HELD_OUT)];
        AgeDetail earlier = new AgeDetail(data.without((cause, band, year) -> year >= from), smooth, groups);
        double excess = 0;
        double size = 0;
        for (int band = 0; band < groups.bandCount(); band++) {
            for (int year = from; year < data.grid().yearCount() && groups.sharesGroup(band); year++) {
                double forecast = 0;
                for (int cause = 0; cause < data.grid().causeCount(); cause++) {
                    forecast += data.exposure().get(cause, band, year)
                            * smooth.get(cause, band, year)
                            * earlier.factor(cause, band, year);
                }
                if (forecast > 0) {
                    excess += Math.pow(data.deaths().total(band, year) - forecast, 2) / forecast - 1;
                    size += forecast;
                }
            }
        }
        // A log-normal factor with the squared coefficient of variation c has the variance ln(1 + c) in logs.
        double deviation = excess > 0 ? Math.sqrt(Math.log1p(excess / size)) : 0;
        byBand = IntStream.range(0, groups.bandCount())
                .mapToDouble(band -> groups.sharesGroup(band) ? deviation : 0)
                .toArray();
    }

    /** 0 for a band that is a whole group, whose noise the state holds. */
    public double at(int band) {
        return byBand[band];
    }
}
