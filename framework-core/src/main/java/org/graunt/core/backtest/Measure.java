package org.graunt.core.backtest;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.core.manifest.Case;
import org.graunt.core.results.ValueForecast;
import org.graunt.numerics.life.LifeTable;

/** A value that follows from all-cause rates. */
sealed interface Measure {
    /** Its name in the results. */
    String name();

    /** Its ages in the results. */
    String label();

    /** Its value by year ahead, from rates by year and age; NaN where a rate that it needs is NaN or is not there. */
    double[] byYear(double[][] rates);

    /** Those that a case scores on data with these ages. */
    static List<Measure> of(Case spec, Ages ages) {
        Integer given = spec.backtest().annuity().age();
        if (given != null && !isInClosedBand(ages, given)) {
            throw new InputException(spec.place("backtest.annuity.age") + ": found " + given
                    + "; give an age within the data's (" + ages + "), and below any open band");
        }
        int age = given != null ? given : isInClosedBand(ages, Annuity.USUAL_AGE) ? Annuity.USUAL_AGE : ages.first();
        return List.of(
                new Expectancy(ages),
                new Annuity(ages, age, spec.backtest().annuity().interest()));
    }

    private static boolean isInClosedBand(Ages ages, int age) {
        return ages.indexOf(age) >= 0 && !ages.get(ages.indexOf(age)).open();
    }

    /** Period life expectancy from the first age to the end of the last band. */
    record Expectancy(Ages ages) implements Measure {
        @Override
        public String name() {
            return ValueForecast.LIFE_EXPECTANCY;
        }

        @Override
        public String label() {
            return new Span(ages.first(), ages.endsOpen() ? Span.UNBOUNDED : ages.last()).toString();
        }

        @Override
        public double[] byYear(double[][] rates) {
            return Arrays.stream(rates).mapToDouble(this::inYear).toArray();
        }

        private double inYear(double[] rates) {
            boolean endless = ages.endsOpen() && !(rates[rates.length - 1] > 0);
            return endless ? Double.NaN : LifeTable.of(ages, rates).expectancy(0);
        }
    }

    /**
     * The annuity of 1 at the end of each of the first n years, for a life aged x at their start: Σ_{k=1..n} v^k
     * exp(−Σ_{j<k} μ(x + j, j)). It stops at an open band, whose rate is not that of any one age.
     */
    record Annuity(Ages ages, int age, double interest) implements Measure {
        private static final int USUAL_AGE = 65;

        @Override
        public String name() {
            return ValueForecast.ANNUITY;
        }

        @Override
        public String label() {
            return Integer.toString(age);
        }

        @Override
        public double[] byYear(double[][] rates) {
            double[] values = new double[rates.length];
            double payment = 1;
            double sum = 0;
            for (int year = 0; year < values.length; year++) {
                double force = isInClosedBand(ages, age + year) ? rates[year][ages.indexOf(age + year)] : Double.NaN;
                payment *= Math.exp(-force) / (1 + interest);
                sum += payment;
                values[year] = sum;
            }
            return values;
        }
    }
}
