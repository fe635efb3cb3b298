/** The particle filter and smoother, and EM with them as its E-step. */
@NullMarked
package org.graunt.plugin.statespace.particle;

import org.jspecify.annotations.NullMarked;
