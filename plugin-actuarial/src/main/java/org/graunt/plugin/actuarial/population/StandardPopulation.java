package org.graunt.plugin.actuarial.population;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.plugin.actuarial.life.RowCells;

/** The weights of a standard population, by adjoining bands of age. */
public final class StandardPopulation {
    /** The published standards. */
    public enum Published {
        /** Eurostat's revision of 2013, per 100,000. */
        EUROPEAN_2013,
        /** The standard million of the National Center for Health Statistics, in the groups of its mortality reports. */
        US_2000,
        /** The World Health Organization's for 2000-2025, as a standard million in SEER's rounding. */
        WHO_2000
    }

    /** Ages that share one weight. */
    record Group(Span ages, double weight) {}

    private final List<Group> groups;

    private StandardPopulation(List<Group> groups) {
        this.groups = groups;
    }

    static StandardPopulation of(Published name) {
        return switch (name) {
            case EUROPEAN_2013 ->
                startingAt(
                        IntStream.concat(
                                        IntStream.of(0, 1),
                                        IntStream.rangeClosed(1, 19).map(k -> 5 * k))
                                .toArray(),
                        "1000 4000 5500 5500 5500 6000 6000 6500 7000 7000 7000 7000 6500 6000 5500 5000 4000 2500 1500 800 200");
            case US_2000 ->
                startingAt(
                        new int[] {0, 1, 5, 15, 25, 35, 45, 55, 65, 75, 85},
                        "13818 55317 145565 138646 135573 162613 134834 87247 66037 44842 15508");
            case WHO_2000 ->
                startingAt(
                        IntStream.rangeClosed(0, 20).map(k -> 5 * k).toArray(),
                        "88569 86870 85970 84670 82171 79272 76073 71475 65877 60379 53681 45484 37187 29590 22092 15195"
                                + " 9097 4398 1500 400 50");
        };
    }

    private static StandardPopulation startingAt(int[] firstAges, String people) {
        String[] weights = people.split(" ", -1);
        return new StandardPopulation(IntStream.range(0, firstAges.length)
                .mapToObj(at -> new Group(
                        new Span(firstAges[at], at + 1 < firstAges.length ? firstAges[at + 1] - 1 : Span.UNBOUNDED),
                        Double.parseDouble(weights[at])))
                .toList());
    }

    static StandardPopulation read(InputTable table) {
        int age = table.require("age", "ages", "age-group");
        int weight = table.require("weight", "population", "exposure");
        List<Group> groups = new ArrayList<>();
        table.forEach(row -> {
            if (row.number(weight) < 0) {
                throw new InputException("the weight is " + row.text(weight) + "; give 0 or more");
            }
            groups.add(new Group(RowCells.ages(row, age), row.number(weight)));
        });
        if (groups.isEmpty()) {
            throw new InputException(table.source() + ": the standard population has no rows");
        }
        groups.sort(Comparator.comparingInt(group -> group.ages.first()));
        for (int at = 1; at < groups.size(); at++) {
            if (groups.get(at).ages.first() != groups.get(at - 1).ages.last() + 1) {
                throw new InputException(
                        table.source() + ": ages " + groups.get(at - 1).ages + " and " + groups.get(at).ages
                                + " overlap or leave a gap; give each age one row, with bands written as in 5-9 and 85+");
            }
        }
        return new StandardPopulation(groups);
    }

    /** The exposure of these populations together in a calendar year; NaN at an age where one of them has none. */
    static StandardPopulation of(List<Experience> members, int year) {
        Grid grid = members.get(0).grid();
        if (!grid.years().contains(year)) {
            throw new InputException(
                    "standard is " + year + ", but the data covers " + grid.years() + "; give one of those years");
        }
        return new StandardPopulation(IntStream.range(0, grid.ageCount())
                .mapToObj(age -> new Group(
                        People.span(grid.ages().get(age)),
                        members.stream()
                                .mapToDouble(data -> People.exposure(
                                        data, age, year - grid.years().first()))
                                .map(people -> people > 0 ? people : Double.NaN)
                                .sum()))
                .toList());
    }

    private Span ages() {
        return new Span(
                groups.get(0).ages.first(), groups.get(groups.size() - 1).ages.last());
    }

    /** The ages that both it and the rates have. */
    Span sharedWith(Ages rates) {
        int first = Math.max(ages().first(), rates.first());
        int last = Math.min(ages().last(), People.span(rates).last());
        if (last < first) {
            throw new InputException(
                    "the standard covers ages " + ages() + ", and the rates " + rates + "; they share none");
        }
        return new Span(first, last);
    }

    /**
     * The finest groups within a range that split no band, neither its own nor one of the rates', with weights that add
     * up to 1.
     */
    List<Group> within(Span range, Ages rates) {
        if (!holds(sharedWith(rates), range)) {
            throw new InputException("ages is " + range + ", but the standard covers " + ages() + " and the rates "
                    + rates + "; give ages within " + sharedWith(rates));
        }
        List<Group> joined = new ArrayList<>();
        for (Group group : groups) {
            if (!overlaps(group.ages, range)) {
                continue;
            }
            Span ages = withWholeBands(group.ages, rates);
            if (!holds(range, ages)) {
                throw new InputException("ages " + range + " would split the band " + ages + " of the "
                        + (ages.equals(group.ages) ? "standard" : "rates")
                        + "; give ages that start and end where bands of both the standard and the rates do"
                        + wholeGroups(range, rates));
            }
            if (Double.isNaN(group.weight)) {
                throw new InputException("the standard's year has no exposure at age " + group.ages
                        + "; give another year, or other ages");
            }
            boolean same =
                    !joined.isEmpty() && joined.get(joined.size() - 1).ages.equals(ages);
            joined.add(new Group(ages, group.weight + (same ? joined.remove(joined.size() - 1).weight : 0)));
        }
        double sum = joined.stream().mapToDouble(Group::weight).sum();
        if (!(sum > 0 && Double.isFinite(sum))) {
            throw new InputException(
                    "the standard's weights at ages " + range + " add up to " + sum + "; give some people there");
        }
        return joined.stream()
                .map(group -> new Group(group.ages, group.weight / sum))
                .toList();
    }

    /** Words that offer the widest part of a range that splits no band, if it has one. */
    private String wholeGroups(Span range, Ages rates) {
        return groups.stream()
                .filter(group -> holds(range, group.ages))
                .map(group -> withWholeBands(group.ages, rates))
                .filter(ages -> holds(range, ages))
                .reduce((first, last) -> new Span(first.first(), last.last()))
                .map(ages -> ", such as ages: " + ages)
                .orElse("");
    }

    /** The ages themselves if they are made of the rates' bands, or else the one band that holds them. */
    private static Span withWholeBands(Span ages, Ages rates) {
        for (AgeBand band : rates.bands()) {
            Span own = People.span(band);
            if (holds(own, ages)) {
                return own;
            }
            if (overlaps(own, ages) && !holds(ages, own)) {
                throw new InputException("the standard's band " + ages + " and the rates' band " + own
                        + " cut across each other; change data.bands, or give a standard on the rates' bands");
            }
        }
        return ages;
    }

    private static boolean holds(Span outer, Span inner) {
        return outer.contains(inner.first()) && outer.contains(inner.last());
    }

    private static boolean overlaps(Span a, Span b) {
        return a.first() <= b.last() && b.first() <= a.last();
    }
}
