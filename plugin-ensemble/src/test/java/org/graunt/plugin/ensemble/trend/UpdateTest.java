package org.graunt.plugin.ensemble.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.plugin.ensemble.Forecasts.RANDOM;
import static org.graunt.plugin.ensemble.Forecasts.drawn;
import static org.graunt.plugin.ensemble.Forecasts.gompertz;
import static org.graunt.plugin.ensemble.Forecasts.project;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.testkit.Methods;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filtering one more year must give what a fit of all the years does. */
class UpdateTest {
    /** The years 2010 and 2011 differ in whether they need a new cohort knot; a rise of 0.3 is a shock. */
    @ParameterizedTest
    @CsvSource({
        "auto, a b, 2010, -0.03",
        "auto, a b, 2011, 0.02",
        "auto, a b, 2012, 0.3",
        "auto, x:a y:a, 2010, -0.03",
        "local-trend, a, 2010, -0.03"
    })
    void anUpdateIsAFitOfAllTheYears(String id, String causes, int last, double news) {
        Grid grid = new Grid(List.of(causes.split(" ", -1)), Ages.single(60, 74), new Span(2000, last));
        Experience data =
                drawn(gompertz(grid, (c, a, y) -> 0.3 * c - 0.015 * y + (y == last - 2000 ? news : 0)), 2e6, 1);
        Model model = Methods.create(Model.class, id);
        Fit start = model.fit(data.during(new Span(2000, last - 1)), RANDOM);
        Surface cold = project(model.fit(data, RANDOM), 20).central();
        Surface warm = project(model.update(data, start, RANDOM), 20).central();
        double moved = gap(cold, project(start, 21).central().during(cold.grid().years()));

        assertThat(moved).isGreaterThan(0.01);
        assertThat(gap(cold, warm)).isLessThan(moved / 100);
        assertThat(project(model.update(data, start, RANDOM), 20).central().toArray())
                .as("an update leaves its start as it was")
                .isEqualTo(warm.toArray());
    }

    private static double gap(Surface one, Surface other) {
        return IntStream.range(0, one.grid().size())
                .mapToDouble(i -> Math.abs(Math.log(one.get(i) / other.get(i))))
                .max()
                .orElseThrow();
    }
}
