package org.graunt.plugin.actuarial.mortality;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.graunt.api.Valuator.Need;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.standard.Scale;
import org.graunt.plugin.actuarial.standard.StandardTable;
import org.graunt.plugin.actuarial.standard.StandardTable.Ending;
import org.jspecify.annotations.Nullable;

/**
 * The life line of a life on a table. With m̂ the baseline's central rate, its central force is μ_table(x) m̂(x, t) /
 * m̂(x, base) if it improves as the model does, and otherwise that of the table and its scale. Each cell's factor is that
 * force over m̂(x, t), so scenarios and paths move it in proportion. Ages and years beyond the rates follow the nearest.
 */
final class TableLines {
    /** What a notable share of the lives may meet. */
    private enum Doubt {
        AGES_BEYOND_RATES,
        NO_RATIO,
        YEARS_BEYOND_RATES,
        YEARS_BEYOND_TABLE,
        AGES_BEYOND_SCALE,
        END_OF_TABLE
    }

    private final AssumedRates rates;
    private final Life life;
    private final Grid grid;
    private final int duration;
    private final boolean forLife;
    private final int cells;

    TableLines(AssumedRates rates, Life life, int duration, Grid grid, @Nullable Integer term, int atLeast) {
        this.rates = rates;
        this.life = life;
        this.grid = grid;
        this.duration = duration;
        forLife = term == null;
        // In an open band the rates go on improving: while the years last, and until no one is left.
        int lastYearsAge =
                life.basis() == Basis.COHORT ? life.age() + grid.years().last() - life.year() : 0;
        int end = rates.ending() == Ending.OPEN ? Math.max(lastYearsAge, Life.OLDEST) : rates.endAge();
        cells = term == null ? Math.max(Math.max(end - life.age(), atLeast), 0) + 1 : term;
    }

    /** Also refuses what the table, the scale or the base year cannot serve. */
    Need need() {
        rates.requireAlive(life);
        rates.requireScales(life.year());
        for (int k = 0; k < cells; k++) {
            rates.baseProbability(life.age() + k, duration + k, life.yearAfter(k));
        }
        Span years = grid.years();
        int age = grid.ages().get(nearestBand(life.age())).first();
        if (!rates.followsModel()) {
            return new Need(new Span(age, age), new Span(years.first(), years.first()));
        }
        BaseYear.require(rates.baseYear(), years);
        int lastAge = forLife ? Math.min(rates.endAge(), grid.ages().last()) : rates.endAge();
        int last = Math.max(0, Math.min(cells - 1, lastAge - life.age()));
        return new Need(new Span(age, age), new Span(life.year(), life.yearAfter(last)));
    }

    LifeLine lifeLine(Surface baseline, Loading loading) {
        int[] bands = new int[cells];
        int[] years = new int[cells];
        double[] factors = new double[cells];
        Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
        double suffered = 0;
        for (int k = 0; k < cells; k++) {
            int age = life.age() + k;
            int year = life.yearAfter(k);
            years[k] = Math.max(
                    0, Math.min(year, grid.years().last()) - grid.years().first());
            bands[k] = bandWithRatio(baseline, nearestBand(age), years[k]);
            double followed = baseline.total(bands[k], years[k]);
            double base = rates.baseProbability(age, duration + k, year);
            double force = ConstantForce.force(rates.improved(base, age, year), 1);
            if (rates.followsModel()) {
                force *= followed / baseline.total(bands[k], baseAt());
            }
            force = loading.applyTo(force);
            factors[k] = force / followed;
            if (suffered < -Math.log(LifeLine.NOTABLE_SHARE)) {
                note(age, year, bands[k], base, doubts);
            }
            suffered += force;
        }
        return LifeLine.onTable(life, grid, forLife, bands, years, factors, rates.endAge(), inWords(doubts));
    }

    private int baseAt() {
        return rates.baseYear() - grid.years().first();
    }

    private int nearestBand(int age) {
        Ages ages = grid.ages();
        return ages.indexOf(Math.max(ages.first(), Math.min(age, ages.last())));
    }

    private int bandWithRatio(Surface baseline, int band, int year) {
        for (int step = 0; step < 2 * grid.ageCount(); step++) {
            int at = band + (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
            if (at >= 0
                    && at < grid.ageCount()
                    && givesRatio(baseline.total(at, year))
                    && (!rates.followsModel() || givesRatio(baseline.total(at, baseAt())))) {
                return at;
            }
        }
        throw new InputException(
                "the population's rates are 0 at every age in " + (grid.years().first() + year)
                        + " or in the base year, so a table cannot follow them; check the data");
    }

    /** A rate of 0, which observed rates can have, gives none; nor does the certain death that ends another table. */
    private static boolean givesRatio(double rate) {
        return rate > 0 && rate < LifeLine.DEADLY_FORCE / 2;
    }

    private void note(int age, int year, int band, double base, Set<Doubt> doubts) {
        if (base == 1) {
            if (rates.ending() == Ending.FEW_LEFT) {
                doubts.add(Doubt.END_OF_TABLE);
            }
            return;
        }
        if (grid.ages().indexOf(age) != band) {
            doubts.add(band == nearestBand(age) ? Doubt.AGES_BEYOND_RATES : Doubt.NO_RATIO);
        }
        if (year > grid.years().last()) {
            doubts.add(Doubt.YEARS_BEYOND_RATES);
        }
        StandardTable table = rates.table(age);
        if (table.isGenerational()
                && year > Objects.requireNonNull(table.years()).last()) {
            doubts.add(Doubt.YEARS_BEYOND_TABLE);
        }
        Scale scale = rates.scale(age);
        if (scale != null && !scale.covers(age)) {
            doubts.add(Doubt.AGES_BEYOND_SCALE);
        }
    }

    /** Interned, since many thousands of lives have the same few. */
    private List<String> inWords(Set<Doubt> doubts) {
        List<String> warnings = new ArrayList<>(rates.warnings());
        doubts.forEach(doubt -> warnings.add(inWords(doubt).intern()));
        return List.copyOf(warnings);
    }

    private String inWords(Doubt doubt) {
        String moved = rates.followsModel() ? "improvement, scenarios and paths" : "scenarios and paths";
        String share = "more than " + Math.round(100 * LifeLine.NOTABLE_SHARE) + "% of some lives ";
        return switch (doubt) {
            case AGES_BEYOND_RATES ->
                "the rates cover ages " + grid.ages() + "; at other ages, " + moved + " move the table as they do at"
                        + " the nearest of those, whose shares of the causes hold too. Wider data.ages or a closure avoids this";
            case NO_RATIO ->
                "the population has no deaths, or certain death, at some ages; there, " + moved
                        + " move the table as they do at the" + " nearest other age";
            case YEARS_BEYOND_RATES ->
                share + "outlive the last projected year, " + grid.years().last() + "; after it, " + moved
                        + " stay where they were in that year. A longer horizon avoids this";
            case YEARS_BEYOND_TABLE -> share + "outlive the table's last calendar year, and keep that year's rates";
            case AGES_BEYOND_SCALE -> rates.nearestAgeWarning();
            case END_OF_TABLE ->
                share + "outlive the table, and are taken to die at age " + rates.endAge() + "; extend the table";
        };
    }
}
