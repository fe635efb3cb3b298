package org.graunt.plugin.ensemble.trend;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.shocks.NewCause;
import org.graunt.numerics.shocks.ShockYears;
import org.graunt.plugin.ensemble.filter.PassingShock;
import org.graunt.plugin.ensemble.filter.ShockCalendar;
import org.graunt.plugin.ensemble.layer.Layer;
import org.graunt.plugin.ensemble.scoring.YearsWithData;

/** Says what a fit made of shock years and passing causes, and checks that no recent leap is left in its trend. */
final class ShockFindings {
    /** A leap that began more years ago than this is a change of level that the trend has got over. */
    private static final int RECENT = 10;
    /** A leap of this share is within the swing of ordinary years. */
    private static final double SLIGHT_LEAP = 0.02;
    /** So much of a shock may be taken to last: the least that would be a leap in itself. */
    private static final double MOST_SETTLED = ShockYears.LEAST;

    /** What is left of a shock is not worth a word below this share. */
    private static final double FADED = 0.005;

    private static final String EXCLUDE = "if it was a passing shock, list those years in data.exclude-years";

    private final TrendFit fit;
    private final Grid grid;
    private final int last;

    ShockFindings(TrendFit fit) {
        this.fit = fit;
        this.grid = fit.experience().grid();
        int[] years = YearsWithData.withData(fit.experience());
        this.last = years[years.length - 1];
    }

    void reportTo(Findings.Builder findings) {
        switch (fit.treatment()) {
            case KEPT -> {
                return;
            }
            case LEFT_OUT -> leftOut(findings);
            case FADED -> faded(findings);
        }
        new BreakChecks(fit.causes(), fit.members(), last).reportTo(findings);
    }

    private void leftOut(Findings.Builder findings) {
        List<Integer> years = fit.upheavals().briefYears();
        if (!years.isEmpty()) {
            name(years, findings);
            findings.warning("all-cause mortality leapt far above its trend in " + calendar(years)
                    + "; this is taken for a passing shock and given no weight, so fitted and projected rates are"
                    + " without it, and the intervals do not allow for another");
        }
        List<ShockYears.Year> kept = fit.upheavals().leaps().stream()
                .filter(leap -> !leap.isBrief() && leap.positions().get(0) > last - RECENT)
                .flatMap(leap -> leap.years().stream())
                .toList();
        double largest = kept.stream()
                .mapToDouble(year -> Math.expm1(year.excess()))
                .max()
                .orElse(0);
        findings.check(Check.atMost(
                "leap-in-trend",
                largest,
                SLIGHT_LEAP,
                kept.isEmpty()
                        ? noLeap()
                        : "all-cause mortality lay up to " + Percent.of(largest) + " above its trend in "
                                + calendar(
                                        kept.stream().map(ShockYears.Year::year).toList())
                                + "; that is too long to be taken for a passing shock, so it moves the forecast's level and"
                                + " trend, and widens its intervals",
                EXCLUDE));
    }

    private void faded(Findings.Builder findings) {
        Layer layer = fit.leading().common();
        ShockCalendar calendar = layer.dynamics().calendar();
        for (NewCause cause : fit.upheavals().newCauses()) {
            if (!cause.passes()) {
                findings.warning("the cause " + cause.name() + " appears in " + calendar(List.of(cause.onset()))
                        + " and is taken to stay, as a new code would; if it will pass, list it under data.transient");
                continue;
            }
            if (cause.onset() == grid.yearCount()) {
                findings.warning("the cause " + cause.name()
                        + " has no deaths at these ages in the years with weight, so its rates stay 0");
                continue;
            }
            findings.parameter(Label.of("half-life").withCause(cause.name()).is(TrendFit.HALF_LIFE));
            findings.warning(
                    "the cause " + cause.name() + " appears in " + calendar(List.of(cause.onset()))
                            + " and is taken to pass: it has its observed rates in the past, and halves each year in the future;"
                            + " to set another pace use data.transient, and if it is there to stay, merge it into another cause");
        }
        if (!calendar.isEmpty()) {
            name(calendar.openYears(), findings);
            calendar.openYears()
                    .forEach(year -> findings.parameter(Label.of("shock")
                            .withYear(grid.years().first() + year)
                            .is(shock(year))));
            findings.warning(whatFades(calendar));
        }
        Optional<Integer> settled = IntStream.rangeClosed(last - RECENT + ShockYears.LONGEST, grid.yearCount() - 1)
                .filter(calendar::settles)
                .boxed()
                .max(Comparator.comparingDouble(this::settled));
        findings.check(Check.atMost(
                "leap-in-trend",
                Math.max(0, settled.map(this::settled).orElse(0.0)),
                MOST_SETTLED,
                settled.map(year -> "of the shock that began in " + calendar(List.of(year - ShockYears.LONGEST)) + ", "
                                + Percent.of(settled(year)) + " of all-cause mortality had failed to fade by "
                                + calendar(List.of(year)) + ", and is taken to last")
                        .orElse(noLeap()),
                EXCLUDE));
    }

    private String whatFades(ShockCalendar calendar) {
        List<Integer> years = calendar.openYears();
        int latest = years.get(years.size() - 1);
        int peak = years.stream()
                .filter(year -> year > latest - ShockYears.LONGEST)
                .max(Comparator.comparingDouble(this::shock))
                .orElseThrow();
        boolean over = shock(last) < FADED;
        return "mortality was raised in " + calendar(years) + "; "
                + (shock(peak) < FADED
                        ? "any excess"
                        : "an excess of " + Percent.of(shock(peak)) + " in " + calendar(List.of(peak)))
                + (fit.upheavals().passing().isEmpty()
                                && fit.experience().raisedYears().isEmpty()
                        ? ""
                        : " among the other causes")
                + " is taken to pass and kept out of the trend"
                + (over
                        ? ""
                        : (peak == last
                                        ? ""
                                        : "; " + Percent.of(shock(last)) + " is left in " + calendar(List.of(last)))
                                + ", and fades by " + Percent.of(1 - PassingShock.LEFT) + " a year")
                + "; the intervals do not allow for another such shock";
    }

    /** The passing shock as a share of all-cause mortality without it. */
    private double shock(int year) {
        return Math.expm1(fit.leading().common().cause(0).shock(year));
    }

    private double settled(int year) {
        return Math.expm1(fit.leading().common().cause(0).settled(year));
    }

    private static String noLeap() {
        return "no leap in all-cause mortality of the last " + RECENT + " years is left in the trend";
    }

    private void name(List<Integer> years, Findings.Builder findings) {
        years.forEach(year -> findings.parameter(
                Label.of("shock-year").withYear(grid.years().first() + year).is(1)));
    }

    private String calendar(List<Integer> years) {
        return years.stream()
                .distinct()
                .sorted()
                .map(year -> String.valueOf(grid.years().first() + year))
                .collect(Collectors.joining(", "));
    }
}
