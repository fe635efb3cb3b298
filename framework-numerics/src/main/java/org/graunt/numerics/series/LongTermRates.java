package org.graunt.numerics.series;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Sexes;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;

/**
 * The yearly improvements in mortality that a user assumes for one population in the long term, by cause and age. A rate stated for no age
 * holds to age {@value #TAPER_FROM} and falls in a straight line to nothing at {@value #TAPER_TO}. Rates stated by age are
 * joined by straight lines, and held beyond the first and the last age.
 */
public final class LongTermRates {
    /** The name that stands for every cause that is not named. */
    public static final String REST = "rest";

    /** A rate beyond ± this was surely meant in per cent. */
    public static final double WIDEST = 0.1;

    private static final String AGES = "\\d{1,3}(\\s*[-–]\\s*\\d{1,3}|\\s*\\+)?";
    private static final int TAPER_FROM = 75;
    private static final int TAPER_TO = 105;
    private static final double INTO_OPEN_BAND = 0.4;

    /** By the cause's name in lower case. */
    private final Map<String, DoubleUnaryOperator> byCause;

    private final DoubleUnaryOperator rest;
    private final boolean restIsStated;

    private LongTermRates(Map<String, Schedule> stated, double otherwise) {
        byCause = new HashMap<>();
        stated.forEach((cause, schedule) -> byCause.put(cause, schedule::at));
        DoubleUnaryOperator statedRest = byCause.remove(REST);
        restIsStated = statedRest != null;
        rest = statedRest != null ? statedRest : tapered(otherwise);
    }

    private static DoubleUnaryOperator tapered(double rate) {
        return age -> rate * taper(age);
    }

    /** The share of a rate stated for no age that holds at an age. */
    public static double taper(double age) {
        return Math.max(0, Math.min(1, (TAPER_TO - age) / (TAPER_TO - TAPER_FROM)));
    }

    /** The rate of a cause at an age, which may be fractional. */
    public double at(String cause, double age) {
        return byCause.getOrDefault(cause.toLowerCase(Locale.ROOT), rest).applyAsDouble(age);
    }

    /**
     * The rate of a cause in a band: the mean over its ages. An open band takes the age at which its deaths mostly fall,
     * {@value #INTO_OPEN_BAND} of the way from its start to 100.
     */
    public double at(String cause, AgeBand band) {
        if (band.open()) {
            return at(cause, band.first() + INTO_OPEN_BAND * Math.max(0, 100 - band.first()));
        }
        double sum = 0;
        for (int age = band.first(); age <= band.last(); age++) {
            sum += at(cause, age);
        }
        return sum / band.width();
    }

    /** Those of these causes that fall to the default, because the option names causes but not them, nor the rest. */
    public List<String> unstated(List<String> causes) {
        return byCause.isEmpty() || restIsStated
                ? List.of()
                : causes.stream()
                        .filter(cause -> !byCause.containsKey(cause.toLowerCase(Locale.ROOT)))
                        .toList();
    }

    /** Refuses a rate for a cause that is not among these. */
    void check(List<String> causes) {
        Problems problems = new Problems();
        byCause.keySet().stream()
                .filter(name -> causes.stream().noneMatch(name::equalsIgnoreCase))
                .sorted()
                .forEach(name -> problems.add("long-term-rate: " + Names.unknown("cause", name, causes)
                        + (name.matches(AGES)
                                ? ". Rates by age for all causes go under rest, as in {rest: {65: 1.5%}}"
                                : "")
                        + (LongTermAssumption.SEXES.contains(Sexes.standard(name))
                                ? ". Rates by sex go in a table, as in [{sex: female, rate: 1%}, {sex: male, rate: 1.25%}]"
                                : "")));
        problems.throwIfAny();
    }

    /** Takes one population's rates as they are read. */
    static final class Builder {
        private final Map<String, Schedule> schedules = new HashMap<>();

        /** {@code age} is empty for a rate that is stated for no age. */
        void add(String cause, String age, double rate) {
            if (!(Math.abs(rate) <= WIDEST)) {
                throw new InputException("the long-term rate of " + cause + " is " + rate
                        + "; give a fraction between -" + WIDEST + " and " + WIDEST + ", such as 0.015 or 1.5%");
            }
            schedules
                    .computeIfAbsent(cause.strip().toLowerCase(Locale.ROOT), Schedule::new)
                    .add(age.strip(), rate);
        }

        /** Causes that were not covered get the rate {@code otherwise}. */
        LongTermRates build(double otherwise) {
            return new LongTermRates(schedules, otherwise);
        }
    }

    /** One cause's rates as they are read. A band such as 65-84 has its rate at both ends, and 85+ from its start. */
    private static final class Schedule {
        private final String cause;
        private final NavigableMap<Double, Double> byAge = new TreeMap<>();
        /** Each band's last age, by its first. */
        private final NavigableMap<Double, Double> bands = new TreeMap<>();

        private double forAllAges = Double.NaN;

        Schedule(String cause) {
            this.cause = cause;
        }

        void add(String ages, double rate) {
            if (!Double.isNaN(forAllAges) || (ages.isEmpty() && !byAge.isEmpty())) {
                throw new InputException(cause + " has a long-term rate for all ages and another; keep one");
            }
            if (ages.isEmpty()) {
                forAllAges = rate;
                return;
            }
            if (!ages.matches(AGES)) {
                throw new InputException("the long-term rate of " + cause + " is for the age '" + ages
                        + "'; give an age such as 65, or a band such as 65-84 or 85+");
            }
            String[] ends = ages.replace("+", "").split("[-–]", -1);
            double first = Double.parseDouble(ends[0]);
            double last = ages.endsWith("+") ? Double.MAX_VALUE : Double.parseDouble(ends[ends.length - 1]);
            if (last < first || !byAge.subMap(first, true, last, true).isEmpty() || isInBand(first)) {
                throw new InputException("the long-term rate of " + cause + " at age " + ages
                        + " runs backwards or overlaps another; give each age once");
            }
            byAge.put(first, rate);
            byAge.put(last, rate);
            bands.put(first, last);
        }

        private boolean isInBand(double age) {
            Map.Entry<Double, Double> band = bands.floorEntry(age);
            return band != null && age <= band.getValue();
        }

        double at(double age) {
            Map.Entry<Double, Double> below = byAge.floorEntry(age);
            Map.Entry<Double, Double> above = byAge.higherEntry(age);
            if (below == null) {
                return above == null ? forAllAges * taper(age) : above.getValue();
            }
            if (above == null) {
                return below.getValue();
            }
            double along = (age - below.getKey()) / (above.getKey() - below.getKey());
            return below.getValue() + along * (above.getValue() - below.getValue());
        }
    }
}
