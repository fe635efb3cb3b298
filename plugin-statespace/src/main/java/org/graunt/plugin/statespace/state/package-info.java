/** What every estimation method shares: the options, the observations, the parameters and the law of the states. */
@NullMarked
package org.graunt.plugin.statespace.state;

import org.jspecify.annotations.NullMarked;
