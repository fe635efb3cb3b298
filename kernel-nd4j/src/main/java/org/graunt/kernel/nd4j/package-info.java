/** Large matrix products on ND4J. Nothing else in Graunt names that library. */
@NullMarked
package org.graunt.kernel.nd4j;

import org.jspecify.annotations.NullMarked;
