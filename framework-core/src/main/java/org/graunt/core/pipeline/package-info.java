/** Does the units of a run or a backtest, on this machine's threads or through another runner. */
@NullMarked
package org.graunt.core.pipeline;

import org.jspecify.annotations.NullMarked;
