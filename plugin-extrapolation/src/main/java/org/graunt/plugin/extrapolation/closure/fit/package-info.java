/** Fits one year's oldest ages: a law for all causes, and a spline for the causes' shares. */
@NullMarked
package org.graunt.plugin.extrapolation.closure.fit;

import org.jspecify.annotations.NullMarked;
