/** The model {@code reconciled}: forecasts by cause that add up to a forecast of all causes. */
@NullMarked
package org.graunt.plugin.ensemble.reconciliation;

import org.jspecify.annotations.NullMarked;
