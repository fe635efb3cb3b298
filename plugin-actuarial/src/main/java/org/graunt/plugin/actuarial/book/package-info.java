/** Many policies together: model points, their liability, the capital for it, and hedges. */
@NullMarked
package org.graunt.plugin.actuarial.book;

import org.jspecify.annotations.NullMarked;
