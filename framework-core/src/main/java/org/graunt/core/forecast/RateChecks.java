package org.graunt.core.forecast;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.core.plugins.Method;

/** Examines rates that a plugin returned. */
public final class RateChecks {
    /** Far above any real rate, and low enough that sums and squares stay finite. */
    private static final double VAST = 1e30;

    private RateChecks() {}

    /** Calls a method for rates, and blames it unless they are on {@code grid} and, if {@code thorough}, all valid. */
    public static <T> Surface from(Method<T> method, Function<T, Surface> call, Grid grid, boolean thorough) {
        Surface rates = method.call(call);
        if (!rates.grid().equals(grid)) {
            throw method.fault("returned rates for " + rates + " in place of " + grid.causes() + " at ages "
                    + grid.ages() + " in " + grid.years());
        }
        if (thorough) {
            for (int i = 0, size = grid.size(); i < size; i++) {
                if (!(rates.get(i) >= 0 && rates.get(i) < VAST)) {
                    throw method.fault("returned the rate " + rates.get(i) + " for " + grid.describe(i));
                }
            }
        }
        return rates;
    }

    /** Calls a method for its findings, and blames it for any number that is not finite. */
    public static <T> Findings findings(Method<T> method, Function<T, Findings> call) {
        Findings findings = method.call(call);
        finite(method, findings.parameters());
        finite(method, findings.statistics());
        return findings;
    }

    /** Blames a method for any of these that is not finite. */
    public static List<Estimate> finite(Method<?> method, List<Estimate> estimates) {
        for (Estimate estimate : estimates) {
            Double error = estimate.standardError();
            if (!Double.isFinite(estimate.value()) || (error != null && !Double.isFinite(error))) {
                throw method.fault(
                        "returned " + estimate.value() + (error == null ? "" : " with standard error " + error)
                                + " for " + describe(estimate.label()));
            }
        }
        return estimates;
    }

    /** A label in words. */
    public static String describe(Label label) {
        return Stream.of(label.name(), label.cause(), label.age() == null ? null : "age " + label.age(), label.year())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
    }
}
