package org.graunt.plugin.statespace.projector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;
import org.graunt.plugin.statespace.model.FitReport;
import org.graunt.plugin.statespace.model.StateSpaceFit;
import org.graunt.plugin.statespace.state.Observations;

/**
 * The correlations between causes that the paths imply (Piveteau 2021, 4.5.2): those of the expected deaths, summed over a
 * band of ages and the first projected years, at the last exposure seen. The rates are jointly lognormal, so no paths need
 * be drawn: Cov(μ, μ') = E μ E μ' (exp(β β' Cov(κ, κ')) − 1).
 */
final class ImpliedCorrelations {
    private final Observations data;
    private final double[] beta;
    private final Grid grid;
    private final double[][][] covariances;
    private final double[][] meanDeaths;

    /** Takes the central rates and the states' covariances in the years to be summed. */
    ImpliedCorrelations(StateSpaceFit fit, Surface central, double[][][] covariances) {
        this.data = fit.data();
        this.beta = fit.estimation().parameters().beta();
        this.grid = central.grid();
        this.covariances = covariances;
        meanDeaths = new double[data.seriesCount()][covariances.length];
        for (int s = 0; s < meanDeaths.length; s++) {
            double exposure =
                    Arrays.stream(data.exposure[s]).reduce(0, (earlier, later) -> later > 0 ? later : earlier);
            for (int h = 0; h < covariances.length; h++) {
                double variance = beta[s] * beta[s] * covariances[h][data.stateOf[s]][data.stateOf[s]];
                meanDeaths[s][h] =
                        exposure * central.get(s / grid.ageCount(), s % grid.ageCount(), h) * Math.exp(variance / 2);
            }
        }
    }

    /** Adds the table {@code cause-correlations}, for bands of {@code width} years from the first age. */
    void report(int width, Findings.Builder findings) {
        Ages ages = grid.ages();
        Collection<List<Integer>> bands = IntStream.range(0, ages.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        a -> (ages.get(a).first() - ages.first()) / width, TreeMap::new, Collectors.toList()))
                .values();
        List<List<Object>> rows = new ArrayList<>();
        for (List<Integer> band : bands) {
            AgeBand oldest = ages.get(band.get(band.size() - 1));
            int first = ages.get(band.get(0)).first();
            String name = (oldest.open() ? AgeBand.from(first) : AgeBand.of(first, oldest.last())).toString();
            double[][] covariance = betweenCauses(band);
            for (int i = 0; i < grid.causeCount(); i++) {
                for (int j = 0; j < grid.causeCount(); j++) {
                    double correlation = FitReport.correlation(covariance, i, j);
                    rows.add(List.of(
                            name,
                            grid.causes().get(i),
                            grid.causes().get(j),
                            Double.isFinite(correlation) ? correlation : ""));
                }
            }
        }
        Span years = new Span(grid.years().first(), grid.years().first() + covariances.length - 1);
        findings.table(new Table(
                "cause-correlations",
                "Correlations between causes of the expected deaths in " + years,
                List.of("age", "cause", "with", "correlation"),
                rows,
                new Chart(Chart.Kind.HEAT_MAP, "with", "correlation", "cause", "age")));
    }

    private double[][] betweenCauses(List<Integer> band) {
        double[][] covariance = new double[grid.causeCount()][grid.causeCount()];
        for (int i = 0; i < covariance.length; i++) {
            for (int j = 0; j <= i; j++) {
                for (int age : band) {
                    for (int otherAge : band) {
                        covariance[i][j] += betweenSeries(i * grid.ageCount() + age, j * grid.ageCount() + otherAge);
                    }
                }
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    private double betweenSeries(int series, int other) {
        double sum = 0;
        for (int h = 0; h < covariances.length; h++) {
            for (int k = 0; k < covariances.length; k++) {
                double levels = h <= k
                        ? betweenLevels(data.stateOf[series], h, data.stateOf[other], k)
                        : betweenLevels(data.stateOf[other], k, data.stateOf[series], h);
                sum += meanDeaths[series][h] * meanDeaths[other][k] * Math.expm1(beta[series] * beta[other] * levels);
            }
        }
        return sum;
    }

    /** A later level is the earlier level, plus the earlier drift for each year between, plus shocks yet to come. */
    private double betweenLevels(int state, int year, int laterState, int laterYear) {
        double[] row = covariances[year][state];
        return row[laterState] + (laterYear - year) * row[data.states + laterState];
    }
}
