package org.graunt.plugin.actuarial.mortality;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.api.result.Findings;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.life.PopulationLabels;
import org.graunt.plugin.actuarial.standard.Scale;
import org.graunt.plugin.actuarial.standard.SelectBy;
import org.graunt.plugin.actuarial.standard.StandardTable;
import org.graunt.plugin.actuarial.standard.StandardTable.Ending;
import org.jspecify.annotations.Nullable;

/** The ultimate rates of a standard table, carried through the years by its scale. Data only gives the shares of causes. */
public final class TableModel implements Model {
    /** Enough to follow a young adult for life, also from some years after the start. */
    private static final int HORIZON = 110;

    private static final String CAUSE = "all";

    public record Options(
            @Option(TableOptions.TABLE)
            Either<
                            Either<InputTable, Path>,
                            Map<String, Either<Either<InputTable, Path>, Map<String, Either<InputTable, Path>>>>>
                    table,

            @Option(value = TableOptions.BASE_YEAR, min = TableOptions.FIRST_YEAR, max = TableOptions.LAST_YEAR)
            @Nullable
            Integer baseYear,

            @Option(
                    "How the rates fall: by a yearly rate, or by a scale in a file; or rates or files by sex or by ranges of"
                            + " ages. If left out, none.")
            @Nullable
            Either<
                            Double,
                            Either<
                                    Improvement,
                                    Either<
                                            Either<InputTable, Path>,
                                            Map<String, Either<Double, Either<InputTable, Path>>>>>>
                    improvement,

            @Option(
                    value =
                            "Without data, the first projected year, in which valuations and scenarios start unless they say"
                                    + " otherwise; the year after the base year if left out.",
                    min = TableOptions.FIRST_YEAR,
                    max = TableOptions.LAST_YEAR)
            @Nullable
            Integer start,

            @Option(
                    value = TableOptions.MULTIPLIER,
                    orElse = "1",
                    min = TableOptions.LEAST_MULTIPLIER,
                    max = TableOptions.MOST_MULTIPLIER)
            double multiplier,

            @Option(
                    value = TableOptions.AGE_SHIFT,
                    orElse = "0",
                    min = -TableOptions.WIDEST_SHIFT,
                    max = TableOptions.WIDEST_SHIFT)
            int ageShift,

            @Option(TableOptions.SELECT_BY) @Nullable SelectBy selectBy,
            @Option(TableOptions.WHERE) @Nullable Map<String, String> where) {}

    private final Assumption assumption;
    private final @Nullable Integer start;

    public TableModel(Options options) {
        TableOptions table = new TableOptions(
                options.table(),
                options.baseYear(),
                options.improvement(),
                options.multiplier(),
                options.ageShift(),
                options.selectBy(),
                options.where());
        if (table.improvementWord().orElse(null) == Improvement.MODEL) {
            throw new InputException(
                    "improvement is 'model', but this model has none of its own; give a rate or a scale,"
                            + " or fit a model to data and give the table to a valuation, under mortality");
        }
        assumption = new Assumption(table, Improvement.NONE);
        start = options.start();
        if (start == null && assumption.baseYear() == null) {
            throw new InputException("needs a calendar year; give base-year, the year of the table's rates, or start,"
                    + " the year in which valuations start");
        }
    }

    /** All populations have the ages that each of their tables has, and end together. */
    @Override
    public List<Experience> withoutData() {
        List<Population> populations = assumption.labels().isEmpty()
                ? List.of(Population.ALL)
                : assumption.labels().stream()
                        .map(TableModel::population)
                        .distinct()
                        .toList();
        List<AssumedRates> rates = populations.stream().map(assumption::of).toList();
        Grid grid = new Grid(List.of(CAUSE), ages(rates), years());
        Surface none = Surface.wrap(grid, new double[grid.size()]);
        return populations.stream()
                .map(population -> Experience.of(population, none, none))
                .toList();
    }

    private static Population population(String label) {
        Map<String, String> keys = new LinkedHashMap<>();
        for (String part : label.split("/", -1)) {
            String sex = PopulationLabels.sex(part);
            keys.merge(
                    sex == null ? "population" : "sex", Objects.requireNonNullElse(sex, part), (a, b) -> a + "/" + b);
        }
        return new Population(keys);
    }

    private static Ages ages(List<AssumedRates> rates) {
        int first = rates.stream().mapToInt(AssumedRates::firstAge).max().orElseThrow();
        OptionalInt cut = rates.stream()
                .filter(each -> each.ending() == Ending.CUT)
                .mapToInt(each -> each.endAge() - 1)
                .min();
        int last =
                cut.orElse(rates.stream().mapToInt(AssumedRates::endAge).max().orElseThrow());
        return new Ages(IntStream.rangeClosed(first, last)
                .mapToObj(age -> age == last && cut.isEmpty() ? AgeBand.from(age) : AgeBand.of(age))
                .toList());
    }

    private Span years() {
        Integer base = assumption.baseYear();
        int last = start == null ? Objects.requireNonNull(base) : start - 1;
        return new Span(base == null ? last : Math.min(base, last), last);
    }

    @Override
    public void check(Experience experience) {
        rates(experience, experience.grid().years());
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        Grid grid = experience.grid();
        Findings.Builder findings = Findings.builder();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            findings.estimation(grid.causes().get(cause), 0, 0, true);
        }
        for (AssumedRates rates : byCause(experience)) {
            rates.warnings().forEach(findings::warning);
            for (int age = grid.ages().first(); age < Math.min(grid.ages().last(), rates.endAge()); age++) {
                Scale scale = rates.scale(age);
                if (scale != null && !scale.covers(age)) {
                    findings.warning(rates.nearestAgeWarning());
                }
                StandardTable table = rates.table(age);
                if (table.isGenerational()) {
                    findings.warning(table.name() + " covers " + table.years() + "; later years keep its last rates");
                }
            }
        }
        return new TableFit(experience, rates(experience, grid.years()), findings.build(), this);
    }

    /** The rates on the data's causes and ages in any years. A band has the mean force of its ages. */
    Surface rates(Experience experience, Span years) {
        List<AssumedRates> byCause = byCause(experience);
        byCause.forEach(rates -> rates.requireScales(years.first()));
        Grid grid = experience.grid().withYears(years);
        double[][] shares = CauseShares.of(experience);
        return Surface.of(
                grid,
                (cause, age, year) -> shares[cause][age]
                        * force(byCause.get(cause), grid.ages().get(age), years.first() + year));
    }

    /** An open band has the one force that gives the table's expectation of life. */
    private static double force(AssumedRates rates, AgeBand band, int year) {
        if (!band.open()) {
            double sum = 0;
            for (int age = band.first(); age <= band.last(); age++) {
                sum += force(rates, age, year);
            }
            return sum / band.width();
        }
        int end = Math.max(band.first(), rates.endAge());
        double expectancy = ConstantForce.lifetime(force(rates, end, year));
        for (int age = end - 1; age >= band.first(); age--) {
            double force = force(rates, age, year);
            expectancy = ConstantForce.yearsLived(force, 1) + Math.exp(-force) * expectancy;
        }
        return 1 / expectancy;
    }

    private static double force(AssumedRates rates, int age, int year) {
        double dying = rates.improved(rates.baseProbability(age, StandardTable.ULTIMATE, year), age, year);
        return Math.min(
                LifeLine.DEADLY_FORCE, new Loading(rates.multiplier(), 1, 1, 1).applyTo(ConstantForce.force(dying, 1)));
    }

    private List<AssumedRates> byCause(Experience experience) {
        return CauseShares.members(experience.grid()).stream()
                .map(member -> {
                    Map<String, String> keys =
                            new LinkedHashMap<>(experience.population().keys());
                    if (!member.isEmpty()) {
                        keys.put("member", member);
                    }
                    return assumption.of(new Population(keys));
                })
                .toList();
    }

    @Override
    public Class<? extends Fit> fitType() {
        return TableFit.class;
    }

    @Override
    public String defaultProjector() {
        return "table";
    }

    @Override
    public OptionalInt defaultHorizon() {
        return OptionalInt.of(HORIZON);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.POOLS, Trait.CRUDE_ONLY, Trait.NO_TREND, Trait.NEEDS_NO_EXPOSURE);
    }

    record TableFit(Experience experience, Surface fitted, Findings findings, TableModel model) implements Fit {}
}
