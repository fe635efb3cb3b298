package org.graunt.plugin.ensemble.smooth;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.numerics.smooth.Graduation;
import org.graunt.plugin.ensemble.smooth.SmoothOptions.Form;
import org.graunt.plugin.ensemble.trend.Disturbances;

/** Graduates each cause by itself; see {@link WhittakerHenderson}. */
public final class SmoothModel implements Model {
    /** The improvement form needs so many ages and years to tell its terms apart. */
    private static final int FEWEST_FOR_APCI = 4;

    private final SmoothOptions options;

    public SmoothModel(SmoothOptions options) {
        this.options = options;
    }

    @Override
    public void check(Experience experience) {
        Grid grid = experience.grid();
        if (options.form() == Form.APCI && (!grid.ages().isSingle() || grid.ageCount() < FEWEST_FOR_APCI)) {
            throw new InputException("the form apci follows cohorts, so it needs " + FEWEST_FOR_APCI
                    + " or more single ages; found " + grid.ageCount() + " bands at " + grid.ages()
                    + ". Set data.ungroup: true, or use the form age-year");
        }
        Problems problems = new Problems();
        IntStream.range(0, grid.causeCount()).forEach(cause -> problems.check(() -> checkCause(experience, cause)));
        problems.throwIfAny();
    }

    private void checkCause(Experience data, int cause) {
        Grid grid = data.grid();
        String name = grid.causes().get(cause);
        int fewest = switch (options.form()) {
            case AGE -> 1;
            case AGE_YEAR -> Math.max(2, options.orderOrDefault());
            case APCI -> FEWEST_FOR_APCI;
        };
        long years = IntStream.range(0, grid.yearCount())
                .filter(year -> data.isObserved(cause, year))
                .count();
        if (years < fewest) {
            throw new InputException("this form of smooth needs " + fewest + " years with data, but " + name + " has "
                    + years + "; widen data.years, or graduate by age alone with form: age");
        }
        if (options.form() != Form.AGE && Arrays.stream(options.lambdas()).anyMatch(lambda -> lambda == 0)) {
            for (int i = grid.index(cause, 0, 0); i < grid.index(cause + 1, 0, 0); i++) {
                if (data.exposure().get(i) == 0) {
                    throw new InputException("a smoothing of 0 cannot fill cells without weight, such as "
                            + grid.describe(i) + "; give a smoothing above 0");
                }
            }
        }
    }

    @Override
    public Fit fit(Experience experience, Randomness random) {
        check(experience);
        List<Integer> shocks = shockYears(experience);
        Experience data = Disturbances.without(experience, shocks);
        try {
            check(data);
        } catch (InputException e) {
            throw e.at("without the shock years " + shocks + ", which exclude-shocks: false would keep");
        }
        return fit(data, shocks, cause -> options.method().fit(data.cause(cause), options.lambdas()));
    }

    private List<Integer> shockYears(Experience data) {
        return options.leavesShocksOut() ? Disturbances.in(data).shockYears() : List.of();
    }

    /** Keeps the smoothing and the shock years of the start. */
    @Override
    public Fit refit(Experience experience, Fit start, Randomness random) {
        SmoothFit earlier = (SmoothFit) start;
        return asSmoothAs(earlier, experience, earlier.shockYears());
    }

    /** Keeps the smoothing of the start, which one more year would hardly move. */
    @Override
    public Fit update(Experience experience, Fit start, Randomness random) {
        return asSmoothAs((SmoothFit) start, experience, shockYears(experience));
    }

    private SmoothFit asSmoothAs(SmoothFit earlier, Experience experience, List<Integer> shocks) {
        Experience data = Disturbances.without(experience, shocks);
        return fit(data, shocks, cause -> options.method().refit(data.cause(cause), earlier.graduation(cause)));
    }

    private SmoothFit fit(Experience data, List<Integer> shocks, IntFunction<Graduation> ofCause) {
        return new SmoothFit(
                options,
                data,
                shocks,
                IntStream.range(0, data.grid().causeCount())
                        .parallel()
                        .mapToObj(ofCause)
                        .toList());
    }

    @Override
    public Class<? extends Fit> fitType() {
        return SmoothFit.class;
    }

    @Override
    public String defaultProjector() {
        return options.form() == Form.AGE ? "level" : "converge";
    }

    @Override
    public Set<Trait> traits() {
        if (options.form() == Form.AGE) {
            return Set.of(Trait.POOLS, Trait.NO_TREND);
        }
        return options.excludeShocks() ? Set.of(Trait.POOLS, Trait.ALLOWS_FOR_SHOCKS) : Set.of(Trait.POOLS);
    }
}
