package org.graunt.plugin.multinomial.coda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.series.Gaps;

/**
 * The compositional model: clr(d) = α + B·K_t in the common-trend form (Oeppen 2008), plus β·κ_t for each cause in the
 * two-step form (Piveteau 2021, equation 4.1), where d are the {@link LifeTableDeaths}. Parts can be weighted, in
 * the centring and in the fit, as in Greenacre and Lewi's (2009) log-ratio analysis.
 */
public final class CodaModel implements Model {
    /** The default horizon. */
    private static final int YEARS_AHEAD = 30;

    /** A rate this far below its past trend by then has fallen about 1% a year faster than it did. */
    private static final double NOTABLE_SHORTFALL = 0.25;

    enum Form {
        COMMON_TREND,
        TWO_STEP
    }

    enum Weights {
        DEATHS,
        EQUAL
    }

    public record Options(
            @Option(
                    value = "common-trend moves all causes by common indices; two-step then gives each cause an"
                            + " index of its own for what is left.",
                    orElse = "two-step")
            Form form,

            @Option(value = "The number of common indices.", orElse = "1", min = 1, max = 10)
            int rank,

            @Option(
                    value = "What each cause and age weighs in the fit: the same for all, or its mean share of the"
                            + " life table's deaths, which keeps the noise of rare ones out of the indices.",
                    orElse = "equal")
            Weights weights) {}

    private final Options options;

    public CodaModel(Options options) {
        this.options = options;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.CRUDE_ONLY, Trait.NEEDS_NO_EXPOSURE, Trait.POOLS);
    }

    @Override
    public void check(Experience experience) {
        Members.forEach(experience, this::checkOne);
    }

    private void checkOne(Experience experience) {
        Grid grid = experience.grid();
        Problems problems = new Problems();
        problems.check(() -> ObservedRates.filled(experience));
        int needed = options.rank() + (options.form() == Form.TWO_STEP ? 2 : 1);
        int years = yearsWithData(experience).length;
        if (years < needed) {
            problems.add("coda of rank " + options.rank() + " in this form needs " + needed
                    + " years with data, but has " + years + "; lower the rank or fit more years");
        }
        if (options.rank() > grid.causeCount() * grid.ageCount()) {
            problems.add("the rank is " + options.rank() + ", but causes times ages allow at most "
                    + grid.causeCount() * grid.ageCount());
        }
        problems.throwIfAny();
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        return eachMember(experience, member -> List.of());
    }

    /** There is nothing to iterate; the start gives each index its sign, so that refits can be compared. */
    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        List<CodaFit> before = ((PooledCodaFit) start).fits();
        return eachMember(experience, member -> before.get(member).components());
    }

    private Fit eachMember(Experience experience, IntFunction<List<CodaFit.Component>> signs) {
        return new PooledCodaFit(
                experience,
                Members.of(experience),
                Members.map(experience, (own, member) -> decompose(own, signs.apply(member))));
    }

    private CodaFit decompose(Experience experience, List<CodaFit.Component> signs) {
        checkOne(experience);
        Grid grid = experience.grid();
        Findings.Builder findings = Findings.builder();
        int[] years = yearsWithData(experience);
        Surface rates = positiveRates(experience, years, findings);
        LifeTableDeaths deaths = new LifeTableDeaths(grid);
        double[][] logs =
                Arrays.stream(years).mapToObj(year -> deaths.logs(rates, year)).toArray(double[][]::new);

        CodaComponents steps = new CodaComponents(grid, years, logs, weights(logs), signs);
        steps.extractCommon(options.rank());
        if (options.form() == Form.TWO_STEP) {
            steps.extractByCause();
        }
        steps.report(findings);
        checkSpeedUp(new CodaFit(experience, steps.alpha(), steps.components(), Findings.NONE), findings);
        return new CodaFit(experience, steps.alpha(), steps.components(), findings.build());
    }

    private static void checkSpeedUp(CodaFit fit, Findings.Builder findings) {
        double shortfall = 1 - fit.againstOwnTrend(YEARS_AHEAD);
        findings.check(Check.atMost(
                "coda-speed-up",
                shortfall,
                NOTABLE_SHORTFALL,
                "at the mean drifts, the rate at age "
                        + fit.experience().grid().ages().get(0) + " is after "
                        + YEARS_AHEAD + " years " + Percent.of(Math.abs(shortfall))
                        + (shortfall > 0 ? " below" : " above")
                        + " its own past trend",
                "coda's growing parts press down all others, so mortality falls ever faster; compare with lee-carter,"
                        + " or merge the fastest-rising cause with another"));
    }

    /** By part; they sum to 1. */
    private double[] weights(double[][] logs) {
        double[] weights = new double[logs[0].length];
        Arrays.setAll(
                weights,
                part -> options.weights() == Weights.EQUAL
                        ? 1.0 / weights.length
                        : Arrays.stream(logs)
                                        .mapToDouble(year -> Math.exp(year[part]))
                                        .sum()
                                / logs.length);
        return weights;
    }

    private static int[] yearsWithData(Experience data) {
        return IntStream.range(0, data.grid().yearCount())
                .filter(year ->
                        IntStream.range(0, data.grid().causeCount()).anyMatch(cause -> data.isObserved(cause, year)))
                .toArray();
    }

    /** A life table needs every cell of its year, and a log-ratio needs each to be above 0. */
    private static Surface positiveRates(Experience data, int[] years, Findings.Builder findings) {
        Grid grid = data.grid();
        Surface logs = ObservedRates.logs(data, findings);
        double[] rates = new double[grid.size()];
        List<Integer> bridged = new ArrayList<>();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int age = 0; age < grid.ageCount(); age++) {
                double[] series = new double[grid.yearCount()];
                for (int year = 0; year < series.length; year++) {
                    series[year] = logs.get(cause, age, year);
                }
                double[] filled = Gaps.holdingEnds(series);
                for (int year : years) {
                    rates[grid.index(cause, age, year)] = Math.exp(filled[year]);
                    if (Double.isNaN(series[year])) {
                        bridged.add(grid.index(cause, age, year));
                    }
                }
            }
        }
        if (!bridged.isEmpty()) {
            findings.warning(
                    "a life table needs every cell, so " + bridged.size() + " cells without weight (the first: "
                            + grid.describe(bridged.get(0)) + ") take their log rate from the nearest years");
        }
        return Surface.wrap(grid, rates);
    }
}
