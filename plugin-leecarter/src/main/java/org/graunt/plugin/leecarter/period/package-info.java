/** Models of age and period alone: Lee-Carter for each cause, and its forms with a trend that the causes share. */
@NullMarked
package org.graunt.plugin.leecarter.period;

import org.jspecify.annotations.NullMarked;
