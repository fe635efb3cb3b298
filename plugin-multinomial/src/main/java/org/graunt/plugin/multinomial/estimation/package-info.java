/** Estimating a multinomial logit by maximum likelihood or least squares, and choosing its terms. */
@NullMarked
package org.graunt.plugin.multinomial.estimation;

import org.jspecify.annotations.NullMarked;
