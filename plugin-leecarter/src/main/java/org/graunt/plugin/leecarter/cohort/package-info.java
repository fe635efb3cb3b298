/** Models that are a list of age, period and cohort terms: those of the literature, and the user's own. */
@NullMarked
package org.graunt.plugin.leecarter.cohort;

import org.jspecify.annotations.NullMarked;
