package org.graunt.numerics.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;

/**
 * The yearly improvements in mortality that a user assumes for the long term, by cause and age. A rate stated for no age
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

    private LongTermRates(Map<String, DoubleUnaryOperator> stated, double otherwise) {
        byCause = new LinkedHashMap<>(stated);
        DoubleUnaryOperator statedRest = byCause.remove(REST);
        restIsStated = statedRest != null;
        rest = statedRest != null ? statedRest : tapered(otherwise);
    }

    /** One rate for all causes. */
    public static LongTermRates of(double rate) {
        return new LongTermRates(Map.of(), rate);
    }

    /**
     * From an option: one rate; or for each cause a rate or rates by age; or a table with the columns rate, and cause or age
     * or both. Causes that it does not cover get the rate {@code otherwise}.
     *
     * @throws InputException for a rate that is too large, an age that is none, or a cell that is given twice
     */
    public static LongTermRates of(
            Either<Double, Either<Map<String, Either<Double, Map<String, Double>>>, InputTable>> option,
            double otherwise) {
        return option.map(
                LongTermRates::of,
                several ->
                        new LongTermRates(several.map(LongTermRates::fromKeys, LongTermRates::fromTable), otherwise));
    }

    private static Map<String, DoubleUnaryOperator> fromKeys(Map<String, Either<Double, Map<String, Double>>> causes) {
        Map<String, Schedule> schedules = new LinkedHashMap<>();
        causes.forEach((cause, rates) -> rates.map(rate -> Map.of("", rate), byAge -> byAge)
                .forEach((age, rate) -> add(schedules, cause, age, rate)));
        return curves(schedules);
    }

    private static Map<String, DoubleUnaryOperator> fromTable(InputTable table) {
        int cause = table.find("cause");
        int age = table.find("age");
        int rate = table.require("rate", "long-term-rate", "improvement");
        List<String> unused = new ArrayList<>(table.columns());
        unused.removeIf(
                column -> List.of(cause, age, rate).contains(table.columns().indexOf(column)));
        if (!unused.isEmpty()) {
            throw new InputException(table.source() + ": the column '" + unused.get(0)
                    + "' has no meaning here; keep cause, age and rate");
        }
        Map<String, Schedule> schedules = new LinkedHashMap<>();
        table.forEach(row ->
                add(schedules, row.text(cause).isEmpty() ? REST : row.text(cause), row.text(age), row.number(rate)));
        if (schedules.isEmpty()) {
            throw new InputException(table.source() + ": the table of long-term rates has no rows");
        }
        return curves(schedules);
    }

    private static void add(Map<String, Schedule> schedules, String cause, String age, double rate) {
        if (!(Math.abs(rate) <= WIDEST)) {
            throw new InputException("the long-term rate of " + cause + " is " + rate + "; give a fraction between -"
                    + WIDEST + " and " + WIDEST + ", such as 0.015 or 1.5%");
        }
        schedules
                .computeIfAbsent(cause.strip().toLowerCase(Locale.ROOT), Schedule::new)
                .add(age.strip(), rate);
    }

    private static Map<String, DoubleUnaryOperator> curves(Map<String, Schedule> schedules) {
        Map<String, DoubleUnaryOperator> curves = new HashMap<>();
        schedules.forEach((cause, schedule) -> curves.put(cause, schedule::at));
        return curves;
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

    /** Refuses, with an {@link InputException}, a rate for a cause that is not among these. */
    public void check(List<String> causes) {
        Problems problems = new Problems();
        byCause.keySet().stream()
                .filter(name -> causes.stream().noneMatch(name::equalsIgnoreCase))
                .sorted()
                .forEach(name -> problems.add("long-term-rate: " + Names.unknown("cause", name, causes)
                        + (name.matches(AGES)
                                ? ". Rates by age for all causes go under rest, as in {rest: {65: 1.5%}}"
                                : "")));
        problems.throwIfAny();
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
