/** The Clayton, Frank and Gumbel copulas, alone and nested. */
@NullMarked
package org.graunt.plugin.copula.archimedean;

import org.jspecify.annotations.NullMarked;
