/** The model {@code state-space}, its fit and what the fit reports. */
@NullMarked
package org.graunt.plugin.statespace.model;

import org.jspecify.annotations.NullMarked;
