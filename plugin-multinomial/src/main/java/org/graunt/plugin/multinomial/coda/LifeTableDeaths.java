package org.graunt.plugin.multinomial.coda;

import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;

/**
 * One year's rates as a composition: the life-table deaths of each cause in each band, and then the survivors past the
 * last band. With the survivors as a part, rates and composition determine each other on any range of ages. An open
 * band is treated as its first year, which keeps its rate; by deaths alone, all in it die whatever that is.
 */
final class LifeTableDeaths {
    /** A part this far below the largest, in logs, is held there, short of where it would be 0 in a double. */
    private static final double LOWEST = -600;

    private final int causes;
    private final int[] widths;

    LifeTableDeaths(Grid grid) {
        this.causes = grid.causeCount();
        this.widths = grid.ages().bands().stream().mapToInt(AgeBand::width).toArray();
    }

    /** The position of the survivors, after the deaths; those of a cause at an age are at cause × ages + age. */
    int survivors() {
        return causes * widths.length;
    }

    /** The logs of the parts, which sum to 1, in the year at this position. */
    double[] logs(Surface rates, int year) {
        double[] logs = new double[survivors() + 1];
        double logAlive = 0;
        for (int age = 0; age < widths.length; age++) {
            double total = rates.total(age, year);
            double logDying = logAlive + Math.log(-Math.expm1(-widths[age] * total));
            for (int cause = 0; cause < causes; cause++) {
                logs[cause * widths.length + age] = logDying + Math.log(rates.get(cause, age, year) / total);
            }
            logAlive -= widths[age] * total;
        }
        logs[survivors()] = logAlive;
        return logs;
    }

    /** Writes one year's rates from the logs of the parts, up to a constant. It uses up {@code logs}. */
    void toRates(double[] logs, Grid grid, int year, double[] rates) {
        double largest = logs[0];
        for (double log : logs) {
            largest = Math.max(largest, log);
        }
        double[] parts = logs;
        for (int part = 0; part < parts.length; part++) {
            parts[part] = Math.exp(Math.max(LOWEST, logs[part] - largest));
        }
        double alive = parts[survivors()];
        for (int age = widths.length - 1; age >= 0; age--) {
            double dying = 0;
            for (int cause = 0; cause < causes; cause++) {
                dying += parts[cause * widths.length + age];
            }
            double ratePerDeath = Math.log1p(dying / alive) / (widths[age] * dying);
            for (int cause = 0; cause < causes; cause++) {
                rates[grid.index(cause, age, year)] = parts[cause * widths.length + age] * ratePerDeath;
            }
            alive += dying;
        }
    }
}
