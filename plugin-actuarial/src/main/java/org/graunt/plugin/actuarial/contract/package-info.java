/** One insurance or annuity on one life: its terms, its cash flows and their discounting. */
@NullMarked
package org.graunt.plugin.actuarial.contract;

import org.jspecify.annotations.NullMarked;
