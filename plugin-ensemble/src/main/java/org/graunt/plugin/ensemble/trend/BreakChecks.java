package org.graunt.plugin.ensemble.trend;

import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.plugin.ensemble.filter.CauseTrend;
import org.graunt.plugin.ensemble.layer.Layer;
import org.graunt.plugin.ensemble.layer.Layers;

/** Checks for a break in one cause in the last year, of which nothing tells yet whether it will last. */
final class BreakChecks {
    /** The share by which one year may change a cause's forecast. */
    private static final double MOST_BREAK = 0.2;

    /** A break matters if it changes the deaths from all causes by this share, at all ages together. */
    private static final double OF_ALL_AGES = 0.005;

    /** It also does if it changes them by this share in one age group. */
    private static final double OF_ONE_GROUP = 0.05;

    private final Layers layers;
    private final Members members;
    private final Grid grid;
    private final int last;

    /** {@code last} is the position of the last year with data. */
    BreakChecks(Layers layers, Members members, int last) {
        this.layers = layers;
        this.members = members;
        this.grid = layers.common().grid();
        this.last = last;
    }

    void reportTo(Findings.Builder findings) {
        WorstChecks breaks = new WorstChecks();
        boolean any = false;
        for (int member = -1; member < layers.own().size(); member++) {
            Layer layer = member < 0 ? layers.common() : layers.own().get(member);
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                String name = grid.causes().get(cause);
                if (layer.cause(cause).endsInBreak()) {
                    breaks.add(member < 0 ? name : members.name(member, name), lastBreak(layer, layer.cause(cause)));
                    any = true;
                }
            }
        }
        if (!any) {
            findings.check(Check.atMost(
                    "last-year-break", 0, MOST_BREAK, "no cause broke from its trend in " + calendar(last), ""));
        }
        breaks.reportTo(findings);
    }

    /** A break that does not matter to all causes together has its change counted as none. */
    private Check lastBreak(Layer layer, CauseTrend cause) {
        double own = 0;
        double added = 0;
        double all = 0;
        boolean mattersInAGroup = false;
        for (int g = 0; g < layer.dynamics().groups().size(); g++) {
            int group = g;
            double change = cause.breakChange(group);
            double without = cause.deaths(last, group) / (1 + change);
            double together = IntStream.range(0, grid.causeCount())
                    .mapToDouble(c -> layer.cause(c).deaths(last, group))
                    .sum();
            mattersInAGroup |= Math.abs(without * change) > OF_ONE_GROUP * together;
            own += without;
            added += without * change;
            all += together;
        }
        double change = own > 0 ? added / own : 0;
        double ofAll = all > 0 ? added / all : 0;
        return Check.atMost(
                "last-year-break",
                mattersInAGroup || Math.abs(ofAll) > OF_ALL_AGES ? Math.abs(change) : 0,
                MOST_BREAK,
                "deaths broke from their trend in " + calendar(last) + ", and the forecast takes a change of "
                        + Percent.of(change) + " to last, which is " + Percent.of(Math.abs(ofAll)) + " of all deaths",
                "if it will not last, list that year in data.exclude-years");
    }

    private int calendar(int year) {
        return grid.years().first() + year;
    }
}
