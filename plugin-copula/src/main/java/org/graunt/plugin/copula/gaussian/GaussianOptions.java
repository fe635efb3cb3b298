package org.graunt.plugin.copula.gaussian;

import java.util.List;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.option.Option;
import org.graunt.plugin.copula.conversion.CopulaStructure;
import org.graunt.plugin.copula.conversion.SurvivalDirection;
import org.jspecify.annotations.Nullable;

/** The options of {@code gaussian}. */
public record GaussianOptions(
        @Option(
                value = "One correlation for every pair of causes, an assumption. Give one of rho, tau and matrix.",
                min = -GaussianCopula.MAX_RHO,
                max = GaussianCopula.MAX_RHO)
        @Nullable
        Double rho,

        @Option(
                value = "One Kendall's rank correlation for every pair of causes.",
                min = -GaussianCopula.MAX_TAU,
                max = GaussianCopula.MAX_TAU)
        @Nullable
        Double tau,

        @Option("A correlation matrix, as a list of rows in the order of causes.") @Nullable
        List<List<Double>> matrix,

        @Option(
                "The causes that are correlated; the others are independent. Needed with matrix; otherwise all if left out.")
        @Nullable
        List<String> causes,

        @Option(
                value =
                        "The Sobol points in each integral, where correlations are negative or unequal; a power of 2. Time grows in proportion.",
                orElse = "64",
                min = 16,
                max = 16384)
        int points,

        @Option(SurvivalDirection.HELP) @Nullable SurvivalDirection along,
        @Option(CopulaStructure.FIT_HELP) @Nullable Basis fit) {}
