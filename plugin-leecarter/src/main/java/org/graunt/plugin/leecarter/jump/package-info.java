/** Liu and Zhou's (2022) model of passing shocks: its likelihood, its fit and its projector. */
@NullMarked
package org.graunt.plugin.leecarter.jump;

import org.jspecify.annotations.NullMarked;
