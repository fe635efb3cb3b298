package org.graunt.plugin.extrapolation.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.rates.PoissonLikelihood;

/** Scores closed rates on the deaths at ages that the closure did not see. An open band, on either side, is not scored. */
final class HeldOutAges {
    private static final String NAME = "closure-held-out";

    private final Surface closed;
    private final Experience data;
    private final int[] bands;

    /** The data's bands from the position {@code first} on were held out. */
    HeldOutAges(Surface closed, Experience data, int first) {
        this.closed = closed;
        this.data = data;
        Ages ages = data.grid().ages();
        this.bands = IntStream.range(first, ages.size())
                .filter(band -> !ages.get(band).open()
                        && ages.get(band).last() < closed.grid().ages().last())
                .toArray();
    }

    /** Statistics for each cause and for their sum, and a table of the same by age. */
    Findings findings() {
        Findings.Builder findings = Findings.builder();
        List<List<Object>> rows = new ArrayList<>();
        int causes = data.grid().causeCount();
        for (int cause = 0; cause <= causes; cause++) {
            String name = cause < causes ? data.grid().causes().get(cause) : Grid.TOTAL;
            int[] parts = cause < causes
                    ? new int[] {cause}
                    : IntStream.range(0, causes).toArray();
            Sums allAges = new Sums();
            for (int band : bands) {
                Sums own = new Sums();
                IntStream.range(0, data.grid().yearCount()).forEach(year -> add(parts, band, year, own, allAges));
                if (own.cells > 0) {
                    rows.add(List.of(
                            name,
                            data.grid().ages().get(band).toString(),
                            own.deaths,
                            own.expected,
                            own.expected > 0 ? own.deaths / own.expected : "",
                            own.deviance,
                            own.squaredError));
                }
            }
            if (allAges.cells > 0) {
                findings.statistic(NAME + "-deviance", name, allAges.deviance)
                        .statistic(NAME + "-sse", name, allAges.squaredError);
            }
        }
        if (rows.isEmpty()) {
            return Findings.NONE;
        }
        return findings.table(new Table(
                        NAME,
                        "Closure: actual over expected deaths at the ages that it did not see",
                        List.of("cause", "age", "deaths", "expected", "ratio", "deviance", "sse"),
                        rows,
                        new Chart(Chart.Kind.LINE, "age", "ratio", "cause", null)))
                .build();
    }

    /** Adds the sum of some causes' cells, if all of them have weight. */
    private void add(int[] causes, int band, int year, Sums own, Sums allAges) {
        double deaths = 0;
        double expected = 0;
        double error = 0;
        for (int cause : causes) {
            if (!data.isObserved(cause, band, year)) {
                return;
            }
            double rate = closedRate(cause, data.grid().ages().get(band), year);
            deaths += data.deaths().get(cause, band, year);
            expected += data.exposure().get(cause, band, year) * rate;
            error += rate - data.rate(cause, band, year);
        }
        own.add(deaths, expected, error);
        allAges.add(deaths, expected, error);
    }

    /** The mean of the closed rates over the time that lives spend at each age of a band. */
    private double closedRate(int cause, AgeBand band, int year) {
        double alive = 1;
        double deaths = 0;
        double lived = 0;
        for (int age = band.first(); age <= band.last(); age++) {
            int position = closed.grid().ages().indexOf(age);
            double total = closed.total(position, year);
            double time = total > 0 ? -alive * Math.expm1(-total) / total : alive;
            deaths += time * closed.get(cause, position, year);
            lived += time;
            alive *= Math.exp(-total);
        }
        return deaths / lived;
    }

    private static final class Sums {
        private int cells;
        private double deaths;
        private double expected;
        private double deviance;
        private double squaredError;

        /** Where deaths came and none were expected, the deviance takes half a death, as a backtest's does. */
        void add(double seen, double mean, double errorOfRate) {
            cells++;
            deaths += seen;
            expected += mean;
            deviance += PoissonLikelihood.deviance(seen, mean > 0 || seen == 0 ? mean : ObservedRates.DEATHS_FOR_ZERO);
            squaredError += errorOfRate * errorOfRate;
        }
    }
}
