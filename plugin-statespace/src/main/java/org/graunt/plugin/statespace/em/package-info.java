/** Estimation by EM: the M-step, the search for the covariances, and the loop on the Laplace approximation. */
@NullMarked
package org.graunt.plugin.statespace.em;

import org.jspecify.annotations.NullMarked;
