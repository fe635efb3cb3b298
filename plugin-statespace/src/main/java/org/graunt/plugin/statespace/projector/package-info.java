/** The projector {@code state-space}: future states, and the correlations between causes that they imply. */
@NullMarked
package org.graunt.plugin.statespace.projector;

import org.jspecify.annotations.NullMarked;
