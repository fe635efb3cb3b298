/** From tables to figures: choosing each file's reader, the tidy layout, and selecting rows. */
@NullMarked
package org.graunt.data.read;

import org.jspecify.annotations.NullMarked;
