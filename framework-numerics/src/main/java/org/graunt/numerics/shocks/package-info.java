/** What passes: years in which mortality leaps above its trend, and causes that come and go. */
@NullMarked
package org.graunt.numerics.shocks;

import org.jspecify.annotations.NullMarked;
