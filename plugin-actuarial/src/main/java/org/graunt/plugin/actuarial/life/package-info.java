/** A life, the cells of age and year that it passes through, and the causes that options name. */
@NullMarked
package org.graunt.plugin.actuarial.life;

import org.jspecify.annotations.NullMarked;
