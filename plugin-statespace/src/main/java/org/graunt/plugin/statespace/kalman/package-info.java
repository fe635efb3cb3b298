/** The Gaussian approximation to the law of the states, and the Kalman smoother that solves it. */
@NullMarked
package org.graunt.plugin.statespace.kalman;

import org.jspecify.annotations.NullMarked;
