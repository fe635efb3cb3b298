package org.graunt.core.manifest;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.jspecify.annotations.Nullable;

/** A scenario's {@code sweep}. */
public record SweepKeys(
        @Option(
                "The option that takes each value, such as steps.0.factor or projector.since. An option of the only step"
                        + " needs just its name.")
        String option,

        @Option("The values, in place of from, to and by.") @Nullable
        List<String> values,

        @Option("The first value.") @Nullable Double from,
        @Option("The last value.") @Nullable Double to,

        @Option("The size of each step between them.") @Nullable
        Double by) {
    /** Each value is a whole scenario, with its rates in memory and in the files. */
    private static final int MOST = 201;

    public SweepKeys {
        long ofRange = Stream.of(from, to, by).filter(Objects::nonNull).count();
        if (ofRange != (values == null ? 3 : 0)) {
            throw new InputException("give either values, or all of from, to and by");
        }
        if (values != null && (values.isEmpty() || values.size() > MOST)) {
            throw new InputException("has " + values.size() + " values; give 1 to " + MOST);
        }
    }

    /** The values from {@code from} to {@code to}, in decimal arithmetic so that 0.3 is 0.3. */
    List<String> range() {
        BigDecimal first = BigDecimal.valueOf(Objects.requireNonNull(from));
        BigDecimal distance = BigDecimal.valueOf(Objects.requireNonNull(to)).subtract(first);
        BigDecimal size = BigDecimal.valueOf(Objects.requireNonNull(by)).abs();
        if (size.signum() == 0 || distance.remainder(size).signum() != 0) {
            throw new InputException("steps of " + plain(by) + " do not lead from " + plain(from) + " to " + plain(to)
                    + "; give a step that divides the distance, or list the values");
        }
        double count = distance.abs().divideToIntegralValue(size).doubleValue() + 1;
        if (count > MOST) {
            throw new InputException("has " + plain(count) + " values; take a larger step, for at most " + MOST);
        }
        BigDecimal step = distance.signum() < 0 ? size.negate() : size;
        return IntStream.range(0, (int) count)
                .mapToObj(n -> plain(first.add(step.multiply(BigDecimal.valueOf(n)))))
                .toList();
    }

    static String plain(Number number) {
        return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }
}
