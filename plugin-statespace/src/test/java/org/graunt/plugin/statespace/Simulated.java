package org.graunt.plugin.statespace;

import java.util.List;
import java.util.random.RandomGenerator;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.statespace.model.StateSpaceFit;
import org.graunt.plugin.statespace.projector.StateForecast;
import org.graunt.plugin.statespace.state.StateDynamics;
import org.graunt.testkit.Methods;

/** Deaths drawn from the model itself: two causes at five ages, with β of mean square 1. */
public record Simulated(Experience experience, double[][] kappa) {
    private static final double[] BETA = {1.4, 1.2, 1.0, 0.6, Math.sqrt(0.24)};

    public static double[] beta() {
        return BETA.clone();
    }

    public static StateDynamics dynamics(double level, double drift) {
        return new StateDynamics(covariance(level, 1.5 * level, 0.6), covariance(drift, 1.5 * drift, -0.5));
    }

    private static double[][] covariance(double first, double second, double correlation) {
        return new double[][] {
            {first * first, correlation * first * second}, {correlation * first * second, second * second}
        };
    }

    /** The exposure follows the rates, so that each cell expects {@code deaths} however far the states wander. */
    public static Simulated of(StateDynamics dynamics, int years, double deaths, long seed) {
        RandomGenerator random = Streams.seeded(seed).generator();
        double[][] kappa =
                new StateForecast(dynamics, new double[] {0, 0, -0.02, 0.01}, new double[4][4]).path(years, random);
        Grid grid = new Grid(List.of("a", "b"), Ages.single(60, 64), new Span(2020 - years, 2019));
        Surface exposure = Surface.of(grid, (c, a, y) -> deaths / Math.exp(-5 + 0.1 * a + BETA[a] * kappa[c][y]));
        return new Simulated(
                Experience.of(
                        Population.ALL, Surface.of(grid, (c, a, y) -> PoissonDraws.next(deaths, random)), exposure),
                kappa);
    }

    public static Model model(String options) {
        return Methods.create(Model.class, "{type: state-space, " + options + "}");
    }

    public static StateSpaceFit fit(String options, Experience data) {
        return (StateSpaceFit) model(options).fit(data, Streams.seeded(1));
    }

    public static Projection project(String options, Fit fit, int horizon) {
        return Methods.create(Projector.class, "{type: state-space, " + options + "}")
                .project(fit, horizon, Streams.seeded(1));
    }

    public static double statistic(Fit fit, String name) {
        return fit.findings().statistics().stream()
                .filter(s -> s.label().name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
