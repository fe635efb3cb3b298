package org.graunt.plugin.ensemble.trend;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Leaps;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.plugin.ensemble.filter.CauseTrend;
import org.graunt.plugin.ensemble.scoring.YearsWithData;

/** Checks for the shocks that a local trend does not leave out: long ones, and those in one cause. */
final class ShockChecks {
    /** A leap that began more years ago than this is a change of level that the trend has got over. */
    private static final int RECENT = 10;

    /** A leap of this share is within the swing of ordinary years. */
    private static final double SLIGHT_LEAP = 0.02;

    /** The share by which one year may change a cause's forecast. */
    private static final double MOST_BREAK = 0.2;

    /** A break matters if it changes the deaths from all causes by this share, at all ages together. */
    private static final double OF_ALL_AGES = 0.005;

    /** It also does if it changes them by this share in one age group. */
    private static final double OF_ONE_GROUP = 0.05;

    private final TrendFit fit;
    private final Grid grid;
    private final int last;

    ShockChecks(TrendFit fit) {
        this.fit = fit;
        this.grid = fit.experience().grid();
        int[] years = YearsWithData.withData(fit.experience());
        this.last = years[years.length - 1];
    }

    void reportTo(Findings.Builder findings) {
        findings.check(longLeaps());
        WorstChecks breaks = new WorstChecks();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            if (fit.cause(cause).endsInBreak()) {
                breaks.add(grid.causes().get(cause), lastBreak(fit.cause(cause)));
            }
        }
        if (IntStream.range(0, grid.causeCount())
                .noneMatch(cause -> fit.cause(cause).endsInBreak())) {
            findings.check(Check.atMost(
                    "last-year-break", 0, MOST_BREAK, "no cause broke from its trend in " + calendar(last), ""));
        }
        breaks.reportTo(findings);
    }

    private Check longLeaps() {
        List<Leaps.Leap> kept = fit.leaps().stream()
                .filter(leap -> !leap.isBrief() && leap.years().get(0) > last - RECENT)
                .toList();
        double largest = kept.stream()
                .mapToDouble(leap -> Collections.max(leap.excesses()))
                .max()
                .orElse(0);
        String years = kept.stream()
                .flatMap(leap -> leap.years().stream())
                .map(year -> String.valueOf(calendar(year)))
                .collect(Collectors.joining(", "));
        return Check.atMost(
                "leap-in-trend",
                largest,
                SLIGHT_LEAP,
                kept.isEmpty()
                        ? "no leap in all-cause mortality of the last " + RECENT + " years is left in the trend"
                        : "all-cause mortality lay up to " + Percent.of(largest) + " above its trend in " + years
                                + "; that is too long to be taken for a passing shock, so it moves the forecast's level and"
                                + " trend, and widens its intervals",
                "if it was a passing shock, list those years in data.exclude-years");
    }

    /** A break that does not matter to all causes together has its change counted as none. */
    private Check lastBreak(CauseTrend cause) {
        double own = 0;
        double added = 0;
        double all = 0;
        boolean mattersInAGroup = false;
        for (int g = 0; g < fit.dynamics().groups().size(); g++) {
            int group = g;
            double change = cause.breakChange(group);
            double without = cause.deaths(last, group) / (1 + change);
            double together = IntStream.range(0, grid.causeCount())
                    .mapToDouble(c -> fit.cause(c).deaths(last, group))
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
