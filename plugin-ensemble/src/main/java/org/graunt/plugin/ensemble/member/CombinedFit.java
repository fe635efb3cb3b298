package org.graunt.plugin.ensemble.member;

import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;

/** A fit made of its members' fits, each of which has a projector of its own. */
public interface CombinedFit extends Fit {
    /** Projects the members and combines them. */
    Projection project(int horizon, Randomness random);
}
