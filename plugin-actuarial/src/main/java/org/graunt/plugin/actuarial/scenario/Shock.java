package org.graunt.plugin.actuarial.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Randomness;
import org.graunt.api.Scenario;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.graunt.api.result.Check;
import org.graunt.plugin.actuarial.life.NamedCauses;
import org.graunt.plugin.actuarial.life.PerCent;
import org.jspecify.annotations.Nullable;

/** Multiplies or adds to mortality. Where its {@link Onset} has weight w, a factor f acts as 1 + w(f − 1). */
public final class Shock implements Scenario {
    // From these sizes on, a figure was more likely meant in per cent.
    private static final double HIGH_CHANCE = 0.25;
    private static final double HIGH_ADDITION = 0.05;
    private static final double HIGH_FACTOR = 10;
    private static final double HIGH_FACTOR_OF_A_CAUSE = 50;

    public record Options(
            @Option("The causes that are shocked; all if left out.") @Nullable
            List<String> causes,

            @Option("The ages that are shocked, such as 20-64 or 65+; all if left out.") @Nullable
            Span ages,

            @Option(
                    value = "What mortality is multiplied by: 0.34 removes 66% and 0 eliminates the causes.",
                    min = 0,
                    max = 1e6)
            @Nullable
            Double factor,

            @Option(
                    value =
                            "What is added, in place of a factor; several causes share it in proportion to their rates.",
                    min = -10,
                    max = 10)
            @Nullable
            Double add,

            @Option("The first year of the shock; the first projected year if left out.") @Nullable
            Integer from,

            @Option(
                    value = "The year in which it reaches full size, rising in equal steps; at once if left out.",
                    max = Span.UNBOUNDED)
            @Nullable
            Integer reached,

            @Option("The last year of the shock; it stays if left out.") @Nullable
            Integer until,

            @Option(
                    value =
                            "The yearly probability that it starts, on random paths; reached and until move with the start."
                                    + " The central path takes the expected size in each year.",
                    min = 0,
                    max = 1)
            @Nullable
            Double chance,

            @Option("A name for steps that start by chance in the same year; they need the same chance and from.")
            @Nullable
            String event,

            @Option(
                    value =
                            "What moves: net rates, with the dependence structure passing deaths to other causes; crude"
                                    + " rates, which change by just what is given; the odds of death against survival; or the yearly probability of death.",
                    orElse = "net")
            ShockScale scale) {
        public Options {
            if ((factor == null) == (add == null)) {
                throw new InputException(
                        "a shock needs either factor or add; found " + (factor == null ? "neither" : "both"));
            }
            if (event != null && event.isBlank()) {
                throw new InputException("event is empty; give a name, such as flu");
            }
            if (event != null && chance == null) {
                throw new InputException("the event '" + event + "' has no chance in this step; give each of its steps"
                        + " the same chance, or leave out event");
            }
        }
    }

    private final Options options;
    private final double factor;
    private final double add;

    public Shock(Options options) {
        this.options = options;
        this.factor = Objects.requireNonNullElse(options.factor(), 1.0);
        this.add = Objects.requireNonNullElse(options.add(), 0.0);
    }

    @Override
    public void check(Scope scope) {
        Problems problems = new Problems();
        problems.check(() -> NamedCauses.positions(scope.grid(), options.causes()));
        problems.check(() -> bands(scope.grid().ages()));
        problems.check(() -> onset(scope).check(scope.grid().years()));
        Integer from = options.from();
        if (options.chance() != null && from != null && from < scope.firstProjectedYear()) {
            problems.add("a shock by chance cannot start in the data's own years; give from: "
                    + scope.firstProjectedYear() + " or later");
        }
        problems.throwIfAny();
    }

    @Override
    public List<String> warnings(Surface crude, Scope scope) {
        List<String> warnings = new ArrayList<>();
        if (options.chance() != null) {
            warnings.add("the shock starts by chance: the central path has its expected size in each year, and only"
                    + " random paths show it happening or not");
        }
        Onset onset = onset(scope);
        Double chance = options.chance();
        if (chance != null && chance >= HIGH_CHANCE) {
            warnings.add(PerCent.doubt("chance", chance, " a year"));
        }
        if (Math.abs(add) >= HIGH_ADDITION) {
            warnings.add(PerCent.doubt("add", add, " of the lives a year"));
        }
        if (factor >= (options.causes() == null ? HIGH_FACTOR : HIGH_FACTOR_OF_A_CAUSE)) {
            warnings.add(PerCent.doubt("factor", factor, " of the rates"));
        }
        if (onset.until() < onset.reached()) {
            warnings.add(
                    "the shock ends in " + onset.until() + ", before it would reach full size in " + onset.reached());
        }
        return warnings;
    }

    /**
     * A net factor on some causes is a statement about those diseases, and the dependence is there to offset it in part.
     * So a reduction of some causes, or a lasting factor on them, is judged only by its direction. All else is read
     * as a statement about deaths, and must come out near what was typed.
     */
    @Override
    public List<Check> checks(Surface before, Surface after, Scope scope, DependenceStructure dependence) {
        Grid grid = before.grid();
        int[] causes = NamedCauses.positions(grid, options.causes());
        boolean ofSomeCauses = causes.length < grid.causeCount();
        boolean rises = factor > 1 || add > 0;
        if (options.scale() != ShockScale.NET || dependence.toNet(before) == before) {
            return List.of();
        }
        Onset onset = onset(scope);
        double[] weights = onset.weights(grid.years(), 0);
        // The central path has only the expected size of a shock by chance, so it is judged as it strikes.
        CrudeEffect effect =
                new CrudeEffect(before, options.chance() == null ? after : shock(before, dependence, weights));
        boolean ofADisease = ofSomeCauses && add == 0 && options.until() == null;
        List<Check> checks = new ArrayList<>();
        if (!ofADisease && (rises || !ofSomeCauses)) {
            Span bands = bands(grid.ages());
            CellRates rates = new CellRates(before, causes);
            effect.size((age, year) -> bands.contains(age)
                            ? weights[year] * ((factor - 1) * rates.chosen(grid.index(0, age, year)) + add)
                            : 0)
                    .ifPresent(checks::add);
        }
        checks.add(rises ? effect.direction(ofADisease) : effect.lifeLost());
        return checks;
    }

    @Override
    public boolean happensByChance() {
        Double chance = options.chance();
        return chance != null && chance > 0 && chance < 1;
    }

    @Override
    public Optional<Event> event(Scope scope) {
        return Optional.ofNullable(options.event())
                .map(name -> new Event(
                        name,
                        Objects.requireNonNull(options.chance()),
                        onset(scope).from()));
    }

    @Override
    public Surface apply(Surface crude, Scope scope, DependenceStructure dependence) {
        Span years = crude.grid().years();
        Double chance = options.chance();
        Onset onset = onset(scope);
        return shock(
                crude, dependence, chance == null ? onset.weights(years, 0) : onset.expectedWeights(years, chance));
    }

    @Override
    public Surface apply(Surface crude, Scope scope, DependenceStructure dependence, Randomness random) {
        Double chance = options.chance();
        if (chance == null) {
            return apply(crude, scope, dependence);
        }
        return shock(crude, dependence, onset(scope).drawnWeights(crude.grid().years(), chance, random.generator()));
    }

    private Surface shock(Surface crude, DependenceStructure dependence, double[] weights) {
        int firstYear = 0;
        while (firstYear < weights.length && weights[firstYear] == 0) {
            firstYear++;
        }
        if (firstYear == weights.length || (factor == 1 && add == 0)) {
            return crude;
        }
        Grid grid = crude.grid();
        Span bands = bands(grid.ages());
        boolean net = options.scale() == ShockScale.NET;
        Surface start = net ? dependence.toNet(crude) : crude;
        CellRates rates = new CellRates(start, NamedCauses.positions(grid, options.causes()));
        for (int year = firstYear; year < weights.length; year++) {
            double weight = weights[year];
            for (int age = bands.first(); weight > 0 && age <= bands.last(); age++) {
                options.scale().shock(rates, grid.index(0, age, year), 1 - weight + weight * factor, weight * add);
            }
        }
        Surface shocked = rates.toSurface();
        Surface result = net ? dependence.toCrude(shocked) : shocked;
        // Rates that were never converted, as under independence, have no rounding to undo.
        return start == crude && result == shocked ? result : restoreUpstream(result, crude, firstYear, bands.first());
    }

    /** No shock reaches earlier years or younger ages, so they are spared the rounding of the way to net and back. */
    private static Surface restoreUpstream(Surface shocked, Surface crude, int firstYear, int firstAge) {
        Grid grid = crude.grid();
        int ages = grid.ageCount();
        double[] values = shocked.toArray();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int year = 0; year < grid.yearCount(); year++) {
                int start = grid.index(cause, 0, year);
                int end = start + (year < firstYear ? ages : firstAge);
                for (int index = start; index < end; index++) {
                    values[index] = crude.get(index);
                }
            }
        }
        return Surface.wrap(grid, values);
    }

    private Onset onset(Scope scope) {
        int from = Objects.requireNonNullElse(options.from(), scope.firstProjectedYear());
        return new Onset(
                from,
                Objects.requireNonNullElse(options.reached(), from),
                Objects.requireNonNullElse(options.until(), Onset.NEVER));
    }

    /** The positions of the shocked bands. A band has one rate, so it cannot be shocked in part. */
    private Span bands(Ages ages) {
        Span wanted = options.ages();
        if (wanted == null) {
            return new Span(0, ages.size() - 1);
        }
        int first = ages.indexOf(Math.max(wanted.first(), ages.first()));
        int last = wanted.last() > ages.last() ? ages.size() - 1 : ages.indexOf(wanted.last());
        if (first < 0 || last < 0) {
            throw new InputException(
                    "ages is " + wanted + ", but the rates cover " + ages + "; choose among those ages");
        }
        AgeBand youngest = ages.get(first);
        AgeBand oldest = ages.get(last);
        Span whole = new Span(youngest.first(), oldest.open() ? Span.UNBOUNDED : oldest.last());
        if (wanted.first() > whole.first() || wanted.last() < whole.last()) {
            throw new InputException("ages is " + wanted + ", which cuts through the band "
                    + (wanted.first() > whole.first() ? youngest : oldest) + "; take whole bands, such as " + whole);
        }
        return new Span(first, last);
    }
}
