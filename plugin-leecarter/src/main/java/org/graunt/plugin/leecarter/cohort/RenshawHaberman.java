package org.graunt.plugin.leecarter.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.graunt.api.data.Experience;
import org.graunt.api.result.Findings;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.graunt.plugin.leecarter.terms.AgePeriodTerm;
import org.graunt.plugin.leecarter.terms.CohortEffects;
import org.graunt.plugin.leecarter.terms.DataSufficiency;
import org.graunt.plugin.leecarter.terms.ParameterRows;
import org.graunt.plugin.leecarter.terms.PoissonEngine;
import org.graunt.plugin.leecarter.terms.Predictor;
import org.graunt.plugin.leecarter.terms.WeightedCells;
import org.jspecify.annotations.Nullable;

/**
 * ln μ = α_x + β_x κ_t + γ_{t−x} (Renshaw and Haberman 2006, with no age weight on the cohort effect).
 *
 * <p>When β is near exp(λx), a term exp(−λt) in κ is a function of the cohort, which γ can cancel. The likelihood
 * therefore has ridges along which κ and γ take ever larger, opposite trends, and projections from there are absurd.
 * The fit first holds γ's slope at zero (Hunt and Villegas 2015), which closes the ridges, and then lets it go. The
 * free fit is kept if it finds a maximum at which that slope stays moderate.
 */
public final class RenshawHaberman implements Structure {
    /** A cohort trend steeper than this, in logs a year, is there only to offset the period trend. */
    private static final double STEEPEST = 0.1;

    /** A difference between two models' cohort effects, in logs, that matters to a projection. */
    private static final double NOTABLE_BEND = 0.15;

    /** A slope below this is one that was held at zero. */
    private static final double HELD = 1e-9;

    private static final PoissonEngine.Sparse SPARSE = new PoissonEngine.Sparse(series -> true, true);

    @Override
    public String id() {
        return "renshaw-haberman";
    }

    @Override
    public int indexCount() {
        return 1;
    }

    @Override
    public boolean hasLevels() {
        return true;
    }

    @Override
    public Cohorts cohorts() {
        return Cohorts.DRIFTING;
    }

    @Override
    public Terms fit(Experience cause, double @Nullable [] start, Findings.Builder findings) {
        WeightedCells cells = new WeightedCells(cause);
        Form held = new Form(cells, false);
        Form free = new Form(cells, true);
        if (start != null && Math.abs(free.slope(start)) < HELD) {
            return held.terms(held.maximise(List.of(start)), cause, findings);
        }
        PoissonEngine.Solution warm = start == null ? null : free.maximise(List.of(start));
        if (warm != null && warm.converged()) {
            return free.terms(warm, cause, findings);
        }
        PoissonEngine.Solution first = held.maximise(held.starts(PoissonBilinear.fit(cause, 0)));
        PoissonEngine.Solution released = free.maximise(List.of(first.theta()));
        Terms terms = released.converged() ? free.terms(released, cause, findings) : held.terms(first, cause, findings);
        warnOfBend(cause, terms.gamma(), findings);
        return terms;
    }

    /** A bend in γ can also be traded against β and κ for little likelihood; in APC it cannot, so that is the yardstick. */
    private static void warnOfBend(Experience cause, double[] gamma, Findings.Builder findings) {
        double[] gap = Vectors.sum(
                1,
                gamma,
                -1,
                LinearStructure.APC.fit(cause, null, Findings.builder()).gamma());
        double[] line = LinearStructure.polynomial(gap, 1);
        var bend = Gaps.known(Vectors.of(gap.length, c -> gap[c] - line[1] * c)).summaryStatistics();
        double range = bend.getMax() - bend.getMin();
        if (range > NOTABLE_BEND) {
            findings.warning(String.format(
                    Locale.ROOT,
                    "%s: trend aside, the cohort effects differ from those of apc by up to %.2f in the log rate. That rests on the shape of beta, and drives the projection: compare with apc before relying on it",
                    cause.grid().causes().get(0),
                    range));
        }
    }

    /** The model with γ's slope free or held. */
    private static final class Form {
        private final boolean free;
        private final Predictor predictor;
        private final Predictor.Factor alpha;
        private final Predictor.Factor beta;
        private final Predictor.Factor kappa;
        private final Predictor.Factor gamma;

        Form(WeightedCells cells, boolean free) {
            this.free = free;
            predictor = new Predictor(cells);
            alpha = predictor.factor(cells.grid.ageCount(), cell -> cells.age[cell]);
            beta = predictor.factor(cells.grid.ageCount(), cell -> cells.age[cell]);
            kappa = predictor.factor(cells.grid.yearCount(), cell -> cells.year[cell]);
            gamma = predictor.factor(CohortEffects.count(cells.grid), cells::cohort);
            predictor.term(alpha);
            predictor.term(beta, kappa);
            predictor.term(gamma);
            predictor.holdLength(beta);
            predictor.holdPolynomial(kappa, 0);
            predictor.holdPolynomial(gamma, 0);
            if (free) {
                predictor.confine(theta -> Math.abs(slope(theta)) <= STEEPEST);
            } else {
                predictor.fixSlope(gamma);
            }
        }

        double slope(double[] theta) {
            return LinearStructure.polynomial(gamma.in(theta), 1)[1];
        }

        PoissonEngine.Solution maximise(List<double[]> starts) {
            return PoissonEngine.maximise(predictor, SPARSE, starts);
        }

        /** Lee-Carter's fit, and the same with one β for all ages. */
        List<double[]> starts(Bilinear leeCarter) {
            double[] level = leeCarter.alpha();
            double[] byAge = leeCarter.beta();
            double[] byYear = leeCarter.kappa();
            double[] theta = new double[predictor.size()];
            alpha.set(theta, age -> level[age]);
            beta.set(theta, age -> byAge[age]);
            kappa.set(theta, year -> byYear[year]);
            double[] flat = theta.clone();
            beta.set(flat, age -> 1 / Math.sqrt(byAge.length));
            return List.of(theta, flat);
        }

        /** The estimates with Σβ = 1, Σκ = 0 and Σγ = 0. */
        Terms terms(PoissonEngine.Solution solution, Experience cause, Findings.Builder findings) {
            String name = cause.grid().causes().get(0);
            double[] theta = solution.theta();
            double[] levels = alpha.in(theta);
            double[] effects = gamma.in(theta);
            double centre = Gaps.known(effects).average().orElseThrow();
            Arrays.setAll(effects, cohort -> effects[cohort] - centre);
            Arrays.setAll(levels, age -> levels[age] + centre);
            AgePeriodTerm term = new AgePeriodTerm(beta.in(theta), kappa.in(theta))
                    .centredInto(levels)
                    .summingToOne(name, findings);
            ParameterRows.byAge(findings, "beta", name, cause.grid(), term.beta());
            DataSufficiency.warnOfFewDeaths(cause, 0, solution.restrained(), findings);
            if (!free) {
                findings.warning(name + ": the data cannot tell the cohort trend from the period trend, so gamma is"
                        + " given no linear trend (the constraint of Hunt and Villegas)");
            }
            return new Terms(levels, List.of(term), effects, predictor.freeParameters(), solution);
        }
    }
}
