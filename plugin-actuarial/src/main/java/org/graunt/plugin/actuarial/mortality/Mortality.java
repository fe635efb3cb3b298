package org.graunt.plugin.actuarial.mortality;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.graunt.api.Valuator.Need;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Either;
import org.graunt.api.option.Option;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.LifeLine;
import org.graunt.plugin.actuarial.standard.SelectBy;
import org.graunt.plugin.actuarial.standard.StandardTable;
import org.jspecify.annotations.Nullable;

/** The mortality that a valuation assumes for its lives. It is safe to share between threads. */
public final class Mortality {
    public static final String OPTION = "The table that the lives follow and its improvement; the population's own"
            + " rates if left out. Scenarios and random paths move it.";

    private static final String KEY = "mortality";
    private static final String USUAL = "";
    private static final TableOptions OWN_RATES = new TableOptions(null, null, null, null, null, null, null);

    /** The manifest's {@code mortality}. */
    public record Options(
            @Option(TableOptions.TABLE + " If left out, the population's central rates.") @Nullable
            Either<
                            Either<InputTable, Path>,
                            Map<String, Either<Either<InputTable, Path>, Map<String, Either<InputTable, Path>>>>>
                    table,

            @Option(value = TableOptions.BASE_YEAR, min = TableOptions.FIRST_YEAR, max = TableOptions.LAST_YEAR)
            @Nullable
            Integer baseYear,

            @Option(TableOptions.IMPROVEMENT + " If left out, model.") @Nullable
            Either<
                            Double,
                            Either<
                                    Improvement,
                                    Either<
                                            Either<InputTable, Path>,
                                            Map<String, Either<Double, Either<InputTable, Path>>>>>>
                    improvement,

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

            @Option(
                    value = "The whole years since selection, on a select table; ultimate rates if left out.",
                    min = 0,
                    max = Life.OLDEST)
            @Nullable
            Integer duration,

            @Option(TableOptions.SELECT_BY) @Nullable SelectBy selectBy,
            @Option(TableOptions.WHERE) @Nullable Map<String, String> where,

            @Option(
                    "Further tables by name, for model points and spouses to choose. Each key left out is the one above.")
            @Nullable
            Map<String, TableOptions> tables,

            @Option("The book's own deaths, to which the rates are adjusted.")
            ExperienceAdjustment.@Nullable Options experience) {}

    /**
     * What sets one life apart.
     *
     * @param table the name of its table; null for the usual one
     * @param rating what its probabilities of death are multiplied by
     * @param duration the whole years since its selection; null for the options' own, or else for ultimate rates
     */
    public record Risk(
            @Nullable String table, double rating, @Nullable Integer duration) {
        public static final Risk STANDARD = new Risk(null, 1, null);
    }

    private final Map<String, Assumption> assumptions;
    private final int duration;
    private final @Nullable ExperienceAdjustment experience;

    private Mortality(Map<String, Assumption> assumptions, int duration, @Nullable ExperienceAdjustment experience) {
        this.assumptions = assumptions;
        this.duration = duration;
        this.experience = experience;
    }

    /** Reads the files and checks the keys. Null stands for the population's own rates. */
    public static Mortality of(@Nullable Options options) {
        return options == null
                ? new Mortality(
                        Map.of(USUAL, new Assumption(OWN_RATES, Improvement.MODEL)), StandardTable.ULTIMATE, null)
                : Assumption.placed(KEY, () -> read(options));
    }

    private static Mortality read(Options options) {
        TableOptions usual = new TableOptions(
                options.table(),
                options.baseYear(),
                options.improvement(),
                options.multiplier(),
                options.ageShift(),
                options.selectBy(),
                options.where());
        Map<String, Assumption> assumptions = new LinkedHashMap<>();
        assumptions.put(USUAL, new Assumption(usual, Improvement.MODEL));
        Problems problems = new Problems();
        Objects.requireNonNullElse(options.tables(), Map.<String, TableOptions>of())
                .forEach((name, own) -> problems.check(() -> assumptions.put(
                        name,
                        Assumption.placed(
                                "tables." + name, () -> new Assumption(own.orElse(usual), Improvement.MODEL)))));
        problems.throwIfAny();
        if (options.duration() != null && assumptions.values().stream().noneMatch(Assumption::hasSelectRates)) {
            throw new InputException("duration is given, but no table has select rates; leave it out");
        }
        Mortality plain = new Mortality(
                assumptions, Objects.requireNonNullElse(options.duration(), StandardTable.ULTIMATE), null);
        ExperienceAdjustment.Options own = options.experience();
        return own == null
                ? plain
                : new Mortality(
                        assumptions,
                        plain.duration,
                        Assumption.placed("experience", () -> new ExperienceAdjustment(own, plain)));
    }

    /**
     * The rates that a life reads in a term of years, or else for life and in {@code atLeast} years. It also refuses
     * whatever the tables and scales cannot serve.
     */
    public Need need(Life life, Risk risk, Scope scope, @Nullable Integer term, int atLeast) {
        return Assumption.placed(KEY, () -> {
            Need own = ownNeed(life, risk, scope, term, atLeast);
            return experience == null ? own : experience.widen(own, scope);
        });
    }

    Need ownNeed(Life life, Risk risk, Scope scope, @Nullable Integer term, int atLeast) {
        AssumedRates rates = rates(risk, scope);
        return rates.hasTable()
                ? new TableLines(rates, life, duration(risk), scope.grid(), term, atLeast).need()
                : new OwnLines(rates, life, scope.grid(), term, atLeast).need();
    }

    /** The life line over a term, or else for life with {@code atLeast} years before its lasting cell. */
    public LifeLine lifeLine(Life life, Risk risk, Scope scope, Surface baseline, @Nullable Integer term, int atLeast) {
        AssumedRates rates = rates(risk, scope);
        Loading loading = new Loading(rates.multiplier(), 1, 1, risk.rating());
        if (experience != null) {
            loading = experience.adjust(loading, name(risk), scope, baseline);
        }
        return rates.hasTable()
                ? new TableLines(rates, life, duration(risk), scope.grid(), term, atLeast).lifeLine(baseline, loading)
                : new OwnLines(rates, life, scope.grid(), term, atLeast).lifeLine(baseline, loading);
    }

    /** The youngest age that both the population's rates and the usual table have. */
    public int youngest(Scope scope) {
        AssumedRates rates = Assumption.placed(KEY, () -> rates(Risk.STANDARD, scope));
        int first = scope.grid().ages().first();
        return Math.max(first, rates.hasTable() ? rates.firstAge() : first - rates.ageShift());
    }

    /** What the user must know of figures on these life lines. */
    public List<String> warnings(List<LifeLine> lifeLines, Scope scope, Surface baseline) {
        Set<String> warnings = new LinkedHashSet<>(LifeLine.warnings(lifeLines, baseline));
        for (Assumption assumption : assumptions.values()) {
            assumption
                    .usedBy(scope.population())
                    .ifPresent(rates -> warnings.addAll(BaseYear.warnings(rates, baseline)));
        }
        if (experience != null) {
            warnings.addAll(experience.warnings(scope));
        }
        return List.copyOf(warnings);
    }

    private int duration(Risk risk) {
        return Objects.requireNonNullElse(risk.duration(), duration);
    }

    /** The key of a life's table, whatever the letter case in which the life names it. */
    String name(Risk risk) {
        String name = Objects.requireNonNullElse(risk.table(), USUAL);
        if (assumptions.containsKey(name)) {
            return name;
        }
        return assumptions.keySet().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(Names.unknown(
                                "table",
                                name,
                                assumptions.keySet().stream().skip(1).toList())
                        + "; name it under mortality.tables"));
    }

    private AssumedRates rates(Risk risk, Scope scope) {
        return Objects.requireNonNull(assumptions.get(name(risk))).of(scope.population());
    }
}
