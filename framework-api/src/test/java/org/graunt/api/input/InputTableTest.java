package org.graunt.api.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputTableTest {
    @Test
    void aTableFromMemoryKeepsEveryDigit() {
        InputTable table =
                InputTable.of("book", List.of(" Sum_Insured", "Age", "term"), List.of(List.of(0.1 + 0.2, 65.0, "NA")));
        List<Object> cells = new ArrayList<>();
        table.forEach(row -> cells.addAll(List.of(row.number(0), row.text(1), row.text(2), row.text(-1))));

        assertThat(table.columns()).containsExactly("sum-insured", "age", "term");
        assertThat(cells).containsExactly(0.1 + 0.2, "65", "", "");
    }

    @Test
    void cellsThatAreNoNumbersAreRefusedTogetherWithTheirRows() {
        InputTable table =
                InputTable.of("curve", List.of("rate"), List.of(List.of(Double.NaN), List.of(1), List.of("1,5")));
        assertThatThrownBy(() -> table.forEach(row -> row.number(0)))
                .hasMessage("curve row 1: rate is 'NaN'; give a finite number\n"
                        + "curve row 3: rate is '1,5'; give a finite number");
    }

    @Test
    void shortRowsAndRepeatedColumnsAreRefused() {
        assertThatThrownBy(() -> InputTable.of("curve", List.of("rate", "Rate"), List.of(List.of(1))))
                .hasMessageContainingAll("two columns are named 'rate'", "curve row 1: has 1 cells");
    }
}
