package org.graunt.plugin.extrapolation.projector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.series.IndexDynamics;
import org.graunt.numerics.series.IndexProjection;
import org.graunt.numerics.series.JumpOff;
import org.jspecify.annotations.Nullable;

/** An {@link Arima} model for each index. */
final class ArimaProjector implements Projector {
    private static final int MOST_DIFFERENCES = 2;
    static final int HIGHEST_ORDER = 5;
    private static final int USUAL_MAX_ORDER = 2;

    record Options(
            @Option(
                    value = "The order [p, d, q] for all indices. Left out: p and q are chosen for each by AICc.",
                    min = 0,
                    max = HIGHEST_ORDER)
            @Nullable
            List<Integer> order,

            @Option(
                    value = "Without order: d, the times that each index is differenced. Left out: 1.",
                    min = 0,
                    max = MOST_DIFFERENCES)
            @Nullable
            Integer differences,

            @Option(
                    value = "Without order: the highest p and the highest q to try. Left out: 2.",
                    min = 0,
                    max = HIGHEST_ORDER)
            @Nullable
            Integer maxOrder,

            @Option(
                    value =
                            "Whether to fit a constant: the drift for d = 1, the mean for d = 0. There is none for d = 2.",
                    orElse = "true")
            boolean drift,

            @Option(value = JumpOff.HELP, orElse = "fitted") JumpOff jumpOff,

            @Option(value = IndexProjectors.DRIFT_UNCERTAINTY, orElse = "true")
            boolean driftUncertainty) {
        Options {
            Problems problems = new Problems();
            if (order != null && (order.size() != 3 || order.get(1) > MOST_DIFFERENCES)) {
                problems.add("order is " + order + "; it must be [p, d, q] with d at most 2, such as [1, 1, 0]");
            }
            if (order != null && (differences != null || maxOrder != null)) {
                problems.add(
                        "differences and max-order serve the search for an order; leave them out, or leave out order");
            }
            problems.throwIfAny();
        }
    }

    private final Options options;

    /** The simplest first. */
    private final List<Arima.Order> candidates = new ArrayList<>();

    ArimaProjector(Options options) {
        this.options = options;
        List<Integer> given = options.order();
        int d = given != null ? given.get(1) : Objects.requireNonNullElse(options.differences(), 1);
        boolean constant = options.drift() && d < MOST_DIFFERENCES;
        if (given != null) {
            candidates.add(new Arima.Order(given.get(0), d, given.get(2), constant));
        } else {
            int orders = Objects.requireNonNullElse(options.maxOrder(), USUAL_MAX_ORDER) + 1;
            IntStream.range(0, orders * orders)
                    .forEach(k -> candidates.add(new Arima.Order(k / orders, d, k % orders, constant)));
        }
    }

    @Override
    public void check(Experience experience) {
        Series.requireYears(
                experience, candidates.get(0).yearsNeeded(), candidates.get(0).toString());
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        List<Series> indices = Series.of((IndexFit) fit);
        indices.forEach(series -> series.requireYears(
                candidates.get(0).yearsNeeded(), candidates.get(0).toString()));
        List<ArimaSearch.Result> results =
                indices.parallelStream().map(this::choose).toList();
        Findings.Builder findings = Findings.builder();
        WorstChecks checks = new WorstChecks();
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < indices.size(); i++) {
            Arima model = results.get(i).model();
            Arima.Order order = model.order();
            model.report(findings);
            rows.add(indices.get(i).row(order.p(), order.d(), order.q(), model.logLikelihood(), model.aicc()));
            boolean converged = results.get(i).converged();
            boolean sound = converged && results.get(i).isRegular();
            checks.add(
                    indices.get(i).toString(),
                    Check.atLeast(
                            "arima-sound",
                            sound ? 1 : 0,
                            1,
                            order
                                    + (sound
                                            ? " has converged, with its roots clear of the unit circle"
                                            : converged
                                                    ? " has a root at the unit circle, so its intervals are not to be trusted"
                                                    : " has not converged"),
                            "try another d or a lower order"));
        }
        checks.reportTo(findings);
        findings.table(new Table(
                "arima-orders",
                "ARIMA models",
                List.of("index", "cause", "p", "d", "q", "log-likelihood", "aicc"),
                rows,
                null));
        List<IndexFuture> futures =
                results.stream().map(result -> result.model().course(horizon)).toList();
        IndexDynamics dynamics = new CorrelatedFutures(futures, horizon, options.driftUncertainty());
        return new IndexProjection((IndexFit) fit, horizon, options.jumpOff(), dynamics, findings.build());
    }

    /** The lowest AICc among the models that the years allow and whose roots are clear of the unit circle. */
    private ArimaSearch.Result choose(Series series) {
        ArimaSearch search = new ArimaSearch(series);
        return candidates.stream()
                .filter(order -> order.yearsNeeded() <= series.known().length)
                .map(search::fit)
                .filter(result -> candidates.size() == 1 || (result.converged() && result.isRegular()))
                .min(Comparator.comparingDouble(result -> result.model().aicc()))
                .orElseThrow();
    }
}
