package org.graunt.core.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graunt.api.Scenario;
import org.graunt.api.Valuator;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.input.Problems;
import org.graunt.api.pool.PooledValuator;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.job.Across;
import org.graunt.core.job.Job;
import org.graunt.core.manifest.Case;
import org.graunt.core.plugins.Method;

/** Holds a job's scenarios and valuations against the rates that they will be handed. */
public final class ScopeCheck {
    private final Catalogue catalogue;

    public ScopeCheck(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    void check(Job job, Problems problems) {
        Case spec = job.spec();
        for (Experience member : job.members()) {
            problems.check(() -> {
                Scope scope = job.scope(member);
                spec.scenarios().values().stream()
                        .flatMap(scenario -> scenario.steps().stream())
                        .forEach(step -> problems.check(() -> step.run(method -> method.check(scope))));
                spec.scenarios().values().forEach(scenario -> events(scenario.steps(), scope, problems));
                if (member.equals(job.members().get(0))) {
                    spec.valuations()
                            .values()
                            .forEach(valuator -> needs(valuator.made(PooledValuator::of), scope, job, problems));
                }
            });
        }
    }

    /** All members have the grid of {@code any}. */
    private void needs(Method<PooledValuator> valuator, Scope any, Job job, Problems problems) {
        for (Population population : Across.of(valuator).populations(populationsOf(job.members()))) {
            Scope scope = new Scope(population, any.grid(), any.firstProjectedYear());
            problems.check(() -> valuator.run(method -> require(method.needs(job.poolScope(scope)), scope)));
        }
    }

    /** Steps start together only if they agree on when their event can come, and how often. */
    private static void events(List<Method<Scenario>> steps, Scope scope, Problems problems) {
        Map<String, Scenario.Event> first = new HashMap<>();
        for (Method<Scenario> step : steps) {
            step.call(method -> method.event(scope)).ifPresent(event -> {
                Scenario.Event earlier = first.computeIfAbsent(event.name(), name -> event);
                if (!earlier.equals(event)) {
                    problems.add(step.place() + ": gives the event '" + event.name() + "' a chance of " + event.chance()
                            + " from "
                            + event.from() + ", but an earlier step gives it " + earlier.chance() + " from "
                            + earlier.from()
                            + "; steps of one event start together, so give them the same chance and from");
                }
            });
        }
    }

    /** Shows each step and valuator all the populations of a case, and returns their warnings. */
    List<String> checkPopulations(Case spec, List<List<Experience>> jobs, Problems problems) {
        List<List<Population>> pools =
                jobs.stream().map(ScopeCheck::populationsOf).toList();
        List<Population> populations = pools.stream().flatMap(List::stream).toList();
        List<String> warnings = new ArrayList<>();
        if (!populations.isEmpty()) {
            spec.scenarios()
                    .forEach((name, scenario) -> scenario.steps()
                            .forEach(step ->
                                    problems.check(() -> step.call(method -> method.checkPopulations(populations))
                                            .forEach(warning -> warnings.add("scenarios." + name + ": " + warning)))));
            spec.valuations()
                    .forEach((name, valuator) -> problems.check(() -> {
                        Method<PooledValuator> pooled = valuator.made(PooledValuator::of);
                        Across across = Across.of(pooled);
                        pooled.run(method -> across.check(pools, spec.pool()));
                        pooled.call(method -> method.checkPopulations(populations))
                                .forEach(warning -> warnings.add("valuations." + name + ": " + warning));
                    }));
        }
        return warnings;
    }

    private static List<Population> populationsOf(List<Experience> members) {
        return members.stream().map(Experience::population).toList();
    }

    private void require(List<Valuator.Need> needs, Scope scope) {
        if (needs.isEmpty()) {
            return;
        }
        Ages ages = scope.grid().ages();
        Span years = scope.grid().years();
        Span agesNeeded = hull(needs, Valuator.Need::ages);
        Span yearsNeeded = hull(needs, Valuator.Need::years);
        Problems problems = new Problems();
        if (agesNeeded.first() < ages.first()) {
            problems.add("needs rates from age " + agesNeeded.first() + ", but they start at " + ages.first()
                    + "; widen data.ages, or value an older life");
        }
        if (agesNeeded.last() > ages.last() && !ages.endsOpen()) {
            String end = agesNeeded.last() == Span.UNBOUNDED ? "the end of life" : "age " + agesNeeded.last();
            String example = catalogue.entries(ExtensionPoint.CLOSURE).stream()
                    .findFirst()
                    .map(entry -> " (closure: " + entry.id() + ")")
                    .orElse("");
            problems.add("needs rates to " + end + ", but they stop at age " + ages.last() + "; add a closure" + example
                    + ", widen data.ages, or give a term that ends sooner");
        }
        if (yearsNeeded.first() < years.first()) {
            problems.add("needs rates from " + yearsNeeded.first() + ", but the data starts in " + years.first()
                    + "; widen data.years, or value a later year");
        }
        if (yearsNeeded.last() > years.last()) {
            problems.add("needs rates to " + yearsNeeded.last() + ", but they stop in " + years.last()
                    + "; set horizon: " + (yearsNeeded.last() - scope.firstProjectedYear() + 1) + " or more");
        }
        problems.throwIfAny();
    }

    private static Span hull(List<Valuator.Need> needs, Function<Valuator.Need, Span> part) {
        return needs.stream()
                .map(part)
                .reduce((a, b) -> new Span(Math.min(a.first(), b.first()), Math.max(a.last(), b.last())))
                .orElseThrow();
    }
}
