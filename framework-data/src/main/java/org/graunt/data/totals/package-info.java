/** Recognises rows of totals, and causes that are parts of others, so that each death counts once. */
@NullMarked
package org.graunt.data.totals;

import org.jspecify.annotations.NullMarked;
