package org.graunt.numerics.apc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.Link;
import org.graunt.numerics.terms.ParameterRows;
import org.graunt.numerics.terms.RunawayFactors;
import org.jspecify.annotations.Nullable;

/**
 * Finds one cause's maximum, and checks what the data leaves open.
 *
 * <p>With fixed loadings the likelihood has one maximum. With a free loading and a cohort effect, as in Renshaw and
 * Haberman (2006), it has ridges: when β is near exp(λx), a term exp(−λt) in κ is a function of the cohort, which γ can
 * cancel. Along a ridge κ and γ take ever larger, opposite trends, and projections from there are absurd. The search
 * first holds γ's slope at zero (Hunt and Villegas 2015), which closes the ridges, and then lets it go. The free fit is
 * kept if it finds a maximum at which that slope stays moderate. Where fixed terms can take up the slope, the same goes for the next power.
 *
 * <p>A free loading of the cohort effect can shrink at the only ages where some cohorts are seen, while their γ runs off.
 * The rates of those cohorts at other ages are then absurd. If the search finds no maximum short of that, the loading is 1.
 */
final class CauseSearch {
    /** A difference between two models' cohort effects, in logs, that matters to a projection. */
    private static final double NOTABLE_BEND = 0.15;

    /** A slope below this is one that was held at zero. */
    private static final double HELD = 1e-9;

    private static final List<Formula.Period> APC_PERIODS = List.of(new Formula.Period("kappa", AgeLoading.constant()));

    private final Formula formula;
    private final Experience cause;
    private final String name;
    private final WeightedCells cells;
    private final Findings.Builder findings;
    private final WorstChecks checks;
    private final @Nullable CauseEstimates earlier;

    /** {@code cause} is the experience of one cause alone. The search starts from an {@code earlier} fit, if there is one. */
    CauseSearch(
            Formula formula,
            Experience cause,
            @Nullable CauseEstimates earlier,
            Findings.Builder findings,
            WorstChecks checks) {
        this.formula = formula;
        this.cause = cause;
        this.name = cause.grid().causes().get(0);
        this.cells = new WeightedCells(cause);
        this.findings = findings;
        this.checks = checks;
        this.earlier = earlier;
    }

    CauseEstimates run() {
        if (!formula.hasFreeCohortLoading()) {
            return search();
        }
        if (earlier != null && !earlier.formula().equals(formula)) {
            return new CauseSearch(earlier.formula(), cause, earlier, findings, checks).search();
        }
        CauseEstimates weighted = search();
        boolean found = weighted.formula().equals(formula);
        checks.add(
                name,
                Check.atLeast(
                        "cohort-weights",
                        found ? 1 : 0,
                        1,
                        found
                                ? "the data settles how strongly each age feels the cohort effect"
                                : "the data does not settle how strongly each age feels the cohort effect, so all feel it alike",
                        "that is the model without age weights; to estimate them, fit more years or merge causes"));
        return weighted;
    }

    private CauseEstimates search() {
        double[] start = earlier == null ? null : earlier.solution().theta();
        CauseLikelihood free = new CauseLikelihood(formula, cells, false);
        if (free.hasRidges()) {
            return avoidingRidges(free, start);
        }
        Maximiser.Solution found = free.maximise(start == null ? coldStarts(formula, free) : List.of(start));
        boolean canRunOff = formula.hasFreeLoading()
                && formula.periods().size() > 1
                && !formula.hasCohorts()
                && RunawayFactors.hasRoom(cause, 0);
        return reported(free, canRunOff ? withoutRunaway(free, found) : found);
    }

    /** The solution or, if it has {@linkplain RunawayFactors run off}, the one with Lee-Carter's rates in the empty cells. */
    private Maximiser.Solution withoutRunaway(CauseLikelihood likelihood, Maximiser.Solution found) {
        CauseEstimates estimates = likelihood.estimates(found, null, Findings.builder());
        double[][] several = RunawayFactors.sum(estimates.alpha(), estimates.periods());
        for (double[] byYear : several) {
            Arrays.setAll(byYear, year -> Math.log(formula.link().rate(byYear[year])));
        }
        Bilinear leeCarter = PoissonBilinear.fit(cause, 0);
        double[][] one =
                RunawayFactors.sum(leeCarter.alpha(), List.of(new AgePeriodTerm(leeCarter.beta(), leeCarter.kappa())));
        if (!RunawayFactors.found(cause, 0, several, one, findings)) {
            return found;
        }
        CauseSearch filled = new CauseSearch(formula, filledWith(one), null, findings, checks);
        CauseLikelihood whole = new CauseLikelihood(formula, filled.cells, false);
        return whole.maximise(filled.coldStarts(formula, whole));
    }

    /** The data with these log rates, on the age's mean exposure, in the empty cells of the years that have weight. */
    private Experience filledWith(double[][] logRates) {
        Grid grid = cause.grid();
        double[] usual = Vectors.of(
                grid.ageCount(), age -> DataSufficiency.sumOverYears(cause.exposure(), 0, age) / grid.yearCount());
        Experience.Selection empty = (c, a, y) -> !cause.isObserved(c, a, y) && cause.isObserved(c, y);
        return Experience.of(
                cause.population(),
                Surface.of(
                        grid,
                        (c, a, y) -> empty.has(c, a, y)
                                ? usual[a] * Math.exp(logRates[a][y])
                                : cause.deaths().get(c, a, y)),
                Surface.of(
                        grid,
                        (c, a, y) ->
                                empty.has(c, a, y) ? usual[a] : cause.exposure().get(c, a, y)));
    }

    private CauseEstimates avoidingRidges(CauseLikelihood free, double @Nullable [] start) {
        CauseLikelihood held = new CauseLikelihood(formula, cells, true);
        if (start != null && Math.abs(free.cohortSlope(start)) < HELD) {
            Maximiser.Solution again = held.maximise(List.of(start));
            return formula.hasFreeCohortLoading() && !again.converged() ? unweighted() : reportedAsHeld(held, again);
        }
        Maximiser.Solution warm = start == null ? null : free.maximise(List.of(start));
        if (warm != null && warm.converged()) {
            return reported(free, warm);
        }
        List<double[]> cold = coldStarts(formula, held);
        Maximiser.Solution first = held.maximise(cold);
        boolean weightsRanOff = formula.hasFreeCohortLoading() && !first.converged();
        Maximiser.Solution released = free.maximise(weightsRanOff ? cold : List.of(first.theta()));
        if (weightsRanOff && !released.converged()) {
            return unweighted();
        }
        CauseEstimates estimates = released.converged() ? reported(free, released) : reportedAsHeld(held, first);
        checkBend(estimates.typicalGamma());
        return estimates;
    }

    private CauseEstimates unweighted() {
        return new CauseSearch(formula.simpler(), cause, null, findings, checks).search();
    }

    /** Free loadings join one at a time, each from the maximum without it. */
    private List<double[]> coldStarts(Formula terms, CauseLikelihood likelihood) {
        if (!terms.hasFreeLoading()) {
            checkDetermined(likelihood);
            return List.of(likelihood.flatStart());
        }
        Formula fewer = terms.simpler();
        if (fewer.periods().isEmpty()) {
            return likelihood.startsFrom(PoissonBilinear.fit(cause, 0));
        }
        CauseLikelihood simpler = new CauseLikelihood(fewer, cells, true);
        double[] theta = simpler.maximise(coldStarts(fewer, simpler)).theta();
        double[] start = likelihood.from(simpler, theta);
        if (!terms.hasFreeCohortLoading()) {
            start = likelihood.withFreeTerm(start, PoissonBilinear.fit(relativeTo(simpler.logRates(theta)), 0));
        }
        return List.of(likelihood.hasRidges() ? likelihood.withoutCohortSlope(start) : start);
    }

    /** The same deaths, with the deaths expected at these log rates as their exposure. */
    private Experience relativeTo(double[] logRates) {
        Grid grid = cause.grid();
        double[] expected = new double[grid.size()];
        for (int cell = 0; cell < logRates.length; cell++) {
            expected[grid.index(0, cells.age[cell], cells.year[cell])] =
                    cells.exposure[cell] * formula.link().rate(logRates[cell]);
        }
        return Experience.of(cause.population(), cause.deaths(), Surface.wrap(grid, expected));
    }

    private CauseEstimates reported(CauseLikelihood likelihood, Maximiser.Solution solution) {
        CauseEstimates estimates = likelihood.estimates(solution, earlier, findings);
        for (int i = 0; i < formula.periods().size(); i++) {
            Formula.Period period = formula.periods().get(i);
            if (period.loading().isFree()) {
                ParameterRows.byAge(
                        findings,
                        period.loadingName(),
                        name,
                        cause.grid(),
                        estimates.periods().get(i).beta());
            }
        }
        if (formula.hasFreeCohortLoading()) {
            ParameterRows.byAge(
                    findings, "beta0", name, cause.grid(), estimates.cohort().beta());
        }
        if (formula.link() == Link.LOGIT) {
            Binomial.report(cells, likelihood.logRates(solution.theta()), findings);
        }
        IntPredicate restrained = solution.restrained();
        if (formula.hasLevels()) {
            DataSufficiency.warnOfNoDeaths(cause, 0, findings);
        }
        DataSufficiency.warnOfRestraint(cause, 0, restrained, findings);
        return estimates;
    }

    private CauseEstimates reportedAsHeld(CauseLikelihood held, Maximiser.Solution solution) {
        CauseEstimates estimates = reported(held, solution);
        findings.warning(name + ": the data cannot tell the cohort trend from the period trend, so gamma is"
                + " given no " + (held.ridgePower() == 1 ? "linear trend" : "trend of degree " + held.ridgePower())
                + " (the constraint of Hunt and Villegas)");
        return estimates;
    }

    private void checkDetermined(CauseLikelihood likelihood) {
        boolean determined = likelihood.isDetermined();
        checks.add(
                name,
                Check.atLeast(
                        "terms-determined",
                        determined ? 1 : 0,
                        1,
                        "on these cells the terms of " + formula.name() + (determined ? " cannot" : " can")
                                + " offset each other in a way that its constraints do not settle",
                        "the fitted rates stand, but the parameters, their count and the projection are arbitrary; drop a term, or"
                                + " fill the gaps in the data"));
    }

    /** The fit of APC to one cause's cells. */
    static CauseEstimates apc(Link link, WeightedCells cells) {
        CauseLikelihood apc =
                new CauseLikelihood(new Formula("apc", link, true, APC_PERIODS, AgeLoading.constant()), cells, false);
        return apc.estimates(apc.maximise(List.of(apc.flatStart())), null, Findings.builder());
    }

    /** A bend in γ can also be traded against β and κ for little likelihood; in APC it cannot, so that is the yardstick. */
    private void checkBend(double[] gamma) {
        double[] yardstick = apc(formula.link(), cells).typicalGamma();
        double[] gap = Vectors.sum(1, gamma, -1, yardstick);
        var bend = Gaps.known(PolynomialTrend.of(gap, 1).removedFrom(gap)).summaryStatistics();
        double range = bend.getMax() - bend.getMin();
        checks.add(
                name,
                Check.atMost(
                        "cohort-bend",
                        range,
                        NOTABLE_BEND,
                        String.format(
                                Locale.ROOT,
                                "trend aside, the cohort effects differ from those of apc by up to %.2f in the log rate",
                                range),
                        "that rests on the shape of beta, and drives the projection; compare with apc before relying on it"));
    }
}
