package org.graunt.plugin.extrapolation.closure.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.numerics.glm.Design;
import org.graunt.numerics.glm.MultinomialRegression;
import org.graunt.numerics.glm.MultinomialRegression.Solution;
import org.jspecify.annotations.Nullable;

/** The multinomial P-spline of Piveteau's section 2.4: the shares of some causes as smooth functions of age. */
public final class ShareSpline {
    /** The range of λ: from following the data to straight log-ratios. */
    static final double LIGHTEST = 1e-2;

    public static final double HEAVIEST = 1e8;

    /** λ is sought in steps of half a power of ten. */
    private static final int CANDIDATES = 21;

    private final QuadraticBasis basis;
    private final Design design;
    private final Solution solution;
    private final double lambda;

    private ShareSpline(QuadraticBasis basis, Design design, Solution solution, double lambda) {
        this.basis = basis;
        this.design = design;
        this.solution = solution;
        this.lambda = lambda;
    }

    /** Fits two or more causes, with the λ of least AIC unless one is given. Empty if no fit converges. */
    static Optional<ShareSpline> fit(Sample sample, int[] causes, TopDownOptions options) {
        QuadraticBasis basis = QuadraticBasis.over(sample.youngest(), sample.oldest(), options.knotSpacing());
        double[][] rows = new double[sample.size()][];
        double[][] counts = new double[sample.size()][];
        Arrays.setAll(rows, row -> basis.at(sample.band(row).middle()));
        Arrays.setAll(
                counts,
                row -> Arrays.stream(causes)
                        .mapToDouble(cause -> sample.deaths(row, cause))
                        .toArray());
        Design design = Design.of(rows, causes.length - 1, 0);
        MultinomialRegression regression = MultinomialRegression.of(design, counts);
        ShareSpline best = null;
        double[] start = null;
        for (double lambda : candidates(options.lambda())) {
            MultinomialRegression penalised = regression.penalised(penalty(basis, design, options.link(), lambda));
            Optional<Solution> found = start == null ? penalised.fit() : penalised.fitFrom(start);
            if (found.isPresent() && found.get().converged()) {
                start = found.get().coefficients();
                if (best == null || aic(found.get()) < aic(best.solution)) {
                    best = new ShareSpline(basis, design, found.get(), lambda);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Heaviest first, so that each fit starts from a smoother one. */
    private static double[] candidates(@Nullable Double given) {
        return given != null
                ? new double[] {given}
                : IntStream.range(0, CANDIDATES)
                        .mapToDouble(k -> HEAVIEST * Math.pow(LIGHTEST / HEAVIEST, k / (CANDIDATES - 1.0)))
                        .toArray();
    }

    /** λ DᵀD ⊗ K: second differences along age, never from one cause's coefficients to the next's. */
    private static double[][] penalty(QuadraticBasis basis, Design design, Link link, double lambda) {
        double[][] roughness = basis.roughness();
        double[][] penalty = new double[design.parameterCount()][design.parameterCount()];
        int ratios = design.categoryCount();
        for (int c = 0; c < ratios; c++) {
            for (int d = 0; d < ratios; d++) {
                double weight = lambda * link.metric(c, d, ratios + 1);
                for (int j = 0; j < roughness.length; j++) {
                    for (int k = 0; k < roughness.length; k++) {
                        penalty[design.parameter(c, j)][design.parameter(d, k)] = weight * roughness[j][k];
                    }
                }
            }
        }
        return penalty;
    }

    private static double aic(Solution solution) {
        return solution.deviance() + 2 * solution.effectiveParameters();
    }

    double effectiveParameters() {
        return solution.effectiveParameters();
    }

    double lambda() {
        return lambda;
    }

    /** The shares at an age, which sum to 1. */
    double[] at(double age) {
        double[] logRatios = Design.of(new double[][] {basis.at(age)}, design.categoryCount(), 0)
                .predict(0, solution.coefficients());
        double[] shares = Arrays.copyOf(logRatios, logRatios.length + 1);
        double largest = Arrays.stream(shares).max().orElseThrow();
        Arrays.setAll(shares, c -> Math.exp(shares[c] - largest));
        double sum = Arrays.stream(shares).sum();
        Arrays.setAll(shares, c -> shares[c] / sum);
        return shares;
    }
}
