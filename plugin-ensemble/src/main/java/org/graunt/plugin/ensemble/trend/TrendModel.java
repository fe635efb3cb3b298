package org.graunt.plugin.ensemble.trend;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.graunt.api.pool.Members;
import org.graunt.numerics.shocks.TransientCauses;
import org.graunt.plugin.ensemble.age.AgeGroups;
import org.graunt.plugin.ensemble.filter.TrendDynamics;
import org.graunt.plugin.ensemble.filter.TrendPrior;
import org.graunt.plugin.ensemble.filter.Volatility;
import org.graunt.plugin.ensemble.filter.VolatilityCandidates;
import org.jspecify.annotations.Nullable;

/**
 * Damped local trends, smooth over age, with cohort effects: see {@link TrendDynamics}. The model {@code local-trend} is one
 * of them with stated volatilities; {@code auto} averages a grid of them, calibrates the intervals, ties the causes to
 * their total, and lets shocks and passing causes fade.
 */
public final class TrendModel implements Model {
    /** Fewer years would leave the trend to the prior alone. */
    private static final int FEWEST_YEARS = 3;

    private final TrendPrior ofCause;
    private final @Nullable TrendPrior ofTotal;
    private final Shocks shocks;

    private TrendModel(TrendPrior ofCause, @Nullable TrendPrior ofTotal, Shocks shocks) {
        this.ofCause = ofCause;
        this.ofTotal = ofTotal;
        this.shocks = shocks;
    }

    public static TrendModel auto() {
        TrendPrior prior =
                TrendPrior.ofCause(TrendPrior.DAMPING, TrendPrior.COHORT_DEVIATION, VolatilityCandidates.grid());
        return new TrendModel(prior, prior.ofTotal(), Shocks.FADED);
    }

    public static TrendModel single(Options options) {
        Volatility volatility =
                new Volatility(options.levelVolatility(), options.trendVolatility(), options.noiseVolatility());
        return new TrendModel(
                TrendPrior.ofCause(
                        options.damping(), options.cohortVolatility(), VolatilityCandidates.only(volatility)),
                null,
                options.excludeShocks() ? Shocks.LEFT_OUT : Shocks.KEPT);
    }

    @Override
    public void check(Experience experience) {
        check(experience, upheavals(experience));
    }

    private static void check(Experience experience, Upheavals upheavals) {
        Members members = Members.of(experience);
        Map<String, Double> passing = new HashMap<>();
        for (String cause : upheavals.passing()) {
            IntStream.range(0, members.size())
                    .forEach(member -> passing.put(members.name(member, cause), TrendFit.HALF_LIFE));
        }
        checkLasting(TransientCauses.of(experience, passing).lasting());
    }

    private static void checkLasting(Experience experience) {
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
        Upheavals upheavals = upheavals(experience);
        check(experience, upheavals);
        return fit(experience, upheavals, null);
    }

    private Upheavals upheavals(Experience experience) {
        List<Experience> members = experience.split();
        return switch (shocks) {
            case KEPT -> Upheavals.NONE;
            case LEFT_OUT -> Upheavals.leapsIn(members);
            case FADED ->
                Upheavals.in(
                        members,
                        experience.raisedYears().stream()
                                .map(year -> year - experience.grid().years().first())
                                .toList());
        };
    }

    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        return fit(experience, ((TrendFit) start).upheavals(), null);
    }

    /** Filters the new year alone, unless it changes which years and causes are out of the ordinary. */
    @Override
    public Fit update(Experience experience, Fit start, Randomness random) {
        Upheavals upheavals = upheavals(experience);
        TrendFit earlier = (TrendFit) start;
        if (upheavals.actsAs(earlier.upheavals())) {
            return fit(experience, upheavals, earlier);
        }
        check(experience, upheavals);
        return fit(experience, upheavals, null);
    }

    private TrendFit fit(Experience experience, Upheavals upheavals, @Nullable TrendFit start) {
        List<Integer> leftOut = shocks == Shocks.LEFT_OUT ? upheavals.briefYears() : List.of();
        Experience data = experience.without((cause, age, year) -> leftOut.contains(year));
        if (!leftOut.isEmpty()) {
            try {
                checkLasting(data);
            } catch (InputException e) {
                throw e.at("without the shock years");
            }
        }
        return new TrendFit(data, shocks, upheavals, ofCause, ofTotal, start);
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
        return switch (shocks) {
            case KEPT -> Set.of(Trait.POOLS);
            case LEFT_OUT -> Set.of(Trait.POOLS, Trait.ALLOWS_FOR_SHOCKS);
            case FADED -> Set.of(Trait.POOLS, Trait.ALLOWS_FOR_SHOCKS, Trait.ALLOWS_FOR_NEW_CAUSES, Trait.TIES_CAUSES);
        };
    }

    /** What becomes of the years of a shock. */
    enum Shocks {
        /** They are years like any other. */
        KEPT,
        /** They get no weight. */
        LEFT_OUT,
        /** Their excess is fitted apart from the trend, and fades. */
        FADED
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
                    orElse = "" + TrendPrior.COHORT_DEVIATION,
                    min = 0,
                    max = 1)
            double cohortVolatility,

            @Option(
                    value = "The share of the passing trend that is left after a year.",
                    orElse = "" + TrendPrior.DAMPING,
                    min = 0,
                    max = 0.99)
            double damping,

            @Option(
                    value =
                            "Give no weight to years in which all-cause mortality leaps far above its trend, as in a pandemic.",
                    orElse = "true")
            boolean excludeShocks) {}
}
