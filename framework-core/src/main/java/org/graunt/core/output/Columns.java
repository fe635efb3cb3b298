package org.graunt.core.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** The names of the columns that describe a distribution. */
public final class Columns {
    private Columns() {}

    /** {@code mean}, {@code sd}, {@code q0.05} and so on; none without quantiles. */
    public static List<String> spread(List<Double> quantiles) {
        Stream<String> names = quantiles.stream()
                .map(p -> "q" + BigDecimal.valueOf(p).stripTrailingZeros().toPlainString());
        return quantiles.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of("mean", "sd"), names).toList();
    }

    /** {@code se-q0.05} and so on: the standard errors of the quantiles. */
    static List<String> errors(List<Double> quantiles) {
        return spread(quantiles).stream().skip(2).map("se-"::concat).toList();
    }
}
