package org.graunt.plugin.actuarial.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.life.PerCent;
import org.graunt.plugin.actuarial.standard.RateCells.Axis;
import org.jspecify.annotations.Nullable;

/** Probabilities of death by single age: aggregate, select and ultimate, or by calendar year. */
public final class StandardTable {
    /** Stands for the duration of a life on ultimate rates. */
    public static final int ULTIMATE = 1000;

    /** A table counts as complete if a smaller share of its lives aged {@link #PENSION_AGE} outlive it. */
    private static final double FEW_LEFT = 0.001;

    private static final int PENSION_AGE = 65;
    private static final Span YOUNG = new Span(10, 59);
    private static final double HIGHEST_WHEN_YOUNG = 0.1;
    private static final int OLD = 90;
    private static final double LOWEST_WHEN_OLD = 0.005;

    /** How a table ends. */
    public enum Ending {
        /** With a q of 1. */
        CERTAIN,
        /** With so few lives left that they can be taken to die in the next year of age. */
        FEW_LEFT,
        /** With a q that holds for all older ages. */
        OPEN,
        /** With lives left. */
        CUT
    }

    private final String name;
    private final Span ages;
    private final @Nullable Span years;
    private final @Nullable SelectRates select;
    private final Ending ending;

    /** By year, if it has several, and age. */
    private final double[][] rates;

    StandardTable(String name, RateCells cells, @Nullable SelectBy selectBy) {
        this.name = name;
        select = cells.axis == Axis.DURATION ? new SelectRates(name, cells, selectBy) : null;
        int shift = select == null ? 0 : select.ultimateShift();
        if (cells.axis == Axis.YEAR) {
            if (cells.columns.containsKey(RateCells.ULTIMATE)) {
                throw new InputException(name + ": has rates by year and others by age alone; keep one kind");
            }
            years = new Span(cells.columns.firstKey(), cells.columns.lastKey());
            ages = cells.ages();
        } else {
            years = null;
            Span rows = agesToDeath(name, cells.columns.lastEntry().getValue(), shift);
            ages = new Span(rows.first() + shift, rows.last() + shift);
        }
        rates = new double[years == null ? 1 : years.size()][ages.size()];
        for (int t = 0; t < rates.length; t++) {
            for (int at = 0; at < ages.size(); at++) {
                rates[t][at] =
                        cells.get(ages.first() + at - shift, years == null ? RateCells.ULTIMATE : years.first() + t);
            }
        }
        ending = rates[rates.length - 1][ages.size() - 1] == 1
                ? Ending.CERTAIN
                : cells.endsOpen ? Ending.OPEN : left() < FEW_LEFT ? Ending.FEW_LEFT : Ending.CUT;
    }

    /** The rows up to the first q of 1; later ones can only be filling. */
    private static Span agesToDeath(String name, NavigableMap<Integer, Double> rows, int shift) {
        int last = rows.firstKey() - 1;
        boolean dead = false;
        for (Map.Entry<Integer, Double> row : rows.entrySet()) {
            if (dead && row.getValue() > 0 && row.getValue() < 1) {
                throw new InputException(name + ": q is 1 at age " + (last + shift) + " but "
                        + Content.plain(row.getValue()) + " at age " + (row.getKey() + shift)
                        + "; a table ends at its q of 1");
            }
            if (!dead && row.getKey() != ++last) {
                throw new InputException(
                        name + ": has no q for age " + (last + shift) + "; a table needs one for each single age");
            }
            dead |= row.getValue() == 1;
        }
        return new Span(rows.firstKey(), last);
    }

    /** The share of those of pension age, or of its first age if it has no such, who outlive it. */
    private double left() {
        double alive = 1;
        for (int age = countedFrom(); age <= ages.last(); age++) {
            alive *= 1 - rates[rates.length - 1][age - ages.first()];
        }
        return alive;
    }

    private int countedFrom() {
        return ages.contains(PENSION_AGE) ? PENSION_AGE : ages.first();
    }

    public String name() {
        return name;
    }

    /** The ages of its aggregate or ultimate rates. */
    public Span ages() {
        return ages;
    }

    /** The calendar years that its file gives, if any. */
    public @Nullable Span years() {
        return years;
    }

    /** Whether its rates differ by calendar year, so that they have their improvement in them. */
    public boolean isGenerational() {
        return rates.length > 1;
    }

    public boolean isSelect() {
        return select != null;
    }

    public Ending ending() {
        return ending;
    }

    /**
     * The probability of death at an age, so many whole years after selection, in a calendar year. Years after the last
     * keep its rates, and death is certain beyond the end of a complete table.
     *
     * @throws InputException if it has none
     */
    public double q(int age, int duration, int year) {
        if (age > ages.last() && ending == Ending.CUT) {
            throw new InputException(name + " ends at age " + ages.last()
                    + (Double.isNaN(left())
                            ? ""
                            : ", which " + PerCent.of(left()) + " of its lives aged " + countedFrom() + " outlive")
                    + "; extend it, end it with a q of 1, or give a term that ends sooner");
        }
        if (age > ages.last() && ending != Ending.OPEN) {
            return 1;
        }
        if (select != null && duration < select.years()) {
            return select.q(age, duration);
        }
        if (age < ages.first()) {
            throw new InputException(name + " has " + (select == null ? "" : "ultimate ") + "rates from age "
                    + ages.first() + ", but one of age " + age + " is needed; value an older life, or piece tables"
                    + " together by age, as in {0-" + (ages.first() - 1) + ": FILE, " + ages.first() + "+: FILE}");
        }
        int t = years == null || !isGenerational() ? 0 : Math.min(year, years.last()) - years.first();
        double q = t < 0 ? Double.NaN : rates[t][Math.min(age, ages.last()) - ages.first()];
        if (Double.isNaN(q)) {
            throw new InputException(name + " has no q for age " + age + " in " + year + "; it covers ages " + ages
                    + " in " + years + ", and needs a rate in each cell that a life passes");
        }
        return q;
    }

    /** Doubts about the unit of its rates. */
    public List<String> warnings() {
        double[] last = rates[rates.length - 1];
        List<String> warnings = new ArrayList<>();
        IntStream.rangeClosed(ages.first(), ages.last())
                .filter(age -> YOUNG.contains(age)
                        ? last[age - ages.first()] > HIGHEST_WHEN_YOUNG && age < ages.last()
                        : age >= OLD && last[age - ages.first()] < LOWEST_WHEN_OLD)
                .findFirst()
                .ifPresent(age -> warnings.add(name + " has a q of " + Content.plain(last[age - ages.first()])
                        + " at age " + age + ", which no population has; check that its rates are plain probabilities,"
                        + " and not per mille or per cent"));
        return warnings;
    }
}
