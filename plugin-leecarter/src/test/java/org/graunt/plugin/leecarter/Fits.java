package org.graunt.plugin.leecarter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.Streams;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.testkit.Methods;

/** Shorthand for making data, fitting it and reading the results. */
public final class Fits {
    public static final Randomness RANDOM = Streams.seeded(1);

    private Fits() {}

    /** The deaths that the log rates lead one to expect, without noise. */
    public static Experience exact(Grid grid, double exposure, Surface.Cells logRate) {
        return Experience.of(
                Population.ALL,
                Surface.of(grid, (c, a, y) -> exposure * Math.exp(logRate.at(c, a, y))),
                Surface.of(grid, (c, a, y) -> exposure));
    }

    public static Experience withDeaths(Experience data, Surface.Cells deaths) {
        return Experience.of(data.population(), Surface.of(data.grid(), deaths), data.exposure());
    }

    public static IndexFit fit(String model, Experience data) {
        return (IndexFit) Methods.create(Model.class, model).fit(data, RANDOM);
    }

    public static Projection project(String projector, Fit fit, int horizon) {
        return Methods.create(Projector.class, projector).project(fit, horizon, RANDOM);
    }

    /** The values of a parameter for a cause, or for none, in the order of age or year. */
    public static double[] values(Findings findings, String name, String cause) {
        return findings.parameters().stream()
                .filter(p -> p.label().name().equals(name)
                        && Objects.equals(p.label().cause(), cause))
                .mapToDouble(Estimate::value)
                .toArray();
    }

    public static double[] values(Fit fit, String name, String cause) {
        return values(fit.findings(), name, cause);
    }

    /** A statistic, summed over the rows that have it. */
    static double statistic(Fit fit, String name) {
        return fit.findings().statistics().stream()
                .filter(s -> s.label().name().equals(name))
                .mapToDouble(Estimate::value)
                .sum();
    }

    public static void assertConverged(Fit fit) {
        assertThat(fit.findings().statistics())
                .filteredOn(s -> s.label().name().equals("converged"))
                .isNotEmpty()
                .allMatch(s -> s.value() == 1);
    }

    static double deviance(Fit fit) {
        return PoissonLikelihood.deviance(fit.experience(), fit.fitted());
    }

    /** The least-squares coefficients of the values on powers of their position, from the constant up. */
    static double[] polynomial(double[] values, int degree) {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                values,
                IntStream.range(0, values.length)
                        .mapToObj(i -> Vectors.of(degree, d -> Math.pow(i, d + 1)))
                        .toArray(double[][]::new));
        return regression.estimateRegressionParameters();
    }

    /** The largest difference between two surfaces' logs. */
    public static double logGap(Surface one, Surface other) {
        return IntStream.range(0, one.grid().size())
                .mapToDouble(i -> Math.abs(Math.log(one.get(i) / other.get(i))))
                .max()
                .orElseThrow();
    }

    public static void assertWarns(Fit fit, String words) {
        assertThat(fit.findings().warnings()).anyMatch(warning -> warning.contains(words));
    }
}
