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
 * A formula laid out as one vector of parameters over one cause's cells: α, the fixed terms' indices, the free term's β
 * and κ, and γ. The search leaves the vector wherever it ends; {@link #estimates} imposes the constraints.
 */
final class CauseLikelihood {
    /** A cohort trend steeper than this, in logs a year, is there only to offset the period trend. */
    private static final double STEEPEST = 0.1;

    private final Formula formula;
    private final WeightedCells cells;
    private final Grid grid;
    private final FixedLoadings loadings;
    private final Predictor predictor;
    private final Predictor.Factor alpha;
    private final List<Predictor.Factor> kappas = new ArrayList<>();
    private final @Nullable FreeTerm free;
    private final Predictor.@Nullable Factor gamma;

    /** With {@code slopeHeld}, γ keeps the slope with which it starts; that applies only to a formula with ridges. */
    CauseLikelihood(Formula formula, WeightedCells cells, boolean slopeHeld) {
        this.formula = formula;
        this.cells = cells;
        grid = cells.grid;
        loadings = new FixedLoadings(formula, grid.ages());
        predictor = new Predictor(cells);
        alpha = predictor.factor(grid.ageCount(), cell -> cells.age[cell]);
        predictor.term(cell -> formula.hasLevelAt(grid.ages().get(cells.age[cell])) ? 1 : 0, alpha);
        for (int i = 0; i < loadings.count(); i++) {
            double[] loading = loadings.get(i);
            kappas.add(addIndex());
            predictor.term(cell -> loading[cells.age[cell]], kappas.get(i));
        }
        free = formula.hasFreeLoading() ? addFreeTerm() : null;
        gamma = formula.hasCohorts() ? addCohortEffect(slopeHeld) : null;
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
        predictor.holdLength(beta);
        for (int i = 0; i < loadings.count(); i++) {
            predictor.holdPattern(beta, loadings.get(i));
        }
        return new FreeTerm(beta, kappa);
    }

    private Predictor.Factor addCohortEffect(boolean slopeHeld) {
        Predictor.Factor effect = predictor.factor(CohortEffects.count(grid), cells::cohort);
        predictor.term(effect);
        predictor.holdPolynomial(effect, formula.cohortDegree());
        if (formula.hasRidges() && slopeHeld) {
            predictor.fixSlope(effect);
        } else if (formula.hasRidges()) {
            predictor.confine(theta -> Math.abs(PolynomialTrend.slope(effect.in(theta))) <= STEEPEST);
        }
        return effect;
    }

    private boolean hasLevel(int age) {
        return formula.hasLevelAt(grid.ages().get(age));
    }

    double cohortSlope(double[] theta) {
        return PolynomialTrend.slope(Objects.requireNonNull(gamma).in(theta));
    }

    double[] logRates(double[] theta) {
        return predictor.logRates(theta);
    }

    /** For fixed loadings only: whether one set of constrained parameters, and no other, gives each set of rates. */
    boolean isDetermined() {
        double[] ones = Vectors.of(cells.count(), cell -> 1);
        return new NewtonSystem(predictor, new double[predictor.size()], ones, ones, false).isRegular();
    }

    PoissonEngine.Solution maximise(List<double[]> starts) {
        return PoissonEngine.maximise(predictor, new PoissonEngine.Sparse(this::hasLevel, free != null), starts);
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

    /** This vector with the values that the same formula without its free term has in {@code fixedTheta}. */
    double[] from(CauseLikelihood fixedPart, double[] fixedTheta) {
        double[] theta = new double[predictor.size()];
        copy(fixedPart.alpha, fixedTheta, alpha, theta);
        for (int i = 0; i < kappas.size(); i++) {
            copy(fixedPart.kappas.get(i), fixedTheta, kappas.get(i), theta);
        }
        if (gamma != null) {
            copy(Objects.requireNonNull(fixedPart.gamma), fixedTheta, gamma, theta);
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
        Objects.requireNonNull(free).beta.set(flat, age -> 1 / Math.sqrt(grid.ageCount()));
        return List.of(theta, flat);
    }

    /** A vector without a free term, plus a Lee-Carter fit of what it leaves. */
    double[] withFreeTerm(double[] without, Bilinear leeCarter) {
        FreeTerm term = Objects.requireNonNull(free);
        double[] levels = Vectors.sum(1, alpha.in(without), 1, leeCarter.alpha());
        double[] byAge = leeCarter.beta();
        double[] byYear = leeCarter.kappa();
        double[] theta = without.clone();
        alpha.set(theta, age -> levels[age]);
        term.beta.set(theta, age -> byAge[age]);
        term.kappa.set(theta, year -> byYear[year]);
        return theta;
    }

    /** A vector whose γ has lost its linear trend, at the cost of a change in the rates. */
    double[] withoutCohortSlope(double[] with) {
        Predictor.Factor effect = Objects.requireNonNull(gamma);
        double[] values = effect.in(with);
        double slope = PolynomialTrend.slope(values);
        double[] theta = with.clone();
        effect.set(theta, cohort -> values[cohort] - slope * (cohort - effect.middle()));
        return theta;
    }

    /** The same rates as the solution's, under the constraints. */
    CauseEstimates estimates(PoissonEngine.Solution solution, Findings.Builder findings) {
        double[] theta = solution.theta();
        double[] found = alpha.in(theta);
        double[] levels = Vectors.of(found.length, age -> hasLevel(age) ? found[age] : Double.NaN);
        double[][] indices = kappas.stream().map(kappa -> kappa.in(theta)).toArray(double[][]::new);
        double[] effects = gamma == null ? new double[0] : withoutTrend(gamma.in(theta), levels, indices);
        AgePeriodTerm freeTerm = free == null
                ? null
                : scaled(
                        apartFromFixed(free.beta.in(theta), free.kappa.in(theta), indices)
                                .centredInto(levels),
                        findings);
        List<AgePeriodTerm> periods = new ArrayList<>();
        int fixed = 0;
        for (Formula.Period period : formula.periods()) {
            if (period.loading().isFree()) {
                periods.add(Objects.requireNonNull(freeTerm));
            } else {
                AgePeriodTerm term = new AgePeriodTerm(loadings.get(fixed), indices[fixed]);
                periods.add(formula.hasLevels() ? term.centredInto(levels) : term);
                fixed++;
            }
        }
        int parameters = predictor.freeParameters()
                - alpha.usedCount()
                + (int) Gaps.known(levels).count();
        return new CauseEstimates(levels, periods, effects, parameters, solution);
    }

    /** The cohort effects less their polynomial trend, which is added to the levels and indices. */
    private double[] withoutTrend(double[] effects, double[] levels, double[][] indices) {
        PolynomialTrend trend = PolynomialTrend.of(effects, formula.cohortDegree());
        for (int year = 0; year < grid.yearCount(); year++) {
            double[] byAge = loadings.inYear(trend::at, year);
            double[] moves = loadings.takeUp(byAge);
            for (int i = 0; i < moves.length; i++) {
                indices[i][year] += moves[i];
            }
            if (year == 0) {
                Vectors.addTo(levels, 1, byAge);
            }
        }
        return trend.removedFrom(effects);
    }

    /** The free term less the part of β that the fixed loadings span, which is added to their indices. */
    private AgePeriodTerm apartFromFixed(double[] beta, double[] kappa, double[][] indices) {
        double[] multiples = loadings.takeUp(beta);
        for (int i = 0; i < multiples.length; i++) {
            Vectors.addTo(indices[i], multiples[i], kappa);
        }
        return new AgePeriodTerm(beta, kappa);
    }

    /** A β that is orthogonal to a constant loading sums to zero, so beside fixed loadings it is given length 1. */
    private AgePeriodTerm scaled(AgePeriodTerm term, Findings.Builder findings) {
        if (loadings.count() == 0) {
            return term.summingToOne(grid.causes().get(0), findings);
        }
        double[] beta = term.beta();
        double largest = Arrays.stream(beta).reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
        return largest == 0 ? term : term.rescaled(Math.copySign(Math.sqrt(Vectors.dot(beta, beta)), largest));
    }

    private record FreeTerm(Predictor.Factor beta, Predictor.Factor kappa) {}
}
