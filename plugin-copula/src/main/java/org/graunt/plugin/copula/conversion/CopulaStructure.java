package org.graunt.plugin.copula.conversion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.jspecify.annotations.Nullable;

/** A copula as a dependence structure. It keeps the {@link Converter} of each grid that it meets. */
public final class CopulaStructure implements DependenceStructure {
    public static final String FIT_HELP =
            "Whether the model is fitted on net rates, or on crude ones with the copula kept for"
                    + " scenarios. Left out: net where the model allows it.";

    /** Bounds the memory. A run needs two: before and after the closure. */
    private static final int MOST_GRIDS = 4;

    private final Copula copula;
    private final @Nullable SurvivalDirection along;
    private final @Nullable Basis fit;
    private final Map<Grid, Converter> converters = new ConcurrentHashMap<>();

    public CopulaStructure(Copula copula, @Nullable SurvivalDirection along, @Nullable Basis fit) {
        this.copula = copula;
        this.along = along;
        this.fit = fit;
    }

    @Override
    public Surface toNet(Surface crude) {
        return kept(crude.grid()).convert(crude, Basis.NET);
    }

    @Override
    public Surface toCrude(Surface net) {
        return kept(net.grid()).convert(net, Basis.CRUDE);
    }

    @Override
    public Optional<NetPart> netOf(Surface crude, List<String> causes) {
        return kept(crude.grid()).netOf(crude, causes);
    }

    @Override
    public void check(Grid grid) {
        converter(grid);
    }

    @Override
    public Optional<Basis> fitOn() {
        return Optional.ofNullable(fit);
    }

    @Override
    public int maxPaths() {
        return copula.maxPaths();
    }

    private Converter kept(Grid grid) {
        Converter converter = converters.get(grid);
        if (converter == null) {
            converter = converter(grid);
            if (converters.size() >= MOST_GRIDS) {
                converters.clear();
            }
            converters.put(grid, converter);
        }
        return converter;
    }

    private Converter converter(Grid grid) {
        return copula.on(grid, along == null ? grid.ages().isSingle() : along == SurvivalDirection.COHORT);
    }
}
