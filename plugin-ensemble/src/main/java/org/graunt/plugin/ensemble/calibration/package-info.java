/** The width of intervals and the correlation of causes, both taken from past errors. */
@NullMarked
package org.graunt.plugin.ensemble.calibration;

import org.jspecify.annotations.NullMarked;
