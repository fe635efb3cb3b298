/** One case on one population: its fit, closure, scenarios and valuations, and what can go wrong with it. */
@NullMarked
package org.graunt.core.job;

import org.jspecify.annotations.NullMarked;
