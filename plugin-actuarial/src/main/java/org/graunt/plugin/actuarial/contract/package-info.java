/** The valuators of one insurance or annuity, and their options. */
@NullMarked
package org.graunt.plugin.actuarial.contract;

import org.jspecify.annotations.NullMarked;
