package org.graunt.plugin.ensemble;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.life.LifeTable;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.ensemble.member.MembersProjector;
import org.graunt.plugin.ensemble.trend.TrendFit;
import org.graunt.plugin.ensemble.trend.TrendProjector;
import org.graunt.testkit.Methods;
import org.jspecify.annotations.Nullable;

/** Short ways to fit, project and make data in tests. */
public final class Forecasts {
    public static final Randomness RANDOM = Streams.seeded(1);
    static final int FIRST_YEAR = 2000;

    /** Five-year bands from 50 to 84. */
    public static final Ages BANDS = new Ages(IntStream.range(0, 7)
            .mapToObj(i -> AgeBand.of(50 + 5 * i, 54 + 5 * i))
            .toList());

    private Forecasts() {}

    public static Fit fit(String model, Experience data) {
        return Methods.create(Model.class, model).fit(data, RANDOM);
    }

    public static Projection project(Fit fit, int horizon) {
        String projector = fit instanceof TrendFit ? TrendProjector.ID : MembersProjector.ID;
        return Methods.create(Projector.class, projector).project(fit, horizon, RANDOM);
    }

    public static Projection project(String model, Experience data, int horizon) {
        return project(fit(model, data), horizon);
    }

    public static double parameter(Findings findings, String name, @Nullable String cause) {
        return findings.parameters().stream()
                .filter(estimate -> estimate.label().equals(Label.of(name).withCause(cause)))
                .findFirst()
                .orElseThrow()
                .value();
    }

    public static Grid grid(int causes, Ages ages, int years) {
        return new Grid(List.of("a", "b", "c").subList(0, causes), ages, new Span(FIRST_YEAR, FIRST_YEAR + years - 1));
    }

    /** Gompertz's law, times the exponential of {@code logChange}. */
    public static Surface gompertz(Grid grid, Surface.Cells logChange) {
        return Surface.of(
                grid, (c, a, y) -> 0.004 * Math.exp(0.09 * (grid.ages().get(a).middle() - 65) + logChange.at(c, a, y)));
    }

    /** Exactly the expected deaths. */
    public static Experience exact(Surface rates, double exposure) {
        return Experience.of(
                Population.ALL,
                Surface.of(rates.grid(), (c, a, y) -> exposure * rates.get(c, a, y)),
                Surface.of(rates.grid(), (c, a, y) -> exposure));
    }

    /** Poisson deaths. */
    public static Experience drawn(Surface rates, double exposure, long seed) {
        return PoissonDraws.redraw(exact(rates, exposure), Streams.seeded(seed).generator());
    }

    /** A population so many times smaller, with Poisson deaths at the observed rates. */
    public static Experience thinned(Experience data, int by) {
        Experience small = Experience.of(
                data.population(),
                Surface.of(data.grid(), (c, a, y) -> data.deaths().get(c, a, y) / by),
                Surface.of(data.grid(), (c, a, y) -> data.exposure().get(c, a, y) / by));
        return PoissonDraws.redraw(small, RANDOM.generator());
    }

    public static double lifeExpectancy(Surface rates, int year) {
        return LifeTable.period(rates, year).expectancy(0);
    }
}
