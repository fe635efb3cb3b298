package org.graunt.plugin.leecarter.jump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.shocks.ShockYears;

/** Checks that the fitted jumps are the data's shocks, and all of them. */
final class JumpChecks {
    /** σ_J below this share of σ_ε has gone to zero. */
    private static final double COLLAPSED = 0.1;

    /** Twice the gain from k sizes fitted to mere noise is about χ² on k degrees; a jump lies this many deviations above. */
    private static final double STANDS_OUT = 4;

    /** An index's step this many times its median surprise, about five standard deviations, is a shock. */
    private static final double SHOCK = 7.5;

    /** A shock that moves no log rate by this much does not matter. */
    private static final double NOTICEABLE = 0.1;

    /** The largest share of years that can pass for rare events. */
    private static final double RARE = 0.2;

    /** A jump that adds less than this share of deaths is within the swing of ordinary years. */
    private static final double SLIGHT = 0.02;

    private final LogRateSeries data;
    private final ParameterLayout layout;
    private final JumpParameters at;
    private final int yearCount;

    /** The calendar years taken for jumps. */
    private final List<Integer> years;

    JumpChecks(LogRateSeries data, ParameterLayout layout, JumpParameters at, double[] posterior) {
        this.data = data;
        this.layout = layout;
        this.at = at;
        this.yearCount = posterior.length;
        this.years = IntStream.range(0, yearCount)
                .filter(t -> posterior[t] >= JumpTerms.LIKELY)
                .mapToObj(this::calendarYear)
                .toList();
    }

    /**
     * Whether the jumps are real, rare and large. Each is checked only if those before it pass.
     *
     * @param gain twice what the jumps add to the log-likelihood
     * @param excessDeaths the share by which a mean jump raises deaths
     */
    void ofJumps(double gain, double excessDeaths, Findings.Builder findings) {
        double evidence = years.isEmpty() ? 0 : (gain - layout.sizeCount) / Math.sqrt(2.0 * layout.sizeCount);
        List<Check> checks = List.of(
                Check.atLeast(
                        "jump-evidence",
                        evidence,
                        STANDS_OUT,
                        evidence < STANDS_OUT
                                ? "the fit finds no jump that stands out from the noise, so the jump parameters say nothing of pandemics"
                                : String.format(
                                        Locale.ROOT,
                                        "the jumps stand out from the noise by %.0f standard deviations",
                                        evidence),
                        "fit years that hold a brief one, or use another model"),
                Check.atMost(
                        "jump-frequency",
                        (double) years.size() / yearCount,
                        RARE,
                        "the fit takes " + years.size() + " of " + yearCount + " years for jumps",
                        "that suggests breaks in trend or coding and not pandemics; look at jump-posterior, or use another model"),
                Check.atLeast(
                        "jump-size",
                        excessDeaths,
                        SLIGHT,
                        "the jumps found (" + list(years) + ") add " + Percent.of(excessDeaths) + " to deaths",
                        "the simulated ones are then no pandemics; fit years that hold one, or use another model"));
        for (Check check : checks) {
            findings.check(check);
            if (!check.passed()) {
                return;
            }
        }
        if (years.size() == 1) {
            findings.warning("the data holds one jump (" + years.get(0)
                    + "), so its probability only reflects the number of years"
                    + (at.jumpVariance < COLLAPSED * COLLAPSED * at.noiseVariance
                            ? ", and jump-sd tends to 0: every simulated jump repeats this one"
                            : "")
                    + "; vary the projector's frequency and severity");
        }
    }

    /** Whether every year of a leap in all-cause mortality is a jump. */
    void ofLeaps(Experience experience, Findings.Builder findings) {
        List<Integer> missed = new ArrayList<>();
        double largest = 0;
        for (ShockYears.Leap leap : ShockYears.of(experience).leaps()) {
            for (ShockYears.Year raised : leap.years()) {
                int year = experience.grid().years().first() + raised.year();
                if (!years.contains(year)) {
                    missed.add(year);
                    largest = Math.max(largest, Math.expm1(raised.excess()));
                }
            }
        }
        findings.check(Check.atMost(
                "leap-in-trend",
                largest,
                SLIGHT,
                missed.isEmpty()
                        ? "no leap in all-cause mortality is left out of the jumps"
                        : "all-cause mortality lay up to " + Percent.of(largest) + " above its trend in " + list(missed)
                                + ", which the fit does not take for jumps, so the leap is in the trend and in the yearly shocks",
                "if it was a passing shock, list those years in data.exclude-years"));
    }

    /** What the jump cannot take of a shock, an index does, and then it lasts. */
    void ofIndices(double[][] indices, Findings.Builder findings) {
        WorstChecks worst = new WorstChecks();
        worst.add("kappa1", ofIndex(indices[0], at.u));
        worst.add("kappa2", ofIndex(indices[1], at.v));
        worst.reportTo(findings);
    }

    private Check ofIndex(double[] index, double[] loadings) {
        double[] steps =
                Vectors.of(index.length - 1, t -> (index[t + 1] - index[t]) / (calendarYear(t + 1) - calendarYear(t)));
        double usual = Median.of(steps);
        double[] surprises = Vectors.of(steps.length, t -> Math.abs(steps[t] - usual));
        double reach = Arrays.stream(loadings).map(Math::abs).max().orElseThrow();
        double largest = reach * Arrays.stream(surprises).max().orElseThrow();
        double limit = Math.max(SHOCK * reach * Median.of(surprises), NOTICEABLE);
        List<Integer> shocks = IntStream.range(0, steps.length)
                .filter(t -> reach * surprises[t] > limit)
                .mapToObj(t -> calendarYear(t + 1))
                .toList();
        return Check.atMost(
                "shock-in-index",
                largest,
                limit,
                String.format(Locale.ROOT, "its largest step moves a log rate by %.2f", largest)
                        + (shocks.isEmpty()
                                ? ""
                                : "; it takes up a shock in " + list(shocks)
                                        + " that the jumps do not, and projects it as lasting"),
                layout.sizeCount < at.size.length
                        ? "'jumps: age-cause' lets a jump differ by cause and age"
                        : "look for a break in the coding of causes, or exclude those years");
    }

    private static String list(List<Integer> years) {
        return years.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private int calendarYear(int t) {
        return data.grid().years().first() + data.years()[t];
    }
}
