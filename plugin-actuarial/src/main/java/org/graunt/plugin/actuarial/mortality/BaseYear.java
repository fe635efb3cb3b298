package org.graunt.plugin.actuarial.mortality;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.life.PerCent;

/** The year of the population's rates from which a table follows them, or whose rates serve as one. */
final class BaseYear {
    /** The years before it that it is compared with; a pandemic lasts for several. */
    private static final int EARLIER = 4;

    /** Rates of an ordinary year are not this much above those of a recent one. */
    private static final double MOST_RISE = 0.05;

    private BaseYear() {}

    static void require(int baseYear, Span years) {
        if (!years.contains(baseYear)) {
            throw new InputException("base-year is " + baseYear + ", but the rates cover " + years + "; "
                    + (baseYear < years.first() ? "widen data.years" : "lengthen the horizon")
                    + ", or give a table with an improvement scale or rate of its own");
        }
    }

    /** Warns of a year of raised mortality, whose excess would count as improvement or stay for good. */
    static List<String> warnings(AssumedRates rates, Surface baseline) {
        Span years = baseline.grid().years();
        if (rates.hasTable() != rates.followsModel() || !years.contains(rates.baseYear())) {
            return List.of();
        }
        int base = rates.baseYear() - years.first();
        for (int earlier = base - 1; earlier >= Math.max(0, base - EARLIER); earlier--) {
            double rise = medianRatio(baseline, base, earlier) - 1;
            if (rise > MOST_RISE) {
                return List.of(
                        "the population's rates in the base-year, " + rates.baseYear() + ", are " + PerCent.of(rise)
                                + " above those of " + (years.first() + earlier) + ", as in a pandemic; "
                                + (rates.hasTable()
                                        ? "their return counts as improvement of the table, for good. Unless the table has that excess too,"
                                                + " give an ordinary year or an improvement scale"
                                        : "that excess stays for good, so give an ordinary year"));
            }
        }
        return List.of();
    }

    /** Over the ages with deaths in both years. */
    private static double medianRatio(Surface rates, int year, int earlier) {
        double[] ratios = IntStream.range(0, rates.grid().ageCount())
                .mapToDouble(age -> rates.total(age, year) / rates.total(age, earlier))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        return ratios.length == 0 ? 1 : ratios[ratios.length / 2];
    }
}
