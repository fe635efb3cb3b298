package org.graunt.plugin.statespace;

import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.Plugin;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.plugin.statespace.model.StateSpaceModel;
import org.graunt.plugin.statespace.projector.StateSpaceProjector;
import org.graunt.plugin.statespace.state.StateSpaceOptions;

/** Offers the model {@code state-space} and its projector. */
public final class StateSpacePlugin implements Plugin {

    @Override
    public int apiLevel() {
        return API_LEVEL;
    }

    @Override
    public String name() {
        return "statespace";
    }

    @Override
    public List<Provider<?>> providers() {
        return List.of(
                Provider.of(
                        Model.class,
                        StateSpaceModel.ID,
                        "Poisson Lee-Carter whose indices have changing drifts, with shocks correlated between causes.",
                        StateSpaceOptions.class,
                        StateSpaceModel::new),
                Provider.of(
                        Projector.class,
                        StateSpaceModel.ID,
                        "Carries a state-space fit on from its last level and drift, with random shocks to both.",
                        StateSpaceProjector.Options.class,
                        StateSpaceProjector::new));
    }
}
