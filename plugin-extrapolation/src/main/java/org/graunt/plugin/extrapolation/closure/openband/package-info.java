/** What an open age band says of the ages within it, allowing for the sizes of its cohorts. */
@NullMarked
package org.graunt.plugin.extrapolation.closure.openband;

import org.jspecify.annotations.NullMarked;
