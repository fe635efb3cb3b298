package org.graunt.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTableTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0.0123, 0.000000",
        "-0.0123, 0.0123, -0.012300",
        "0.037, 250000, 0.037",
        "1e-12, 250000, 0",
        "12.34, 250000, 12"
    })
    void aNumberNearNilKeepsItsDigitsButRoundingDoesNot(double value, double scale, String shown) {
        assertThat(TerminalTable.beside(value, scale)).isEqualTo(shown);
    }
}
