/** The local trend of one cause as a state space, and the Kalman filter that follows it through the data. */
@NullMarked
package org.graunt.plugin.ensemble.filter;

import org.jspecify.annotations.NullMarked;
