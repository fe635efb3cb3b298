package org.graunt.plugin.ensemble.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.ensemble.Forecasts.BANDS;
import static org.graunt.plugin.ensemble.Forecasts.RANDOM;
import static org.graunt.plugin.ensemble.Forecasts.drawn;
import static org.graunt.plugin.ensemble.Forecasts.fit;
import static org.graunt.plugin.ensemble.Forecasts.gompertz;
import static org.graunt.plugin.ensemble.Forecasts.grid;
import static org.graunt.plugin.ensemble.Forecasts.project;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReconciledTest {
    private static final Experience DATA =
            drawn(gompertz(grid(2, BANDS, 15), (c, a, y) -> (c == 0 ? -0.05 : -0.01) * y), 1e6, 1);
    private static final Experience ALL = Experience.of(
            Population.ALL,
            Surface.of(grid(1, BANDS, 15), (c, a, y) -> DATA.deaths().total(a, y)),
            DATA.cause(0).exposure());

    @Test
    void topDownKeepsTheSharesAndTakesTheTotal() {
        Surface rates =
                project("{type: reconciled, causes: local-trend}", DATA, 20).central();
        Surface byCause = project("local-trend", DATA, 20).central();

        assertThat(rates.total(3, 19))
                .isCloseTo(project("local-trend", ALL, 20).central().get(0, 3, 19), withinPercentage(1e-8));
        assertThat(rates.get(0, 3, 19) / rates.total(3, 19))
                .isCloseTo(byCause.get(0, 3, 19) / byCause.total(3, 19), within(1e-12));
    }

    @Test
    void everyPathAddsUpToTheTotalsPath() {
        Projection projection = project("{type: reconciled, causes: local-trend, total: observed}", DATA, 5);
        Surface path = projection.path(RANDOM);

        assertThat(path.total(2, 4)).isCloseTo(ALL.rate(0, 2, 14), withinPercentage(1e-9));
        assertThat(path.get(0, 2, 4)).isNotEqualTo(projection.central().get(0, 2, 4));
    }

    /** The published form: the bottom series are (S′ W⁻¹ S)⁻¹ S′ W⁻¹ times the forecasts. */
    @Test
    void minTIsGeneralisedLeastSquares() {
        double[][] covariance = {{4, 1, 0.8}, {1, 9, 1.5}, {0.8, 1.5, 2}};
        RealMatrix summing = MatrixUtils.createRealMatrix(new double[][] {{1, 0}, {0, 1}, {0.7, 0.3}});
        RealMatrix weighted =
                summing.transpose().multiply(MatrixUtils.inverse(MatrixUtils.createRealMatrix(covariance)));
        double[] moves = summing.multiply(MatrixUtils.inverse(weighted.multiply(summing)))
                .multiply(weighted)
                .operate(new double[] {0, 0, 1});
        moves[2] -= 1;

        assertThat(new MinT(covariance).moves(new double[] {0.7, 0.3})).containsExactly(moves, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"local-trend, observed", "observed, local-trend"})
    void minTSidesWithTheBetterForecaster(String causes, String total) {
        double rate = project(
                        "{type: reconciled, method: mint, causes: " + causes + ", total: " + total + "}", DATA, 10)
                .central()
                .total(3, 9);
        double trend = project("local-trend", causes.equals("observed") ? ALL : DATA, 10)
                .central()
                .total(3, 9);

        assertThat(Math.abs(rate - trend)).isLessThan(0.25 * Math.abs(ALL.rate(0, 3, 14) - trend));
    }

    @Test
    void minTMeetsHalfWayWithFewYears() {
        Experience few = DATA.during(new Span(2000, 2004));
        Fit fit = fit("{type: reconciled, method: mint, causes: local-trend, total: observed}", few);
        double sum = project("local-trend", few, 10).central().total(3, 9);

        assertThat(fit.findings().warnings())
                .anySatisfy(warning -> assertThat(warning).contains("falls back to equal trust"));
        assertThat(project(fit, 10).central().total(3, 9))
                .isCloseTo(Math.sqrt(sum * ALL.rate(0, 3, 4)), withinPercentage(1e-9));
    }

    @Test
    void theTotalHasNoWeightWhereACauseIsMissing() {
        Experience all = Reconciled.allCauses(DATA.without((c, a, y) -> c == 1 && a == 2 && y == 3));

        assertThat(all.isObserved(0, 2, 3)).isFalse();
        assertThat(all.deaths().get(0, 2, 4)).isEqualTo(ALL.deaths().get(0, 2, 4));
    }
}
