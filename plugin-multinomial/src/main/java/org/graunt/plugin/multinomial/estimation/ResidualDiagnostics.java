package org.graunt.plugin.multinomial.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;

/** Whether the residuals look as the method assumes. */
public final class ResidualDiagnostics {
    private ResidualDiagnostics() {}

    private record Residual(int row, int cause, double value) {}

    /** Each cell's log-odds and residual, with the normal quantile of its rank for a Q-Q plot. */
    public static Table table(Estimation estimation) {
        Outcomes outcomes = estimation.regressors().outcomes();
        Grid grid = outcomes.grid();
        List<Residual> residuals = IntStream.range(0, grid.causeCount())
                .boxed()
                .flatMap(cause -> Arrays.stream(outcomes.rowsOf(cause))
                        .mapToObj(row -> new Residual(row, cause, estimation.residual(row, cause))))
                .filter(residual -> Double.isFinite(residual.value()))
                .toList();
        double[] sorted =
                residuals.stream().mapToDouble(Residual::value).sorted().toArray();
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        List<List<Object>> rows = new ArrayList<>();
        for (Residual residual : residuals) {
            int row = residual.row();
            boolean hasLogOdds = outcomes.counts()[row][residual.cause()] > 0 && outcomes.survivors(row) > 0;
            rows.add(List.of(
                    grid.causes().get(residual.cause()),
                    grid.ages().get(outcomes.ages()[row]).toString(),
                    grid.years().first() + outcomes.years()[row],
                    hasLogOdds ? outcomes.logOdds(row, residual.cause()) : "",
                    estimation.fitted(row)[residual.cause()],
                    residual.value(),
                    normal.inverseCumulativeProbability(
                            (Arrays.binarySearch(sorted, residual.value()) + 0.5) / sorted.length)));
        }
        return new Table(
                "logit-residuals",
                "Residuals of the multinomial logit",
                List.of("cause", "age", "year", "observed", "fitted", "residual", "normal-quantile"),
                rows,
                new Chart(Chart.Kind.HEAT_MAP, "year", "residual", "age", "cause"));
    }

    /**
     * The assumptions of least squares: normality (Jarque and Bera 1980), a variance that does not move with the fitted
     * value (Breusch and Pagan, in Koenker's 1981 form), and no memory from year to year.
     */
    static void testAssumptions(Estimation estimation, Findings.Builder findings) {
        Outcomes outcomes = estimation.regressors().outcomes();
        Grid grid = outcomes.grid();
        double[] errors = new double[grid.size()];
        SimpleRegression spread = new SimpleRegression();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int row : outcomes.rowsOf(cause)) {
                double fitted = estimation.fitted(row)[cause];
                double error = outcomes.logOdds(row, cause) - fitted;
                errors[grid.index(cause, outcomes.ages()[row], outcomes.years()[row])] = error;
                spread.addData(fitted, error * error);
            }
        }
        double count = outcomes.observations();
        IntToDoubleFunction moment = power ->
                Arrays.stream(errors).map(error -> Math.pow(error, power)).sum() / count;
        double variance = moment.applyAsDouble(2);
        double skewness = moment.applyAsDouble(3) / Math.pow(variance, 1.5);
        double excessKurtosis = moment.applyAsDouble(4) / (variance * variance) - 3;
        chiSquared(
                "jarque-bera", count * (skewness * skewness / 6 + excessKurtosis * excessKurtosis / 24), 2, findings);
        chiSquared("breusch-pagan", count * spread.getRSquare(), 1, findings);
        if (variance > 0) {
            findings.statistic(
                    "residual-autocorrelation", Grid.TOTAL, laggedProducts(grid, errors) / (count * variance));
        }
    }

    private static double laggedProducts(Grid grid, double[] errors) {
        return IntStream.range(0, errors.length)
                .filter(index -> index / grid.ageCount() % grid.yearCount() > 0)
                .mapToDouble(index -> errors[index] * errors[index - grid.ageCount()])
                .sum();
    }

    /** A statistic that does not exist, as where all residuals are equal, is left out. */
    private static void chiSquared(String name, double statistic, int degrees, Findings.Builder findings) {
        if (Double.isFinite(statistic)) {
            findings.statistic(name, Grid.TOTAL, statistic)
                    .statistic(
                            name + "-p-value",
                            Grid.TOTAL,
                            Gamma.regularizedGammaQ(degrees / 2.0, Math.max(0, statistic) / 2));
        }
    }
}
