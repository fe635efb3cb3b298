/** Past forecasts set against what happened, and the weights learnt from them. */
@NullMarked
package org.graunt.plugin.ensemble.scoring;

import org.jspecify.annotations.NullMarked;
