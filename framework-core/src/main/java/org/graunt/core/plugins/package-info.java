/** Finding plugins, and holding them to account. */
@NullMarked
package org.graunt.core.plugins;

import org.jspecify.annotations.NullMarked;
