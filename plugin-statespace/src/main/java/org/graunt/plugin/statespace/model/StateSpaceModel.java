package org.graunt.plugin.statespace.model;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Fit;
import org.graunt.api.GroupedFit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.result.Findings;
import org.graunt.numerics.rates.GroupedRates;
import org.graunt.plugin.statespace.em.Estimation;
import org.graunt.plugin.statespace.em.LaplaceEm;
import org.graunt.plugin.statespace.em.Shrinkage;
import org.graunt.plugin.statespace.particle.ParticleEm;
import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.Parameters;
import org.graunt.plugin.statespace.state.StateDynamics;
import org.graunt.plugin.statespace.state.StateSpaceOptions;
import org.jspecify.annotations.Nullable;

/** The model {@code state-space}: D ~ Poisson(E exp(α + β κ)), with the {@link StateDynamics} of κ. */
public final class StateSpaceModel implements Model {
    /** The id of the model and of its projector. */
    public static final String ID = "state-space";

    /** Two years go on the first level and drift, and each kind of shock needs one more. */
    private static final int FEWEST_YEARS = 4;

    /** The time grows with about the fourth power of the number of states. */
    private static final int MOST_STATES = 30;

    /** A refit's covariances start this far from the first fit's towards uncorrelated ones, off any singular point. */
    private static final double REFIT_LOOSENING = 0.05;

    private final StateSpaceOptions options;

    public StateSpaceModel(StateSpaceOptions options) {
        this.options = options;
    }

    @Override
    public Class<? extends Fit> fitType() {
        return StateSpaceFit.class;
    }

    @Override
    public String defaultProjector() {
        return ID;
    }

    @Override
    public Set<Trait> traits() {
        Model groups = options.groups();
        if (groups == null) {
            return Set.of(Trait.POOLS);
        }
        return Stream.of(Trait.POOLS, Trait.CRUDE_ONLY)
                .filter(groups.traits()::contains)
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public void check(Experience experience) {
        Grid grid = experience.grid();
        Problems problems = new Problems();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            int position = cause;
            long seen = IntStream.range(0, grid.yearCount())
                    .filter(t -> experience.isObserved(position, t))
                    .count();
            if (seen < FEWEST_YEARS) {
                problems.add("a changing drift needs " + FEWEST_YEARS + " years with data, but "
                        + grid.causes().get(cause) + " has " + seen + "; add years, or merge it with another cause");
            }
        }
        problems.check(() -> GroupedRates.requireYears(experience, 1));
        Model groups = options.groups();
        problems.check(() -> {
            if (groups == null) {
                checkStates(grid.causeCount(), "causes; merge causes, or set groups: k-lee-carter");
            } else {
                inGroups(() -> {
                    groups.check(experience);
                    return groups;
                });
            }
        });
        problems.throwIfAny();
    }

    private static void checkStates(int states, String advice) {
        if (states > MOST_STATES) {
            throw new InputException("the state-space model takes at most " + MOST_STATES + " states, but there are "
                    + states + " " + advice);
        }
    }

    private static <T> T inGroups(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.at("groups");
        }
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        check(experience);
        return estimate(experience, null, random);
    }

    /** Regroups from the first fit's groups, and starts from its parameters unless a series has changed group. */
    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        return estimate(experience, (StateSpaceFit) start, random);
    }

    private StateSpaceFit estimate(Experience experience, @Nullable StateSpaceFit first, Randomness random) {
        GroupedFit grouping = grouping(experience, first == null ? null : first.grouping(), random.branch("groups"));
        int ages = experience.grid().ageCount();
        int[] stateOf = new int[experience.grid().causeCount() * ages];
        Arrays.setAll(stateOf, s -> grouping == null ? s / ages : grouping.groupOf(s / ages, s % ages));
        Observations data = new Observations(experience, stateOf);
        checkStates(data.states, "groups; ask for fewer");

        Parameters start = first != null && Arrays.equals(stateOf, first.data().stateOf)
                ? loosened(first.estimation().parameters())
                : Parameters.fromLeeCarter(data);
        Findings.Builder findings = Findings.builder();
        Estimation estimation = LaplaceEm.run(data, start, new Shrinkage(options.shrinkage()), options.maxIterations());
        if (options.method() == StateSpaceOptions.Method.PARTICLE) {
            estimation = new ParticleEm(data, options, experience.grid().years(), findings)
                    .run(estimation, random.branch("particles"));
        }
        return StateSpaceFit.of(experience, grouping, data, estimation, findings);
    }

    private @Nullable GroupedFit grouping(Experience experience, @Nullable GroupedFit first, Randomness random) {
        Model groups = options.groups();
        if (groups == null) {
            return null;
        }
        return (GroupedFit) inGroups(
                () -> first == null ? groups.fit(experience, random) : groups.refit(experience, first, random));
    }

    private static Parameters loosened(Parameters first) {
        return first.with(first.dynamics().towards(first.uncorrelatedDynamics(), REFIT_LOOSENING));
    }
}
