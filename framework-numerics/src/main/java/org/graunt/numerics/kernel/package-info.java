/** Large matrix products, on a native kernel where that pays and in plain Java elsewhere. */
@NullMarked
package org.graunt.numerics.kernel;

import org.jspecify.annotations.NullMarked;
