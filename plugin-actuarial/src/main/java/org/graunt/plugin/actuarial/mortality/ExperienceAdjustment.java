package org.graunt.plugin.actuarial.mortality;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.graunt.api.Valuator.Need;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Option;
import org.graunt.plugin.actuarial.experience.Comparison;
import org.graunt.plugin.actuarial.experience.ExperienceFile;
import org.graunt.plugin.actuarial.experience.OwnDeaths;
import org.graunt.plugin.actuarial.experience.Weighting;
import org.graunt.plugin.actuarial.life.Dates;
import org.jspecify.annotations.Nullable;

/** Adjusts the tables that a book's own deaths were compared with, once for each population, on the central baseline. */
public final class ExperienceAdjustment {
    /** Which result of the comparison is applied. */
    public enum Result {
        CREDIBILITY,
        RATIO,
        RELATIONAL
    }

    public record Options(
            @Option(ExperienceFile.DATA) InputTable data,
            @Option(ExperienceFile.WHERE) @Nullable Map<String, String> where,
            @Option(ExperienceFile.AGES) @Nullable Span ages,
            @Option(ExperienceFile.YEARS) @Nullable Span years,
            @Option(Dates.ORDER) Dates.@Nullable Order dates,

            @Option(
                    value =
                            "What is applied to the force of mortality: the ratio of actual to expected deaths weighted by"
                                    + " its credibility, the plain ratio, or the relational fit.",
                    orElse = "credibility")
            Result apply,

            @Option(value = "What each life counts for.", orElse = "lives")
            Weighting by,

            @Option(value = Study.FULL_CREDIBILITY, orElse = "3007", min = 1)
            double fullCredibility) {}

    /** μ → level·μ^slope on the named tables, as found on one baseline. */
    private record Found(Surface baseline, Set<String> tables, double level, double slope) {}

    private final Options options;
    private final Mortality expected;
    private final ExperienceFile file;
    private final Map<Scope, Optional<Need>> needs = new ConcurrentHashMap<>();
    private final Map<Population, Found> found = new ConcurrentHashMap<>();

    ExperienceAdjustment(Options options, Mortality expected) {
        this.options = options;
        this.expected = expected;
        file = new ExperienceFile(options.data(), options.where(), options.ages(), options.years(), options.dates());
        if (options.by() == Weighting.AMOUNTS && !file.hasAmounts()) {
            throw new InputException("by is amounts, but " + options.data().source() + " has none; add the column"
                    + " 'amount', or 'deaths-amount' and 'exposure-amount'");
        }
    }

    /** A life's need, widened by the rates that the comparison reads. */
    Need widen(Need own, Scope scope) {
        return needs.computeIfAbsent(
                        scope,
                        key -> Assumption.placed(
                                "experience",
                                () -> Study.lives(file.of(key.population()))
                                        .map(life -> expected.ownNeed(life.getKey(), life.getValue(), key, 1, 0))
                                        .reduce(Study::hull)))
                .map(need -> Study.hull(own, need))
                .orElse(own);
    }

    @SuppressWarnings("ReferenceEquality") // One baseline serves all the lives of a valuation.
    Loading adjust(Loading loading, String table, Scope scope, Surface baseline) {
        Found own = Objects.requireNonNull(found.compute(
                scope.population(),
                (population, known) -> known != null && known.baseline() == baseline ? known : find(scope, baseline)));
        return own.tables().contains(table)
                ? new Loading(loading.multiplier(), own.level(), own.slope(), loading.rating())
                : loading;
    }

    private Found find(Scope scope, Surface baseline) {
        OwnDeaths deaths = file.of(scope.population());
        Set<String> tables = deaths.cells().stream()
                .map(cell -> expected.name(Study.risk(cell)))
                .collect(Collectors.toSet());
        Comparison all = new Study(deaths, expected, scope, baseline).compare(cell -> true, options.by(), baseline);
        if (tables.isEmpty()) {
            return new Found(baseline, tables, 1, 1);
        }
        Optional<Found> result = switch (options.apply()) {
            case CREDIBILITY ->
                Optional.of(new Found(baseline, tables, all.credibleRatio(options.fullCredibility()), 1));
            case RATIO -> Optional.of(new Found(baseline, tables, all.ratio(), 1));
            case RELATIONAL ->
                all.relation().map(fit -> new Found(baseline, tables, Math.exp(fit.intercept()), fit.slope()));
        };
        return result.filter(each -> each.level() > 0 && Double.isFinite(each.level()) && each.slope() > 0)
                .orElseThrow(() -> new InputException(
                        "mortality: experience: " + options.data().source()
                                + " has too few deaths, or too few ages, for the population "
                                + scope.population().name()
                                + " to give rates of its own; use apply: credibility, or more years"));
    }

    List<String> warnings(Scope scope) {
        OwnDeaths deaths = file.of(scope.population());
        return deaths.cells().isEmpty()
                ? deaths.warnings().stream()
                        .limit(1)
                        .map(warning -> warning + ", whose rates stay as they are")
                        .toList()
                : deaths.warnings();
    }
}
