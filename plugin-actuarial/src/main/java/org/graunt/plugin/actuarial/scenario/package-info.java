/** What-if changes to mortality: shocks, and the stresses of Solvency II. */
@NullMarked
package org.graunt.plugin.actuarial.scenario;

import org.jspecify.annotations.NullMarked;
