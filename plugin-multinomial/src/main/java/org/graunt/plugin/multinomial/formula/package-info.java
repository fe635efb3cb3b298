/** The terms in age and time of a multinomial logit, and the log-odds that they give. */
@NullMarked
package org.graunt.plugin.multinomial.formula;

import org.jspecify.annotations.NullMarked;
