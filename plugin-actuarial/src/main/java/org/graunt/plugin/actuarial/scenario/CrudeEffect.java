package org.graunt.plugin.actuarial.scenario;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.numerics.life.LifeTable;
import org.graunt.plugin.actuarial.life.PerCent;

/** Judges what a shock to net rates has done to the crude rates of all causes together. */
record CrudeEffect(Surface before, Surface after) {
    private static final double WIDEST_GAP = 0.25;

    /** The size is judged at the ages that this share of lives reach. */
    private static final double FEW_LIVES = 0.01;

    /** What the way to net rates and back may change a rate by. */
    private static final double ROUNDING = 1e-6;

    /** A change below this share of a rate is too small to judge. */
    private static final double SLIGHT = 1e-4;

    /** A lasting rise of a disease leaves hardier survivors, as a cure leaves frailer ones. */
    private static final double SELECTION = 0.01;

    private static final int OLDEST_JUDGED = 85;
    private static final int SHORTEST_SPAN = 20;
    private static final double YEARS_LOST = 0.001;

    private static final String REMEDY = "set scale: crude, on which the rates move by just what is typed";

    /** The change in the all-cause rate that the shock would make if the causes were independent. */
    interface Typed {
        double at(int agePosition, int yearPosition);
    }

    /** The widest gap between the change and what was typed, as a share of the latter; none if nothing was typed. */
    Optional<Check> size(Typed typed) {
        Grid grid = before.grid();
        double widest = -1;
        int worstAge = 0;
        int worstYear = 0;
        for (int year = 0; year < grid.yearCount(); year++) {
            double[] reaching = CellRates.reaching(before, year);
            // The youngest shocked age always counts, however few reach it.
            boolean judged = false;
            for (int age = 0; age < grid.ageCount() && (!judged || reaching[age] >= FEW_LIVES); age++) {
                double meant = typed.at(age, year);
                if (Math.abs(meant) > SLIGHT * before.total(age, year)) {
                    judged = true;
                    double gap = Math.abs(change(age, year) / meant - 1);
                    if (gap > widest) {
                        widest = gap;
                        worstAge = age;
                        worstYear = year;
                    }
                }
            }
        }
        if (widest < 0) {
            return Optional.empty();
        }
        String finding = String.format(
                Locale.ROOT,
                "with dependent causes the shock to net rates changes all-cause mortality at %s by %.3g, which is %s of"
                        + " the %.3g that was typed",
                place(worstAge, worstYear),
                change(worstAge, worstYear),
                PerCent.of(change(worstAge, worstYear) / typed.at(worstAge, worstYear)),
                typed.at(worstAge, worstYear));
        return Optional.of(Check.atMost("net-shock-size", widest, WIDEST_GAP, finding, REMEDY));
    }

    /** For a shock that raises mortality: the deepest fall of an all-cause rate anywhere, as a share of that rate. */
    Check direction(boolean ofADisease) {
        Grid grid = before.grid();
        double deepest = 0;
        String place = "";
        for (int year = 0; year < grid.yearCount(); year++) {
            for (int age = 0; age < grid.ageCount(); age++) {
                double fall = -change(age, year) / before.total(age, year);
                if (fall > Math.max(deepest, ROUNDING)) {
                    deepest = fall;
                    place = place(age, year);
                }
            }
        }
        return Check.atMost(
                "net-shock-direction",
                deepest,
                ofADisease ? SELECTION : SLIGHT,
                deepest == 0
                        ? "the rise in net rates lowers all-cause mortality nowhere"
                        : "with dependent causes the rise in net rates lowers all-cause mortality at " + place + " by "
                                + PerCent.of(deepest) + ", and with it the cost of cover there",
                REMEDY);
    }

    /**
     * For a shock that lowers mortality: the most years of period life expectancy that it costs at an age up to {@value
     * #OLDEST_JUDGED}, for life or over {@value #SHORTEST_SPAN} years or more. Those whom it saves are frail, so that at the very oldest ages some loss is the rule.
     */
    Check lifeLost() {
        Grid grid = before.grid();
        double most = 0;
        String place = "";
        for (int year = 0; year < grid.yearCount(); year++) {
            LifeTable was = table(before, year);
            LifeTable is = table(after, year);
            for (int age = 0; age < grid.ageCount() && grid.ages().get(age).first() <= OLDEST_JUDGED; age++) {
                double lost = 0;
                for (int end = age; end < grid.ageCount() && was.survivors(age) > 0 && is.survivors(age) > 0; end++) {
                    lost += was.personYears(end) / was.survivors(age) - is.personYears(end) / is.survivors(age);
                    int span = grid.ages().get(end).last()
                            + 1
                            - grid.ages().get(age).first();
                    boolean toTheEnd = end == grid.ageCount() - 1;
                    if ((toTheEnd || span >= SHORTEST_SPAN) && lost > Math.max(most, ROUNDING)) {
                        most = lost;
                        place = place(age, year) + (toTheEnd ? "" : ", over " + span + " years,");
                    }
                }
            }
        }
        return Check.atMost(
                "net-cure-direction",
                most,
                YEARS_LOST,
                most == 0
                        ? "the fall in net rates shortens life at no age up to " + OLDEST_JUDGED
                        : String.format(
                                Locale.ROOT,
                                "with dependent causes the fall in net rates shortens life expectancy at %s by %.3f years, as those saved are frail",
                                place,
                                most),
                "that follows from the dependence, so rely on figures at such ages only if you believe it; try a weaker one, or scale: crude");
    }

    private static LifeTable table(Surface rates, int year) {
        double[] totals = new double[rates.grid().ageCount()];
        Arrays.setAll(totals, age -> Math.max(ROUNDING, rates.total(age, year)));
        return LifeTable.of(rates.grid().ages(), totals);
    }

    private double change(int age, int year) {
        return after.total(age, year) - before.total(age, year);
    }

    private String place(int age, int year) {
        return CellRates.describe(before.grid(), before.grid().index(0, age, year));
    }
}
