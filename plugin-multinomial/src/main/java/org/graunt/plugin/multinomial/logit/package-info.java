/** The model {@code multinomial-logit}, fitted or with given coefficients, and its projector {@code trend}. */
@NullMarked
package org.graunt.plugin.multinomial.logit;

import org.jspecify.annotations.NullMarked;
