/** A book's own deaths and exposure, and how they compare with the deaths that given rates expect. */
@NullMarked
package org.graunt.plugin.actuarial.experience;

import org.jspecify.annotations.NullMarked;
