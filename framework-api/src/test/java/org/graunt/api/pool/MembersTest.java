package org.graunt.api.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.junit.jupiter.api.Test;

class MembersTest {
    private static final Experience WOMEN = population("f", 1, "icd:a", "b");
    private static final Experience MEN = population("m", 50, "icd:a", "b");
    private static final Experience BOTH = Experience.pooled(List.of(WOMEN, MEN));

    private static Experience population(String sex, double level, String... causes) {
        Grid grid = new Grid(List.of(causes), Ages.single(60, 61), new Span(2000, 2002));
        return Experience.of(
                new Population(Map.of("region", "north", "sex", sex)),
                Surface.of(grid, (c, a, y) -> level + grid.index(c, a, y)),
                Surface.of(grid, (c, a, y) -> 1000));
    }

    @Test
    void takesApartWhatWasPooled() {
        assertThat(BOTH.grid().causes()).containsExactly("f:icd:a", "f:b", "m:icd:a", "m:b");
        assertThat(BOTH.population().name()).isEqualTo("north");
        assertThat(Members.of(BOTH).causes()).containsExactly("icd:a", "b");
        Experience men = BOTH.split().get(1);
        assertThat(men.population()).isEqualTo(MEN.population());
        assertThat(men.deaths().toArray()).isEqualTo(MEN.deaths().toArray());
        assertThat(Members.of(BOTH)
                        .join(member -> BOTH.split().get(member).deaths())
                        .toArray())
                .isEqualTo(BOTH.deaths().toArray());
    }

    @Test
    void membersOutlastACutThatTreatsThemAlike() {
        assertThat(BOTH.during(new Span(2000, 2001))
                        .without((c, a, y) -> y == 0)
                        .members())
                .hasSize(2);
        assertThat(BOTH.causes(List.of("f:b", "m:b")).members()).hasSize(2);
        assertThat(BOTH.causes(List.of("f:b", "m:icd:a")).members()).hasSize(1);
        assertThat(BOTH.cause(0).members()).hasSize(1);
    }

    @Test
    void namesAloneMakeNoPool() {
        assertThat(Members.of(population("f", 1, "smoker:cancer", "other:cancer"))
                        .size())
                .isEqualTo(1);
    }
}
