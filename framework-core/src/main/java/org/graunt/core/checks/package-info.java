/** Judges every run, whatever its plugins: results that are valid numbers, yet should not be believed. */
@NullMarked
package org.graunt.core.checks;

import org.jspecify.annotations.NullMarked;
