/** The model {@code smooth}: Whittaker-Henderson graduation of each cause. */
@NullMarked
package org.graunt.plugin.ensemble.smooth;

import org.jspecify.annotations.NullMarked;
