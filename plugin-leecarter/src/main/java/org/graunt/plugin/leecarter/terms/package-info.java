/** Log rates as sums of age, period and cohort terms: what the family's models share. */
@NullMarked
package org.graunt.plugin.leecarter.terms;

import org.jspecify.annotations.NullMarked;
