/** The models {@code auto} and {@code local-trend}, with their fit and their projector. */
@NullMarked
package org.graunt.plugin.ensemble.trend;

import org.jspecify.annotations.NullMarked;
