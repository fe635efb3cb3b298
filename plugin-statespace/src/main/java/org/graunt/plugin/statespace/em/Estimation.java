package org.graunt.plugin.statespace.em;

import org.graunt.plugin.statespace.state.Parameters;
import org.graunt.plugin.statespace.state.Posterior;

/** Where EM ended: the parameters, and the law of the states under them. */
public record Estimation(Parameters parameters, Posterior posterior, int iterations, boolean converged) {}
