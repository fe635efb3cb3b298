package org.graunt.core.checks;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Surface;
import org.graunt.numerics.life.LifeTable;

/** Period life expectancy as the checks measure it: over the ages that the rates have, and always finite. */
final class PeriodLife {
    /** Keeps an open band without deaths from a life without end. */
    private static final double LEAST_RATE = 1e-6;

    private PeriodLife() {}

    /** At the start of each band, in the year at this position. */
    static double[] expectancies(Surface rates, int year) {
        return table(rates.grid().ages(), age -> rates.total(age, year)).expectancies();
    }

    static LifeTable table(Ages ages, IntToDoubleFunction rateAt) {
        double[] rates = new double[ages.size()];
        Arrays.setAll(rates, age -> Math.max(LEAST_RATE, rateAt.applyAsDouble(age)));
        return LifeTable.of(ages, rates);
    }

    static String describe(Ages ages, int band) {
        return "life expectancy "
                + (ages.endsOpen()
                        ? "at " + ages.get(band).first()
                        : "between " + ages.get(band).first() + " and " + (ages.last() + 1));
    }
}
