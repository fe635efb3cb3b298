package org.graunt.plugin.ensemble.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/** What a {@link TrendFit} reports. */
final class TrendFindings {
    private final TrendFit fit;
    private final Grid grid;
    private final Findings.Builder findings = Findings.builder();

    private TrendFindings(TrendFit fit) {
        this.fit = fit;
        this.grid = fit.experience().grid();
    }

    static Findings of(TrendFit fit) {
        TrendFindings report = new TrendFindings(fit);
        report.estimation();
        report.shocks();
        report.trends();
        report.correlations();
        if (fit.learns()) {
            report.weights();
            report.fallback();
        }
        return report.findings.build();
    }

    /** A filter makes one pass and has nothing to converge. */
    private void estimation() {
        double parameters = fit.detail().freeParameters();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            parameters += fit.cause(cause).freeParameters();
        }
        findings.estimation(Grid.TOTAL, parameters, 1, true);
    }

    private void shocks() {
        List<Integer> years = fit.shockYears().stream()
                .map(year -> grid.years().first() + year)
                .toList();
        years.forEach(
                year -> findings.parameter(Label.of("shock-year").withYear(year).is(1)));
        if (!years.isEmpty()) {
            findings.warning("all-cause mortality leapt far above its trend in "
                    + years.stream().map(String::valueOf).collect(Collectors.joining(", "))
                    + "; this is taken for a passing shock and given no weight, so fitted and projected rates are"
                    + " without it, and the intervals do not allow for another");
        }
        if (fit.judgesShocks()) {
            new ShockChecks(fit).reportTo(findings);
        }
    }

    private void trends() {
        TrendDynamics dynamics = fit.dynamics();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            TrendFilter last = fit.cause(cause).last();
            double[] state = last.mean();
            for (StatePart part : List.of(StatePart.TREND, StatePart.DRIFT)) {
                for (int group = 0; group < dynamics.groups().size(); group++) {
                    int at = dynamics.at(part) + group;
                    findings.parameter(label(part.name().toLowerCase(Locale.ROOT), cause)
                            .withAge(dynamics.groups().label(group))
                            .is(state[at], Math.sqrt(Math.max(0, last.covariance(at, at)))));
                }
            }
            findings.parameter(label("level-volatility", cause)
                            .is(last.volatility().level()))
                    .parameter(label("trend-volatility", cause)
                            .is(last.volatility().trend()))
                    .parameter(label("noise-volatility", cause)
                            .is(last.volatility().noise()));
        }
    }

    private void correlations() {
        List<List<Object>> rows = new ArrayList<>();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int other = 0; other < grid.causeCount(); other++) {
                rows.add(List.of(grid.causes().get(cause), grid.causes().get(other), fit.correlation()[cause][other]));
            }
        }
        if (grid.causeCount() > 1) {
            findings.table(new Table(
                    "trend-correlations",
                    "Correlation between the causes' random paths",
                    List.of("cause", "with", "correlation"),
                    rows,
                    new Chart(Chart.Kind.HEAT_MAP, "cause", "correlation", "with", null)));
        }
    }

    private void weights() {
        List<List<Object>> rows = new ArrayList<>();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            findings.parameter(
                    label("interval-factor", cause).is(fit.calibration().ofCause(cause, 1)));
            for (int k = 0; k < fit.candidates().size(); k++) {
                Volatility candidate = fit.candidates().volatilities().get(k);
                double weight = fit.cause(cause).weight(k);
                findings.parameter(label("weight-" + (k + 1), cause).is(weight));
                rows.add(List.of(
                        grid.causes().get(cause),
                        k + 1,
                        candidate.level(),
                        candidate.trend(),
                        candidate.noise(),
                        weight));
            }
        }
        findings.parameter(Label.of("interval-factor")
                .withCause(Grid.TOTAL)
                .is(fit.calibration().ofTotal(1)));
        findings.table(new Table(
                "auto-weights",
                "Weights of the local trend candidates",
                List.of("cause", "candidate", "level-volatility", "trend-volatility", "noise-volatility", "weight"),
                rows,
                new Chart(Chart.Kind.BAR, "candidate", "weight", null, "cause")));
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
        return IntStream.range(0, grid.causeCount())
                .filter(cause -> test.test(fit.cause(cause)))
                .mapToObj(grid.causes()::get)
                .collect(Collectors.joining(", "));
    }

    private Label label(String name, int cause) {
        return Label.of(name).withCause(grid.causes().get(cause));
    }
}
