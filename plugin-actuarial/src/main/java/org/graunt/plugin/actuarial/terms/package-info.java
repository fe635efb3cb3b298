/** What a policy pays and costs, and the interest at which it is discounted. These are data, and value nothing. */
@NullMarked
package org.graunt.plugin.actuarial.terms;

import org.jspecify.annotations.NullMarked;
