package org.graunt.plugin.actuarial.life;

import java.util.List;
import java.util.function.Function;
import org.graunt.api.Valuator;
import org.graunt.api.data.Scope;
import org.jspecify.annotations.Nullable;

/** A valuator that follows each chosen age from each chosen year, for one term or for life. */
public abstract class LifeLineValuator implements Valuator {
    private final Function<Scope, List<Life>> lives;
    private final @Nullable Integer term;

    public LifeLineValuator(
            @Nullable List<Integer> ages, @Nullable List<Integer> years, Basis basis, @Nullable Integer term) {
        this.lives = scope -> Life.each(ages, years, basis, scope);
        this.term = term;
    }

    @Override
    public final List<Need> needs(Scope scope) {
        return lives.apply(scope).stream()
                .map(life -> life.need(scope.grid(), term))
                .toList();
    }

    public final List<LifeLine> lifeLines(Scope scope) {
        return lives.apply(scope).stream()
                .map(life -> LifeLine.of(life, scope.grid(), term))
                .toList();
    }
}
