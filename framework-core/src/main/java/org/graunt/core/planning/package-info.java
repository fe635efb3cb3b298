/** From a manifest to jobs: reads the data, and makes every check that needs no fit. */
@NullMarked
package org.graunt.core.planning;

import org.jspecify.annotations.NullMarked;
