package org.graunt.plugin.ensemble.member;

import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;

/** Leaves the projection to a {@link CombinedFit}'s members. */
public final class MembersProjector implements Projector {
    public static final String ID = "members";

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        return ((CombinedFit) fit).project(horizon, random);
    }

    @Override
    public Class<? extends Fit> fitType() {
        return CombinedFit.class;
    }
}
