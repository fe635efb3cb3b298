package org.graunt.core.job;

import java.util.List;
import java.util.Optional;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.core.forecast.RateChecks;
import org.graunt.core.plugins.Method;
import org.jspecify.annotations.Nullable;

/** The dependence structure as one path's scenarios see it: they all start from the same rates, converted once. */
final class SharedNetRates implements DependenceStructure {
    private final Method<DependenceStructure> dependence;
    private final Surface baseline;
    private final boolean checked;
    private @Nullable Surface net;

    SharedNetRates(Method<DependenceStructure> dependence, Surface baseline, boolean checked) {
        this.dependence = dependence;
        this.baseline = baseline;
        this.checked = checked;
    }

    @Override
    public Surface toNet(Surface crude) {
        if (crude == baseline && net != null) {
            return net;
        }
        Surface converted = RateChecks.from(dependence, structure -> structure.toNet(crude), crude.grid(), checked);
        if (crude == baseline) {
            net = converted;
        }
        return converted;
    }

    @Override
    public Optional<NetPart> netOf(Surface crude, List<String> causes) {
        Grid grid = new Grid(causes, crude.grid().ages(), crude.grid().years());
        return dependence.call(structure -> structure.netOf(crude, causes)).map(part -> new NetPart() {
            @Override
            public Surface rates() {
                return RateChecks.from(dependence, structure -> part.rates(), grid, checked);
            }

            @Override
            public Surface toCrude(Surface changed) {
                return RateChecks.from(dependence, structure -> part.toCrude(changed), crude.grid(), checked);
            }
        });
    }

    @Override
    public Surface toCrude(Surface rates) {
        return RateChecks.from(dependence, structure -> structure.toCrude(rates), rates.grid(), checked);
    }
}
