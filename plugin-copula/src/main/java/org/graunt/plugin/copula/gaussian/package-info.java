/** The Gaussian copula, and the normal probabilities that it needs. */
@NullMarked
package org.graunt.plugin.copula.gaussian;

import org.jspecify.annotations.NullMarked;
