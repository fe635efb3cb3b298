package org.graunt.plugin.copula.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.plugin.copula.Fixtures.archimedean;
import static org.graunt.plugin.copula.Fixtures.awkward;
import static org.graunt.plugin.copula.Fixtures.gaussian;
import static org.graunt.plugin.copula.Fixtures.grid;
import static org.graunt.plugin.copula.Fixtures.group;
import static org.graunt.plugin.copula.Fixtures.nested;
import static org.graunt.plugin.copula.Fixtures.to120;

import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Surface;
import org.graunt.plugin.copula.archimedean.Family;
import org.junit.jupiter.api.Test;

/** What a structure has converted before must not show in any bit of a result, or threads would change the figures. */
class SharedYearsTest {
    private static final int YEARS = 8;

    /** The rates with the last cause multiplied from the year at a position on. */
    private static Surface parting(Surface rates, int year, double factor) {
        int last = rates.grid().causeCount() - 1;
        return Surface.of(rates.grid(), (c, a, y) -> rates.get(c, a, y) * (c == last && y >= year ? factor : 1));
    }

    private static void assertForgets(Supplier<DependenceStructure> fresh, Surface... inTurn) {
        DependenceStructure used = fresh.get();
        for (Surface rates : inTurn) {
            assertThat(used.toNet(rates).toArray())
                    .isEqualTo(fresh.get().toNet(rates).toArray());
            assertThat(used.toCrude(rates).toArray())
                    .isEqualTo(fresh.get().toCrude(rates).toArray());
        }
    }

    @Property(tries = 60, seed = "1")
    void whereverTheRatesPart(
            @ForAll Family family,
            @ForAll SurvivalDirection along,
            @ForAll boolean bands,
            @ForAll @IntRange(max = YEARS) int year) {
        Surface rates = awkward(grid(5, to120(80, bands ? 5 : 1), YEARS), year);
        assertForgets(() -> archimedean(family, 2, along), rates, parting(rates, year, 1.5), rates);
    }

    @Test
    void whenOnlyOneOfThemNeedsLogarithms() {
        Surface mild = awkward(grid(5, to120(80, 1), YEARS), 1);
        Surface vast = parting(mild, 4, 100);
        assertForgets(() -> archimedean(Family.CLAYTON, 2, SurvivalDirection.COHORT), mild, vast, mild);
        assertForgets(() -> archimedean(Family.CLAYTON, 2, SurvivalDirection.COHORT), vast, mild, vast);
        assertForgets(() -> nested(Family.CLAYTON, 0.01, group(2, "d", "e")), mild, parting(mild, 4, 2), vast, mild);
    }

    @Test
    void whenEachYearStartsFromTheLast() {
        Surface rates = Surface.of(grid(2, Ages.single(80, 83), 3), (c, a, y) -> 0.02 * (1 + c + a) - 0.001 * y);
        assertForgets(() -> gaussian(new double[][] {{1, 0.4}, {0.4, 1}}, 64), rates, parting(rates, 2, 1.5));
    }
}
