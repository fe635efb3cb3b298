package org.graunt.plugin.ensemble.converge;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.series.LongTermRates;
import org.graunt.numerics.shocks.TransientCauses;
import org.graunt.plugin.ensemble.filter.TrendPrior;
import org.graunt.plugin.ensemble.smooth.SmoothFit;
import org.graunt.plugin.ensemble.trend.Disturbances;

/**
 * The central rates of {@code converge}. Each cause starts in its last ordinary year with weight, less any step back, and
 * its improvements run from there, also through the years of the data that follow. A cause that passes fades instead.
 */
final class CentralPath {
    /** A long-term rate beyond ± this has never held for decades. */
    private static final double FASTEST_LONG_TERM = 0.05;

    private final ConvergeOptions options;
    /** By member. */
    private final List<LongTermRates> longTerm;

    private final TransientCauses transients;
    private final Grid grid;
    private final Members members;
    private final List<StartingPoint> starts;

    CentralPath(ConvergeOptions options, List<LongTermRates> longTerm, Fit fit, Findings.Builder findings) {
        this.options = options;
        this.longTerm = longTerm;
        Disturbances found = Disturbances.in(fit.experience());
        List<Integer> shocks = options.excludeShocks() ? found.shockYears() : List.of();
        transients = TransientCauses.of(fit.experience(), found.passing());
        Experience data = Disturbances.without(transients.lasting(), shocks);
        Surface fitted = transients.lastingOf(fit.fitted());
        grid = data.grid();
        members = Members.of(data);
        boolean latest = options.start() == null
                ? (fit instanceof SmoothFit smooth && smooth.isSmoothedOverYears()) || !StartingPoint.hasWeight(data)
                : options.start() == ConvergeOptions.Start.LATEST;
        starts = IntStream.range(0, grid.causeCount())
                .mapToObj(cause -> {
                    Experience own = data.cause(cause);
                    Surface rates = Surface.of(own.grid(), (c, a, y) -> fitted.get(cause, a, y));
                    return new StartingPoint(own, rates, options, latest, band -> longTerm(cause, band, 0));
                })
                .toList();
        reportSetApart(shocks, found.passing().keySet(), findings);
        reportRates(findings);
        StartFindings.report(data, starts, findings);
    }

    private double longTerm(int cause, AgeBand band, int older) {
        return longTerm.get(cause / members.causes().size())
                .at(
                        members.causes().get(cause % members.causes().size()),
                        new AgeBand(band.first() + older, band.last() + older, band.open()));
    }

    /** The rates of the {@code horizon} years after the data. */
    Surface over(int horizon) {
        Grid future = grid.following(horizon);
        Convergence convergence = options.convergence();
        double[] rates = new double[future.size()];
        for (int c = 0; c < grid.causeCount(); c++) {
            int cause = c;
            StartingPoint start = starts.get(cause);
            int behind = grid.yearCount() - 1 - start.year();
            for (int age = 0; age < grid.ageCount(); age++) {
                AgeBand band = grid.ages().get(age);
                double atOwnAge = longTerm(cause, band, 0);
                IntToDoubleFunction ends = older -> older == 0 ? atOwnAge : longTerm(cause, band, older);
                double value = start.level(age);
                for (int t = 1; t <= behind + horizon; t++) {
                    value *= 1 - convergence.improvement(band, t, start::improvementAtAge, ends);
                    if (t > behind) {
                        rates[future.index(cause, age, t - behind - 1)] =
                                options.improvementOf().toRate(value);
                    }
                }
            }
        }
        return transients.joinedTo(Surface.wrap(future, rates));
    }

    private void reportSetApart(List<Integer> shocks, Set<String> passing, Findings.Builder findings) {
        int from = grid.years().first()
                + starts.stream().mapToInt(StartingPoint::year).max().orElseThrow();
        List<Integer> recent = shocks.stream()
                .filter(year -> year > from - options.trendYears())
                .toList();
        if (!recent.isEmpty()) {
            findings.warning("converge starts from " + from + " and passes over " + recent
                    + ", when mortality was raised by a shock; set exclude-shocks: false to keep those years");
        }
        if (!passing.isEmpty()) {
            findings.warning("converge takes " + String.join(", ", passing) + " for a passing cause, which halves each"
                    + " year whatever its long-term rate; list it under data.transient to set the half-life");
        }
    }

    private void reportRates(Findings.Builder findings) {
        List<String> unstated = IntStream.range(0, members.size())
                .boxed()
                .flatMap(member -> longTerm.get(member).unstated(members.causes()).stream()
                        .map(cause -> members.name(member, cause)))
                .toList();
        if (!unstated.isEmpty()) {
            findings.warning("long-term-rate does not name " + String.join(", ", unstated) + ", so the default of "
                    + Percent.of(TrendPrior.LONG_TERM_RATE) + " holds there; name them, or give a rate for rest");
        }
        double fastest = -1;
        String where = "";
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            String name = grid.causes().get(cause);
            StartingPoint start = starts.get(cause);
            findings.parameter(
                    Label.of("start-year").withCause(name).is(grid.years().first() + start.year()));
            for (int age = 0; age < grid.ageCount(); age++) {
                AgeBand band = grid.ages().get(age);
                double end = longTerm(cause, band, 0);
                findings.parameter(new Label("start-improvement", name, band, null).is(start.improvement(age)));
                findings.parameter(new Label("long-term-rate", name, band, null).is(end));
                if (Math.abs(end) > fastest) {
                    fastest = Math.abs(end);
                    where = Percent.of(end) + " a year, for " + name + " at age " + band;
                }
            }
        }
        findings.check(Check.atMost(
                "long-term-rate",
                fastest,
                FASTEST_LONG_TERM,
                "the long-term rate furthest from 0 is " + where,
                "if it was meant in per cent, write it so, as in 0.1%"));
    }
}
