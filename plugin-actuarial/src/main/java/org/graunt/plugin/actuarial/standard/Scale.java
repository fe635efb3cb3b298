package org.graunt.plugin.actuarial.standard;

import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.life.PerCent;

/**
 * Yearly rates of improvement: q(x, y) = q(x, base) Π (1 − i(x, t)) over t = base + 1 … y. The last year's rates hold for
 * good, and ages beyond the scale's take those of its nearest age.
 */
public final class Scale {
    /** A scale whose usual rate is beyond ± this was surely written in per cent. */
    private static final double WIDEST_USUAL = 0.1;

    private final String name;
    private final Span ages;
    private final boolean endsOpen;
    private final boolean byYear;
    private final int firstYear;

    /** By age, the product of 1 − i over the scale's first 0, 1, 2 … years. */
    private final double[][] products;

    Scale(String name, RateCells cells) {
        this.name = name;
        ages = cells.ages();
        endsOpen = cells.endsOpen;
        byYear = cells.axis == RateCells.Axis.YEAR;
        firstYear = byYear ? cells.columns.firstKey() : 0;
        requireFractions(cells);
        int years = byYear ? cells.columns.lastKey() - firstYear + 1 : 1;
        if (cells.columns.containsKey(RateCells.ULTIMATE) && byYear) {
            throw new InputException(name + ": has rates by year and others by age alone; keep one kind");
        }
        products = new double[ages.size()][years + 1];
        for (int age = ages.first(); age <= ages.last(); age++) {
            double[] product = products[age - ages.first()];
            product[0] = 1;
            for (int t = 0; t < years; t++) {
                int column = byYear ? firstYear + t : RateCells.ULTIMATE;
                product[t + 1] = product[t] * (1 - cells.get(age, column));
                if (Double.isNaN(product[t + 1])) {
                    throw new InputException(name + ": has no improvement for " + cells.describe(age, column)
                            + "; a scale needs one for each age and year from its first to its last");
                }
            }
        }
    }

    /** One rate for all ages and years. */
    public static Scale flat(double rate) {
        if (Math.abs(rate) > WIDEST_USUAL) {
            throw new InputException(PerCent.doubt("the rate", rate, " a year"));
        }
        RateCells cells = new RateCells();
        cells.put(0, RateCells.ULTIMATE, rate);
        cells.endsOpen = true;
        return new Scale("the rate", cells);
    }

    private void requireFractions(RateCells cells) {
        double[] sizes = cells.columns.values().stream()
                .flatMap(byAge -> byAge.values().stream())
                .mapToDouble(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        if (sizes.length > 0 && sizes[sizes.length / 2] > WIDEST_USUAL) {
            throw new InputException(name + ": the usual improvement is " + Content.plain(sizes[sizes.length / 2])
                    + ", which is " + PerCent.of(sizes[sizes.length / 2])
                    + " a year; if the scale is in per cent, divide it by 100");
        }
    }

    /** Refuses to carry rates between two years if the scale starts too late for that. */
    public void require(int baseYear, int year) {
        int needed = Math.min(baseYear, year) + 1;
        if (byYear && needed < firstYear) {
            throw new InputException(name + " starts in " + firstYear + ", but rates of " + (needed - 1)
                    + " need improvement from " + needed + "; give a longer scale"
                    + (year < baseYear ? ", or a later year" : ", or a table with a later base-year"));
        }
    }

    /** q(age, year) / q(age, baseYear). */
    public double factor(int age, int baseYear, int year) {
        double[] product = products[Math.max(0, Math.min(age, ages.last()) - ages.first())];
        return byYear ? through(product, year) / through(product, baseYear) : Math.pow(product[1], year - baseYear);
    }

    private double through(double[] product, int year) {
        int count = year - firstYear + 1;
        int last = product.length - 1;
        return count <= last
                ? product[count]
                : product[last] * Math.pow(product[last] / product[last - 1], count - last);
    }

    /** Whether it has rates of this very age. */
    public boolean covers(int age) {
        return age >= ages.first() && (endsOpen || age <= ages.last());
    }

    /** The ages that it covers, in words. */
    public String coverage() {
        return name + " covers ages " + ages + (endsOpen ? "+" : "");
    }
}
