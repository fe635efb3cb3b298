package org.graunt.numerics.apc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.jspecify.annotations.Nullable;

/**
 * A formula laid out as one vector of parameters over one cause's cells: α, the fixed terms' indices, the free terms' β
 * and κ, γ, and its loading if that is free. The search leaves the vector wherever it ends; {@link #estimates} imposes the constraints.
 */
final class CauseLikelihood {
    /** A cohort trend steeper than this, in logs a year, is there only to offset the period trend. */
    private static final double STEEPEST = 0.1;

    /** A free loading times γ may be no larger than this, in logs, for any age and any cohort: a factor of 20. */
    private static final double FARTHEST = 3;

    private final Formula formula;
    private final WeightedCells cells;
    private final Grid grid;
    private final FixedLoadings loadings;
    private final Predictor predictor;
    private final Predictor.Factor alpha;
    private final List<Predictor.Factor> kappas = new ArrayList<>();
    private final List<FreeTerm> free = new ArrayList<>();
    private final Predictor.@Nullable Factor gamma;
    private final Predictor.@Nullable Factor cohortLoading;

    /** With {@code slopeHeld}, γ keeps the slope with which it starts; that applies only to a formula with ridges. */
    CauseLikelihood(Formula formula, WeightedCells cells, boolean slopeHeld) {
        this.formula = formula;
        this.cells = cells;
        grid = cells.grid;
        loadings = new FixedLoadings(formula, grid.ages());
        predictor = new Predictor(cells, formula.link());
        alpha = predictor.factor(grid.ageCount(), cell -> cells.age[cell]);
        predictor.term(cell -> formula.hasLevelAt(grid.ages().get(cells.age[cell])) ? 1 : 0, alpha);
        for (int i = 0; i < loadings.count(); i++) {
            double[] loading = loadings.get(i);
            kappas.add(addIndex());
            predictor.term(cell -> loading[cells.age[cell]], kappas.get(i));
        }
        formula.freePeriods().forEach(period -> free.add(addFreeTerm()));
        free.forEach(term -> free.forEach(other -> predictor.holdMultiple(term.beta, other.beta)));
        cohortLoading =
                formula.hasFreeCohortLoading() ? predictor.factor(grid.ageCount(), cell -> cells.age[cell]) : null;
        gamma = formula.hasCohorts() ? addCohortEffect(slopeHeld) : null;
    }

    boolean hasRidges() {
        return loadings.hasRidges();
    }

    private Predictor.Factor addIndex() {
        Predictor.Factor kappa = predictor.factor(grid.yearCount(), cell -> cells.year[cell]);
        if (formula.hasLevels()) {
            predictor.holdPolynomial(kappa, 0);
        }
        return kappa;
    }

    private FreeTerm addFreeTerm() {
        Predictor.Factor beta = predictor.factor(grid.ageCount(), cell -> cells.age[cell]);
        Predictor.Factor kappa = addIndex();
        predictor.term(beta, kappa);
        for (int i = 0; i < loadings.count(); i++) {
            predictor.holdPattern(beta, loadings.get(i));
        }
        return new FreeTerm(beta, kappa);
    }

    private Predictor.Factor addCohortEffect(boolean slopeHeld) {
        double[] known = loadings.cohortLoading();
        Predictor.Factor effect =
                predictor.factor(CohortEffects.count(grid), cells::cohort, cell -> known[cells.age[cell]] != 0);
        if (cohortLoading == null) {
            predictor.term(cell -> known[cells.age[cell]], effect);
        } else {
            predictor.term(cohortLoading, effect);
            predictor.holdLength(cohortLoading);
            predictor.confine(theta -> largest(cohortLoadingIn(theta)) * largest(effect.in(theta)) <= FARTHEST);
        }
        predictor.holdPolynomial(effect, loadings.cohortDegree());
        if (hasRidges() && slopeHeld) {
            predictor.fixPower(effect, ridgePower());
        } else if (hasRidges()) {
            predictor.confine(theta -> Math.abs(cohortSlope(theta)) <= STEEPEST);
        }
        return effect;
    }

    private static double largest(double[] values) {
        return Gaps.known(values).map(Math::abs).max().orElse(0);
    }

    private boolean hasLevel(int age) {
        return formula.hasLevelAt(grid.ages().get(age));
    }

    private double[] cohortLoadingIn(double[] theta) {
        return cohortLoading == null ? loadings.cohortLoading() : cohortLoading.in(theta);
    }

    /** The lowest power of the year of birth that the fixed terms cannot take up; it grows along a ridge. */
    int ridgePower() {
        return loadings.cohortDegree() + 1;
    }

    /** The slope that the {@linkplain #ridgePower ridge's power} gives γ at its ends, at an age with a typical loading. */
    double cohortSlope(double[] theta) {
        Predictor.Factor effect = Objects.requireNonNull(gamma);
        int power = ridgePower();
        return PolynomialTrend.leading(effect.in(theta), power)
                * power
                * Math.pow(effect.usedCount() / 2.0, power - 1.0)
                * Constraints.size(cohortLoadingIn(theta));
    }

    double[] logRates(double[] theta) {
        return predictor.logRates(theta);
    }

    /** For fixed loadings only: whether one set of constrained parameters, and no other, gives each set of rates. */
    boolean isDetermined() {
        double[] ones = Vectors.of(cells.count(), cell -> 1);
        return new NewtonSystem(predictor, new double[predictor.size()], ones, ones, ones, false).isRegular();
    }

    Maximiser.Solution maximise(List<double[]> starts) {
        return Maximiser.maximise(predictor, new Maximiser.Sparse(this::hasLevel, formula.hasFreeLoading()), starts);
    }

    /** Each age at its mean rate or, without levels, all at the overall rate. */
    double[] flatStart() {
        double[] theta = new double[predictor.size()];
        if (formula.hasLevels()) {
            alpha.set(theta, age -> Math.log(cells.meanRate(age)));
        } else {
            double overall = Math.log(Arrays.stream(cells.deaths).sum()
                    / Arrays.stream(cells.exposure).sum());
            double[] multiples = loadings.takeUp(Vectors.of(grid.ageCount(), age -> overall));
            for (int i = 0; i < multiples.length; i++) {
                double multiple = multiples[i];
                kappas.get(i).set(theta, year -> multiple);
            }
        }
        return theta;
    }

    /** The vector that gives the same rates as one of the {@linkplain Formula#simpler simpler} formula. */
    double[] from(CauseLikelihood simpler, double[] simplerTheta) {
        double[] theta = new double[predictor.size()];
        copy(simpler.alpha, simplerTheta, alpha, theta);
        for (int i = 0; i < kappas.size(); i++) {
            copy(simpler.kappas.get(i), simplerTheta, kappas.get(i), theta);
        }
        for (int i = 0; i < simpler.free.size(); i++) {
            copy(simpler.free.get(i).beta, simplerTheta, free.get(i).beta, theta);
            copy(simpler.free.get(i).kappa, simplerTheta, free.get(i).kappa, theta);
        }
        if (gamma != null) {
            copy(Objects.requireNonNull(simpler.gamma), simplerTheta, gamma, theta);
        }
        if (cohortLoading != null) {
            cohortLoading.set(theta, age -> 1);
        }
        return theta;
    }

    private static void copy(Predictor.Factor source, double[] sourceTheta, Predictor.Factor target, double[] theta) {
        System.arraycopy(sourceTheta, source.offset(), theta, target.offset(), target.length());
    }

    /** Lee-Carter's fit as the free term, and the same with one β for all ages. */
    List<double[]> startsFrom(Bilinear leeCarter) {
        double[] theta = withFreeTerm(new double[predictor.size()], leeCarter);
        double[] flat = theta.clone();
        free.get(0).beta.set(flat, age -> 1 / Math.sqrt(grid.ageCount()));
        return List.of(theta, flat);
    }

    /** A vector without the last free term, plus a Lee-Carter fit of what it leaves. */
    double[] withFreeTerm(double[] without, Bilinear leeCarter) {
        FreeTerm term = free.get(free.size() - 1);
        double[] levels = Vectors.sum(1, alpha.in(without), 1, leeCarter.alpha());
        double[] byAge = leeCarter.beta();
        double[] byYear = leeCarter.kappa();
        double[] theta = without.clone();
        alpha.set(theta, age -> levels[age]);
        term.beta.set(theta, age -> byAge[age]);
        term.kappa.set(theta, year -> byYear[year]);
        return theta;
    }

    /** A vector whose γ has lost the {@linkplain #ridgePower ridge's power}, at the cost of a change in the rates. */
    double[] withoutCohortSlope(double[] with) {
        Predictor.Factor effect = Objects.requireNonNull(gamma);
        double[] values = effect.in(with);
        double leading = PolynomialTrend.leading(values, ridgePower());
        double[] theta = with.clone();
        effect.set(theta, cohort -> values[cohort] - leading * Math.pow(cohort - effect.middle(), ridgePower()));
        return theta;
    }

    /** The same rates as the solution's, under the constraints; {@code start} is the fit that a refit began from. */
    CauseEstimates estimates(Maximiser.Solution solution, @Nullable CauseEstimates start, Findings.Builder findings) {
        double[] theta = solution.theta();
        double[] found = alpha.in(theta);
        double[] levels = Vectors.of(found.length, age -> hasLevel(age) ? found[age] : Double.NaN);
        double[][] indices = kappas.stream().map(kappa -> kappa.in(theta)).toArray(double[][]::new);
        Constraints constraints = new Constraints(formula, loadings, grid, levels, indices);
        AgePeriodTerm cohort = gamma == null
                ? new AgePeriodTerm(loadings.cohortLoading(), new double[0])
                : constraints.cohort(new AgePeriodTerm(cohortLoadingIn(theta), gamma.in(theta)));
        List<AgePeriodTerm> periods = constraints.periods(
                free.stream()
                        .map(term -> new AgePeriodTerm(term.beta.in(theta), term.kappa.in(theta)))
                        .toList(),
                start,
                findings);
        int parameters = predictor.freeParameters()
                - alpha.usedCount()
                + (int) Gaps.known(levels).count();
        return new CauseEstimates(formula, levels, periods, cohort, parameters, solution);
    }

    private record FreeTerm(Predictor.Factor beta, Predictor.Factor kappa) {}
}
