/** Vectors, matrices and Cholesky's method on plain arrays, for loops in which a library's copies would cost most. */
@NullMarked
package org.graunt.numerics.linear;

import org.jspecify.annotations.NullMarked;
