/** Says how a stored run differs from the same run today, and why. */
@NullMarked
package org.graunt.cli.replay;

import org.jspecify.annotations.NullMarked;
