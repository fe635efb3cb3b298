/** What is installed: the plugins, and their methods by extension point and id. */
@NullMarked
package org.graunt.core.catalogue;

import org.jspecify.annotations.NullMarked;
