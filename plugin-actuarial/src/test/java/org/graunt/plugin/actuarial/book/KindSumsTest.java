package org.graunt.plugin.actuarial.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.plugin.actuarial.terms.Fractional;
import org.junit.jupiter.api.Test;

/** In a pretended heap of 4 MB, of which each row that is added takes 200 bytes. */
class KindSumsTest {
    private static final long HEAP = 4 << 20;

    private static KindSums sums(int rows, long usedByOthers, IntFunction<List<Object>> lineLapseAndRating) {
        AtomicLong live = new AtomicLong(usedByOthers);
        // At the start the heap is full of garbage, which must not count.
        KindSums sums = new KindSums("points", new HeapAllowance(HEAP, HEAP, live::get), false);
        InputTable table = InputTable.of(
                "points",
                List.of("line", "lapse", "rating", "product", "age", "term", "amount"),
                IntStream.range(0, rows)
                        .mapToObj(lineLapseAndRating)
                        .map(own ->
                                List.of(own.get(0), own.get(1), own.size() > 2 ? own.get(2) : 1, "annuity", 65, 10, 1))
                        .toList());
        ModelPointColumns columns = new ModelPointColumns(
                new Portfolio.Options(
                        table,
                        null,
                        Either.first(0.0),
                        null,
                        null,
                        null,
                        BookOptions.Unmatched.REFUSE,
                        null,
                        null,
                        null,
                        Fractional.UNIFORM,
                        Birthdays.AgeAt.NEAREST,
                        null,
                        false,
                        true),
                List.of());
        table.forEach(row -> {
            if (!sums.isFull()) {
                live.addAndGet(200);
                sums.add(List.of(), columns.read(row));
            }
        });
        return sums;
    }

    @Test
    void keepsWhatFits() {
        assertThat(sums(5_000, 0, row -> List.of("a", row * 1e-6))
                        .points()
                        .get(List.of())
                        .points())
                .hasSize(5_000);
    }

    @Test
    void refusesTheSameBesideOtherTables() {
        assertThatThrownBy(sums(5_000, HEAP / 2, row -> List.of("a", row * 1e-6))::points)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("points: ", "a heap of 4 MB", "-Xmx16m");
    }

    @Test
    void countsTheLifeLineThatEachRatingWillNeed() {
        assertThatThrownBy(sums(300, 0, row -> List.of("a", 0, 1 + row * 1e-3))::points)
                .hasMessageContaining("round ratings");
    }

    @Test
    void countsTheCashFlowsThatEachLineWillNeed() {
        assertThatThrownBy(sums(5_000, 0, row -> List.of("policy " + row, 0))::points)
                .hasMessageContaining("use fewer lines");
    }
}
