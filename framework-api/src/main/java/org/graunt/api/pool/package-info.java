/** Valuations that see all the populations of a pool on one path, and may give cash flows. */
@NullMarked
package org.graunt.api.pool;

import org.jspecify.annotations.NullMarked;
