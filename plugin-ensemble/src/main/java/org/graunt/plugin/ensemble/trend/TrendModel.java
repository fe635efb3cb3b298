package org.graunt.plugin.ensemble.trend;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.graunt.numerics.checks.Leaps;
import org.graunt.plugin.ensemble.age.AgeGroups;
import org.graunt.plugin.ensemble.age.StandardisedDeaths;
import org.graunt.plugin.ensemble.filter.CauseTrend;
import org.graunt.plugin.ensemble.filter.TrendDynamics;
import org.graunt.plugin.ensemble.filter.Volatility;
import org.graunt.plugin.ensemble.filter.VolatilityCandidates;

/**
 * Damped local trends, smooth over age, with cohort effects: see {@link TrendDynamics}. The model {@code local-trend} is one
 * of them with stated volatilities; {@code auto} averages a grid of them and calibrates the intervals.
 */
public final class TrendModel implements Model {
    /** Fewer years would leave the trend to the prior alone. */
    private static final int FEWEST_YEARS = 3;

    private final VolatilityCandidates candidates;
    private final double damping;
    private final double cohortDeviation;
    private final boolean excludeShocks;

    private TrendModel(VolatilityCandidates candidates, double damping, double cohortDeviation, boolean excludeShocks) {
        this.candidates = candidates;
        this.damping = damping;
        this.cohortDeviation = cohortDeviation;
        this.excludeShocks = excludeShocks;
    }

    public static TrendModel auto() {
        return new TrendModel(VolatilityCandidates.grid(), TrendDynamics.DAMPING, TrendDynamics.COHORT_DEVIATION, true);
    }

    public static TrendModel single(Options options) {
        Volatility volatility =
                new Volatility(options.levelVolatility(), options.trendVolatility(), options.noiseVolatility());
        return new TrendModel(
                VolatilityCandidates.only(volatility),
                options.damping(),
                options.cohortVolatility(),
                options.excludeShocks());
    }

    @Override
    public void check(Experience experience) {
        Grid grid = experience.grid();
        Problems problems = new Problems();
        for (int c = 0; c < grid.causeCount(); c++) {
            int cause = c;
            String name = grid.causes().get(cause);
            long years = IntStream.range(0, grid.yearCount())
                    .filter(year -> experience.isObserved(cause, year))
                    .count();
            if (years < FEWEST_YEARS) {
                problems.add("a local trend needs " + FEWEST_YEARS + " years with data, but " + name + " has " + years
                        + "; widen data.years, or hold the rates level with the model 'observed'");
            }
        }
        problems.throwIfAny();
        AgeGroups groups = new AgeGroups(grid.ages());
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int group = 0; group < groups.size(); group++) {
                if (!hasData(experience, cause, groups.agesOfGroup(group))) {
                    problems.add(grid.causes().get(cause) + " has no data at age " + groups.label(group)
                            + " in any year; narrow data.ages, or sum ages with data.bands");
                }
            }
        }
        problems.throwIfAny();
    }

    private static boolean hasData(Experience data, int cause, Span ages) {
        return IntStream.rangeClosed(ages.first(), ages.last())
                .map(data.grid().ages()::indexOf)
                .anyMatch(band -> IntStream.range(0, data.grid().yearCount())
                        .anyMatch(year -> data.isObserved(cause, band, year)));
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        check(experience);
        AgeGroups groups = new AgeGroups(experience.grid().ages());
        return fitWithout(experience, excludeShocks ? leaps(standardise(experience, groups)) : List.of());
    }

    private static List<Leaps.Leap> leaps(List<StandardisedDeaths> causes) {
        return Leaps.find(byYear(causes, StandardisedDeaths::deaths), byYear(causes, StandardisedDeaths::expected));
    }

    /** In each year, the causes' age groups one after the other. */
    private static double[][] byYear(List<StandardisedDeaths> causes, Function<StandardisedDeaths, double[][]> counts) {
        return IntStream.range(0, causes.get(0).deaths().length)
                .mapToObj(year -> causes.stream()
                        .flatMapToDouble(cause -> Arrays.stream(counts.apply(cause)[year]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The same years are shocks, whatever deaths were redrawn. */
    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        return fitWithout(experience, ((TrendFit) start).leaps());
    }

    private TrendFit fitWithout(Experience experience, List<Leaps.Leap> leaps) {
        List<Integer> shockYears = TrendFit.shockYears(leaps);
        Experience data = experience.without((cause, age, year) -> shockYears.contains(year));
        if (!shockYears.isEmpty()) {
            try {
                check(data);
            } catch (InputException e) {
                throw e.at("without the shock years");
            }
        }
        AgeGroups groups = new AgeGroups(data.grid().ages());
        TrendDynamics dynamics = new TrendDynamics(groups, data.grid().yearCount(), damping, cohortDeviation);
        List<CauseTrend> causes = standardise(data, groups).parallelStream()
                .map(cause -> new CauseTrend(cause, dynamics, candidates))
                .toList();
        return new TrendFit(data, excludeShocks, leaps, dynamics, candidates, causes);
    }

    private static List<StandardisedDeaths> standardise(Experience data, AgeGroups groups) {
        return IntStream.range(0, data.grid().causeCount())
                .mapToObj(cause -> StandardisedDeaths.of(data, cause, groups))
                .toList();
    }

    @Override
    public Class<? extends Fit> fitType() {
        return TrendFit.class;
    }

    @Override
    public String defaultProjector() {
        return TrendProjector.ID;
    }

    @Override
    public Set<Trait> traits() {
        return excludeShocks ? Set.of(Trait.ALLOWS_FOR_SHOCKS) : Set.of();
    }

    /** The options of {@code local-trend}. */
    public record Options(
            @Option(
                    value = "The standard deviation of the lasting yearly step in log rates. The larger, the closer the"
                            + " forecast starts to the last year's rates.",
                    orElse = "0.008",
                    min = 0.0001,
                    max = 1)
            double levelVolatility,

            @Option(
                    value = "The standard deviation of the passing trend in log rates, a year. The larger, the more the"
                            + " forecast follows the last few years.",
                    orElse = "0.01",
                    min = 0,
                    max = 1)
            double trendVolatility,

            @Option(
                    value = "The standard deviation of a year's deviation that does not last, such as a bad winter.",
                    orElse = "0.012",
                    min = 0,
                    max = 1)
            double noiseVolatility,

            @Option(
                    value = "The standard deviation of cohort effects on log rates; 0 for no smooth cohort effect.",
                    orElse = "" + TrendDynamics.COHORT_DEVIATION,
                    min = 0,
                    max = 1)
            double cohortVolatility,

            @Option(
                    value = "The share of the passing trend that is left after a year.",
                    orElse = "" + TrendDynamics.DAMPING,
                    min = 0,
                    max = 0.99)
            double damping,

            @Option(
                    value =
                            "Give no weight to years in which all-cause mortality leaps far above its trend, as in a pandemic.",
                    orElse = "true")
            boolean excludeShocks) {}
}
