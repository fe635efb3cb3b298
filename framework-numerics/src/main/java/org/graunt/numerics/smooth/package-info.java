/** Curves over age that are fitted with a penalty on their roughness, and the single ages that they make of bands. */
@NullMarked
package org.graunt.numerics.smooth;

import org.jspecify.annotations.NullMarked;
