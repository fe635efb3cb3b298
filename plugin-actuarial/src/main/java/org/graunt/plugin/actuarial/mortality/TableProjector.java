package org.graunt.plugin.actuarial.mortality;

import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Surface;
import org.graunt.plugin.actuarial.mortality.TableModel.TableFit;

/** The later years of a {@link TableModel}. A scale says nothing of chance, so every path is the central one. */
public final class TableProjector implements Projector {
    @Override
    public Class<? extends Fit> fitType() {
        return TableFit.class;
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        return new Certain(((TableFit) fit)
                .model()
                .rates(fit.experience(), fit.fitted().grid().following(horizon).years()));
    }

    private record Certain(Surface central) implements Projection {
        @Override
        public Surface path(Randomness random) {
            return central;
        }
    }
}
