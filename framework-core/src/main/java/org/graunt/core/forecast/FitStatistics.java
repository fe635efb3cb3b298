package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.core.plugins.Method;
import org.graunt.numerics.rates.PoissonLikelihood;

/** Completes a fit's statistics, for each cause and in total. What the model gave itself always stands. */
final class FitStatistics {
    private static final List<String> ORDER = List.of(
            "deviance", "log-likelihood", "parameters", "aic", "bic", "mse", "mae", "mape", "converged", "iterations");

    private final Map<String, Map<String, Double>> byCause = new LinkedHashMap<>();

    private FitStatistics() {}

    /** With {@code errors}, the mean absolute errors are among them. */
    static List<Estimate> complete(
            Method<Fit> fit, Experience data, Surface fitted, List<Estimate> given, boolean errors) {
        FitStatistics table = new FitStatistics();
        List<String> causes = data.grid().causes();
        causes.forEach(table::of);
        Map<String, Double> total = table.of(Grid.TOTAL);
        given.forEach(statistic -> table.of(
                        Objects.requireNonNullElse(statistic.label().cause(), Grid.TOTAL))
                .put(statistic.label().name(), statistic.value()));
        table.total("parameters", causes, DoubleStream::sum);
        table.total("iterations", causes, DoubleStream::sum);
        table.total("converged", causes, values -> values.min().orElseThrow());
        if (!total.keySet().containsAll(List.of("parameters", "iterations", "converged"))) {
            throw fit.fault("did not report Findings.Builder.estimation, for each cause or for the total");
        }
        Sums all = new Sums();
        List<Sums> sums = IntStream.range(0, causes.size())
                .mapToObj(cause -> Sums.of(data, fitted, cause))
                .toList();
        for (int cause = 0; cause < causes.size(); cause++) {
            sums.get(cause).fill(table.of(causes.get(cause)), errors);
            all.add(sums.get(cause));
        }
        table.total("deviance", causes, DoubleStream::sum);
        table.total("log-likelihood", causes, DoubleStream::sum);
        all.fill(total, errors);
        return RateChecks.finite(fit, table.rows());
    }

    private Map<String, Double> of(String cause) {
        return byCause.computeIfAbsent(cause, name -> new LinkedHashMap<>());
    }

    private void total(String name, List<String> causes, ToDoubleFunction<DoubleStream> combine) {
        if (causes.stream().allMatch(cause -> of(cause).containsKey(name))) {
            of(Grid.TOTAL)
                    .putIfAbsent(
                            name,
                            combine.applyAsDouble(causes.stream()
                                    .mapToDouble(cause -> of(cause).getOrDefault(name, 0.0))));
        }
    }

    private List<Estimate> rows() {
        List<Estimate> rows = new ArrayList<>();
        byCause.forEach((cause, values) -> values.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        entry -> ORDER.contains(entry.getKey()) ? ORDER.indexOf(entry.getKey()) : ORDER.size()))
                .forEach(entry ->
                        rows.add(Label.of(entry.getKey()).withCause(cause).is(entry.getValue()))));
        return rows;
    }

    /** Sums over the cells with weight; the errors of log rates pass over cells without deaths. */
    private static final class Sums {
        private double deviance;
        private double logLikelihood;
        private double squaredError;
        private double absoluteError;
        private double relativeError;
        private int cells;
        private int relativeCells;
        private int cellsWithDeaths;

        static Sums of(Experience data, Surface fitted, int cause) {
            Sums sums = new Sums();
            int perCause = data.grid().ageCount() * data.grid().yearCount();
            for (int i = cause * perCause; i < (cause + 1) * perCause; i++) {
                double deaths = data.deaths().get(i);
                double expected = data.exposure().get(i) * fitted.get(i);
                sums.cells += data.exposure().get(i) > 0 ? 1 : 0;
                sums.deviance += PoissonLikelihood.deviance(deaths, expected);
                sums.logLikelihood += PoissonLikelihood.logLikelihood(deaths, expected);
                if (deaths > 0) {
                    double error = Math.log(deaths / expected);
                    sums.cellsWithDeaths++;
                    sums.squaredError += error * error;
                    sums.absoluteError += Math.abs(error);
                    double logRate = Math.log(deaths / data.exposure().get(i));
                    if (logRate != 0) {
                        sums.relativeError += Math.abs(error / logRate);
                        sums.relativeCells++;
                    }
                }
            }
            return sums;
        }

        void add(Sums other) {
            squaredError += other.squaredError;
            absoluteError += other.absoluteError;
            relativeError += other.relativeError;
            relativeCells += other.relativeCells;
            cells += other.cells;
            cellsWithDeaths += other.cellsWithDeaths;
        }

        void fill(Map<String, Double> statistics, boolean errors) {
            if (cells == 0) {
                return;
            }
            statistics.putIfAbsent("deviance", Math.max(0, deviance));
            double likelihood = statistics.computeIfAbsent("log-likelihood", name -> logLikelihood);
            if (cellsWithDeaths > 0) {
                statistics.putIfAbsent("mse", squaredError / cellsWithDeaths);
            }
            if (errors && relativeCells > 0) {
                statistics.putIfAbsent("mae", absoluteError / cellsWithDeaths);
                statistics.putIfAbsent("mape", relativeError / relativeCells);
            }
            Double parameters = statistics.get("parameters");
            if (parameters != null) {
                statistics.putIfAbsent("aic", 2 * parameters - 2 * likelihood);
                statistics.putIfAbsent("bic", Math.log(cells) * parameters - 2 * likelihood);
            }
        }
    }
}
