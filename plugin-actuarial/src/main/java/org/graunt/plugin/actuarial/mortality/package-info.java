/** The mortality that a valuation assumes: a table and its improvement, which scenarios and random paths move. */
@NullMarked
package org.graunt.plugin.actuarial.mortality;

import org.jspecify.annotations.NullMarked;
