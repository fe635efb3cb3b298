/** The age groups at which trends are followed, and the way back to single ages. */
@NullMarked
package org.graunt.plugin.ensemble.age;

import org.jspecify.annotations.NullMarked;
