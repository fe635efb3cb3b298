package org.graunt.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.api.input.Problems;
import org.graunt.api.read.Cause;
import org.graunt.api.result.Label;
import org.junit.jupiter.api.Test;

class DataTypesTest {
    private static final Ages BANDS =
            new Ages(List.of(AgeBand.of(0), AgeBand.of(1, 4), AgeBand.of(5, 9), AgeBand.from(10)));
    private static final Grid GRID = new Grid(List.of("cancer", "other"), BANDS, new Span(2000, 2004));
    private static final Surface CODED = Surface.of(GRID, (c, a, y) -> 100 * c + 10 * a + y);

    @Test
    void findsTheBandOfEachAge() {
        assertThat(IntStream.of(-1, 0, 1, 4, 5, 9, 10, 130).map(BANDS::indexOf))
                .containsExactly(-1, 0, 1, 1, 2, 2, 3, 3);
        assertThat(Ages.single(60, 62).indexOf(63)).isEqualTo(-1);
        assertThat(BANDS.bands()).map(AgeBand::toString).containsExactly("0", "1-4", "5-9", "10+");
    }

    /** These records spell out their equality, so each component is changed in turn. */
    @Test
    void labelsAreEqualIfAndOnlyIfAllTheirComponentsAre() {
        Supplier<List<Object>> labels = () -> List.of(
                new Span(1, 2),
                new Span(0, 2),
                new Span(1, 3),
                AgeBand.of(1, 2),
                AgeBand.of(0, 2),
                AgeBand.of(1),
                AgeBand.from(1),
                Ages.single(1, 2),
                Ages.single(1, 3),
                new Grid(List.of("a"), Ages.single(1, 2), new Span(1, 2)),
                new Grid(List.of("b"), Ages.single(1, 2), new Span(1, 2)),
                new Grid(List.of("a"), Ages.single(1, 3), new Span(1, 2)),
                new Grid(List.of("a"), Ages.single(1, 2), new Span(1, 3)),
                new Population(Map.of("sex", "male")),
                new Population(Map.of("sex", "female")),
                new Cause("a", 9, "b", "c"),
                new Cause("x", 9, "b", "c"),
                new Cause("a", 10, "b", "c"),
                new Cause("a", 9, "x", "c"),
                new Cause("a", 9, "b", "x"),
                Label.of("a"),
                Label.of("b"),
                new Label("a", "c", null, null),
                new Label("a", null, AgeBand.of(1), null),
                new Label("a", null, null, 1));
        List<Object> first = labels.get();
        List<Object> second = labels.get();
        for (int i = 0; i < first.size(); i++) {
            assertThat(second.stream().filter(first.get(i)::equals))
                    .singleElement()
                    .isSameAs(second.get(i))
                    .hasSameHashCodeAs(first.get(i));
        }
    }

    @Test
    void refusesBandsThatOverlap() {
        assertThatThrownBy(() -> new Ages(List.of(AgeBand.of(60, 64), AgeBand.of(64, 69))))
                .hasMessageContaining("60-64 and 64-69");
    }

    @Test
    void addressesCellsByLabel() {
        assertThat(CODED.at("other", 7, 2003)).isEqualTo(123);
        assertThatThrownBy(() -> CODED.get(0, 7, 0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(CODED.total(2, 3)).isEqualTo(23 + 123);
        assertThat(GRID.describe(GRID.index(1, 2, 3))).isEqualTo("other, age 5-9, 2003");
        assertThatThrownBy(() -> GRID.causeIndex("cancr")).hasMessageContaining("did you mean 'cancer'?");
    }

    @Test
    void makesAndMapsCellsByLabel() {
        Surface made = Surface.byLabel(GRID, (cause, age, year) -> cause.length() * 1e6 + age.first() * 1e4 + year);
        assertThat(made.get(0, 2, 3)).isEqualTo(6_05_2003);
        assertThat(made.get(1, 3, 0)).isEqualTo(5_10_2000);
        assertThat(CODED.map((cause, age, year, value) -> age.isAtLeast(5) && year >= 2003 ? -value : value)
                        .toArray())
                .isEqualTo(Surface.of(GRID, (c, a, y) -> (a >= 2 && y >= 3 ? -1 : 1) * CODED.get(c, a, y))
                        .toArray());
        assertThat(Surface.byLabel(GRID, CODED::at).toArray()).isEqualTo(CODED.toArray());
    }

    @Test
    void mapsOneCauseAndRefusesAnUnknownOne() {
        Surface mapped = CODED.mapCause("Other", (cause, age, year, value) -> value + year);
        assertThat(mapped.get(1, 2, 3)).isEqualTo(123 + 2003);
        assertThat(mapped.get(0, 2, 3)).isEqualTo(23);
        assertThatThrownBy(() -> CODED.mapCause("cancr", (cause, age, year, value) -> 0))
                .hasMessageContaining("did you mean 'cancer'?");
    }

    @Test
    void refusesToSplitABand() {
        assertThat(BANDS.bands()).map(band -> band.isWithin(new Span(1, 9))).containsExactly(false, true, true, false);
        assertThat(BANDS.bands())
                .map(band -> band.isWithin(new Span(5, Span.UNBOUNDED)))
                .containsExactly(false, false, true, true);
        assertThatThrownBy(() -> AgeBand.of(5, 9).isAtLeast(9)).hasMessageContainingAll("5-9", "at 9", "5 or 10");
        assertThatThrownBy(() -> AgeBand.from(85).isAtLeast(86)).hasMessageContaining("85+");
        assertThatThrownBy(() -> AgeBand.from(85).isWithin(new Span(65, 85))).hasMessageContaining("85+");
        assertThat(CODED.at("other", AgeBand.of(6, 7), 2003)).isEqualTo(123);
        for (AgeBand across : List.of(AgeBand.of(4, 5), AgeBand.from(9))) {
            assertThatThrownBy(() -> CODED.at("other", across, 2003)).hasMessageContaining("do not share one value");
        }
    }

    @Test
    void countsProblemsThatAreNotListed() {
        Problems inner = new Problems();
        IntStream.range(0, 1000).forEach(row -> inner.add("row " + row));
        Problems outer = new Problems();
        outer.add("first");
        outer.check(inner::throwIfAny);
        assertThatThrownBy(outer::throwIfAny).hasMessageEndingWith("row 48\nand 951 more");
    }

    @Test
    void cutsAndJoinsYears() {
        Surface later = CODED.during(new Span(2002, 2004));
        assertThat(later.get(1, 3, 0)).isEqualTo(132);
        assertThat(CODED.during(new Span(2000, 2001)).followedBy(later).toArray())
                .isEqualTo(CODED.toArray());
        assertThatThrownBy(() -> CODED.followedBy(later)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void refusesImpossibleExperience() {
        Surface ones = Surface.of(GRID, (c, a, y) -> 1);
        for (double exposure : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> Experience.of(Population.ALL, ones, Surface.of(GRID, (c, a, y) -> exposure)))
                    .hasMessageContaining("cancer, age 0, 2000");
        }
    }
}
