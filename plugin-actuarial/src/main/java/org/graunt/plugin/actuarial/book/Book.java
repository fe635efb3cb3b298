package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.plugin.actuarial.contract.CashFlows;
import org.graunt.plugin.actuarial.contract.Contract;
import org.graunt.plugin.actuarial.contract.Decrements;
import org.graunt.plugin.actuarial.contract.YieldCurve;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.NamedCauses;
import org.jspecify.annotations.Nullable;

/**
 * The model points of one population, with their cash flows added up by age, cover and line. Valuing it costs one pass
 * over the years for each of those, however many rows there were.
 */
final class Book {
    private final YieldCurve curve;
    private final List<String> lines;
    private final Cessions cessions;
    private final List<Group> groups = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** The model points that share their decrements. */
    private final class Group {
        private final List<ModelPoint> points;
        private final LifeLine lifeLine;
        private final int[] causes;
        private final Map<Integer, CashFlows> byLine = new TreeMap<>();

        Group(List<ModelPoint> points, Life life, Grid grid) {
            this.points = points;
            lifeLine =
                    Contract.lifeLine(points.stream().map(ModelPoint::contract).toList(), life, grid, curve);
            causes = NamedCauses.positions(grid, points.get(0).contract().causes());
            for (ModelPoint point : points) {
                int line = Collections.binarySearch(lines, point.line());
                point.addTo(byLine.computeIfAbsent(line, key -> new CashFlows(lifeLine, curve)));
            }
        }

        Decrements decrements(Surface rates) {
            return Decrements.of(lifeLine, rates, causes);
        }
    }

    private record Cover(int age, @Nullable List<String> causes) {}

    Book(ModelPoints table, YieldCurve curve, int year, Scope scope, Surface baseline) {
        this.curve = curve;
        this.lines = table.lines(scope.population());
        List<ModelPoint> all = table.of(scope.population());
        this.cessions = new Cessions(all);
        all.stream()
                .collect(Collectors.groupingBy(
                        point -> new Cover(point.age(), point.contract().causes()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((cover, points) ->
                        groups.add(new Group(points, new Life(cover.age(), year, Basis.COHORT), scope.grid())));
        List<LifeLine> lifeLines = groups.stream().map(group -> group.lifeLine).toList();

        warnings.addAll(LifeLine.warnings(lifeLines, baseline));
        warnings.addAll(curve.warnings(lifeLines));
        warnings.addAll(Contract.warnings(all.stream().map(ModelPoint::contract).toList()));
        warnings.addAll(cessions.lapseWarnings());
    }

    Cessions cessions() {
        return cessions;
    }

    List<String> lines() {
        return lines;
    }

    List<String> warnings() {
        return warnings;
    }

    /** The present value of benefits less premiums, for each line. */
    double[] liabilities(Surface rates) {
        double[] sums = new double[lines.size()];
        for (Group group : groups) {
            Decrements decrements = group.decrements(rates);
            group.byLine.forEach((line, flows) -> sums[line] += flows.value(decrements));
        }
        return sums;
    }

    /** Hands over each model point with the change in its liability under each stress. The array is used again. */
    void forEachChange(Surface rates, List<Surface> stressed, BiConsumer<ModelPoint, double[]> action) {
        double[] changes = new double[stressed.size()];
        for (Group group : groups) {
            Decrements before = group.decrements(rates);
            List<Decrements> after = stressed.stream().map(group::decrements).toList();
            for (ModelPoint point : group.points) {
                CashFlows flows = point.addTo(new CashFlows(group.lifeLine, curve));
                double liability = flows.value(before);
                for (int stress = 0; stress < changes.length; stress++) {
                    changes[stress] = flows.value(after.get(stress)) - liability;
                }
                action.accept(point, changes);
            }
        }
    }
}
