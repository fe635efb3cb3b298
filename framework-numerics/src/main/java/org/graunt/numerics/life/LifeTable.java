package org.graunt.numerics.life;

import java.util.Arrays;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A life table with one survivor at the youngest age. Bands are addressed by position. If the last band is not open,
 * the table stops at its end: some survive it, and expectancies are temporary ones up to there.
 */
public final class LifeTable {
    private final Ages ages;
    private final double[] rates;
    private final double @Nullable [] fractions;
    private final double[] survivors;

    private LifeTable(Ages ages, double[] rates, double @Nullable [] fractions) {
        if (rates.length != ages.size()) {
            throw new IllegalArgumentException(rates.length + " rates for the ages " + ages);
        }
        if (fractions != null
                && (fractions.length != rates.length || Arrays.stream(fractions).anyMatch(a -> a < 0 || a > 1))) {
            throw new IllegalArgumentException("the ages " + ages + " need one fraction from 0 to 1 for each band");
        }
        this.fractions = fractions;
        this.ages = ages;
        this.rates = rates;
        survivors = new double[rates.length + 1];
        survivors[0] = 1;
        for (int band = 0; band < rates.length; band++) {
            survivors[band + 1] = survivors[band] * survival(band);
        }
    }

    /** The table of one all-cause force of mortality for each band, which is copied. */
    public static LifeTable of(Ages ages, double[] rates) {
        return new LifeTable(ages, rates.clone(), null);
    }

    /**
     * Chiang's (1968) table of central death rates M, in which those who die in a band of n years live the fraction a
     * of it: q = nM/(1 + (1 − a)nM) and L = d/M. Where anM is above 1, q is 1. A band whose fraction is NaN, and an open
     * one, keep a constant force. The arrays are copied.
     */
    public static LifeTable chiang(Ages ages, double[] rates, double[] fractions) {
        return new LifeTable(ages, rates.clone(), fractions.clone());
    }

    /** The period table of all causes together in the year at this position. */
    public static LifeTable period(Surface rates, int year) {
        double[] totals = new double[rates.grid().ageCount()];
        Arrays.setAll(totals, age -> rates.total(age, year));
        return new LifeTable(rates.grid().ages(), totals, null);
    }

    /** The bands. */
    public Ages ages() {
        return ages;
    }

    /** μ: the force of mortality in a band. */
    public double rate(int band) {
        return rates[band];
    }

    /** l: those alive at the start of a band; at position {@code ages().size()}, those who outlive the table. */
    public double survivors(int band) {
        return survivors[band];
    }

    /** q: the probability of dying in a band for one who starts it; 1 in an open band. */
    public double deathProbability(int band) {
        AgeBand age = ages.get(band);
        if (age.open()) {
            return 1;
        }
        double fraction = fraction(band);
        double deaths = age.width() * rates[band];
        return Double.isNaN(fraction)
                ? ConstantForce.deathProbability(rates[band], age.width())
                : Math.min(1, deaths / (1 + (1 - fraction) * deaths));
    }

    /** d = l·q: the deaths in a band, of which cause i has the share μ_i/μ. */
    public double deaths(int band) {
        return survivors[band] * deathProbability(band);
    }

    /**
     * L: the years lived in a band, l·(1 − e^(−nμ))/μ, or l/μ in an open one.
     *
     * @throws InputException if the band is open and its rate is 0
     */
    public double personYears(int band) {
        return survivors[band] * yearsLived(band);
    }

    /**
     * e: the complete expectation of life at the start of a band, up to the end of the table.
     *
     * @throws InputException if the last band is open and its rate is 0
     */
    public double expectancy(int band) {
        return expectancies()[band];
    }

    /** {@link #expectancy} at the start of every band, by e = L/l + p·e′, which holds also where l underflows. */
    public double[] expectancies() {
        double[] expectancies = new double[rates.length];
        double later = 0;
        for (int band = rates.length - 1; band >= 0; band--) {
            later = yearsLived(band) + survival(band) * later;
            expectancies[band] = later;
        }
        return expectancies;
    }

    /** NaN where the force is constant. */
    private double fraction(int band) {
        return fractions == null || ages.get(band).open() ? Double.NaN : fractions[band];
    }

    private double survival(int band) {
        if (!Double.isNaN(fraction(band))) {
            return 1 - deathProbability(band);
        }
        AgeBand age = ages.get(band);
        return age.open() ? 0 : Math.exp(-rates[band] * age.width());
    }

    private double yearsLived(int band) {
        AgeBand age = ages.get(band);
        if (!Double.isNaN(fraction(band)) && rates[band] > 0) {
            return deathProbability(band) / rates[band];
        }
        return age.open() ? ConstantForce.lifetime(rates[band]) : ConstantForce.yearsLived(rates[band], age.width());
    }
}
