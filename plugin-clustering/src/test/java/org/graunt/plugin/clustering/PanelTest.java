package org.graunt.plugin.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.junit.jupiter.api.Test;

class PanelTest {
    @Test
    void allDistancesAtOnceAreThoseOfEachSeriesOnItsOwnYears() {
        Random random = new Random(1);
        Surface logs = Surface.of(
                new Grid(List.of("a", "b"), Ages.single(60, 65), new Span(2000, 2009)),
                (cause, age, year) -> age / 2 == year - cause * 4 ? Double.NaN : random.nextGaussian());
        double[] index = random.doubles(10).toArray();
        Panel panel = new Panel(logs);
        double[] distances = panel.distances(index);
        for (int series = 0; series < 12; series++) {
            SimpleRegression line = new SimpleRegression();
            for (int year = 0; year < index.length; year++) {
                double log = logs.get(series / 6, series % 6, year);
                if (!Double.isNaN(log)) {
                    line.addData(index[year], log);
                }
            }
            assertThat(distances[series])
                    .isCloseTo(line.getSumSquaredErrors(), within(1e-12))
                    .isEqualTo(panel.regress(series, index).residual());
        }
    }
}
