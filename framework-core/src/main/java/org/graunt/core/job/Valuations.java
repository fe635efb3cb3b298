package org.graunt.core.job;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.pool.CashFlow;
import org.graunt.api.pool.PathFigure;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.core.checks.Checklist;
import org.graunt.core.forecast.RateChecks;
import org.graunt.core.plugins.Method;
import org.graunt.core.results.CashFlowYear;
import org.graunt.core.results.Figure;
import org.graunt.core.results.RandomPath;
import org.graunt.core.simulation.Spreads;
import org.jspecify.annotations.Nullable;

/**
 * A case's valuators, made ready for one population or for one whole of several. Their figures lie end to end in one
 * array, and their cash flows in one list.
 */
final class Valuations {
    private final PoolScope scope;
    private final List<Ready> all = new ArrayList<>();
    private final PoolRates central;
    private final int size;

    /** {@code central} is the baseline on the central path. */
    Valuations(
            Map<String, Method<PooledValuator>> valuators,
            PoolScope scope,
            PoolRates central,
            DependenceStructure dependence) {
        this.scope = scope;
        this.central = central;
        int offset = 0;
        for (Map.Entry<String, Method<PooledValuator>> entry : valuators.entrySet()) {
            Method<PooledValuation> method =
                    entry.getValue().made(valuator -> valuator.prepare(scope, central.baseline(), dependence));
            List<Label> labels = List.copyOf(method.call(Valuation::figures));
            int width = labels.size() + method.call(PooledValuation::workings);
            all.add(new Ready(
                    entry.getKey(), method, labels, offset, width, method.call(valuation -> valuation.value(central))));
            offset += width;
        }
        size = offset;
    }

    PoolScope scope() {
        return scope;
    }

    @SuppressWarnings("ReferenceEquality") // The central baseline has been valued already.
    PathValues value(PoolRates rates) {
        double[] figures = new double[size];
        List<CashFlow> flows = new ArrayList<>();
        for (Ready ready : all) {
            PathValues values = rates == central ? ready.first : ready.method.call(valuation -> valuation.value(rates));
            double[] own = values.figures();
            if (own == null) {
                throw ready.method.fault("returned null");
            }
            if (own.length != ready.width) {
                throw ready.method.fault("returned " + own.length + " values for " + ready.width + " figures");
            }
            for (int f = 0; f < own.length; f++) {
                if (!Double.isFinite(own[f])) {
                    throw ready.method.fault("returned " + own[f] + " for "
                            + (f < ready.labels.size()
                                    ? RateChecks.describe(ready.labels.get(f))
                                    : "one of its workings"));
                }
                figures[ready.offset + f] = own[f];
            }
            CashFlowLines.check(ready.method, values.cashFlows(), ready.first.cashFlows());
            flows.addAll(values.cashFlows());
        }
        return new PathValues(figures, flows);
    }

    /** The figures of one path, without the valuations' workings. */
    List<RandomPath.Value> labelled(PathValues path) {
        List<RandomPath.Value> values = new ArrayList<>();
        for (Ready ready : all) {
            for (int f = 0; f < ready.labels.size(); f++) {
                values.add(new RandomPath.Value(
                        scope.scope().population(), ready.name, ready.labels.get(f), path.figures()[ready.offset + f]));
            }
        }
        return values;
    }

    /** Adds the valuations' warnings, and whether there are as many paths as they want. */
    void report(int paths, Checklist list) {
        for (Ready ready : all) {
            String key = "valuations." + ready.name;
            ready.method.call(Valuation::warnings).forEach(warning -> list.warn(key + ": " + warning));
            int wanted = ready.method.call(Valuation::pathsWanted);
            String remedy = "set simulation.paths to " + wanted + " or more";
            if (wanted > 0 && paths == 0) {
                list.warn(key + ": its simulated figures are left out with 0 paths; " + remedy);
            } else if (wanted > 0) {
                String finding =
                        "its simulated figures " + (paths < wanted ? "are rough with " : "rest on ") + paths + " paths";
                list.add(Check.atLeast("valuation-paths", paths, wanted, finding, remedy)
                        .of(key));
            }
        }
    }

    /** The valuations' own checks of a scenario's central rates. */
    List<Check> checks(PoolRates rates) {
        return all.stream()
                .flatMap(ready -> ready.method.call(valuation -> valuation.checks(rates)).stream()
                        .map(check -> check.of("valuations." + ready.name)))
                .toList();
    }

    /**
     * Hands over each simulated main figure among a scenario's {@code figures}, with its value on every path. Where the
     * main figure is derived from others, as capital is from the liability, those stand in for it.
     */
    void forEachMainFigure(Valued valued, List<Figure> figures, BiConsumer<Figure, double[]> action) {
        Map<List<Object>, Figure> byLabel = new HashMap<>();
        figures.forEach(figure -> byLabel.put(List.of(figure.valuation(), figure.label()), figure));
        for (Ready ready : all) {
            boolean hasMain =
                    ready.labels.stream().anyMatch(label -> label.name().equals(Valuation.VALUE));
            for (int f = 0; f < ready.labels.size(); f++) {
                double[] paths = valued.paths(ready.offset + f);
                if (paths != null && (!hasMain || ready.labels.get(f).name().equals(Valuation.VALUE))) {
                    action.accept(Objects.requireNonNull(byLabel.get(List.of(ready.name, ready.labels.get(f)))), paths);
                }
            }
        }
    }

    /** One scenario's figures. {@code baseline} is null for the baseline itself. */
    List<Figure> figures(
            Valued own,
            @Nullable Valued baseline,
            List<Figure> baselineFigures,
            List<Double> quantiles,
            boolean keepPaths) {
        Map<List<Object>, Double> before = new HashMap<>();
        baselineFigures.forEach(figure -> before.put(List.of(figure.valuation(), figure.label()), figure.central()));
        List<Figure> figures = new ArrayList<>();
        for (Ready ready : all) {
            List<PathFigure> derived = ready.pathFigures(own);
            List<PathFigure> derivedBefore = baseline == null ? List.of() : ready.pathFigures(baseline);
            List<Estimate> estimates = ready.estimates(own, derived);
            for (int f = 0; f < estimates.size(); f++) {
                Label label = estimates.get(f).label();
                double value = estimates.get(f).value();
                Double start = baseline == null ? Double.valueOf(value) : before.get(List.of(ready.name, label));
                double[] paths = ready.paths(f, own, derived);
                double[] startPaths =
                        paths == null || baseline == null ? null : ready.paths(f, baseline, derivedBefore);
                figures.add(new Figure(
                        ready.name,
                        label,
                        ready.method.call(valuation -> valuation.unit(label.name())),
                        value,
                        start == null ? null : value - start,
                        paths == null ? null : Spreads.of(paths, quantiles),
                        paths == null || startPaths == null
                                ? null
                                : Spreads.of(difference(paths, startPaths), quantiles),
                        List.of(),
                        estimates.get(f).standardError(),
                        paths != null && keepPaths ? Collections.unmodifiableList(Doubles.asList(paths)) : List.of()));
            }
        }
        return figures;
    }

    /** One scenario's cash flows. {@code spreads} gives those of the line at a position, by year, or none. */
    List<CashFlowYear> cashFlows(Valued valued, IntFunction<List<CashFlowYear.Spreads>> spreads) {
        List<CashFlowYear> rows = new ArrayList<>();
        int line = 0;
        for (Ready ready : all) {
            for (int end = line + ready.first.cashFlows().size(); line < end; line++) {
                rows.addAll(CashFlowLines.rows(
                        ready.name, valued.central.cashFlows().get(line), spreads.apply(line)));
            }
        }
        return List.copyOf(rows);
    }

    private static double[] difference(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(p -> a[p] - b[p]).toArray();
    }

    /** A scenario's central rates and values, and its figures on each path if it was simulated. */
    record Valued(PoolRates rates, PathValues central, double @Nullable [][] byFigure) {
        double @Nullable [] paths(int figure) {
            return byFigure == null ? null : byFigure[figure];
        }
    }

    /** {@code width} counts its figures and workings. {@code first} is what it found for the central baseline, whose lines of cash flows every path must have. */
    private record Ready(
            String name, Method<PooledValuation> method, List<Label> labels, int offset, int width, PathValues first) {
        /** Those that it finds from all paths together; none without a simulation. */
        List<PathFigure> pathFigures(Valued valued) {
            if (valued.byFigure == null) {
                return List.of();
            }
            double[] central = Arrays.copyOfRange(valued.central.figures(), offset, offset + width);
            double[][] paths = Arrays.copyOfRange(valued.byFigure, offset, offset + width);
            List<PathFigure> derived = method.call(valuation -> valuation.pathFigures(central, paths));
            for (PathFigure figure : derived) {
                if (Arrays.stream(paths).anyMatch(own -> own.length != figure.paths().length)
                        || !Arrays.stream(figure.paths()).allMatch(Double::isFinite)) {
                    throw method.fault(
                            "did not return one finite value on each path for " + RateChecks.describe(figure.label()));
                }
            }
            return derived;
        }

        /** The values on the paths of the estimate at a position, if it has any. */
        double @Nullable [] paths(int position, Valued valued, List<PathFigure> derived) {
            if (position < labels.size()) {
                return valued.paths(offset + position);
            }
            int at = position - labels.size();
            return at < derived.size() ? derived.get(at).paths() : null;
        }

        /** The figures of every path, then those of the central path alone, then those of the distribution. */
        List<Estimate> estimates(Valued valued, List<PathFigure> derived) {
            double[] central = Arrays.copyOfRange(valued.central.figures(), offset, offset + width);
            List<Estimate> estimates = new ArrayList<>();
            for (int f = 0; f < labels.size(); f++) {
                estimates.add(labels.get(f).is(central[f]));
            }
            derived.forEach(figure -> estimates.add(figure.label().is(figure.central())));
            estimates.addAll(method.call(valuation -> valuation.centralFigures(valued.rates)));
            if (valued.byFigure != null) {
                double[][] paths = Arrays.copyOfRange(valued.byFigure, offset, offset + width);
                estimates.addAll(method.call(valuation -> valuation.distributionFigures(central, paths)));
            }
            return RateChecks.finite(method, estimates);
        }
    }
}
