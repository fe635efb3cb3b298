/** Local trends of the causes of one population, and of a pool with each member as a ratio to it. */
@NullMarked
package org.graunt.plugin.ensemble.layer;

import org.jspecify.annotations.NullMarked;
