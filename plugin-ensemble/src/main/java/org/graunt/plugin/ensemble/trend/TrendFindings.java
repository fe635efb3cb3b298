package org.graunt.plugin.ensemble.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.plugin.ensemble.filter.CauseTrend;
import org.graunt.plugin.ensemble.filter.StatePart;
import org.graunt.plugin.ensemble.filter.TrendDynamics;
import org.graunt.plugin.ensemble.filter.TrendFilter;
import org.graunt.plugin.ensemble.filter.Volatility;
import org.graunt.plugin.ensemble.layer.Layer;
import org.graunt.plugin.ensemble.layer.Layers;

/**
 * What a {@link TrendFit} reports. In a pool, the common layer's parameters have the plain names, and a member's own have
 * names that begin with {@code own-}.
 */
final class TrendFindings {
    private final TrendFit fit;
    private final Findings.Builder findings = Findings.builder();
    private final List<List<Object>> weights = new ArrayList<>();

    private TrendFindings(TrendFit fit) {
        this.fit = fit;
    }

    static Findings of(TrendFit fit) {
        TrendFindings report = new TrendFindings(fit);
        report.estimation();
        new ShockFindings(fit).reportTo(report.findings);
        Stream.of(fit.causes(), fit.leading()).distinct().forEach(report::layers);
        report.correlations();
        if (fit.causes().common().learns()) {
            report.factorOfOneCause();
            report.weightsTable();
            report.fallback();
        }
        return report.findings.build();
    }

    /** A filter makes one pass and has nothing to converge. The total's trends have no part in the fitted rates. */
    private void estimation() {
        double parameters =
                fit.causes().all().stream().mapToDouble(Layer::freeParameters).sum();
        findings.estimation(Grid.TOTAL, parameters, 1, true);
    }

    private void layers(Layers layers) {
        for (int cause = 0; cause < layers.common().grid().causeCount(); cause++) {
            String name = layers.common().grid().causes().get(cause);
            trends(layers.common(), cause, parameter -> Label.of(parameter).withCause(name));
            weights(layers.common(), cause, name);
            for (int member = 0; member < layers.own().size(); member++) {
                String own = fit.members().name(member, name);
                trends(
                        layers.own().get(member),
                        cause,
                        parameter -> Label.of("own-" + parameter).withCause(own));
            }
        }
    }

    private void trends(Layer layer, int cause, Function<String, Label> label) {
        TrendDynamics dynamics = layer.dynamics();
        TrendFilter last = layer.cause(cause).last();
        double[] state = last.mean();
        for (StatePart part : List.of(StatePart.TREND, StatePart.DRIFT)) {
            for (int group = 0; group < dynamics.groups().size(); group++) {
                int at = dynamics.at(part) + group;
                findings.parameter(label.apply(part.name().toLowerCase(Locale.ROOT))
                        .withAge(dynamics.groups().label(group))
                        .is(state[at], Math.sqrt(Math.max(0, last.covariance(at, at)))));
            }
        }
        findings.parameter(label.apply("level-volatility").is(last.volatility().level()))
                .parameter(label.apply("trend-volatility").is(last.volatility().trend()))
                .parameter(label.apply("noise-volatility").is(last.volatility().noise()));
        if (layer.learns()) {
            findings.parameter(
                    label.apply("interval-factor").is(layer.calibration().ofCause(cause, 1)));
        }
    }

    private void weights(Layer layer, int cause, String name) {
        List<Volatility> candidates = layer.dynamics().prior().candidates().volatilities();
        for (int k = 0; k < candidates.size() && layer.learns(); k++) {
            Volatility candidate = candidates.get(k);
            double weight = layer.cause(cause).weight(k);
            findings.parameter(Label.of("weight-" + (k + 1)).withCause(name).is(weight));
            weights.add(List.of(
                    name, k + 1, candidate.level(), candidate.trend(), candidate.noise(), weight, candidate.apart()));
        }
    }

    /** With one cause, the total has no trends of its own to report. */
    private void factorOfOneCause() {
        if (fit.total() == null && !fit.members().causes().contains(Grid.TOTAL)) {
            findings.parameter(Label.of("interval-factor")
                    .withCause(Grid.TOTAL)
                    .is(fit.causes().common().calibration().ofCause(0, 1)));
        }
    }

    private void weightsTable() {
        findings.table(new Table(
                "auto-weights",
                "Weights of the local trend candidates",
                List.of(
                        "cause",
                        "candidate",
                        "level-volatility",
                        "trend-volatility",
                        "noise-volatility",
                        "weight",
                        "ages-apart"),
                weights,
                new Chart(Chart.Kind.BAR, "candidate", "weight", null, "cause")));
    }

    private void correlations() {
        Layer layer = fit.causes().common();
        List<String> causes = layer.grid().causes();
        List<List<Object>> rows = new ArrayList<>();
        for (int cause = 0; cause < causes.size(); cause++) {
            for (int other = 0; other < causes.size(); other++) {
                rows.add(List.of(causes.get(cause), causes.get(other), layer.correlation()[cause][other]));
            }
        }
        if (causes.size() > 1) {
            findings.table(new Table(
                    "trend-correlations",
                    "Correlation between the causes' random paths",
                    List.of("cause", "with", "correlation"),
                    rows,
                    new Chart(Chart.Kind.HEAT_MAP, "cause", "correlation", "with", null)));
        }
    }

    private void fallback() {
        String unlearnt = causesWhere(cause -> !cause.hasLearnt());
        if (!unlearnt.isEmpty()) {
            findings.warning("auto needs " + CauseTrend.FEWEST_YEARS_TO_LEARN
                    + " years with data to learn from, and has fewer for " + unlearnt
                    + "; it falls back to its stated weights (the table auto-weights)");
        }
        String uncalibrated = causesWhere(cause -> cause.pastForecasts().isEmpty());
        if (!uncalibrated.isEmpty()) {
            findings.warning("there are too few years for past forecasts of " + uncalibrated
                    + ", so the intervals are not calibrated on their errors");
        }
    }

    private String causesWhere(Predicate<CauseTrend> test) {
        Layer layer = fit.causes().common();
        return IntStream.range(0, layer.grid().causeCount())
                .filter(cause -> test.test(layer.cause(cause)))
                .mapToObj(layer.grid().causes()::get)
                .collect(Collectors.joining(", "));
    }
}
