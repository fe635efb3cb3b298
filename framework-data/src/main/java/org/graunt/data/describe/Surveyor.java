package org.graunt.data.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.read.Sink;
import org.graunt.data.assemble.Assembly;
import org.graunt.data.assemble.CodingBridge;
import org.graunt.data.assemble.ExperienceCheck;
import org.graunt.data.assemble.LevelSteps;
import org.graunt.data.assemble.PopulationParts;
import org.graunt.data.assemble.PopulationWarnings;
import org.graunt.data.assemble.SingleAges;
import org.graunt.data.assemble.Summation;
import org.graunt.data.assemble.SummedFigures;
import org.graunt.data.cells.Phrases;
import org.graunt.data.describe.Survey.Summary;
import org.graunt.data.grouping.Grouping;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;

/** Describes what was read, one population at a time, and can pass each on to be written. */
public final class Surveyor {
    /** With every year of every cause tested, only a step of so many standard deviations is worth a look. */
    private static final double DEVIATIONS = 6;

    private static final double SMALLEST_STEP = 0.08;

    private final FigureStore store;
    private final DataSpec spec;
    private final PopulationWarnings warnings = new PopulationWarnings();
    private final List<String> lacks;
    private String measure = "deaths";

    public Surveyor(FigureStore store, DataSpec spec) {
        this.store = store;
        this.spec = spec;
        this.lacks = Assembly.lacking(store);
    }

    /** Refuses files that the tidy layout cannot hold. Deaths without exposure can be written. */
    public void requireConvertible() {
        boolean ratesAlone = store.exposure.isEmpty() && store.measures.contains(Sink.Measure.RATE);
        if (!store.lacks.isEmpty() || store.deaths.isEmpty() || ratesAlone) {
            throw new InputException(lacks);
        }
    }

    public Survey survey(BiConsumer<PopulationParts, SummedFigures> tallies) {
        if (store.deaths.isEmpty()) {
            store.deaths.putAll(store.exposure);
            store.exposure.clear();
            store.measures.clear();
            measure = "exposure";
        } else if (store.exposure.isEmpty() && store.measures.remove(Sink.Measure.RATE)) {
            measure = "rates";
        }
        Grouping grouping = Grouping.of(store, spec);
        List<Summary> summaries = new ArrayList<>();
        Problems problems = new Problems();
        for (PopulationParts target : targets()) {
            if (!target.years().isEmpty()) {
                problems.check(() -> summaries.add(survey(target, grouping, tallies)));
            }
        }
        problems.throwIfAny();
        boolean hasCodes =
                store.causes().stream().anyMatch(cause -> !cause.codes().isEmpty());
        return new Survey(
                store.formats,
                measure,
                summaries,
                hasCodes,
                AbsentRows.in(store),
                warnings.after(store.warnings),
                lacks);
    }

    private List<PopulationParts> targets() {
        try {
            return PopulationParts.of(store, spec);
        } catch (InputException exposureDoesNotFit) {
            lacks.addAll(exposureDoesNotFit.problems());
            store.exposure.clear();
            return PopulationParts.of(store, spec);
        }
    }

    private Summary survey(
            PopulationParts target, Grouping grouping, BiConsumer<PopulationParts, SummedFigures> tallies) {
        Consumer<String> warn = warnings.about(target.population());
        SummedFigures tally = new Summation(target, store, spec, grouping, warn).sum(store.budget.renewed());
        boolean exposed = !target.exposure().isEmpty();
        if (!exposed) {
            Arrays.fill(tally.exposure(), Double.NaN);
        }
        new CodingBridge(tally, warn).apply(spec);
        if (spec.ungroup() && exposed && lacks.isEmpty()) {
            SummedFigures single = SingleAges.of(tally, target, store, spec, warn);
            tallies.accept(target, single);
            return summary(single, true);
        } else if (spec.ungroup()) {
            warn.accept("without exposure the age bands are shown as they are, whatever 'data.ungroup' says");
        }
        Summary summary = summary(tally, exposed);
        tallies.accept(target, tally);
        if (exposed && lacks.isEmpty()) {
            ExperienceCheck.of(tally, target, store, warn);
        } else if (lacks.isEmpty()) {
            warn.accept("there is no exposure");
        }
        return summary;
    }

    private static Summary summary(SummedFigures tally, boolean exposed) {
        Grid grid = tally.grid();
        Map<String, Double> totals = new LinkedHashMap<>();
        BitSet known = new BitSet();
        long missing = 0;
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            double total = 0;
            for (int year = 0; year < grid.yearCount(); year++) {
                for (int age = 0; age < grid.ageCount(); age++) {
                    double deaths = tally.deaths(cause, age, year);
                    missing += Double.isNaN(deaths + (exposed ? tally.exposure(age, year) : 0)) ? 1 : 0;
                    if (!Double.isNaN(deaths)) {
                        total += deaths;
                        known.set(year);
                    }
                }
            }
            totals.put(grid.causes().get(cause), total);
        }
        List<Integer> gaps = IntStream.range(0, grid.yearCount())
                .filter(year -> !known.get(year))
                .mapToObj(year -> grid.years().first() + year)
                .toList();
        return new Summary(
                tally.population(),
                grid.ages(),
                grid.years().first() == Sink.NO_YEAR ? null : grid.years(),
                Phrases.runs(gaps),
                totals,
                Arrays.stream(tally.exposure()).filter(Double::isFinite).sum(),
                missing,
                steps(tally));
    }

    private static List<String> steps(SummedFigures tally) {
        Map<Integer, List<String>> byYear = new TreeMap<>();
        Grid grid = tally.grid();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            LevelSteps steps = new LevelSteps(tally, cause);
            for (int year = 1; year < grid.yearCount(); year++) {
                Optional<String> change = steps.appearsIn(year)
                        ? Optional.of("appears")
                        : steps.into(year)
                                .filter(step -> step.standsOut(SMALLEST_STEP, DEVIATIONS))
                                .map(LevelSteps.Step::percent);
                if (change.isPresent()) {
                    byYear.computeIfAbsent(grid.years().first() + year, key -> new ArrayList<>())
                            .add(grid.causes().get(cause) + " " + change.get());
                }
            }
        }
        return byYear.entrySet().stream()
                .map(year -> year.getKey() + ": " + Phrases.list(year.getValue()))
                .toList();
    }
}
