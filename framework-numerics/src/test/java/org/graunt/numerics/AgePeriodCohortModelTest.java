package org.graunt.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.numerics.apc.AgeLoading;
import org.graunt.numerics.apc.AgePeriodCohortModel;
import org.graunt.numerics.apc.CohortProcess;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.numerics.series.IndexProjection;
import org.graunt.numerics.series.JumpOff;
import org.graunt.numerics.series.RandomWalk;
import org.junit.jupiter.api.Test;

/** Plat's model and others on simulated data. It lies outside the engine's package, so it sees only the public API. */
class AgePeriodCohortModelTest {
    private static final Randomness RANDOM = Streams.seeded(1);
    private static final int AGES = 11;
    private static final int YEARS = 12;
    private static final int COHORTS = AGES + YEARS - 1;
    private static final Grid GRID = new Grid(List.of("a"), Ages.single(60, 70), new Span(2000, 2011));
    private static final AgeLoading YOUNGER = AgeLoading.fixed((age, meanAge) -> meanAge - age);

    // True parameters that meet the constraints. An odd function has no mean or bend, and GAMMA's slope is taken out.
    private static final double[] ALPHA = Vectors.of(AGES, a -> -5 + Math.sqrt(a) / 3);
    private static final double[] KAPPA1 = centred(Vectors.of(YEARS, y -> -0.02 * y + 0.03 * Math.cos(1.3 * y)));
    private static final double[] KAPPA2 = centred(Vectors.of(YEARS, y -> 0.004 * Math.sin(y)));
    private static final double[] KAPPA3 = centred(Vectors.of(YEARS, y -> 0.006 * Math.cos(2.1 * y)));
    private static final double[] GAMMA = oddWithoutSlope();

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Vectors.of(values.length, i -> values[i] - mean);
    }

    private static double[] oddWithoutSlope() {
        double[] line = centred(Vectors.of(COHORTS, c -> c));
        double[] wave = Vectors.of(COHORTS, c -> 0.05 * Math.sin(0.7 * line[c]));
        return Vectors.sum(1, wave, -Vectors.dot(wave, line) / Vectors.dot(line, line), line);
    }

    private static int cohort(int ageIndex, int yearIndex) {
        return yearIndex - ageIndex + AGES - 1;
    }

    private static double truth(int a, int y) {
        return ALPHA[a] + KAPPA1[y] + (5 - a) * KAPPA2[y] + Math.max(5 - a, 0) * KAPPA3[y] + GAMMA[cohort(a, y)];
    }

    private static AgePeriodCohortModel.Builder platTerms() {
        return AgePeriodCohortModel.builder("plat")
                .ageLevels()
                .period("kappa1", AgeLoading.constant())
                .period("kappa2", YOUNGER)
                .period("kappa3", AgeLoading.fixed((age, meanAge) -> Math.max(meanAge - age, 0)))
                .cohort(AgeLoading.constant());
    }

    private static AgePeriodCohortModel plat() {
        return platTerms().build();
    }

    private static Experience exact(Surface.Cells logRate) {
        return Experience.of(
                Population.ALL,
                Surface.of(GRID, (c, a, y) -> 1e6 * Math.exp(logRate.at(c, a, y))),
                Surface.of(GRID, (c, a, y) -> 1e6));
    }

    private static Experience exact() {
        return exact((c, a, y) -> truth(a, y));
    }

    /** With Poisson noise, an excluded year and some missing cells. */
    private static Experience patchy() {
        return PoissonDraws.redraw(exact(), RANDOM.generator()).without((c, a, y) -> y == 7 || (y == 3 && a % 4 == 1));
    }

    private static double[] values(Fit fit, String name) {
        return fit.findings().parameters().stream()
                .filter(parameter -> parameter.label().name().equals(name))
                .mapToDouble(Estimate::value)
                .toArray();
    }

    private static double statistic(Fit fit, String name) {
        return fit.findings().statistics().stream()
                .filter(statistic -> statistic.label().name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static Projection walk(IndexFit fit) {
        RandomWalk walk =
                RandomWalk.calibrate(fit.indices(), new int[fit.indices().size()], false);
        return new IndexProjection(fit, 15, JumpOff.FITTED, walk, Findings.NONE);
    }

    private static double[] logs(Surface rates) {
        return Arrays.stream(rates.toArray()).map(Math::log).toArray();
    }

    @Test
    void platRecoversTheParametersThatMadeTheData() {
        Fit fit = plat().fit(exact(), RANDOM);
        assertThat(values(fit, "alpha")).containsExactly(ALPHA, within(1e-9));
        assertThat(values(fit, "kappa1")).containsExactly(KAPPA1, within(1e-9));
        assertThat(values(fit, "kappa2")).containsExactly(KAPPA2, within(1e-9));
        assertThat(values(fit, "kappa3")).containsExactly(KAPPA3, within(1e-9));
        assertThat(values(fit, "gamma")).containsExactly(GAMMA, within(1e-9));
        assertThat(fit.findings().warnings()).isEmpty();
    }

    /** The GLM has a column for every parameter and no constraints, and is solved by a pseudo-inverse. */
    @Test
    void platHasTheDevianceAndRankOfAPlainPoissonGlm() {
        Experience data = patchy();
        int[] cells = IntStream.range(0, GRID.size())
                .filter(cell -> data.exposure().get(cell) > 0)
                .toArray();
        RealMatrix design = MatrixUtils.createRealMatrix(cells.length, AGES + 3 * YEARS + COHORTS);
        for (int row = 0; row < cells.length; row++) {
            int a = cells[row] % AGES;
            int y = cells[row] / AGES;
            design.setEntry(row, a, 1);
            design.setEntry(row, AGES + y, 1);
            design.setEntry(row, AGES + YEARS + y, 5 - a);
            design.setEntry(row, AGES + 2 * YEARS + y, Math.max(5 - a, 0));
            design.setEntry(row, AGES + 3 * YEARS + cohort(a, y), 1);
        }
        double[] deaths = Arrays.stream(cells).mapToDouble(data.deaths()::get).toArray();
        double[] expected = deaths.clone();
        for (int iteration = 0; iteration < 5; iteration++) {
            RealMatrix roots = MatrixUtils.createRealDiagonalMatrix(
                    Arrays.stream(expected).map(Math::sqrt).toArray());
            RealVector working = new ArrayRealVector(
                    Vectors.of(cells.length, i -> Math.log(expected[i] / 1e6) + deaths[i] / expected[i] - 1));
            RealVector logs = design.operate(new SingularValueDecomposition(roots.multiply(design))
                    .getSolver()
                    .solve(roots.operate(working)));
            Arrays.setAll(expected, i -> 1e6 * Math.exp(logs.getEntry(i)));
        }
        double deviance = IntStream.range(0, cells.length)
                .mapToDouble(i -> 2 * (deaths[i] * Math.log(deaths[i] / expected[i]) - deaths[i] + expected[i]))
                .sum();

        IndexFit fit = plat().fit(data, RANDOM);
        assertThat(deviance).isGreaterThan(20);
        assertThat(PoissonLikelihood.deviance(data, fit.fitted())).isCloseTo(deviance, within(1e-7));
        assertThat(statistic(fit, "parameters")).isEqualTo(new SingularValueDecomposition(design).getRank());
        assertThat(fit.indices().get(0).knownYears()).hasSize(YEARS - 1).doesNotContain(2007);
    }

    @Test
    void platKeepsKnownCohortsAndContinuesNewOnes() {
        IndexFit fit = plat().fit(exact(), RANDOM);
        double[] central = logs(walk(fit).central());
        double[] next = Arrays.stream(new double[][] {KAPPA1, KAPPA2, KAPPA3})
                .mapToDouble(kappa -> kappa[YEARS - 1] + (kappa[YEARS - 1] - kappa[0]) / (YEARS - 1))
                .toArray();
        assertThat(central[2])
                .isCloseTo(ALPHA[2] + next[0] + 3 * next[1] + 3 * next[2] + GAMMA[cohort(2, YEARS)], within(1e-9));
        double newest = values(fit, "ar-coefficient")[0] * GAMMA[COHORTS - 1];
        assertThat(central[0]).isCloseTo(ALPHA[0] + next[0] + 5 * next[1] + 5 * next[2] + newest, within(1e-9));

        double[][] future = {{next[0]}, {next[1]}, {next[2]}};
        assertThat(logs(fit.rates(future, RANDOM))[2]).isCloseTo(central[2], within(1e-9));
        double[] shocks = Vectors.of(4000, path -> logs(fit.rates(future, RANDOM.branch(path)))[0] - central[0]);
        assertThat(Vectors.rootMeanSquare(shocks)).isCloseTo(values(fit, "ar-volatility")[0], withinPercentage(4));
    }

    @Test
    void aBootstrapRefitEndsWhereAColdFitDoesAndIsClippedOnce() {
        AgePeriodCohortModel model = platTerms().clip(2).build();
        IndexFit first = model.fit(patchy(), RANDOM);
        Randomness other = RANDOM.branch("redraw");
        Experience redrawn = PoissonDraws.redraw(patchy(), other.generator());
        IndexFit cold = model.fit(redrawn, RANDOM);
        IndexFit warm =
                model.refit(redrawn.without((c, a, y) -> !first.experience().isObserved(c, a, y)), first, RANDOM);
        assertThat(values(warm, "gamma")).hasSize(COHORTS - 4);
        assertThat(logs(walk(warm).path(other))).containsExactly(logs(walk(cold).path(other)), within(1e-7));
        assertThat(statistic(warm, "iterations")).isLessThan(statistic(cold, "iterations"));
    }

    @Test
    void aFreeLoadingBesideAFixedOneIsRecoveredOrthogonalToIt() {
        double[] shape = centred(Vectors.of(AGES, a -> Math.exp(-0.3 * (a - 4) * (a - 4))));
        double length = Math.sqrt(Vectors.dot(shape, shape));
        Experience data = exact((c, a, y) -> ALPHA[a] + KAPPA1[y] + shape[a] * 10 * KAPPA3[y] + GAMMA[cohort(a, y)]);
        Fit fit = AgePeriodCohortModel.builder("mixed")
                .ageLevels()
                .period("kappa1", AgeLoading.free())
                .period("kappa2", AgeLoading.constant())
                .cohort(AgeLoading.constant())
                .build()
                .fit(data, RANDOM);
        assertThat(statistic(fit, "converged")).isEqualTo(1);
        assertThat(values(fit, "beta1")).containsExactly(Vectors.of(AGES, a -> shape[a] / length), within(1e-7));
        assertThat(values(fit, "kappa1"))
                .containsExactly(Vectors.of(YEARS, y -> 10 * length * KAPPA3[y]), within(1e-7));
        assertThat(values(fit, "kappa2")).containsExactly(KAPPA1, within(1e-7));
        assertThat(values(fit, "gamma")).containsExactly(GAMMA, within(1e-7));
        assertThat(statistic(fit, "parameters")).isEqualTo(2 * AGES + 2 * YEARS + COHORTS - 6);
    }

    @Test
    void aFreeLoadingBesideASlopeInAgeReproducesRatesWithATrendAlongCohorts() {
        Experience data = exact((c, a, y) -> ALPHA[a]
                + (1 + 0.5 * Math.sin(a)) * KAPPA1[y]
                + (5 - a) * KAPPA2[y]
                + GAMMA[cohort(a, y)]
                + 0.01 * cohort(a, y));
        Fit fit = AgePeriodCohortModel.builder("sloped")
                .ageLevels()
                .period("kappa1", AgeLoading.free())
                .period("kappa2", YOUNGER)
                .cohort(AgeLoading.constant())
                .build()
                .fit(data, RANDOM);
        assertThat(PoissonLikelihood.deviance(data, fit.fitted())).isCloseTo(0, within(1e-6));
    }

    @Test
    void aFreeLoadingOfTheCohortEffectIsRecovered() {
        double[] shape = Vectors.of(AGES, a -> 1.5 - 0.1 * a + 0.2 * Math.sin(a));
        double size = Vectors.rootMeanSquare(shape);
        Fit fit = AgePeriodCohortModel.builder("weighted")
                .ageLevels()
                .period("kappa", AgeLoading.free())
                .cohort(AgeLoading.free())
                .build()
                .fit(
                        exact((c, a, y) ->
                                ALPHA[a] + (1 + 0.5 * Math.cos(a)) * KAPPA1[y] + shape[a] * GAMMA[cohort(a, y)]),
                        RANDOM);
        assertThat(values(fit, "beta0")).containsExactly(Vectors.of(AGES, a -> shape[a] / size), within(1e-6));
        assertThat(values(fit, "gamma")).containsExactly(Vectors.of(COHORTS, c -> size * GAMMA[c]), within(1e-6));
        assertThat(statistic(fit, "parameters")).isEqualTo(3 * AGES + YEARS + COHORTS - 4);
    }

    @Test
    void aCohortThatIsSeenOnlyWhereItsLoadingIsZeroHasNoEffect() {
        Fit fit = AgePeriodCohortModel.builder("fading")
                .period("kappa1", AgeLoading.constant())
                .period("kappa2", YOUNGER)
                .cohort(AgeLoading.fixed((age, meanAge) -> 70 - age))
                .build()
                .fit(exact((c, a, y) -> -5 + 0.1 * a + KAPPA1[y] + (10 - a) * GAMMA[cohort(a, y)] / 5), RANDOM);
        assertThat(values(fit, "gamma"))
                .containsExactly(centred(Vectors.of(COHORTS - 1, c -> GAMMA[c + 1] / 5)), within(1e-9));
        assertThat(statistic(fit, "parameters")).isEqualTo(2 * YEARS + COHORTS - 2);
        assertThat(fit.findings().warnings()).singleElement().asString().startsWith("check cohort-projection");
    }

    @Test
    void aRandomWalkCarriesTheCohortEffectOnAtItsMeanStep() {
        Fit fit = platTerms().cohortProcess(CohortProcess.RANDOM_WALK).build().fit(exact(), RANDOM);
        double[] steps = Vectors.of(COHORTS - 1, c -> GAMMA[c + 1] - GAMMA[c]);
        assertThat(values(fit, "ar-coefficient")).containsExactly(0);
        assertThat(values(fit, "ar-intercept")[0])
                .isCloseTo((GAMMA[COHORTS - 1] - GAMMA[0]) / (COHORTS - 1), within(1e-9));
        assertThat(values(fit, "ar-volatility")[0]).isCloseTo(Math.sqrt(StatUtils.variance(steps)), within(1e-9));
    }

    @Test
    void deathsAreFoundAgainFromTheirResidual() {
        for (double expected : new double[] {0.01, 1, 30, 1e6}) {
            for (double ratio : new double[] {0, 1e-4, 0.3, 0.999999, 1, 1.0000002, 1.01, 2, 500}) {
                double residual = PoissonLikelihood.residual(ratio * expected, expected);
                assertThat(PoissonLikelihood.deathsWithResidual(residual, expected) / expected)
                        .isCloseTo(ratio, within(1e-6));
            }
        }
        assertThat(PoissonLikelihood.deathsWithResidual(-3, 2)).isZero();
    }

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    @Test
    void refusesLoadingsThatTheDataCannotTellApart() {
        assertRefused(
                () -> platTerms()
                        .period("kappa4", AgeLoading.fixed((age, meanAge) -> age))
                        .build()
                        .check(exact()),
                "at ages 60 to 70, the age loading of kappa4 follows from that of kappa1 and kappa2");
        assertRefused(
                () -> plat().check(exact().without((c, a, y) -> y == 4 && a < 5)),
                "in 2004, the age loading of kappa3 is zero");
        assertRefused(
                () -> AgePeriodCohortModel.builder("log")
                        .period("kappa", AgeLoading.fixed((age, meanAge) -> Math.log(age - 60)))
                        .build()
                        .check(exact()),
                "-Infinity at age 60");
    }

    /** exp(λx) exp(−λt) is both a function of the cohort and a period term. */
    @Test
    void warnsOfTermsThatOffsetEachOtherBeyondAPolynomial() {
        Fit fit = AgePeriodCohortModel.builder("gompertz")
                .ageLevels()
                .period("kappa1", AgeLoading.constant())
                .period("kappa2", AgeLoading.fixed((age, meanAge) -> Math.exp(0.1 * (age - meanAge))))
                .cohort(AgeLoading.constant())
                .build()
                .fit(exact(), RANDOM);
        assertThat(fit.findings().warnings()).anyMatch(warning -> warning.contains("can offset each other"));
    }

    @Test
    void listsEveryMistakeInTheTerms() {
        assertRefused(
                () -> AgePeriodCohortModel.builder("mine")
                        .period("kappa", AgeLoading.free())
                        .period("kappa", AgeLoading.free())
                        .cohortProcess(CohortProcess.STATIONARY)
                        .build(),
                "cannot name an index 'kappa'",
                "needs a level for each age",
                "cohort effect that it does not have");
        assertRefused(() -> AgePeriodCohortModel.builder("mine").ageLevels().build(), "no period term");
    }
}
