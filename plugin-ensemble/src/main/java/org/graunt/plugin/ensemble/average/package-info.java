/** The model {@code ensemble}: a weighted average of any models. */
@NullMarked
package org.graunt.plugin.ensemble.average;

import org.jspecify.annotations.NullMarked;
