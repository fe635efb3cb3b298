package org.graunt.plugin.ensemble.converge;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.linear.Vectors;

/** Reports where the causes start from, and judges whether that can be believed. */
final class StartFindings {
    /** The fastest improvement or worsening of a cause that is believed. */
    private static final double FASTEST = 0.1;
    /** A cause is judged at the ages where it has this share of the deaths. */
    private static final double MATTERS = 0.01;
    /** How far the start of all causes may lie from their observed trend. */
    private static final double WIDEST_GAP = 0.02;

    private static final int YEARS_OF_TREND = 12;
    private static final int AGES_IN_A_GROUP = 10;
    private static final String REMEDY = "smooth more over the years, or set start: trend, more trend-years or a"
            + " step-back; leave out odd years with data.exclude-years, and merge small causes";

    private final Experience data;
    private final List<StartingPoint> starts;
    private final Members members;
    private final Findings.Builder findings;

    private StartFindings(Experience data, List<StartingPoint> starts, Findings.Builder findings) {
        this.data = data;
        this.starts = starts;
        this.members = Members.of(data);
        this.findings = findings;
    }

    /** {@code data} has the causes that converge, with no weight on the years that were passed over. */
    static void report(Experience data, List<StartingPoint> starts, Findings.Builder findings) {
        StartFindings all = new StartFindings(data, starts, findings);
        all.notices();
        all.fastest();
        all.againstTheTrend();
    }

    private void notices() {
        String alone = named(start -> !start.hasPast());
        if (!alone.isEmpty()) {
            findings.warning("converge has only one year to start from for " + alone
                    + ", so the long-term rate holds from the first year");
        }
        String capped = named(start -> start.capped() > 0);
        if (!capped.isEmpty()) {
            findings.warning(
                    "converge cuts the first improvement to ±" + Percent.of(StartingPoint.WIDEST) + " a year at "
                            + starts.stream().mapToInt(StartingPoint::capped).sum() + " ages of " + capped);
        }
        String replaced = named(start -> start.replacedLevels() > 0);
        if (!replaced.isEmpty()) {
            findings.warning("converge has no rate above 0 to start from at "
                    + starts.stream().mapToInt(StartingPoint::replacedLevels).sum() + " ages of " + replaced
                    + "; it takes the fitted rate there, or else the recent trend's");
        }
    }

    private String named(Predicate<StartingPoint> chosen) {
        return IntStream.range(0, starts.size())
                .filter(cause -> chosen.test(starts.get(cause)))
                .mapToObj(data.grid().causes()::get)
                .collect(Collectors.joining(", "));
    }

    /** The deaths at the start; where there is no data, the rate. */
    private double weight(int cause, int age) {
        StartingPoint start = starts.get(cause);
        double lived = data.exposure().get(cause, age, start.year());
        return start.level(age) * (lived > 0 ? lived : 1);
    }

    private void fastest() {
        Ages ages = data.grid().ages();
        Map<Integer, List<Integer>> groups = IntStream.range(0, ages.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        age -> ages.get(age).first() / AGES_IN_A_GROUP, TreeMap::new, Collectors.toList()));
        WorstChecks checks = new WorstChecks();
        int perMember = members.causes().size();
        for (List<Integer> group : groups.values()) {
            double[] deaths = Vectors.of(
                    starts.size(),
                    cause -> group.stream()
                            .mapToDouble(age -> weight(cause, age))
                            .sum());
            AgeBand oldest = ages.get(group.get(group.size() - 1));
            Span span = new Span(ages.get(group.get(0)).first(), oldest.open() ? Span.UNBOUNDED : oldest.last());
            for (int c = 0; c < starts.size(); c++) {
                int cause = c;
                int first = cause - cause % perMember;
                if (deaths[cause]
                        > MATTERS
                                * Arrays.stream(deaths, first, first + perMember)
                                        .sum()) {
                    double mean = group.stream()
                                    .mapToDouble(age -> weight(cause, age)
                                            * starts.get(cause).improvement(age))
                                    .sum()
                            / deaths[cause];
                    checks.add(
                            data.grid().causes().get(cause),
                            Check.atMost(
                                    "start-improvement",
                                    Math.abs(mean),
                                    FASTEST,
                                    "at ages " + span + " the projection starts with " + change(mean),
                                    REMEDY));
                }
            }
        }
        checks.reportTo(findings);
    }

    /** Each member's start in all causes, against the trend of its observed rates. Both are means by deaths. */
    private void againstTheTrend() {
        Ages ages = data.grid().ages();
        int perMember = members.causes().size();
        WorstChecks checks = new WorstChecks();
        for (int member = 0; member < members.size(); member++) {
            double deaths = 0;
            double started = 0;
            double seen = 0;
            for (int cause = member * perMember; cause < (member + 1) * perMember; cause++) {
                Experience own = data.cause(cause);
                if (!StartingPoint.hasWeight(own) || !starts.get(cause).hasPast()) {
                    continue;
                }
                RecentTrend observed = new RecentTrend(
                        ages,
                        StartingPoint.last(StartingPoint.years(own, 0), YEARS_OF_TREND),
                        (a, y) -> own.rate(0, a, y),
                        (a, y) -> own.exposure().get(0, a, y));
                for (int age = 0; age < ages.size(); age++) {
                    deaths += weight(cause, age);
                    started += weight(cause, age) * starts.get(cause).improvement(age);
                    seen += weight(cause, age) * observed.improvement(age);
                }
            }
            if (deaths > 0) {
                checks.add(
                        members.name(member, "all causes"),
                        Check.atMost(
                                "start-against-trend",
                                Math.abs(started - seen) / deaths,
                                WIDEST_GAP,
                                "the projection starts with " + change(started / deaths)
                                        + ", where the deaths of the last " + YEARS_OF_TREND + " years show "
                                        + change(seen / deaths),
                                REMEDY));
            }
        }
        checks.reportTo(findings);
    }

    private static String change(double improvement) {
        return (improvement < 0 ? "a rise of " : "a fall of ") + Percent.of(Math.abs(improvement)) + " a year";
    }
}
