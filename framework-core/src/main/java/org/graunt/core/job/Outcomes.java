package org.graunt.core.job;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.core.checks.Checklist;
import org.graunt.core.forecast.Bootstrap;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Parameter;
import org.graunt.core.results.Spread;
import org.graunt.core.simulation.PathSummary;
import org.graunt.core.simulation.Simulation;
import org.graunt.core.simulation.Spreads;
import org.jspecify.annotations.Nullable;

/** Gathers what a job's stages found into an outcome for each member. */
final class Outcomes {
    /** The statistics that mean nothing for rates without exposure. */
    private static final Set<String> OF_COUNTS = Set.of("deviance", "log-likelihood", "aic", "bic");

    private final Job job;
    private final Forecast forecast;
    private final Bootstrap bootstrap;
    private final Findings findings;
    private final Map<Label, double[]> refitted;
    private final List<Surface> fitted;

    Outcomes(Job job, Forecast forecast, Bootstrap bootstrap) {
        this.job = job;
        this.forecast = forecast;
        this.bootstrap = bootstrap;
        this.findings = forecast.findings();
        this.refitted = bootstrap.parameters();
        this.fitted = forecast.crudeWhereFitted();
    }

    /** {@code lists} hold the checks so far of each member and each whole, and gain the rest. */
    List<Outcome> of(List<Chain> chains, PoolResults results, List<Checklist> lists) {
        lists.subList(0, chains.size()).forEach(list -> bootstrap.convergence().ifPresent(list::add));
        results.judge(lists);
        return IntStream.range(0, chains.size())
                .mapToObj(member -> of(member, chains.get(member), results, lists))
                .toList();
    }

    private Outcome of(int member, Chain chain, PoolResults results, List<Checklist> lists) {
        Findings own = chain.closureFindings();
        Checklist list = lists.get(member);
        Members pool = forecast.pool();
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
                results.scenarios(member),
                Stream.concat(parameters, own.parameters().stream().map(estimate -> new Parameter(estimate, null)))
                        .toList(),
                Stream.concat(
                                forecast.statistics(findings.statistics(), member).stream()
                                        .filter(statistic ->
                                                job.members().get(0).hasCounts()
                                                        || !OF_COUNTS.contains(statistic
                                                                .label()
                                                                .name())),
                                own.statistics().stream())
                        .toList(),
                Stream.concat(
                                findings.tables().stream().flatMap(table -> pool.share(table, member).stream()),
                                own.tables().stream())
                        .toList(),
                list.warnings(),
                list.checks(),
                results.wholesEndingWith(member, lists),
                job.spec().outputs().exports(),
                chain.data().whereKept(fitted.get(member)),
                job.spec().outputs().ratiosTo());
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

    record Simulated(Simulation simulation, PathSummary summary) {}
}
