package org.graunt.plugin.actuarial.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.PerCent;

/**
 * Discount factors from yearly compounded spot rates. The forward rate is constant between two maturities and before
 * the first, and the last one holds beyond the curve.
 */
public final class YieldCurve {
    public static final String INTEREST =
            "The yearly effective rate of interest, as 0.03 for 3%, or a yield curve: a table with the"
                    + " columns maturity (in years from the start) and rate (the spot rate).";

    /** A rate outside ± this was surely meant as a percentage. */
    private static final double WIDEST_RATE = 0.5;

    /** A rate of interest or growth above this may have been. */
    static final double HIGHEST_USUAL = 0.1;

    /** So may a rate of interest below this. */
    private static final double LOWEST_USUAL = -0.03;

    /** Payments beyond this age are too unlikely for their discounting to be warned of. */
    private static final int LAST_AGE_THAT_MATTERS = 120;

    private final double[] maturities;
    private final double[] logFactors;
    private final boolean flat;
    private final Optional<Double> unusual;

    private YieldCurve(Map<Double, Double> spotRates, boolean flat) {
        this.flat = flat;
        unusual = spotRates.values().stream()
                .filter(rate -> rate > HIGHEST_USUAL || rate < LOWEST_USUAL)
                .max(Comparator.comparingDouble(Math::abs));
        maturities = new double[spotRates.size() + 1];
        logFactors = new double[maturities.length];
        int at = 1;
        for (Map.Entry<Double, Double> spot : new TreeMap<>(spotRates).entrySet()) {
            maturities[at] = spot.getKey();
            logFactors[at++] = -spot.getKey() * Math.log1p(spot.getValue());
        }
    }

    public static YieldCurve of(Either<Double, InputTable> interest) {
        return interest.map(rate -> new YieldCurve(Map.of(1.0, yearlyRate("interest", rate)), true), YieldCurve::read);
    }

    private static YieldCurve read(InputTable table) {
        int maturity = table.require("maturity", "term", "duration", "years");
        int rate = table.require("rate", "spot", "spot-rate", "interest");
        Map<Double, Double> spotRates = new HashMap<>();
        table.forEach(row -> {
            double years = row.number(maturity);
            if (years <= 0 || years > Life.OLDEST) {
                throw new InputException("the maturity is " + row.text(maturity)
                        + "; give years from the start, above 0 and at most " + Life.OLDEST);
            }
            if (spotRates.put(years, yearlyRate("rate", row.number(rate))) != null) {
                throw new InputException("the maturity " + row.text(maturity) + " is there twice; keep one");
            }
        });
        if (spotRates.isEmpty()) {
            throw new InputException(table.source() + ": the yield curve has no rows");
        }
        return new YieldCurve(spotRates, false);
    }

    /** Refuses a rate of interest or growth that looks like a percentage. */
    public static double yearlyRate(String name, double rate) {
        if (!(Math.abs(rate) < WIDEST_RATE)) {
            throw new InputException(name + " is " + rate + "; give a fraction between -" + WIDEST_RATE + " and "
                    + WIDEST_RATE + ", such as 0.03 for 3%");
        }
        return rate;
    }

    /** The value now of 1 paid after this many years. */
    public double factor(double years) {
        int found = Arrays.binarySearch(maturities, years);
        int upper = Math.min(Math.max(found < 0 ? -found - 1 : found, 1), maturities.length - 1);
        double slope = (logFactors[upper] - logFactors[upper - 1]) / (maturities[upper] - maturities[upper - 1]);
        return Math.exp(logFactors[upper - 1] + slope * (years - maturities[upper - 1]));
    }

    /** The whole years after which the forward rate no longer changes. */
    public int settledAfter() {
        return (int) Math.ceil(maturities[maturities.length - 2]);
    }

    /** The discount factor for one year at the last forward rate. */
    public double lastingFactor() {
        return factor(settledAfter() + 1) / factor(settledAfter());
    }

    /** Warns of a rate that looks like a percentage, and if any of the life lines outlasts the curve. */
    public List<String> warnings(List<LifeLine> lifeLines) {
        List<String> warnings = new ArrayList<>();
        unusual.ifPresent(
                rate -> warnings.add(PerCent.doubt(flat ? "interest" : "a rate of the yield curve", rate, " a year")));
        double longest = maturities[maturities.length - 1];
        if (!flat && lifeLines.stream().anyMatch(lifeLine -> yearsThatMatter(lifeLine) > longest)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "payments run beyond the yield curve's last maturity, %s years; its last forward rate, %.3f%%, is held from there",
                    longest,
                    100 * (1 / lastingFactor() - 1)));
        }
        return warnings;
    }

    private static int yearsThatMatter(LifeLine lifeLine) {
        return lifeLine.isForLife() ? LAST_AGE_THAT_MATTERS - lifeLine.life().age() : lifeLine.years();
    }
}
