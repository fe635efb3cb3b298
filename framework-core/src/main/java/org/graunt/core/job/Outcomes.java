package org.graunt.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.core.forecast.Bootstrap;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.forecast.Plausibility;
import org.graunt.core.forecast.Pool;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Parameter;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.Spread;
import org.graunt.core.simulation.PathSummary;
import org.graunt.core.simulation.Simulation;
import org.graunt.core.simulation.Spreads;
import org.jspecify.annotations.Nullable;

/** Gathers what a job's stages found into an outcome for each member. */
final class Outcomes {
    private final Job job;
    private final Forecast forecast;
    private final Bootstrap bootstrap;
    private final @Nullable Simulated simulated;
    private final Findings findings;
    private final List<Estimate> statistics;
    private final Map<Label, double[]> refitted;

    Outcomes(Job job, Forecast forecast, Bootstrap bootstrap, @Nullable Simulated simulated) {
        this.job = job;
        this.forecast = forecast;
        this.bootstrap = bootstrap;
        this.simulated = simulated;
        this.findings = forecast.findings();
        this.statistics = forecast.statistics();
        this.refitted = bootstrap.parameters();
    }

    Outcome of(int member, Chain chain) {
        Findings own = chain.findings();
        List<ScenarioOutcome> scenarios = scenarios(member, chain);
        Pool pool = forecast.pool();
        Stream<Parameter> parameters = findings.parameters().stream()
                .flatMap(estimate ->
                        pool
                                .share(estimate, member)
                                .map(shared -> parameter(shared, refitted.get(estimate.label())))
                                .stream());
        return new Outcome(
                job.spec().name(),
                job.members().get(member),
                job.spec().excludedYears(),
                job.quantiles(),
                job.bootstrapped(),
                scenarios,
                Stream.concat(parameters, own.parameters().stream().map(estimate -> new Parameter(estimate, null)))
                        .toList(),
                Stream.concat(
                                statistics.stream().flatMap(estimate -> pool.share(estimate, member).stream()),
                                own.statistics().stream())
                        .toList(),
                Stream.concat(findings.tables().stream(), own.tables().stream()).toList(),
                Stream.of(
                                forecast.nonConvergence().stream(),
                                bootstrap.nonConvergence().stream(),
                                forecast.doubts(member, job.weighted().get(member)).stream(),
                                Plausibility.wildPaths(
                                        scenarios.get(0),
                                        job.members().get(member).grid())
                                        .stream(),
                                findings.warnings().stream(),
                                own.warnings().stream())
                        .flatMap(warnings -> warnings)
                        .toList());
    }

    /** The bootstrap's standard deviation serves as the standard error where the model gives none. */
    private Parameter parameter(Estimate estimate, double @Nullable [] refits) {
        if (refits == null) {
            return new Parameter(estimate, null);
        }
        Spread spread = Spreads.of(refits, job.quantiles());
        return new Parameter(
                estimate.standardError() == null ? estimate.label().is(estimate.value(), spread.sd()) : estimate,
                spread);
    }

    private List<ScenarioOutcome> scenarios(int member, Chain chain) {
        List<String> names = Stream.concat(
                        Stream.of(ScenarioOutcome.BASELINE), job.spec().scenarios().keySet().stream())
                .toList();
        List<ScenarioOutcome> scenarios = new ArrayList<>();
        Valuations.Valued baseline = null;
        for (int s = 0; s < names.size(); s++) {
            int strand = member * names.size() + s;
            Valuations.Valued valued = new Valuations.Valued(
                    chain.central().get(s), simulated == null ? null : simulated.tally.figures(strand));
            List<Figure> figures = chain.valuations()
                    .figures(
                            valued,
                            baseline,
                            scenarios.isEmpty() ? List.of() : scenarios.get(0).figures(),
                            job.quantiles());
            scenarios.add(
                    simulated == null
                            ? new ScenarioOutcome(names.get(s), valued.central().rates(), null, null, figures)
                            : new ScenarioOutcome(
                                    names.get(s),
                                    valued.central().rates(),
                                    simulated.simulation.spread(simulated.tally, strand, job.quantiles()),
                                    simulated.simulation.totalSpread(simulated.tally, strand, job.quantiles()),
                                    figures));
            baseline = baseline == null ? valued : baseline;
        }
        return List.copyOf(scenarios);
    }

    record Simulated(Simulation simulation, PathSummary tally) {}
}
