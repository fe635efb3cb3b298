package org.graunt.data.assemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.data.cells.Phrases;
import org.graunt.data.grouping.Grouping;
import org.graunt.data.grouping.NamedGroup;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.MemoryBudget;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;

/** Makes the populations of a spec from what was read. */
public final class Assembly {
    private final FigureStore store;
    private final DataSpec spec;
    private final MemoryBudget budget;
    private final boolean ratesAlone;

    private final PopulationWarnings warnings = new PopulationWarnings();

    public Assembly(FigureStore store, DataSpec spec) {
        this.store = store;
        this.spec = spec;
        this.budget = store.budget.renewed();
        this.ratesAlone = RatesAlone.areIn(store);
    }

    public Dataset assemble() {
        if (ratesAlone) {
            RatesAlone.expose(store, spec);
        }
        requireComplete();
        Grouping grouping = Grouping.of(store, spec);
        List<PopulationParts> targets = PopulationParts.of(store, spec);
        Map<PopulationFigures, Integer> uses = new HashMap<>();
        targets.forEach(target -> target.exposure().forEach(block -> uses.merge(block, 1, Integer::sum)));
        List<Experience> populations = new ArrayList<>();
        Problems problems = new Problems();
        for (PopulationParts target : targets) {
            Consumer<String> warn = warnings.about(target.population());
            if (target.exposure().isEmpty() || target.years().isEmpty()) {
                warn.accept("left out, for want of " + (target.exposure().isEmpty() ? "exposure" : "deaths by age"));
            } else {
                problems.check(() -> populations.add(experience(target, grouping, warn)));
            }
            // The figures as read make room for the result.
            target.deaths().forEach(block -> block.years.clear());
            target.exposure().stream()
                    .filter(block -> uses.merge(block, -1, Integer::sum) == 0)
                    .forEach(block -> block.years.clear());
        }
        problems.throwIfAny();
        if (populations.isEmpty()) {
            throw new InputException(
                    "data.exposure: no population has both deaths by age and exposure; there are deaths for "
                            + names(store.deaths) + " and exposure for " + names(store.exposure));
        }
        checkCauses(populations, grouping);
        return new Dataset(populations, warnings.after(store.warnings), List.of());
    }

    private static String names(Map<Map<String, String>, PopulationFigures> blocks) {
        return Phrases.list(blocks.values().stream()
                .map(block -> new Population(block.keys()).name())
                .sorted()
                .toList());
    }

    /** What keeps the files from being modelled, each with its remedy. */
    public static List<String> lacking(FigureStore store) {
        List<String> lacking = new ArrayList<>(store.lacks);
        String files = Phrases.list(store.formats.keySet());
        if (store.deaths.isEmpty()) {
            lacking.add(files + ": holds exposure but no deaths; give the file of deaths as 'data.file' and this one as"
                    + " 'data.exposure' (--exposure on the command line)");
        } else if (store.exposure.isEmpty()) {
            lacking.add(
                    files + ": has no exposure; add a column 'exposure' with the person-years lived, or give a file of"
                            + " exposure or population for the same years as 'data.exposure' (--exposure on the command line)"
                            + (RatesAlone.areIn(store)
                                    ? ". Without, only a model of rates alone runs: observed, or lee-carter with method: svd"
                                    : ""));
        }
        return lacking;
    }

    private void requireComplete() {
        List<String> lacking = lacking(store);
        if (!lacking.isEmpty()) {
            throw new InputException(lacking);
        }
    }

    private Experience experience(PopulationParts target, Grouping grouping, Consumer<String> warn) {
        if (store.measures.contains(Sink.Measure.RATE) && target.deaths().size() > 1) {
            throw new InputException(
                    "data.sum-over: rates cannot be added up; use a file of deaths, or select the total");
        }
        if (target.repeatsExposure()) {
            warn.accept(
                    "parts that are summed over " + Phrases.list(spec.sumOver()) + " have the same exposure, and each"
                            + " counts. If it is that of the whole population, give it once, in a file under 'data.exposure'");
        }
        if (!grouping.groups().isEmpty() && spec.absent() == null) {
            warnOfAbsentCauses(target, warn);
        }
        SummedFigures tally = new Summation(target, store, spec, grouping, warn).sum(budget);
        new CodingBridge(tally, warn).apply(spec);
        Experience experience = ratesAlone
                ? RatesAlone.of(ExperienceCheck.ofRates(tally, store, warn), spec)
                : ExperienceCheck.of(tally, target, store, warn);
        Span asked = spec.years();
        Span found = tally.grid().years();
        if (asked != null
                && store.periods.isEmpty()
                && (found.first() > asked.first() || (found.last() < asked.last() && asked.last() != Span.UNBOUNDED))) {
            warn.accept("of the years " + asked + ", the data has only " + found);
        }
        return SingleAges.of(experience, spec, warn);
    }

    /** Men have no row for childbirth, but a cause can also have been lost, and its group is then too small. */
    private void warnOfAbsentCauses(PopulationParts target, Consumer<String> warn) {
        List<YearFigures> sheets = target.deaths().stream()
                .flatMap(block -> block.years.values().stream())
                .toList();
        if (sheets.stream().anyMatch(sheet -> sheet.absent != 0)) {
            Set<String> absent =
                    store.causes().stream().map(Cause::name).collect(Collectors.toCollection(TreeSet::new));
            sheets.forEach(sheet -> sheet.rows.keySet().forEach(cause -> absent.remove(cause.name())));
            absent.remove(Cause.ALL.name());
            if (!absent.isEmpty()) {
                warn.accept("no row in any year for " + Phrases.list(absent)
                        + ", which other populations have; taken to have had no deaths");
            }
        }
    }

    /** A group must have rows somewhere, and a population that lacks a cause of the others is pointed out. */
    private void checkCauses(List<Experience> populations, Grouping grouping) {
        Set<String> found = new TreeSet<>();
        populations.forEach(population -> found.addAll(population.grid().causes()));
        Problems problems = new Problems();
        for (NamedGroup group : grouping.groups()) {
            if (!found.contains(group.name()) && (group.takesRest() || grouping.isPreset())) {
                store.warnings.add(
                        group.key() + ": the data has no cause for '" + group.name() + "', so it is left out");
            } else if (!found.contains(group.name())) {
                problems.add(
                        group.key() + ": no row of the selected data belongs to it; for lists by ICD revision, see that"
                                + " 'revisions' says when each began");
            }
        }
        problems.throwIfAny();
        for (Experience population : populations) {
            Set<String> absent = new TreeSet<>(found);
            population.grid().causes().forEach(absent::remove);
            if (!absent.isEmpty()) {
                warnings.about(population.population())
                        .accept("no row in any year for " + Phrases.list(absent) + ", so it goes without");
            }
        }
    }
}
