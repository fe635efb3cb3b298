package org.graunt.numerics.apc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.Link;
import org.jspecify.annotations.Nullable;

/**
 * ln μ = α_{x,c} + φ_c β_x κ_t fitted to all causes at once by Poisson likelihood, with Σβ = 1 and Σκ = 0. Causes and ages
 * are positions in the data's grid.
 */
public final class SharedTrend {
    private static final String OWNER = "all causes";

    private final double[][] alpha;
    private final double[] phi;
    private final AgePeriodTerm term;
    private final int parameters;
    private final Maximiser.Solution solution;

    private SharedTrend(
            double[][] alpha, double[] phi, AgePeriodTerm term, int parameters, Maximiser.Solution solution) {
        this.alpha = alpha;
        this.phi = phi;
        this.term = term;
        this.parameters = parameters;
        this.solution = solution;
    }

    /**
     * With φ = 1: the common term of Li and Lee (2005).
     *
     * @param start a fit of this kind to similar data with weight on the same cells, or null
     */
    public static SharedTrend common(Experience experience, @Nullable SharedTrend start, Findings.Builder findings) {
        return fit(experience, false, start == null ? null : start.solution.theta(), findings);
    }

    /**
     * With a φ for each cause (Russolillo, Giordano and Haberman 2011). Their mean square is 1, and their sum is not
     * negative.
     *
     * @param start a fit of this kind to similar data with weight on the same cells, or null
     */
    public static SharedTrend weightedByCause(
            Experience experience, @Nullable SharedTrend start, Findings.Builder findings) {
        return fit(experience, true, start == null ? null : start.solution.theta(), findings);
    }

    /** Fits from {@code start}, or else from the Lee-Carter fit of the total and, for a free φ, of each cause. */
    private static SharedTrend fit(
            Experience experience, boolean freePhi, double @Nullable [] start, Findings.Builder findings) {
        DataSufficiency.requireEveryAge(experience);
        Grid grid = experience.grid();
        WeightedCells cells = new WeightedCells(experience);
        Predictor predictor = new Predictor(cells, Link.LOG);
        Predictor.Factor alpha = predictor.factor(cells.seriesCount(), cells::series);
        Predictor.Factor beta = predictor.factor(grid.ageCount(), cell -> cells.age[cell]);
        Predictor.Factor kappa = predictor.factor(grid.yearCount(), cell -> cells.year[cell]);
        Predictor.Factor phi =
                predictor.factor(freePhi ? grid.causeCount() : 1, cell -> freePhi ? cells.cause[cell] : 0);
        predictor.term(alpha);
        predictor.term(phi, beta, kappa);
        predictor.holdLength(phi);
        predictor.holdLength(kappa);
        predictor.holdPolynomial(kappa, 0);

        if (start != null && start.length != predictor.size()) {
            throw new IllegalArgumentException("the start is a fit of another kind, or on another grid");
        }

        Experience total = total(experience);
        List<double[]> starts = new ArrayList<>();
        for (int c = -1; start == null && c < (freePhi ? grid.causeCount() : 0); c++) {
            int leader = c;
            Bilinear guide = leader < 0 ? PoissonBilinear.fit(total, 0) : PoissonBilinear.fit(experience, leader);
            double[] byAge = guide.beta();
            double[] byYear = Gaps.holdingEnds(guide.kappa());
            double[] theta = new double[predictor.size()];
            alpha.set(theta, series -> Math.log(cells.meanRate(series)));
            beta.set(theta, age -> byAge[age]);
            kappa.set(theta, year -> byYear[year]);
            phi.set(theta, cause -> leader < 0 || cause == leader ? 1 : 0);
            starts.add(theta);
        }
        Maximiser.Solution solution = Maximiser.maximise(
                predictor, new Maximiser.Sparse(series -> true, false), start == null ? starts : List.of(start));
        DataSufficiency.checkTrends(total, findings);

        double[] theta = solution.theta();
        double[] found = phi.in(theta);
        double scale = Math.copySign(
                Vectors.rootMeanSquare(found), Arrays.stream(found).sum());
        double[] measures = Vectors.of(grid.causeCount(), cause -> found[freePhi ? cause : 0] / scale);
        double[] byYear = kappa.in(theta);
        AgePeriodTerm raw = new AgePeriodTerm(beta.in(theta), Vectors.of(byYear.length, year -> scale * byYear[year]));
        double[] shift = new double[grid.ageCount()];
        AgePeriodTerm term = raw.centredInto(shift).summingToOne(OWNER, findings);
        double[] bySeries = alpha.in(theta);
        double[][] levels = new double[grid.causeCount()][];
        Arrays.setAll(
                levels,
                cause -> Vectors.of(
                        shift.length, age -> bySeries[cause * shift.length + age] + measures[cause] * shift[age]));
        return new SharedTrend(levels, measures, term, predictor.freeParameters(), solution);
    }

    private static Experience total(Experience experience) {
        Grid grid = experience.grid();
        Grid one = new Grid(List.of("the sum of " + OWNER), grid.ages(), grid.years());
        return Experience.of(
                experience.population(),
                Surface.of(one, (c, age, year) -> experience.deaths().total(age, year)),
                Surface.of(one, (c, age, year) -> experience.exposure().total(age, year) / grid.causeCount()));
    }

    /** A copy of a cause's α, by age. */
    public double[] alpha(int cause) {
        return alpha[cause].clone();
    }

    /** A copy of φ, by cause. */
    public double[] phi() {
        return phi.clone();
    }

    /** A copy of β and κ. */
    public AgePeriodTerm term() {
        return new AgePeriodTerm(term.beta().clone(), term.kappa().clone());
    }

    /** Whether the deaths at an age were too few for the likelihood alone. Callers must report such ages. */
    public boolean isRestrained(int cause, int age) {
        return solution.restrained().test(cause * alpha[cause].length + age);
    }

    /** The number of free parameters. */
    public int parameters() {
        return parameters;
    }

    /** The iterations taken. */
    public int iterations() {
        return solution.iterations();
    }

    /** Whether it reached a maximum. */
    public boolean converged() {
        return solution.converged();
    }
}
