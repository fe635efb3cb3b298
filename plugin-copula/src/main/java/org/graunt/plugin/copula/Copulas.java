package org.graunt.plugin.copula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Provider;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;

/** Typed factories for the copulas. A strength is given as the parameter, or as Kendall's τ to the methods that end in Tau. */
public final class Copulas {
    private static final List<Provider<?>> PROVIDERS = new CopulaPlugin().providers();

    private Copulas() {}

    /** The Clayton copula with the parameter θ. */
    public static Archimedean clayton(double theta) {
        return new Archimedean(dependence("clayton").with("theta", theta));
    }

    /** The Clayton copula with Kendall's τ. */
    public static Archimedean claytonTau(double tau) {
        return new Archimedean(dependence("clayton").with("tau", tau));
    }

    /** The Frank copula with the parameter θ. */
    public static Archimedean frank(double theta) {
        return new Archimedean(dependence("frank").with("theta", theta));
    }

    /** The Frank copula with Kendall's τ. */
    public static Archimedean frankTau(double tau) {
        return new Archimedean(dependence("frank").with("tau", tau));
    }

    /** The Gumbel copula with the parameter θ. */
    public static Archimedean gumbel(double theta) {
        return new Archimedean(dependence("gumbel").with("theta", theta));
    }

    /** The Gumbel copula with Kendall's τ. */
    public static Archimedean gumbelTau(double tau) {
        return new Archimedean(dependence("gumbel").with("tau", tau));
    }

    /** A nested copula with the parameter θ between the groups. */
    public static Archimedean nested(Family family, double theta, Group... groups) {
        return new Archimedean(
                dependence("nested").with("family", family).with("theta", theta).with("groups", keys(groups)));
    }

    /** A nested copula with Kendall's τ between the groups. */
    public static Archimedean nestedTau(Family family, double tau, Group... groups) {
        return new Archimedean(
                dependence("nested").with("family", family).with("tau", tau).with("groups", keys(groups)));
    }

    /** A group of a nested copula, with the parameter θ inside it. */
    public static Group group(double theta, String... causes) {
        return new Group(Map.of("theta", theta, "causes", List.of(causes)));
    }

    /** A group of a nested copula, with Kendall's τ inside it. */
    public static Group groupTau(double tau, String... causes) {
        return new Group(Map.of("tau", tau, "causes", List.of(causes)));
    }

    /** The Gaussian copula with one correlation for every pair of causes. */
    public static Gaussian gaussian(double rho) {
        return new Gaussian(dependence("gaussian").with("rho", rho));
    }

    /** The Gaussian copula with one Kendall's τ for every pair of causes. */
    public static Gaussian gaussianTau(double tau) {
        return new Gaussian(dependence("gaussian").with("tau", tau));
    }

    /** The Gaussian copula with a correlation matrix, whose rows are in the order of the causes. */
    public static Gaussian gaussian(List<String> causes, double[][] matrix) {
        return new Gaussian(dependence("gaussian").with("causes", causes).with("matrix", matrix));
    }

    private static MethodOptions<DependenceStructure> dependence(String id) {
        return MethodOptions.of(PROVIDERS, DependenceStructure.class, id);
    }

    private static List<?> keys(Group[] groups) {
        return Arrays.stream(groups).map(group -> group.keys).toList();
    }

    /** A Clayton, Frank or Gumbel copula, nested or not. */
    public static final class Archimedean extends TypedMethod.OfDependence<Archimedean> {
        private Archimedean(MethodOptions<DependenceStructure> options) {
            super(options, Archimedean::new);
        }

        /** Sets whether survival is built up along cohorts or within each year. */
        public Archimedean along(Along along) {
            return with("along", along);
        }

        /** Sets whether the model is fitted on net rates or on crude ones. */
        public Archimedean fit(DependenceStructure.Basis rates) {
            return with("fit", rates);
        }
    }

    /** A Gaussian copula. */
    public static final class Gaussian extends TypedMethod.OfDependence<Gaussian> {
        private Gaussian(MethodOptions<DependenceStructure> options) {
            super(options, Gaussian::new);
        }

        /** Sets the causes that are correlated; the others are independent. */
        public Gaussian causes(String... causes) {
            return with("causes", causes);
        }

        /** Sets the number of Sobol points in each integral. */
        public Gaussian points(int points) {
            return with("points", points);
        }

        /** Sets whether survival is built up along cohorts or within each year. */
        public Gaussian along(Along along) {
            return with("along", along);
        }

        /** Sets whether the model is fitted on net rates or on crude ones. */
        public Gaussian fit(DependenceStructure.Basis rates) {
            return with("fit", rates);
        }
    }

    /** Causes that depend on each other more than on the rest. */
    public static final class Group {
        private final Map<String, Object> keys;

        private Group(Map<String, Object> keys) {
            this.keys = keys;
        }
    }

    /** The family of a nested copula. */
    public enum Family {
        /** Dependence is strongest at the oldest ages. */
        CLAYTON,
        /** Dependence is strongest in mid-life. */
        FRANK,
        /** Dependence is strongest among early deaths. */
        GUMBEL
    }

    /** The direction in which survival is built up. */
    public enum Along {
        /** Over the earlier years of the same lives. */
        COHORT,
        /** Over the younger ages of the same year. */
        PERIOD
    }
}
