package org.graunt.plugin.extrapolation.closure.fit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The choices by which the {@link Shares} of all years are fitted. A change of choice would leave a step in time, and a
 * model's rates have no noise for AIC to weigh, so the data settles them once: λ is the median of the choices of the
 * years with data, and the last of those years says which causes have a trend.
 */
public final class ShareRule {
    /** A cause that has faded to fewer deaths than this has no trend left to fit. */
    private static final double VANISHED = 0.5;

    private final TopDownOptions options;
    private final int[] trending;

    /** From the observed samples of all years. If none has data, the first with any deaths stands in. */
    public ShareRule(List<Sample> years, TopDownOptions options) {
        List<Sample> usable =
                years.stream().filter(sample -> sample.totalDeaths() > 0).toList();
        List<Sample> withData = usable.stream()
                .filter(sample -> sample.source() != Sample.Source.MODEL)
                .toList();
        List<Sample> observed = withData.isEmpty() ? usable.stream().limit(1).toList() : withData;
        this.trending = observed.isEmpty() ? new int[0] : withTrend(observed.get(observed.size() - 1));
        this.options = options.lambda() == null ? withMedianLambda(observed, options) : options;
    }

    private static int[] withTrend(Sample sample) {
        return Shares.causesWith(Shares.FEWEST_DEATHS, sample).toArray();
    }

    /** Of two in the middle it takes the heavier. */
    private static TopDownOptions withMedianLambda(List<Sample> observed, TopDownOptions options) {
        double[] lambdas = observed.stream()
                .map(sample -> Shares.fit(sample, withTrend(sample), options).lambda())
                .flatMapToDouble(OptionalDouble::stream)
                .sorted()
                .toArray();
        return options.withLambda(lambdas.length == 0 ? ShareSpline.HEAVIEST : lambdas[lambdas.length / 2]);
    }

    public Shares fit(Sample sample) {
        int[] present = Shares.causesWith(VANISHED, sample)
                .filter(cause -> Arrays.binarySearch(trending, cause) >= 0)
                .toArray();
        return Shares.fit(sample, present, options);
    }
}
