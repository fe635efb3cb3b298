/** The projector {@code converge}: from recent improvement to long-term rates. */
@NullMarked
package org.graunt.plugin.ensemble.converge;

import org.jspecify.annotations.NullMarked;
