package org.graunt.plugin.actuarial.flow;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.terms.Contract;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Fractional;
import org.graunt.plugin.actuarial.terms.Product;
import org.jspecify.annotations.Nullable;

/**
 * Payments on one {@link Status}, thinned by lapses, so that only mortality is left to apply. In each year k there is an
 * amount for being alive at its start, one for being alive at its end and one for a covered death, so the value is
 *
 * <pre>V_k = start_k + p_k (end_k + V_(k+1)) + q_k death_k</pre>
 *
 * Any number of legs add up in the same rows. What runs for life goes on as a geometric series after the cohorts' years.
 * It is filled by one thread, and from then on only read.
 */
final class Schedule {
    private static final int START = 0;
    private static final int END = 1;
    private static final int DEATH = 2;
    private static final int EVENTS = 3;
    private static final Column[] COLUMNS = Column.values();

    /** So many of the latest series are searched for one that a new one can join. */
    private static final int RECENT = 8;

    private final Discounts discounts;
    private final int years;
    private final boolean lasting;

    /** For each row of {@link Flows} and each event, the amounts by year; null where there are none. */
    private final double[] @Nullable [] amounts = new double[2 * COLUMNS.length * EVENTS][];

    private final List<Series> series = new ArrayList<>(0);
    private int first = Integer.MAX_VALUE;
    private int end;
    private double @Nullable [][] net;

    /** The discounted amounts in the first year after the cohorts' years, and their yearly growth factor. */
    private static final class Series {
        final Column column;
        final double growth;
        double start;
        double end;
        double death;

        Series(Column column, double growth) {
            this.column = column;
            this.growth = growth;
        }

        /** For one who is alive at its start. */
        double value(double surviving, double claiming) {
            if (growth * surviving >= 1) {
                throw new InputException("payments for life have no finite value: in the open age band they grow faster"
                        + " than deaths and interest reduce them; give a term, lower the indexation, or add a closure");
            }
            return (start + surviving * end + claiming * death) / (1 - growth * surviving);
        }
    }

    /** For statuses with at most this {@link Cohorts#reach}. */
    Schedule(Cohorts cohorts, int reach) {
        this.discounts = cohorts.discounts();
        this.years = Math.min(reach, cohorts.years());
        this.lasting = reach > cohorts.years();
    }

    Schedule add(Leg leg, double weight) {
        Expenses expenses = leg.expenses();
        switch (leg.kind()) {
            case BENEFIT, GUARANTEE -> {
                addStream(leg, Column.BENEFITS, weight);
                addStream(leg, Column.EXPENSES, weight * expenses.ofBenefits());
            }
            case PREMIUM -> {
                addStream(leg, Column.PREMIUMS, weight);
                addStream(leg, Column.EXPENSES, weight * expenses.ofPremiums());
            }
            case UPKEEP -> {
                addStream(leg, Column.EXPENSES, weight * expenses.perPolicy());
                if (expenses.initial() > 0) {
                    put(Column.EXPENSES, START, 0, weight * expenses.initial(), 1);
                }
            }
        }
        return this;
    }

    private void addStream(Leg leg, Column column, double size) {
        Contract contract = leg.contract();
        boolean benefit = leg.kind() == Leg.Kind.BENEFIT || leg.kind() == Leg.Kind.GUARANTEE;
        double growth = 1
                + (benefit
                        ? contract.indexation()
                        : leg.kind() == Leg.Kind.UPKEEP ? leg.expenses().inflation() : 0);
        Contract.Payout payout = contract.payout();
        int growsFrom = benefit ? payout.deferral() : 0;
        Discounts.Instalments instalments = benefit && contract.product() == Product.ANNUITY
                ? discounts.instalments(
                        payout.timing(),
                        payout.frequency(),
                        leg.kind() == Leg.Kind.GUARANTEE ? Fractional.UNIFORM : payout.fractional())
                : null;
        int until = Math.min(leg.to(), lasting && leg.to() == Contract.FOR_LIFE ? years + 1 : years);
        double weight = size;
        for (int k = 0; k < until && weight != 0; k++) {
            Series rest = k == years ? series(column, discounts.lastingFactor() * contract.staying(k) * growth) : null;
            if (k >= leg.from() && instalments != null) {
                addInstalments(column, k, weight, instalments, rest);
            } else if (k >= leg.from()) {
                addYearly(benefit ? contract : null, column, k, weight, rest);
            }
            weight *= contract.staying(k) * (k >= growsFrom ? growth : 1);
        }
    }

    /** The benefit of a {@code cover} at the end of year k, or else a payment at its start. */
    private void addYearly(@Nullable Contract cover, Column column, int k, double weight, @Nullable Series rest) {
        if (rest != null) {
            rest.start += cover == null ? weight * discounts.factor(k) : 0;
            rest.death += cover == null ? 0 : weight * discounts.factor(k + 1);
        } else if (cover == null) {
            put(column, START, k, weight, discounts.factor(k));
        } else {
            put(column, DEATH, k, weight, discounts.factor(k + 1));
            if (cover.product() == Product.ENDOWMENT && k == cover.years() - 1) {
                put(column, END, k, weight, discounts.factor(k + 1));
            }
        }
    }

    private void addInstalments(
            Column column, int k, double weight, Discounts.Instalments parts, @Nullable Series rest) {
        if (rest != null) {
            rest.start += weight * parts.starts[k];
            rest.end += weight * parts.ends[k];
            return;
        }
        if (parts.start > 0) {
            put(column, START, k, weight * parts.start, parts.starts[k] / parts.start);
        }
        if (parts.end > 0) {
            put(column, END, k, weight * parts.end, parts.ends[k] / parts.end);
        }
    }

    private void put(Column column, int event, int k, double amount, double discount) {
        row(EVENTS * Flows.row(column, false) + event)[k] += amount;
        row(EVENTS * Flows.row(column, true) + event)[k] += amount * discount;
        first = Math.min(first, k);
        end = Math.max(end, k + 1);
    }

    private double[] row(int at) {
        double[] row = amounts[at];
        if (row == null) {
            row = new double[years];
            amounts[at] = row;
        }
        return row;
    }

    private Series series(Column column, double growth) {
        for (int at = series.size() - 1; at >= Math.max(0, series.size() - RECENT); at--) {
            if (series.get(at).column == column && series.get(at).growth == growth) {
                return series.get(at);
            }
        }
        series.add(new Series(column, growth));
        return series.get(series.size() - 1);
    }

    /** The first year with a payment. */
    int first() {
        return first;
    }

    /** The year after the last with a payment, the series apart. */
    int end() {
        return end;
    }

    boolean paysOnDeath() {
        for (int at = DEATH; at < amounts.length; at += EVENTS) {
            if (amounts[at] != null) {
                return true;
            }
        }
        return false;
    }

    boolean runsForLife() {
        return !series.isEmpty();
    }

    /** Adds the payments of the years from {@code from} to before {@code to}, to as many as are in each state. */
    void pay(States states, int from, int to, Flows flows) {
        for (int at = 0; at < amounts.length; at++) {
            double[] row = amounts[at];
            if (row != null) {
                int event = at % EVENTS;
                addProducts(
                        row,
                        event == START ? states.starting : event == END ? states.ending : states.claims,
                        Math.max(from, first),
                        Math.min(to, end),
                        flows.row(at / EVENTS));
            }
        }
    }

    private static void addProducts(double[] amounts, double[] lives, int from, int to, double[] sums) {
        for (int k = from; k < to; k++) {
            sums[k] += amounts[k] * lives[k];
        }
    }

    /** Adds all later payments to those of a status who outlast the cohorts' years, as one year's payments of the same value. */
    void payRest(Survival survival, Status status, double alive, Flows flows) {
        double surviving = survival.surviving(status, years);
        double claiming = survival.claiming(status, years);
        for (Series each : series) {
            double value = alive * each.value(surviving, claiming);
            flows.discounted(each.column)[years] += value;
            double atStart = alive * each.start / (1 - each.growth * surviving);
            flows.paid(each.column)[years] +=
                    atStart / discounts.factor(years) + (value - atStart) / discounts.factor(years + 1);
        }
    }

    /**
     * The liability V_0. If {@code byYear} is given it gets every V_k: what is to come for a status that has lasted k
     * years, as valued at the start.
     */
    double remaining(Survival survival, Status status, double @Nullable [] byYear) {
        double value = 0;
        for (Series each : series) {
            value +=
                    sign(each.column) * each.value(survival.surviving(status, years), survival.claiming(status, years));
        }
        if (byYear != null) {
            byYear[years] = value;
        }
        double[][] net = net();
        boolean onDeath = paysOnDeath();
        for (int k = (series.isEmpty() ? end : years) - 1; k >= 0; k--) {
            value = net[START][k] + survival.surviving(status, k) * (net[END][k] + value);
            value += onDeath ? survival.claiming(status, k) * net[DEATH][k] : 0;
            if (byYear != null) {
                byYear[k] = value;
            }
        }
        return value;
    }

    /** By event and year, the discounted benefits and expenses less the premiums. */
    private synchronized double[][] net() {
        if (net == null) {
            net = new double[EVENTS][years];
            for (Column column : COLUMNS) {
                for (int event = 0; event < EVENTS; event++) {
                    double[] row = amounts[EVENTS * Flows.row(column, true) + event];
                    for (int k = 0; row != null && k < years; k++) {
                        net[event][k] += sign(column) * row[k];
                    }
                }
            }
        }
        return net;
    }

    private static int sign(Column column) {
        return column == Column.PREMIUMS ? -1 : 1;
    }
}
