package org.graunt.plugin.extrapolation.projector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.util.MathArrays;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.option.Option;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;
import org.graunt.numerics.series.IndexDynamics;
import org.graunt.numerics.series.IndexProjection;
import org.graunt.numerics.series.JumpOff;
import org.graunt.numerics.series.RandomWalk;
import org.jspecify.annotations.Nullable;

/** A random walk with the drift of each index's last {@link Segmentation segment}, and the volatility of them all. */
final class BreakPointProjector implements Projector {
    private static final String NAME = "break-point";

    record Options(
            @Option(value = "The fewest yearly steps in a segment.", orElse = "5", min = 2, max = 1000)
            int minSegment,

            @Option(value = "The most breaks in an index. Left out: as many as min-segment allows.", min = 0) @Nullable
            Integer maxBreaks,

            @Option(value = JumpOff.HELP, orElse = "fitted") JumpOff jumpOff,

            @Option(value = IndexProjectors.DRIFT_UNCERTAINTY, orElse = "true")
            boolean driftUncertainty) {}

    private final Options options;

    BreakPointProjector(Options options) {
        this.options = options;
    }

    @Override
    public void check(Experience experience) {
        Series.requireYears(experience, RandomWalk.FEWEST_YEARS, NAME);
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        Findings.Builder findings = Findings.builder();
        List<List<Object>> rows = new ArrayList<>();
        List<IndexFuture> futures = new ArrayList<>();
        for (Series series : Series.of((IndexFit) fit)) {
            futures.add(course(series, horizon, findings, rows));
        }
        findings.table(new Table(
                "drift-segments",
                "Drift between breaks",
                List.of("index", "cause", "from", "to", "drift"),
                rows,
                null));
        IndexDynamics dynamics = new CorrelatedFutures(futures, horizon, options.driftUncertainty());
        return new IndexProjection((IndexFit) fit, horizon, options.jumpOff(), dynamics, findings.build());
    }

    private IndexFuture course(Series series, int horizon, Findings.Builder findings, List<List<Object>> rows) {
        series.requireYears(RandomWalk.FEWEST_YEARS, NAME);
        if (series.known().length <= 2 * options.minSegment()) {
            findings.warning("a break needs " + (2 * options.minSegment() + 1) + " years with data at this min-segment,"
                    + " so none was looked for in an index with " + series.known().length);
        }
        Segmentation segmentation = new Segmentation(
                series, options.minSegment(), Objects.requireNonNullElse(options.maxBreaks(), Integer.MAX_VALUE));
        List<Segmentation.Segment> segments = segmentation.segments();
        segments.forEach(segment -> rows.add(series.row(segment.from(), segment.to(), segment.drift())));
        for (int k = 1; k < segments.size(); k++) {
            double change = segments.get(k).drift() - segments.get(k - 1).drift();
            findings.parameter(
                    series.parameter("break").withYear(segments.get(k).from()).is(change));
        }
        Segmentation.Segment last = segments.get(segments.size() - 1);
        double[] residuals = segmentation.residuals();
        double volatility = MathArrays.safeNorm(residuals);
        double driftError = volatility / Math.sqrt(last.to() - last.from());
        findings.parameter(series.parameter("drift").is(last.drift(), driftError))
                .parameter(series.parameter("volatility").is(volatility));
        int end = last.to() - series.firstYear();
        int steps = series.values().length - 1 - end + horizon;
        return IndexFuture.walk(series.values()[end], last.drift(), driftError, volatility, residuals, steps);
    }
}
