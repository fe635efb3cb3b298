package org.graunt.plugin.copula.archimedean;

import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.option.Option;
import org.graunt.plugin.copula.conversion.CopulaStructure;
import org.graunt.plugin.copula.conversion.SurvivalDirection;
import org.jspecify.annotations.Nullable;

/** The options of {@code clayton}, {@code frank} and {@code gumbel}. */
public record ArchimedeanOptions(
        @Option(
                value =
                        "The strength of dependence, an assumption: independence is 0 for Clayton and Frank, 1 for Gumbel. Give this or tau.",
                min = 0,
                max = Family.MAX_THETA)
        @Nullable
        Double theta,

        @Option(
                value =
                        "The strength as Kendall's rank correlation, which compares across copulas. Give this or theta.",
                min = 0,
                max = Family.MAX_TAU)
        @Nullable
        Double tau,

        @Option(SurvivalDirection.HELP) @Nullable SurvivalDirection along,
        @Option(CopulaStructure.FIT_HELP) @Nullable Basis fit) {}
