package org.graunt.plugin.copula.archimedean;

import java.util.List;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.option.Option;
import org.graunt.plugin.copula.conversion.CopulaStructure;
import org.graunt.plugin.copula.conversion.SurvivalDirection;
import org.jspecify.annotations.Nullable;

/** The options of {@code nested}. */
public record NestedOptions(
        @Option(value = "The Archimedean family, the same at both levels.", orElse = "clayton")
        Family family,

        @Option(
                value = "The strength of dependence between groups, and for causes in no group. Give this or tau.",
                min = 0,
                max = Family.MAX_THETA)
        @Nullable
        Double theta,

        @Option(
                value = "The strength between groups as Kendall's rank correlation. Give this or theta.",
                min = 0,
                max = Family.MAX_TAU)
        @Nullable
        Double tau,

        @Option("Groups of closely linked causes. A cause is in one group at most.")
        List<Group> groups,

        @Option(SurvivalDirection.HELP) @Nullable SurvivalDirection along,
        @Option(CopulaStructure.FIT_HELP) @Nullable Basis fit) {

    /** Causes that depend on each other more than on the rest. */
    public record Group(
            @Option("The causes in the group.") List<String> causes,

            @Option(
                    value = "The strength inside the group, at least that between groups. Give this or tau.",
                    min = 0,
                    max = Family.MAX_THETA)
            @Nullable
            Double theta,

            @Option(
                    value = "The strength inside the group as Kendall's rank correlation. Give this or theta.",
                    min = 0,
                    max = Family.MAX_TAU)
            @Nullable
            Double tau) {}
}
