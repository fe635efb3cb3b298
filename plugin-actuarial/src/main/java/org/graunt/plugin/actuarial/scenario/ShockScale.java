package org.graunt.plugin.actuarial.scenario;

import java.util.Locale;
import org.graunt.api.input.InputException;
import org.graunt.numerics.life.ConstantForce;

/**
 * What a shock moves. On each scale the chosen causes' sum s becomes factor·s + add; q_i is the probability of dying of
 * cause i within a year and p that of surviving it.
 */
enum ShockScale {
    /** The net rates (Ulcinaite, chapter 4). */
    NET,
    /** The crude rates; those of the other causes stay. */
    CRUDE,
    /** The odds q_i/p; those of the other causes stay (Valter, equation 3.1). */
    ODDS,
    /** The q_i; other causes and survival make up the difference in proportion (Kwon and Nguyen, 5.1 and 5.2). */
    PROBABILITY;

    private static final double HIGHEST_FORCE = 500;

    /** Shocks one cell, of net rates for {@link #NET} and of crude rates otherwise. */
    void shock(CellRates rates, int cell, double factor, double add) {
        switch (this) {
            case NET -> move(rates, cell, factor, add, "net rate");
            case CRUDE -> move(rates, cell, factor, add, "rate");
            case ODDS -> shockOdds(rates, cell, factor, add);
            case PROBABILITY -> shockProbability(rates, cell, factor, add);
        }
    }

    private static void shockOdds(CellRates rates, int cell, double factor, double add) {
        // Beyond this force the odds would overflow. There the shock adds the same to any force, so the rest is put
        // back.
        double excess = Math.max(0, rates.total(cell) - HIGHEST_FORCE);
        rates.setTotal(cell, Math.expm1(Math.min(rates.total(cell), HIGHEST_FORCE)));
        move(rates, cell, factor, add, "odds");
        rates.setTotal(cell, rates.total(cell) == 0 ? 0 : Math.log1p(rates.total(cell)) + excess);
    }

    private static void shockProbability(CellRates rates, int cell, double factor, double add) {
        double force = rates.total(cell);
        rates.setTotal(cell, ConstantForce.deathProbability(force, 1));
        double before = rates.chosen(cell);
        double after = moved(rates, cell, factor, add, "probability of death");
        if (after == before) {
            rates.setTotal(cell, force);
            return;
        }
        // Summed from its parts, since 1 − before rounds to 0 where the force is very high.
        double rest = Math.exp(-force) + rates.others(cell);
        if (rest < Double.MIN_NORMAL && after < before) {
            // Death was certain and of these causes alone, so those who are spared survive.
            rates.setTotal(cell, -Math.log1p(-after));
            return;
        }
        double taken = (after - before) / rest;
        if (!(taken < 1)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the shock takes the probability of death at %s from %.4g to %.4g, and it must stay below 1; make the"
                            + " shock smaller, narrow its ages, or use scale: odds",
                    rates.describe(cell),
                    before,
                    after));
        }
        rates.multiplyAll(cell, 1 - taken);
        rates.setChosen(cell, after);
        // Where next to nothing is left, the difference can round to below 0.
        rates.setTotal(cell, Math.max(0, force - Math.log1p(-taken)));
    }

    private static void move(CellRates rates, int cell, double factor, double add, String what) {
        if (add == 0) {
            rates.multiplyChosen(cell, 1, factor);
        } else {
            rates.setChosen(cell, moved(rates, cell, factor, add, what));
        }
    }

    private static double moved(CellRates rates, int cell, double factor, double add, String what) {
        double before = rates.chosen(cell);
        double after = factor * before + add;
        if (after < 0) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the shock takes the %s at %s from %.4g to %.4g, below 0; subtract less, narrow its ages, or use a factor",
                    what,
                    rates.describe(cell),
                    before,
                    after));
        }
        return after;
    }
}
