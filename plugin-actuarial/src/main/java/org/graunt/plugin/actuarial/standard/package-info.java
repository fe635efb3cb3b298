/** Standard tables and improvement scales, and the files that they come in. */
@NullMarked
package org.graunt.plugin.actuarial.standard;

import org.jspecify.annotations.NullMarked;
