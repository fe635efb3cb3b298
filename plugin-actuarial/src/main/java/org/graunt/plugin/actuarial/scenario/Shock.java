package org.graunt.plugin.actuarial.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Randomness;
import org.graunt.api.Scenario;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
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

            @Option("Factors that differ by cause, age and year, in place of one factor: a table with the column factor"
                    + " and any of cause, age, year and population keys such as sex.")
            @Nullable
            InputTable table,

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
            long sizes = Stream.of(factor, add, table).filter(Objects::nonNull).count();
            if (sizes != 1) {
                throw new InputException(
                        "a shock needs one of factor, add and table; found " + (sizes == 0 ? "none" : "several"));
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
    private final @Nullable FactorTable table;
    private final Map<Scope, TabledFactors> tabled = new ConcurrentHashMap<>();

    public Shock(Options options) {
        this.options = options;
        this.factor = Objects.requireNonNullElse(options.factor(), 1.0);
        this.add = Objects.requireNonNullElse(options.add(), 0.0);
        this.table = options.table() == null ? null : new FactorTable(options.table());
        if (table != null && table.hasCauses() && options.causes() != null) {
            throw new InputException("causes is given, and " + table.source() + " has a column of causes; keep one");
        }
        if (table != null && table.hasAges() && options.ages() != null) {
            throw new InputException("ages is given, and " + table.source() + " has a column of ages; keep one");
        }
    }

    @Override
    public void check(Scope scope) {
        Problems problems = new Problems();
        problems.check(() -> NamedCauses.positions(scope.grid(), options.causes()));
        problems.check(() -> bands(scope.grid().ages()));
        problems.check(() -> onset(scope).check(scope.grid().years()));
        if (table != null) {
            problems.check(() -> tabled(table, scope));
        }
        Integer from = options.from();
        if (options.chance() != null && from != null && from < scope.firstProjectedYear()) {
            problems.add("a shock by chance cannot start in the data's own years; give from: "
                    + scope.firstProjectedYear() + " or later");
        }
        problems.throwIfAny();
    }

    @Override
    public List<String> checkPopulations(List<Population> populations) {
        return table == null ? List.of() : table.account(populations);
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
        ShockSize size = size(scope);
        Span years = scope.grid().years();
        double highest = size.inForce(onset.weights(years, 0)).max().orElse(1);
        // A table's factors are those of a risk factor, which hardly multiplies even one cause by ten.
        if (highest >= (options.causes() == null || table != null ? HIGH_FACTOR : HIGH_FACTOR_OF_A_CAUSE)) {
            warnings.add(PerCent.doubt(
                    table == null ? "factor" : "the highest factor of " + table.source(), highest, " of the rates"));
        }
        if (table != null) {
            warnings.addAll(tabled(table, scope).notes());
            int before = onset.from() - 1 - years.first();
            if (table.hasYears() && options.from() == null && before >= 0 && size.actsIn(before)) {
                warnings.add(table.source() + ": its factors before " + onset.from() + " are not used, and the later"
                        + " ones act in full on a projection that starts from the data; divide them by those of "
                        + (onset.from() - 1) + ", or set from");
            }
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
     * as a statement about deaths, and must come out near what was typed. Of a table with both rises and falls, the direction of each is judged apart.
     */
    @Override
    public List<Check> checks(Surface before, Surface after, Scope scope, DependenceStructure dependence) {
        Grid grid = before.grid();
        if (options.scale() != ShockScale.NET || dependence.toNet(before) == before) {
            return List.of();
        }
        ShockSize size = size(scope);
        double[] weights = onset(scope).weights(grid.years(), 0);
        boolean ofSomeCauses = !size.isOfAllCauses(grid);
        boolean rises = add > 0 || size.inForce(weights).anyMatch(each -> each > 1);
        boolean falls = size.inForce(weights).anyMatch(each -> each < 1);
        Function<ShockSize, CrudeEffect> effectOf =
                part -> new CrudeEffect(before, shock(before, dependence, part, weights));
        // The central path has only the expected size of a shock by chance, so it is judged as it strikes.
        CrudeEffect effect = options.chance() == null ? new CrudeEffect(before, after) : effectOf.apply(size);
        boolean ofADisease = ofSomeCauses && add == 0 && options.until() == null && size.actsIn(grid.yearCount() - 1);
        List<Check> checks = new ArrayList<>();
        if (!ofADisease && (rises || !ofSomeCauses)) {
            effect.size((age, year) -> weights[year] * size.typed(before, age, year))
                    .ifPresent(checks::add);
        }
        if (rises && falls) {
            checks.add(effectOf.apply(size.map(each -> Math.max(each, 1))).direction(ofADisease));
            checks.add(effectOf.apply(size.map(each -> Math.min(each, 1))).lifeLost());
        } else {
            checks.add(rises ? effect.direction(ofADisease) : effect.lifeLost());
        }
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
                crude,
                dependence,
                size(scope),
                chance == null ? onset.weights(years, 0) : onset.expectedWeights(years, chance));
    }

    @Override
    public Surface apply(Surface crude, Scope scope, DependenceStructure dependence, Randomness random) {
        return apply(crude, scope, dependence, random, crude.grid().years().last());
    }

    @Override
    public Surface apply(
            Surface crude, Scope scope, DependenceStructure dependence, Randomness random, int lastRandomYear) {
        Double chance = options.chance();
        if (chance == null) {
            return apply(crude, scope, dependence);
        }
        return shock(
                crude,
                dependence,
                size(scope),
                onset(scope).drawnWeights(crude.grid().years(), chance, random.generator(), lastRandomYear));
    }

    private Surface shock(Surface crude, DependenceStructure dependence, ShockSize size, double[] weights) {
        int firstYear = 0;
        while (firstYear < weights.length && (weights[firstYear] == 0 || (add == 0 && !size.actsIn(firstYear)))) {
            firstYear++;
        }
        if (firstYear == weights.length) {
            return crude;
        }
        if (options.scale() != ShockScale.NET) {
            return moved(crude, size.causes(), size, weights, firstYear);
        }
        List<String> names = Arrays.stream(size.causes())
                .mapToObj(crude.grid().causes()::get)
                .toList();
        DependenceStructure.NetPart part = dependence.netOf(crude, names).orElse(null);
        if (part != null) {
            return part.toCrude(
                    moved(part.rates(), IntStream.range(0, names.size()).toArray(), size, weights, firstYear));
        }
        Surface start = dependence.toNet(crude);
        Surface shocked = moved(start, size.causes(), size, weights, firstYear);
        Surface result = dependence.toCrude(shocked);
        // Rates that were never converted, as under independence, have no rounding to undo.
        return start == crude && result == shocked
                ? result
                : restoreUpstream(result, crude, firstYear, size.bands().first());
    }

    /** The shocked causes are at the positions {@code causes} of these rates. */
    private Surface moved(Surface start, int[] causes, ShockSize size, double[] weights, int firstYear) {
        CellRates rates = new CellRates(start, causes);
        double[] factors = new double[causes.length];
        for (int year = firstYear; year < weights.length; year++) {
            if (weights[year] > 0) {
                moveYear(rates, start.grid().index(0, 0, year), size, year, weights[year], factors);
            }
        }
        return rates.toSurface();
    }

    private void moveYear(CellRates rates, int firstCell, ShockSize size, int year, double weight, double[] factors) {
        if (table == null && add == 0 && (options.scale() == ShockScale.NET || options.scale() == ShockScale.CRUDE)) {
            size.weigh(size.bands().first(), year, weight, factors);
            rates.multiplyChosen(firstCell + size.bands().first(), size.bands().size(), factors[0]);
            return;
        }
        for (int age = size.bands().first(), last = size.bands().last(); age <= last; age++) {
            size.weigh(age, year, weight, factors);
            options.scale().shock(rates, firstCell + age, rates.tilt(firstCell + age, factors), weight * add);
        }
    }

    /** No shock reaches earlier years or younger ages, so they are spared the rounding of the way to net and back. */
    private static Surface restoreUpstream(Surface shocked, Surface crude, int firstYear, int firstAge) {
        Grid grid = crude.grid();
        double[] values = shocked.toArray();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            crude.copy(grid.index(cause, 0, 0), values, grid.index(cause, 0, 0), firstYear * grid.ageCount());
            for (int year = firstYear; firstAge > 0 && year < grid.yearCount(); year++) {
                int start = grid.index(cause, 0, year);
                crude.copy(start, values, start, firstAge);
            }
        }
        return Surface.wrap(grid, values);
    }

    private ShockSize size(Scope scope) {
        int[] causes = NamedCauses.positions(scope.grid(), options.causes());
        Span bands = bands(scope.grid().ages());
        return table == null
                ? new ShockSize(causes, bands, (cause, band, year) -> factor, add)
                : tabled(table, scope).size(causes, bands);
    }

    private TabledFactors tabled(FactorTable rows, Scope scope) {
        return tabled.computeIfAbsent(scope, any -> new TabledFactors(rows, scope));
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
