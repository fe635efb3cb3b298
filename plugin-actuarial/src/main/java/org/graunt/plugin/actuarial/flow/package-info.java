/** The cash flows of any number of policies on a path, expected or with their own deaths drawn. */
@NullMarked
package org.graunt.plugin.actuarial.flow;

import org.jspecify.annotations.NullMarked;
