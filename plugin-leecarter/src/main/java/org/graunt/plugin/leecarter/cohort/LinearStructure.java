package org.graunt.plugin.leecarter.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.graunt.plugin.leecarter.terms.AgePeriodTerm;
import org.graunt.plugin.leecarter.terms.CohortEffects;
import org.graunt.plugin.leecarter.terms.DataSufficiency;
import org.graunt.plugin.leecarter.terms.PoissonEngine;
import org.graunt.plugin.leecarter.terms.Predictor;
import org.graunt.plugin.leecarter.terms.WeightedCells;
import org.jspecify.annotations.Nullable;

/**
 * The models whose period indices have known weights by age (Cairns et al. 2009): 1, z and z² − mean z², where z is
 * the age less the mean age. An open last band has no one age, so it always gets a level of its own.
 */
public enum LinearStructure implements Structure {
    /** α_x + κ_t + γ_{t−x}. */
    APC(1, Cohorts.DRIFTING),
    /** κ1_t + z κ2_t. */
    CBD(2, Cohorts.NONE),
    /** κ1_t + z κ2_t + (z² − mean z²) κ3_t + γ_{t−x}. */
    M7(3, Cohorts.STATIONARY);

    private final int indexCount;
    private final Cohorts cohorts;

    LinearStructure(int indexCount, Cohorts cohorts) {
        this.indexCount = indexCount;
        this.cohorts = cohorts;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public int indexCount() {
        return indexCount;
    }

    @Override
    public boolean hasLevels() {
        return this == APC;
    }

    @Override
    public Cohorts cohorts() {
        return cohorts;
    }

    @Override
    public Terms fit(Experience cause, double @Nullable [] start, Findings.Builder findings) {
        Grid grid = cause.grid();
        WeightedCells cells = new WeightedCells(cause);
        IntPredicate levelled = age -> hasLevels() || grid.ages().get(age).open();
        double[][] weights = ageWeights(grid.ages());
        Predictor predictor = new Predictor(cells);
        Predictor.Factor alpha = predictor.factor(grid.ageCount(), cell -> cells.age[cell]);
        predictor.term(cell -> levelled.test(cells.age[cell]) ? 1 : 0, alpha);
        List<Predictor.Factor> kappas = new ArrayList<>();
        for (double[] weight : weights) {
            Predictor.Factor kappa = predictor.factor(grid.yearCount(), cell -> cells.year[cell]);
            predictor.term(cell -> weight[cells.age[cell]], kappa);
            kappas.add(kappa);
        }
        Predictor.Factor gamma = null;
        if (cohorts != Cohorts.NONE) {
            gamma = predictor.factor(CohortEffects.count(grid), cells::cohort);
            predictor.term(gamma);
            predictor.holdPolynomial(gamma, this == APC ? 1 : 2);
        }
        double[] cold = new double[predictor.size()];
        if (hasLevels()) {
            predictor.holdPolynomial(kappas.get(0), 0);
            alpha.set(cold, age -> Math.log(cells.meanRate(age)));
        } else {
            double overall = Arrays.stream(cells.deaths).sum()
                    / Arrays.stream(cells.exposure).sum();
            kappas.get(0).set(cold, year -> Math.log(overall));
        }
        PoissonEngine.Solution solution = PoissonEngine.maximise(
                predictor, new PoissonEngine.Sparse(levelled, false), List.of(start == null ? cold : start));
        if (hasLevels()) {
            DataSufficiency.warnOfNoDeaths(cause, 0, findings);
        }
        DataSufficiency.warnOfRestraint(cause, 0, solution.restrained(), findings);

        double[] theta = solution.theta();
        double[] found = alpha.in(theta);
        double[] levels = Vectors.of(found.length, age -> levelled.test(age) ? found[age] : Double.NaN);
        List<AgePeriodTerm> periods = IntStream.range(0, indexCount)
                .mapToObj(i -> new AgePeriodTerm(weights[i], kappas.get(i).in(theta)))
                .toList();
        int parameters = predictor.freeParameters()
                - alpha.usedCount()
                + (int) Gaps.known(levels).count();
        double[] effects = gamma == null ? new double[0] : gamma.in(theta);
        if (gamma != null) {
            moveTrendOutOfCohorts(effects, levels, periods);
        }
        return new Terms(
                levels,
                hasLevels() ? List.of(periods.get(0).centredInto(levels)) : periods,
                effects,
                parameters,
                solution);
    }

    private double[][] ageWeights(Ages ages) {
        double mean =
                ages.bands().stream().mapToDouble(AgeBand::middle).average().orElseThrow();
        double[] z = Vectors.of(ages.size(), age -> ages.get(age).middle() - mean);
        double spread = Vectors.dot(z, z) / z.length;
        double[][] all = {Vectors.of(z.length, age -> 1), z, Vectors.of(z.length, age -> z[age] * z[age] - spread)};
        return Arrays.copyOf(all, indexCount);
    }

    /**
     * Leaves γ with no mean, no slope and, in M7, no bend, without changing a rate. With cohort c = s − z, where s is
     * the cohort at the mean age, g₀ + g₁c + g₂c² = (g₀ + g₁s + g₂s²) − (g₁ + 2g₂s) z + g₂z².
     */
    private void moveTrendOutOfCohorts(double[] gamma, double[] alpha, List<AgePeriodTerm> periods) {
        double[] g = Arrays.copyOf(polynomial(gamma, this == APC ? 1 : 2), 3);
        Arrays.setAll(gamma, c -> gamma[c] - (g[0] + g[1] * c + g[2] * c * c));
        double middle = (alpha.length - 1) / 2.0;
        double spread = (alpha.length * alpha.length - 1) / 12.0;
        for (int year = 0; year < periods.get(0).kappa().length; year++) {
            double s = year + middle;
            periods.get(0).kappa()[year] += g[0] + g[1] * s + g[2] * (s * s + spread);
            if (this == M7) {
                periods.get(1).kappa()[year] -= g[1] + 2 * g[2] * s;
                periods.get(2).kappa()[year] += g[2];
            }
        }
        if (this == APC) {
            Arrays.setAll(alpha, age -> alpha[age] - g[1] * (age - middle));
        }
    }

    /** The least-squares coefficients of the known values on powers of their position, from the constant up. */
    public static double[] polynomial(double[] values, int degree) {
        double[][] powers = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .mapToObj(i -> Vectors.of(degree, d -> Math.pow(i, d + 1)))
                .toArray(double[][]::new);
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(Gaps.known(values).toArray(), powers);
        return regression.estimateRegressionParameters();
    }
}
