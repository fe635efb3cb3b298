/** For a model that estimates its own age and period terms: from those terms to a fit that any index projector serves. */
@NullMarked
package org.graunt.numerics.terms;

import org.jspecify.annotations.NullMarked;
