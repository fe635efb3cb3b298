package org.graunt.plugin.actuarial.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.scenario.FactorTable.Entry;
import org.jspecify.annotations.Nullable;

/**
 * One population's rows of a {@link FactorTable}, laid over its rates. At each cause and age the factor is 1 before the
 * first year given, linear between two years, and stays after the last.
 */
final class TabledFactors {
    /** Stands for every age of an open range that no row can name. */
    private static final int BEYOND = 151;

    /** The position under which rows for all causes are kept. */
    private static final int ALL = -1;

    private final FactorTable table;
    private final Scope scope;
    private final Grid grid;

    /** By cause, then by single age, then by first year. */
    private final Map<Integer, NavigableMap<Integer, NavigableMap<Integer, Entry>>> rows = new TreeMap<>();

    /** By cause, then by band and year. */
    private final Map<Integer, double[][]> factors = new TreeMap<>();

    private final Set<String> notes = new LinkedHashSet<>();

    TabledFactors(FactorTable table, Scope scope) {
        this.table = table;
        this.scope = scope;
        this.grid = scope.grid();
        table.forEach(scope.population(), this::add);
        try {
            if (rows.isEmpty()) {
                throw new InputException("has no row for the population "
                        + scope.population().name() + "; to leave it as it is, give it a row with the factor 1");
            }
            if (rows.containsKey(ALL) && rows.size() > 1) {
                throw new InputException(
                        "has rows for all causes beside rows for single causes, and either may be meant"
                                + " to replace the other; name the cause in every row, or multiply the two in two steps");
            }
            rows.forEach((cause, byAge) -> factors.put(cause, overBands(cause, byAge)));
            noteYears();
        } catch (InputException e) {
            throw e.at(table.source());
        }
    }

    /** The shock to these causes, or to the table's own if it names some. */
    ShockSize size(int[] causes, Span bands) {
        double[][][] byCause = new double[grid.causeCount()][][];
        double[] unchanged = new double[grid.yearCount()];
        Arrays.fill(unchanged, 1);
        int[] shocked = factors.containsKey(ALL)
                ? causes
                : factors.keySet().stream().mapToInt(Integer::intValue).toArray();
        int youngest = bands.last();
        for (int cause : shocked) {
            double[][] own = Objects.requireNonNull(factors.get(factors.containsKey(ALL) ? ALL : cause));
            byCause[cause] = new double[own.length][];
            for (int band = 0; band < own.length; band++) {
                byCause[cause][band] = own[band].length == 0 ? unchanged : own[band];
                youngest = own[band].length == 0 ? youngest : Math.min(youngest, band);
            }
        }
        return new ShockSize(
                shocked,
                new Span(Math.max(youngest, bands.first()), bands.last()),
                (cause, band, year) -> byCause[cause][band][year],
                0);
    }

    /** What was taken to hold where the table is silent. */
    List<String> notes() {
        return notes.stream().map(note -> table.source() + ": " + note).toList();
    }

    private void add(Entry entry) {
        NavigableMap<Integer, NavigableMap<Integer, Entry>> byAge =
                rows.computeIfAbsent(position(entry.cause()), cause -> new TreeMap<>());
        for (int age = entry.ages().first(); age <= Math.min(entry.ages().last(), BEYOND); age++) {
            NavigableMap<Integer, Entry> byYear = byAge.computeIfAbsent(age, any -> new TreeMap<>());
            Map.Entry<Integer, Entry> earlier = byYear.floorEntry(entry.years().last());
            if (earlier != null
                    && earlier.getValue().years().last() >= entry.years().first()) {
                List<String> unused = table.unusedColumns(scope.population());
                throw new InputException("overlaps an earlier row" + describe(earlier.getValue())
                        + "; give each cause, age and year one factor"
                        + (unused.isEmpty()
                                ? ""
                                : ". The populations have no key " + String.join(" or ", unused)
                                        + ", so that does not tell rows apart"));
            }
            byYear.put(entry.years().first(), entry);
        }
    }

    private String describe(Entry entry) {
        return (table.hasCauses() ? " for " + entry.cause() : "")
                + (table.hasAges() ? " at age " + entry.ages() : "")
                + (table.hasYears() ? " in " + entry.years() : "");
    }

    private int position(@Nullable String cause) {
        if (cause == null) {
            return ALL;
        }
        int[] alike = IntStream.range(0, grid.causeCount())
                .filter(at -> grid.causes().get(at).equalsIgnoreCase(cause))
                .toArray();
        if (alike.length == 0 && Set.of("all", Grid.TOTAL).contains(cause.toLowerCase(Locale.ROOT))) {
            return ALL;
        }
        return alike.length == 1 ? alike[0] : grid.causeIndex(cause);
    }

    /** A cause's factors by band and year. A band of which the table says nothing has none. */
    private double[][] overBands(int cause, NavigableMap<Integer, NavigableMap<Integer, Entry>> byAge) {
        String name = cause == ALL ? "all causes" : grid.causes().get(cause);
        requireNoGap(name, byAge);
        double[][] byBand = new double[grid.ageCount()][];
        for (int at = 0; at < byBand.length; at++) {
            AgeBand band = grid.ages().get(at);
            byBand[at] = overYears(byAge.get(band.first()));
            int last = band.open() ? Math.max(band.first(), byAge.lastKey()) : band.last();
            for (int age = band.first() + 1; age <= last; age++) {
                if (!Arrays.equals(byBand[at], overYears(byAge.get(age)))) {
                    throw new InputException("the factors of " + name + " change at age " + age + ", inside the band "
                            + band + ", which has one rate; give the whole band one factor, or "
                            + (band.open() ? "add a closure" : "set data.ungroup: true"));
                }
            }
            if (band.open() && byBand[at].length > 0 && last < BEYOND) {
                notes.add("its ages end at " + last + ", and their factors are taken for the whole band " + band);
            }
        }
        if (Arrays.stream(byBand).allMatch(years -> years.length == 0)) {
            notes.add(
                    "its ages for " + name + " lie outside those of the rates, " + grid.ages() + ", and are not used");
        } else if (byBand[byBand.length - 1].length == 0) {
            notes.add("ages above " + byAge.lastKey() + " are not shocked where it ends there; to include them, write"
                    + " the last age with a plus, as in " + byAge.lastKey() + "+");
        }
        return byBand;
    }

    /** Ages such as 60, 65 and 70 may be bands or points on a curve, and are hardly meant as those three alone. */
    private static void requireNoGap(String name, NavigableMap<Integer, ?> byAge) {
        for (int age = byAge.firstKey(); age < byAge.lastKey(); age++) {
            if (!byAge.containsKey(age)) {
                throw new InputException(name + " has factors at the ages " + (age - 1) + " and "
                        + byAge.higherKey(age) + " but none between; write bands, such as " + (age - 1) + "-"
                        + (Objects.requireNonNull(byAge.higherKey(age)) - 1) + ", or give those ages the factor 1");
            }
        }
    }

    private double[] overYears(@Nullable NavigableMap<Integer, Entry> byYear) {
        return byYear == null
                ? new double[0]
                : IntStream.rangeClosed(grid.years().first(), grid.years().last())
                        .mapToDouble(year -> factor(byYear, year))
                        .toArray();
    }

    private static double factor(NavigableMap<Integer, Entry> byYear, int year) {
        Map.Entry<Integer, Entry> floor = byYear.floorEntry(year);
        if (floor == null) {
            return 1;
        }
        Entry before = floor.getValue();
        Map.Entry<Integer, Entry> after = byYear.higherEntry(year);
        if (after == null || before.years().contains(year)) {
            return before.factor();
        }
        int start = before.years().last();
        return before.factor()
                + (after.getValue().factor() - before.factor()) * (year - start) / (after.getKey() - start);
    }

    private void noteYears() {
        List<NavigableMap<Integer, Entry>> courses = new ArrayList<>();
        rows.values().forEach(byAge -> courses.addAll(byAge.values()));
        int end = grid.years().last();
        if (courses.stream().allMatch(course -> course.firstKey() > end)) {
            throw new InputException("its years start after " + end + ", where the rates end; lengthen the horizon");
        }
        for (NavigableMap<Integer, Entry> course : courses) {
            Entry first = course.firstEntry().getValue();
            Entry last = course.lastEntry().getValue();
            if (course.firstKey() > scope.firstProjectedYear() && first.factor() != 1) {
                notes.add("factors that start in " + course.firstKey() + " are 1 until then; to phase them in, add rows"
                        + " with the factor 1 in " + (scope.firstProjectedYear() - 1));
            }
            if (last.years().last() < end && last.factor() != 1) {
                int year = last.years().last();
                notes.add("factors that end in " + year + " stay as they are from then on; write " + year
                        + "+ to confirm that, or end the shock with until");
            }
            if (first.factor() == 0 && last.factor() > 0) {
                notes.add("some factors start at 0, which removes the cause; if they are changes, add 1 to them");
            }
            for (Entry entry : course.values()) {
                Map.Entry<Integer, Entry> next =
                        course.higherEntry(entry.years().first());
                if (next != null
                        && next.getKey() > entry.years().last() + 1
                        && next.getValue().factor() != entry.factor()) {
                    notes.add("between the years that it gives, the factors change in equal steps");
                }
            }
        }
    }
}
