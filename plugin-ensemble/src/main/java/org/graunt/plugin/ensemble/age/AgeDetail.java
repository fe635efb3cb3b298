package org.graunt.plugin.ensemble.age;

import java.util.Arrays;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;

/**
 * What five-year groups cannot show: a factor for each cause and single age, and one for each single year of birth that
 * all causes share (small and large birth cohorts leave such marks in exposures). Both are ratios of recent deaths to
 * the smooth fit, shrunk towards 1 by the share of their spread that chance explains, after James and Stein.
 */
public final class AgeDetail {
    /** A year counts by this factor less than the next. */
    private static final double MEMORY = 0.8;

    /** The two kinds of factor are nearly orthogonal, so a few turns settle them. */
    private static final int TURNS = 3;

    private final Experience data;
    private final Surface smooth;
    private final AgeGroups groups;
    private final double[][] byAge;
    private final double[] byCohort;
    private final double[] weightOfYear;

    private double freeParameters;

    /** All factors are 1 where the data's bands are the groups. */
    public AgeDetail(Experience data, Surface smooth, AgeGroups groups) {
        this.data = data;
        this.smooth = smooth;
        this.groups = groups;
        Grid grid = data.grid();
        byAge = new double[grid.causeCount()][grid.ageCount()];
        byCohort = new double[grid.ages().isSingle() ? grid.ageCount() + grid.yearCount() - 1 : 0];
        Arrays.stream(byAge).forEach(row -> Arrays.fill(row, 1));
        Arrays.fill(byCohort, 1);
        weightOfYear = Vectors.of(grid.yearCount(), year -> Math.pow(MEMORY, grid.yearCount() - 1 - year));
        for (int turn = 0; turn < TURNS && groups.size() < grid.ageCount(); turn++) {
            freeParameters = 0;
            fitAges();
            fitCohorts();
        }
    }

    /** The factor on the smooth rate; the year's position may lie beyond the data. */
    public double factor(int cause, int band, int year) {
        int cohort = cohort(band, year);
        return byAge[cause][band] * (cohort < 0 ? 1 : byCohort[cohort]);
    }

    /** The effective number of factors. */
    public double freeParameters() {
        return freeParameters;
    }

    /** The position among the cohorts of the data; -1 for a later one, and for a band of several. */
    private int cohort(int band, int year) {
        int cohort = year + groups.bandCount() - 1 - band;
        return cohort < byCohort.length && groups.agesOfBand(band).size() == 1 ? cohort : -1;
    }

    private void fitAges() {
        for (int cause = 0; cause < byAge.length; cause++) {
            Arrays.fill(byAge[cause], 1);
            Tally tally = new Tally(groups.bandCount());
            for (int band = 0; band < groups.bandCount(); band++) {
                for (int year = 0; year < data.grid().yearCount(); year++) {
                    tally.add(band, cause, band, year);
                }
            }
            for (int group = 0; group < groups.size(); group++) {
                Span ages = groups.agesOfGroup(group);
                int first = data.grid().ages().indexOf(ages.first());
                int last = data.grid().ages().indexOf(ages.last());
                if (last > first) {
                    tally.shrink(first, last + 1, byAge[cause]);
                }
            }
        }
    }

    private void fitCohorts() {
        Arrays.fill(byCohort, 1);
        Tally tally = new Tally(byCohort.length);
        for (int band = 0; band < groups.bandCount(); band++) {
            for (int year = 0; year < data.grid().yearCount(); year++) {
                for (int cause = 0; cause < byAge.length && cohort(band, year) >= 0; cause++) {
                    tally.add(cohort(band, year), cause, band, year);
                }
            }
        }
        tally.shrink(0, byCohort.length, byCohort);
    }

    /** Discounted sums of observed and fitted deaths in classes of cells, and the Poisson variance of the former. */
    private final class Tally {
        private final double[] observed;
        private final double[] fitted;
        private final double[] chance;

        Tally(int classes) {
            observed = new double[classes];
            fitted = new double[classes];
            chance = new double[classes];
        }

        void add(int into, int cause, int band, int year) {
            double weight = weightOfYear[year];
            double deaths =
                    data.exposure().get(cause, band, year) * smooth.get(cause, band, year) * factor(cause, band, year);
            observed[into] += weight * data.deaths().get(cause, band, year);
            fitted[into] += weight * deaths;
            chance[into] += weight * weight * deaths;
        }

        /** Sets credibility estimates of the ratios; the variance between classes comes from their mean squared error. */
        void shrink(int from, int to, double[] factors) {
            double excess = 0;
            double size = 0;
            for (int k = from; k < to; k++) {
                if (fitted[k] > 0) {
                    excess += (Math.pow(observed[k] - fitted[k], 2) - chance[k]) / fitted[k];
                    size += fitted[k];
                }
            }
            for (int k = from; k < to && excess > 0; k++) {
                if (fitted[k] > 0) {
                    double between = excess / size * fitted[k] * fitted[k];
                    double credibility = between / (between + chance[k]);
                    factors[k] = 1 + credibility * (observed[k] / fitted[k] - 1);
                    freeParameters += credibility;
                }
            }
        }
    }
}
