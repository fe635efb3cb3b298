package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.graunt.api.Randomness;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.flow.Cohorts;
import org.graunt.plugin.actuarial.flow.DrawnLedger;
import org.graunt.plugin.actuarial.flow.Fates;
import org.graunt.plugin.actuarial.flow.Flows;
import org.graunt.plugin.actuarial.flow.Survival;
import org.graunt.plugin.actuarial.terms.Expenses;
import org.graunt.plugin.actuarial.terms.Sums;

/**
 * Draws a book's own deaths. Every policy is on a life of its own, unless rows name the same {@code life}. A ceded row
 * that names none is a quota share of the gross rows that it mirrors, and so follows their deaths.
 */
final class OwnDeaths {
    /** More would take too long on each path, and their chance is negligible. */
    private static final int MOST_LIVES = 2_000_000;

    private final List<DrawnLedger> ledgers;
    private final List<Drawn> drawn = new ArrayList<>();
    private int lives;

    /** A section's lives. The stream is named by its rows, so that one book dies alike in all valuations, and two do not. */
    private record Drawn(String stream, int first, int end) {}

    private record Gross(ModelPoint point, Fates.Range lives) {}

    OwnDeaths(List<Section> sections, List<String> lines, Cohorts cohorts, Expenses expenses) {
        List<DrawnLedger.Builder> builders = lines.stream()
                .map(line -> new DrawnLedger.Builder(cohorts, expenses))
                .toList();
        for (Section section : sections) {
            int first = lives;
            long rows = 0;
            for (ModelPointColumns.Row row : section.rows()) {
                rows = 31 * rows
                        + row.point().age()
                        + Double.doubleToLongBits(row.point().sums().amount());
                rows ^= rows >>> 29;
            }
            lives = place(
                    section,
                    first,
                    (point, sums, range) -> builders.get(Collections.binarySearch(lines, point.line()))
                            .add(section.policy(point), sums, range));
            drawn.add(new Drawn(section.population().name() + "/" + rows, first, lives));
        }
        ledgers = builders.stream().map(DrawnLedger.Builder::build).toList();
    }

    /** Refuses rows whose deaths cannot be drawn. */
    static void check(Section section) {
        place(section, 0, (point, sums, range) -> {});
    }

    private interface Placed {
        void accept(ModelPoint point, Sums sums, Fates.Range lives);
    }

    /** Gives each row its lives, numbered from {@code first}, and returns the number after the last. */
    private static int place(Section section, int first, Placed placed) {
        requireGrossLives(section);
        Map<String, Gross> named = new HashMap<>();
        Map<Cessions.Benefits, List<Gross>> written = new HashMap<>();
        List<ModelPoint> quotas = new ArrayList<>();
        int next = first;
        for (ModelPointColumns.Row row : section.rows()) {
            ModelPoint point = row.point();
            if (point.sums().count() == 0) {
                continue;
            }
            if (point.ceded() && row.life().isEmpty()) {
                quotas.add(point);
                continue;
            }
            Gross earlier = named.get(row.life());
            if (earlier != null
                    && (earlier.point().age() != point.age()
                            || earlier.lives().count() != point.sums().count())) {
                throw new InputException(
                        "the rows of the life '" + row.life() + "' differ in age or count; give each person, or"
                                + " each group of like people, a name of their own in the column life");
            }
            Gross own = new Gross(
                    point,
                    earlier != null
                            ? earlier.lives()
                            : Fates.Range.from(next, point.sums().count()));
            next = Math.max(next, own.lives().end());
            if (next - first > MOST_LIVES) {
                throw new InputException("random-deaths would draw more than " + MOST_LIVES
                        + " lives on each path; leave it" + " out, or group like policies with a count");
            }
            if (!row.life().isEmpty()) {
                named.putIfAbsent(row.life(), own);
            }
            if (!point.ceded()) {
                written.computeIfAbsent(Cessions.Benefits.of(point), key -> new ArrayList<>())
                        .add(own);
            }
            placed.accept(point, point.sums(), own.lives());
        }
        Map<ModelPoint.Kind, ModelPoint> byKind = new LinkedHashMap<>();
        quotas.forEach(quota -> byKind.merge(quota.kind(), quota, ModelPoint::plus));
        byKind.values()
                .forEach(quota -> share(quota, written.getOrDefault(Cessions.Benefits.of(quota), List.of()), placed));
        return next;
    }

    /** A ceded row on a life of its own would add to the chance that it is meant to take away. */
    private static void requireGrossLives(Section section) {
        Set<String> written = section.rows().stream()
                .filter(row -> !row.point().ceded())
                .map(ModelPointColumns.Row::life)
                .collect(Collectors.toSet());
        for (ModelPointColumns.Row row : section.rows()) {
            if (!row.life().isEmpty() && !written.contains(row.life())) {
                throw new InputException("a ceded row is on the life '" + row.life() + "', which no gross row of "
                        + section.population().name()
                        + " has; give it the life of the row that it covers, or none for a quota share");
            }
        }
    }

    private static void share(ModelPoint quota, List<Gross> mirrored, Placed placed) {
        double total = mirrored.stream()
                .mapToDouble(gross -> gross.point().sums().amount())
                .sum();
        if (!(total > 0)) {
            throw new InputException(
                    "with random-deaths, ceded business must follow the deaths of gross business, but that of"
                            + " the line '" + quota.line() + "' at age " + quota.age()
                            + " has no gross row with the same people and"
                            + " benefits; give it those, or name its policyholder in a column life");
        }
        for (Gross gross : mirrored) {
            Sums theirs = gross.point().sums();
            if (theirs.amount() > 0) {
                Sums part = quota.sums().times(theirs.amount() / total);
                // The counts are the gross row's, since its lives and their marriages are drawn.
                placed.accept(
                        quota,
                        new Sums(theirs.count(), part.amount(), part.premium(), theirs.spouses(), part.spouseAmount()),
                        gross.lives());
            }
        }
    }

    /** Each line's payments on a path, with chance acting in the first {@code randomYears}. */
    IntFunction<Flows> on(Survival survival, Randomness random, int randomYears) {
        Fates fates = new Fates(lives);
        drawn.forEach(own -> fates.draw(
                own.first(),
                own.end(),
                random.branch("deaths").branch(own.stream()).generator()));
        return line -> ledgers.get(line).flows(survival, fates, randomYears);
    }
}
