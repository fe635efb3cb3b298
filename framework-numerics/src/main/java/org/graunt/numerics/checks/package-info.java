/** What methods need to check their own results. */
@NullMarked
package org.graunt.numerics.checks;

import org.jspecify.annotations.NullMarked;
