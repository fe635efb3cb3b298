package org.graunt.core.builtin;

import java.util.List;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.option.NoOptions;
import org.graunt.numerics.series.RandomWalkProjector;

/** Offers {@code independent}, {@code random-walk}, {@code level} and {@code observed}. */
public final class Builtins implements Plugin {
    @Override
    public int apiLevel() {
        return API_LEVEL;
    }

    @Override
    public String name() {
        return "core";
    }

    @Override
    public List<Provider<?>> providers() {
        return List.of(
                Provider.of(
                        Model.class,
                        "observed",
                        "The data's own rates; the last year's are held level.",
                        NoOptions.class,
                        none -> new ObservedModel()),
                Provider.of(
                        Projector.class,
                        "level",
                        "Holds any model's rates at the last fitted year's, on every path.",
                        NoOptions.class,
                        none -> new LevelProjector()),
                RandomWalkProjector.provider(),
                Provider.of(
                        DependenceStructure.class,
                        "independent",
                        "Causes act independently: net rates equal crude rates.",
                        NoOptions.class,
                        none -> DependenceStructure.independent()));
    }
}
