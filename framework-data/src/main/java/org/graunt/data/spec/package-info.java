/** The manifest's keys under {@code data}. */
@NullMarked
package org.graunt.data.spec;

import org.jspecify.annotations.NullMarked;
