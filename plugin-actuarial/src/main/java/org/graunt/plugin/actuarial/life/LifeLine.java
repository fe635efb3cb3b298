package org.graunt.plugin.actuarial.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.life.ConstantForce;
import org.jspecify.annotations.Nullable;

/**
 * The cells that a {@link Life} passes through in the Lexis diagram, one for each of its years. A life line for life stays in the open age band
 * while the calendar years last, and then has one cell more, whose rate holds for good. On a table, it ends where the
 * table does, and each cell's force is a multiple of the rate that it follows.
 */
public final class LifeLine {
    /** A larger share of lives on rates that say little about them is warned of. */
    public static final double NOTABLE_SHARE = 0.01;

    /** A finite force that stands for certain death: its q rounds to 1. */
    public static final double DEADLY_FORCE = 40;

    /** An open band that starts younger than this hides much of the rise of mortality with age. */
    private static final int FINE_OPEN_AGE = 100;

    private final Life life;
    private final Grid grid;
    private final boolean forLife;
    private final int[] bands;
    private final int[] years;
    private final double @Nullable [] factors;

    /** Where the forces differ by single age, the age from which they are taken as one band; otherwise -1. */
    private final int openAge;

    /** The warnings of a life line on a table, which has none of the others. */
    private final @Nullable List<String> tableWarnings;

    private LifeLine(
            Life life,
            Grid grid,
            boolean forLife,
            int[] bands,
            int[] years,
            double[] factors,
            int openAge,
            @Nullable List<String> tableWarnings) {
        this.openAge = openAge;
        this.tableWarnings = tableWarnings;
        this.life = life;
        this.grid = grid;
        this.forLife = forLife;
        this.bands = bands;
        this.years = years;
        this.factors = factors;
    }

    private LifeLine(Life life, Grid grid, int cells, boolean forLife) {
        this.life = life;
        this.grid = grid;
        this.forLife = forLife;
        factors = null;
        openAge = -1;
        tableWarnings = null;
        bands = new int[cells];
        years = new int[cells];
        for (int k = 0; k < cells; k++) {
            int year = forLife ? Math.min(life.yearAfter(k), grid.years().last()) : life.yearAfter(k);
            bands[k] = grid.ages().indexOf(life.age() + k);
            years[k] = year - grid.years().first();
            if (bands[k] < 0 || !grid.years().contains(year) || (year < life.yearAfter(k) && !band(k).open())) {
                throw new InputException("there is no rate for age " + (life.age() + k) + " in " + life.yearAfter(k)
                        + "; the rates cover ages " + grid.ages() + " in " + grid.years());
            }
        }
    }

    /** The life line over a term of years, or for life if there is none. */
    public static LifeLine of(Life life, Grid grid, @Nullable Integer term) {
        return term == null ? forLife(life, grid, 0) : new LifeLine(life, grid, term, false);
    }

    /** The life line for life, with {@code atLeast} years before its lasting cell. */
    public static LifeLine forLife(Life life, Grid grid, int atLeast) {
        if (!grid.ages().endsOpen()) {
            throw new InputException("the rates end at age " + grid.ages().last() + "; add a closure or give a term");
        }
        int yearsLeft = life.basis() == Basis.COHORT ? grid.years().last() - life.year() : 0;
        int settled = Math.max(grid.ages().last() - life.age(), yearsLeft);
        return new LifeLine(life, grid, Math.max(settled, atLeast) + 1, true);
    }

    /** The same cells, with the force in each multiplied by its factor. The array is taken over. */
    public LifeLine times(double[] byCell) {
        return new LifeLine(life, grid, forLife, bands, years, byCell, openAge, tableWarnings);
    }

    /** The same, where the factors differ within the rates' bands, up to an age. */
    public LifeLine times(double[] byCell, int upToAge) {
        return new LifeLine(life, grid, forLife, bands, years, byCell, upToAge, tableWarnings);
    }

    /** A life line on a table that ends at an age, with each cell's positions and factor. The arrays are taken over. */
    public static LifeLine onTable(
            Life life,
            Grid grid,
            boolean forLife,
            int[] bands,
            int[] years,
            double[] factors,
            int endAge,
            List<String> warnings) {
        return new LifeLine(life, grid, forLife, bands, years, factors, endAge, warnings);
    }

    /** The same, with {@link #DEADLY_FORCE} on the baseline in place of certain death, for figures that divide forces. */
    public LifeLine withFiniteForces(Surface baseline) {
        if (factors == null) {
            return this;
        }
        double[] finite = new double[bands.length];
        Arrays.setAll(finite, k -> isCertainDeath(k) ? DEADLY_FORCE / baseline.total(bands[k], years[k]) : factor(k));
        return times(finite);
    }

    public Life life() {
        return life;
    }

    public boolean isForLife() {
        return forLife;
    }

    /** The number of years, without the lasting cell of a life line for life. */
    public int years() {
        return forLife ? bands.length - 1 : bands.length;
    }

    /** The position, among the grid's ages, of the rate that cell k follows. */
    public int ageAt(int k) {
        return bands[k];
    }

    /** The position, among the grid's years, of the rate that cell k follows. */
    public int yearAt(int k) {
        return years[k];
    }

    /**
     * What the rate that cell k follows is multiplied by, in every scenario and on every path. It is infinite where
     * death is certain, whatever the rate.
     */
    public double factor(int k) {
        return factors == null ? 1 : factors[k];
    }

    /** The band that it is in during its year k. */
    AgeBand band(int k) {
        return grid.ages().get(bands[k]);
    }

    /** The force of mortality from all causes in each cell. */
    public double[] forces(Surface rates) {
        double[] forces = new double[bands.length];
        for (int k = 0; k < forces.length; k++) {
            forces[k] = isCertainDeath(k) ? Double.POSITIVE_INFINITY : factor(k) * rates.total(bands[k], years[k]);
        }
        return forces;
    }

    /** The force of mortality from the causes at these positions in each cell. */
    public double[] forces(Surface rates, int... causes) {
        double[] forces = new double[bands.length];
        for (int cause : causes) {
            for (int k = 0; k < forces.length; k++) {
                forces[k] += rates.get(cause, bands[k], years[k]);
            }
        }
        for (int k = 0; factors != null && k < forces.length; k++) {
            forces[k] = forces[k] == 0 ? 0 : factors[k] * forces[k];
        }
        return forces;
    }

    private boolean isCertainDeath(int k) {
        return factor(k) == Double.POSITIVE_INFINITY;
    }

    /** The complete expectation of life over the rest of the life line, at the start of each year and at the end. */
    public double[] expectancies(double[] forces) {
        int end = years();
        double[] expectancies = new double[end + 1];
        expectancies[end] = forLife ? ConstantForce.lifetime(forces[end]) : 0;
        for (int k = end - 1; k >= 0; k--) {
            double dying = ConstantForce.deathProbability(forces[k], 1);
            expectancies[k] = (forces[k] == 0 ? 1 : dying / forces[k]) + (1 - dying) * expectancies[k + 1];
        }
        return expectancies;
    }

    /** The ages that it passes through, in the rates' bands or a table's single ages, cut at its start and its end. */
    public Ages bandsPassed() {
        int lastAge = life.age() + bands.length - 1;
        List<AgeBand> passed = new ArrayList<>();
        if (openAge >= 0) {
            int last = forLife ? Math.max(life.age(), openAge) : lastAge;
            for (int age = life.age(); age <= last; age++) {
                passed.add(forLife && age == last ? AgeBand.from(age) : AgeBand.of(age));
            }
            return new Ages(passed);
        }
        for (AgeBand band : grid.ages().bands().subList(bands[0], bands[bands.length - 1] + 1)) {
            int first = Math.max(band.first(), life.age());
            if (band.open()) {
                passed.add(forLife ? AgeBand.from(first) : AgeBand.of(first, lastAge));
            } else {
                passed.add(AgeBand.of(first, Math.min(band.last(), lastAge)));
            }
        }
        return new Ages(passed);
    }

    /** What the user must know of figures that lean on the open age band, or on a table beyond the rates. */
    public static List<String> warnings(List<LifeLine> all, Surface rates) {
        List<LifeLine> lifeLines =
                all.stream().filter(lifeLine -> lifeLine.tableWarnings == null).toList();
        Ages ages = rates.grid().ages();
        AgeBand open = ages.get(ages.size() - 1);
        List<String> warnings = new ArrayList<>();
        if (lifeLines.stream().anyMatch(lifeLine -> lifeLine.leansOnOpenBand(rates))) {
            warnings.add("the figures lean on the open band " + open + ", whose one rate stands for every age in it;"
                    + " a closure gives rates that rise with age");
        }
        if (lifeLines.stream().anyMatch(lifeLine -> lifeLine.outlivesTheYears(rates))) {
            warnings.add("more than " + Math.round(100 * NOTABLE_SHARE) + "% of a cohort outlive the last year, "
                    + rates.grid().years().last() + ", and keep that year's rate at ages " + open
                    + "; a longer horizon avoids this");
        }
        all.stream()
                .flatMap(lifeLine -> Stream.ofNullable(lifeLine.tableWarnings))
                .flatMap(List::stream)
                .distinct()
                .forEach(warnings::add);
        return warnings;
    }

    private boolean leansOnOpenBand(Surface rates) {
        AgeBand last = band(bands.length - 1);
        return last.open()
                && (life.age() > last.first()
                        || (last.first() < FINE_OPEN_AGE
                                && survival(rates, last.first() - life.age()) > NOTABLE_SHARE));
    }

    private boolean outlivesTheYears(Surface rates) {
        return forLife
                && life.basis() == Basis.COHORT
                && survival(rates, grid.years().last() - life.year() + 1) > NOTABLE_SHARE;
    }

    private double survival(Surface rates, int count) {
        return Math.exp(-Arrays.stream(forces(rates), 0, count).sum());
    }
}
