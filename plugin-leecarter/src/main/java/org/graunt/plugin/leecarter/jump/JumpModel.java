package org.graunt.plugin.leecarter.jump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.DataSufficiency;
import org.jspecify.annotations.Nullable;

/**
 * ln m = α_{x,c} + β¹_x κ¹_t + φ_c β²_x κ²_t + N_t J_{x,t,c} + ε (Liu and Zhou 2022), where the κ are random walks, N is
 * Bernoulli and J and ε are normal. It is fitted on the yearly changes of log rates.
 */
public final class JumpModel implements Model {
    /** Two drifts, two volatilities and a jump need this many years. */
    private static final int FEWEST_YEARS = 6;

    /** Two indices leave no noise to measure in fewer series. */
    private static final int FEWEST_SERIES = 3;

    /** With fewer deaths a year, chance moves a log rate by over 0.14, several times a usual σ_ε. */
    private static final int FEW_DEATHS = 50;

    /** The largest share of such series that the others outweigh. */
    private static final double MOST_NOISY = 0.1;

    private final JumpSizes jumps;

    public JumpModel(Options options) {
        jumps = options.jumps();
    }

    @Override
    public Class<? extends Fit> fitType() {
        return JumpFit.class;
    }

    @Override
    public String defaultProjector() {
        return "jump";
    }

    @Override
    public Set<Trait> traits() {
        return jumps == JumpSizes.NONE ? Set.of(Trait.POOLS) : Set.of(Trait.POOLS, Trait.ALLOWS_FOR_SHOCKS);
    }

    @Override
    public void check(Experience experience) {
        Problems problems = new Problems();
        problems.check(() -> DataSufficiency.requireEveryAge(experience));
        int years = LogRateSeries.weightedYears(experience).length;
        if (years < FEWEST_YEARS) {
            problems.add("jump needs " + FEWEST_YEARS + " years with data to tell a jump from the trend, but there are "
                    + years + "; widen data.years");
        }
        int series = experience.grid().causeCount() * experience.grid().ageCount();
        if (series < FEWEST_SERIES) {
            problems.add("jump needs " + FEWEST_SERIES
                    + " series (causes times age bands) for its two indices, but there are " + series
                    + "; use narrower bands or more causes");
        }
        problems.throwIfAny();
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        check(experience);
        return fitFrom(experience, null);
    }

    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        return fitFrom(experience, start instanceof JumpFit earlier ? earlier.theta() : null);
    }

    private Fit fitFrom(Experience experience, double @Nullable [] start) {
        Findings.Builder findings = Findings.builder();
        LogRateSeries data = LogRateSeries.of(experience, findings);
        checkNoisySeries(experience, data.years().length, findings);
        ParameterLayout layout = new ParameterLayout(experience.grid(), jumps);
        JumpSearch search = new JumpSearch(data, layout);
        JumpSearch.Summit summit = search.from(start == null ? StartingValues.of(data, layout) : List.of(start));
        double[] theta = summit.theta();
        double logLikelihood = summit.height();
        int parameters = layout.freeParameters();
        long changes = Arrays.stream(data.values())
                .mapToLong(row -> Gaps.known(row).count() - 1)
                .sum();
        findings.estimation(Grid.TOTAL, parameters, summit.steps(), summit.converged())
                .statistic("log-likelihood", Grid.TOTAL, logLikelihood)
                .statistic("aic", Grid.TOTAL, 2 * parameters - 2 * logLikelihood)
                .statistic("bic", Grid.TOTAL, Math.log((double) changes) * parameters - 2 * logLikelihood);
        return new JumpEstimates(data, layout, theta, search.likelihood()).toFit(experience, findings);
    }

    private static void checkNoisySeries(Experience experience, int years, Findings.Builder findings) {
        Grid grid = experience.grid();
        List<String> noisy = new ArrayList<>();
        double share = 0;
        for (int c = 0; c < grid.causeCount(); c++) {
            int cause = c;
            IntPredicate few =
                    age -> DataSufficiency.sumOverYears(experience.deaths(), cause, age) < FEW_DEATHS * years;
            String ages = DataSufficiency.ages(grid, few);
            if (!ages.isEmpty()) {
                noisy.add(grid.causes().get(cause) + " at " + ages);
                share +=
                        (double) IntStream.range(0, grid.ageCount()).filter(few).count()
                                / (grid.causeCount() * grid.ageCount());
            }
        }
        findings.check(
                Check.atMost(
                        "noisy-series",
                        share,
                        MOST_NOISY,
                        "jump weighs all series alike, and " + Percent.of(share) + " of them have under " + FEW_DEATHS
                                + " deaths a year" + (noisy.isEmpty() ? "" : " (" + String.join("; ", noisy) + ")"),
                        "their noise can crowd out the trends of the others; sum ages with data.bands, narrow data.ages or merge causes"));
    }

    public record Options(
            @Option(
                    value =
                            "What the mean size of a jump depends on: age and cause (Liu and Zhou), age (Liu and Li's J1), nothing (Chen and Cox); or no jumps.",
                    orElse = "age-cause")
            JumpSizes jumps) {}
}
