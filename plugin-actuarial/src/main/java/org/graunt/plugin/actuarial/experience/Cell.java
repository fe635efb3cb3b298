package org.graunt.plugin.actuarial.experience;

import org.graunt.api.data.Span;
import org.jspecify.annotations.Nullable;

/**
 * Lives that one rate is expected of.
 *
 * @param table the name of their table; null for the usual one
 * @param duration the whole years since their selection; null for ultimate rates
 */
public record Cell(
        Span ages,
        int year,
        @Nullable String table,
        @Nullable Integer duration) {}
