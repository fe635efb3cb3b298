package org.graunt.plugin.extrapolation.closure;

import org.graunt.api.Closure;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.jspecify.annotations.Nullable;

/** A closure that takes over below the last modelled age. It is shown none of the ages that it replaces. */
record EarlierJoin(Closure closure, int join) implements Closure {
    /** Without a join, the closure itself. */
    static Closure of(Closure closure, @Nullable Integer join) {
        return join == null ? closure : new EarlierJoin(closure, join);
    }

    @Override
    public Ages ages(Grid modelled) {
        Grid shown = new Grid(modelled.causes(), shown(modelled.ages()), modelled.years());
        try {
            return closure.ages(shown);
        } catch (InputException e) {
            throw e.at("with the join at " + join);
        }
    }

    private Ages shown(Ages modelled) {
        int latest = modelled.endsOpen() ? modelled.last() : modelled.last() + 1;
        if (join == latest) {
            return modelled;
        }
        int band = modelled.indexOf(join);
        if (band < 1 || modelled.get(band).first() != join) {
            throw new InputException(
                    "join is " + join + " but the modelled ages are " + modelled + "; give an age above "
                            + modelled.first() + " at which one of their bands starts, and at most " + latest);
        }
        return new Ages(modelled.bands().subList(0, band));
    }

    @Override
    public Closed close(Surface central, Experience experience) {
        Ages shown = shown(central.grid().ages());
        if (shown.equals(central.grid().ages())) {
            return closure.close(central, experience);
        }
        Closed closed = closure.close(
                cut(central, shown),
                Experience.of(
                        experience.population(), cut(experience.deaths(), shown), cut(experience.exposure(), shown)));
        return new Tested(
                closed,
                shown,
                Findings.builder()
                        .include(closed.findings())
                        .include(scores(closed, experience, shown))
                        .build());
    }

    /** Ages that were spread from bands have no deaths of their own, and their curve carries news across the join. */
    private Findings scores(Closed closed, Experience data, Ages shown) {
        boolean spread = data.countedAges().bands().stream()
                .anyMatch(band -> band.last() >= shown.last()
                        && !data.grid().ages().bands().contains(band));
        return spread
                ? Findings.builder()
                        .warning(
                                "the closure is not scored at the ages from its join at " + join
                                        + " on, because they were spread from bands and not counted; to compare closures, leave out data.ungroup")
                        .build()
                : new HeldOutAges(closed.central(), data, shown.size()).findings();
    }

    private static Surface cut(Surface surface, Ages youngest) {
        return Surface.of(
                new Grid(surface.grid().causes(), youngest, surface.grid().years()), surface::get);
    }

    private record Tested(Closed closed, Ages shown, Findings findings) implements Closed {
        @Override
        public Surface central() {
            return closed.central();
        }

        @Override
        public Surface extend(Surface path) {
            return closed.extend(cut(path, shown));
        }
    }
}
