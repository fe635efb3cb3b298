/** Rates that are fitted with a penalty on their roughness: graduation, and the single ages made of bands. */
@NullMarked
package org.graunt.numerics.smooth;

import org.jspecify.annotations.NullMarked;
