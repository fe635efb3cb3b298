/** Runs a plan's jobs, on this machine's threads or through another runner. */
@NullMarked
package org.graunt.core.pipeline;

import org.jspecify.annotations.NullMarked;
