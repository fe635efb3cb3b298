/** Life-table figures: life expectancy, its decomposition, and probabilities of death by cause. */
@NullMarked
package org.graunt.plugin.actuarial.table;

import org.jspecify.annotations.NullMarked;
