package org.graunt.plugin.copula.conversion;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.jspecify.annotations.Nullable;

/**
 * A copula as a dependence structure. Random paths share their fitted years, so a {@link Conversion} is kept as a
 * precedent, and later ones start from the first year in which they differ from it. The result is the same to the last
 * bit with any precedent or none.
 */
public final class CopulaStructure implements DependenceStructure {
    public static final String FIT_HELP =
            "Whether the model is fitted on net rates, or on crude ones with the copula kept for"
                    + " scenarios. Left out: net where the model allows it.";

    /** Bounds the memory. A run needs four: both directions, before and after the closure. */
    private static final int MOST_PRECEDENTS = 8;

    private final Copula copula;
    private final @Nullable SurvivalDirection along;
    private final @Nullable Basis fit;
    private final Map<Kind, Conversion> precedents = new ConcurrentHashMap<>();

    public CopulaStructure(Copula copula, @Nullable SurvivalDirection along, @Nullable Basis fit) {
        this.copula = copula;
        this.along = along;
        this.fit = fit;
    }

    @Override
    public Surface toNet(Surface crude) {
        return convert(crude, Basis.NET);
    }

    @Override
    public Surface toCrude(Surface net) {
        return convert(net, Basis.CRUDE);
    }

    @Override
    public void check(Grid grid) {
        copula.step(grid);
    }

    @Override
    public Optional<Basis> fitOn() {
        return Optional.ofNullable(fit);
    }

    @Override
    public int maxPaths() {
        return copula.maxPaths();
    }

    private Surface convert(Surface rates, Basis target) {
        Grid grid = rates.grid();
        AgeStep step = copula.step(grid);
        if (step.stateSize() == 0) {
            return rates;
        }
        boolean cohort = along == null ? grid.ages().isSingle() : along == SurvivalDirection.COHORT;
        Kind kind = new Kind(grid, target);
        Conversion precedent = precedents.get(kind);
        int shared = precedent == null ? 0 : precedent.yearsSharedWith(rates);
        if (precedent != null && shared > 0) {
            Surface converted = precedent.resume(rates, shared, step);
            if (step.keptYearsApart()) {
                return converted;
            }
            step = copula.step(grid);
        }
        Conversion whole = new Conversion(rates, target, cohort, step);
        if (step.keptYearsApart()) {
            if (precedents.size() >= MOST_PRECEDENTS) {
                precedents.clear();
            }
            precedents.put(kind, whole);
        }
        return whole.result();
    }

    private record Kind(Grid grid, Basis target) {}
}
