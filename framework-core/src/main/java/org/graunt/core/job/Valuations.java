package org.graunt.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.core.checks.Checklist;
import org.graunt.core.forecast.RateChecks;
import org.graunt.core.manifest.Case;
import org.graunt.core.plugins.Method;
import org.graunt.core.results.Figure;
import org.graunt.core.simulation.PathSource;
import org.graunt.core.simulation.Spreads;
import org.jspecify.annotations.Nullable;

/** A case's valuators, made ready for one population. Their figures lie end to end in one array. */
final class Valuations {
    private final List<Ready> all = new ArrayList<>();
    private final int size;

    Valuations(Case spec, Scope scope, Surface baseline) {
        int offset = 0;
        for (Map.Entry<String, Method<Valuator>> entry : spec.valuations().entrySet()) {
            Method<Valuation> method = entry.getValue()
                    .made(valuator ->
                            valuator.prepare(scope, baseline, spec.dependence().instance()));
            List<Label> labels = List.copyOf(method.call(Valuation::figures));
            all.add(new Ready(entry.getKey(), method, labels, offset));
            offset += labels.size();
        }
        size = offset;
    }

    double[] value(Surface rates, Surface baseline) {
        double[] figures = new double[size];
        for (Ready ready : all) {
            double[] own = ready.method.call(valuation -> valuation.value(rates, baseline));
            if (own.length != ready.labels.size()) {
                throw ready.method.fault("returned " + own.length + " values for " + ready.labels.size() + " figures");
            }
            for (int f = 0; f < own.length; f++) {
                if (!Double.isFinite(own[f])) {
                    throw ready.method.fault("returned " + own[f] + " for " + RateChecks.describe(ready.labels.get(f)));
                }
                figures[ready.offset + f] = own[f];
            }
        }
        return figures;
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
    List<Check> checks(Surface rates, Surface baseline) {
        return all.stream()
                .flatMap(ready -> ready.method.call(valuation -> valuation.checks(rates, baseline)).stream()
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
    List<Figure> figures(Valued own, @Nullable Valued baseline, List<Figure> baselineFigures, List<Double> quantiles) {
        Map<List<Object>, Double> before = new HashMap<>();
        baselineFigures.forEach(figure -> before.put(List.of(figure.valuation(), figure.label()), figure.central()));
        List<Figure> figures = new ArrayList<>();
        for (Ready ready : all) {
            List<Estimate> estimates =
                    ready.estimates(own, baseline == null ? own.central.rates() : baseline.central.rates());
            for (int f = 0; f < estimates.size(); f++) {
                Label label = estimates.get(f).label();
                double value = estimates.get(f).value();
                Double start = baseline == null ? Double.valueOf(value) : before.get(List.of(ready.name, label));
                double[] paths = f < ready.labels.size() ? own.paths(ready.offset + f) : null;
                double[] startPaths = paths == null || baseline == null ? null : baseline.paths(ready.offset + f);
                figures.add(new Figure(
                        ready.name,
                        label,
                        ready.method.call(valuation -> valuation.unit(label.name())),
                        value,
                        start == null ? null : value - start,
                        paths == null ? null : Spreads.of(paths, quantiles),
                        paths == null || startPaths == null
                                ? null
                                : Spreads.of(difference(paths, startPaths), quantiles)));
            }
        }
        return figures;
    }

    private static double[] difference(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(p -> a[p] - b[p]).toArray();
    }

    /** A scenario's central strand, and its figures on each path if it was simulated. */
    record Valued(PathSource.Strand central, double @Nullable [][] byFigure) {
        double @Nullable [] paths(int figure) {
            return byFigure == null ? null : byFigure[figure];
        }
    }

    private record Ready(String name, Method<Valuation> method, List<Label> labels, int offset) {
        /** The figures of every path, then those of the central path alone, then those of the distribution. */
        List<Estimate> estimates(Valued valued, Surface baseline) {
            double[] central = Arrays.copyOfRange(valued.central.figures(), offset, offset + labels.size());
            List<Estimate> estimates = new ArrayList<>();
            for (int f = 0; f < central.length; f++) {
                estimates.add(labels.get(f).is(central[f]));
            }
            estimates.addAll(method.call(valuation -> valuation.centralFigures(valued.central.rates(), baseline)));
            if (valued.byFigure != null) {
                double[][] paths = Arrays.copyOfRange(valued.byFigure, offset, offset + labels.size());
                estimates.addAll(method.call(valuation -> valuation.distributionFigures(central, paths)));
            }
            return RateChecks.finite(method, estimates);
        }
    }
}
