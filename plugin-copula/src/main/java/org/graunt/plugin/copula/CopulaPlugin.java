package org.graunt.plugin.copula;

import java.util.List;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Plugin;
import org.graunt.api.Provider;
import org.graunt.plugin.copula.archimedean.ArchimedeanOptions;
import org.graunt.plugin.copula.archimedean.Family;
import org.graunt.plugin.copula.archimedean.NestedCopula;
import org.graunt.plugin.copula.archimedean.NestedOptions;
import org.graunt.plugin.copula.conversion.CopulaStructure;
import org.graunt.plugin.copula.gaussian.GaussianCopula;
import org.graunt.plugin.copula.gaussian.GaussianOptions;

/** Offers the copulas as dependence structures. */
public final class CopulaPlugin implements Plugin {
    @Override
    public int apiLevel() {
        return API_LEVEL;
    }

    @Override
    public String name() {
        return "copula";
    }

    @Override
    public List<Provider<?>> providers() {
        return List.of(
                archimedean(
                        "clayton",
                        Family.CLAYTON,
                        "Clayton copula: causes depend on each other most at the oldest ages."),
                archimedean(
                        "frank", Family.FRANK, "Frank copula: dependence in mid-life that fades at the oldest ages."),
                archimedean(
                        "gumbel", Family.GUMBEL, "Gumbel copula: causes depend on each other most among early deaths."),
                Provider.of(
                        DependenceStructure.class,
                        "nested",
                        "Nested Archimedean copula: stronger dependence inside groups of causes than between them.",
                        NestedOptions.class,
                        options -> new CopulaStructure(new NestedCopula(options), options.along(), options.fit())),
                Provider.of(
                        DependenceStructure.class,
                        "gaussian",
                        "Gaussian copula: any correlation matrix, negative dependence too; slow, so for few random paths.",
                        GaussianOptions.class,
                        options -> new CopulaStructure(new GaussianCopula(options), options.along(), options.fit())));
    }

    private static Provider<DependenceStructure> archimedean(String id, Family family, String description) {
        return Provider.of(DependenceStructure.class, id, description, ArchimedeanOptions.class, options -> {
            double theta = family.theta(options.theta(), options.tau());
            return new CopulaStructure(
                    (grid, cohort) -> family.converter(theta, grid, cohort), options.along(), options.fit());
        });
    }
}
