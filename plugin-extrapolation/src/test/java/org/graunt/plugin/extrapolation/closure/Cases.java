package org.graunt.plugin.extrapolation.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Closure;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.numerics.life.LifeTable;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.plugin.extrapolation.closure.fit.Law;
import org.graunt.plugin.extrapolation.closure.fit.Link;
import org.graunt.plugin.extrapolation.closure.fit.TopDownOptions;

/** Populations whose rates are known at every age. */
public final class Cases {
    static final List<String> CAUSES = List.of("cancer", "dementia", "other");

    private Cases() {}

    static TopDownOptions options(Law law) {
        return options(law, null);
    }

    static TopDownOptions options(Law law, Span fitAges) {
        return new TopDownOptions(law, Link.ALR, 120, fitAges, null, null, 5, null);
    }

    /** Each law in its published form. */
    static double law(Law law, double x) {
        return switch (law) {
            case KANNISTO -> 4e-6 * Math.exp(0.12 * x) / (1 + 4e-6 * Math.exp(0.12 * x));
            case GOMPERTZ_MAKEHAM -> 1e-5 * Math.exp(0.105 * x) + 0.002;
            case COALE_KISKER -> Math.exp(-13 + 0.15 * x - 0.0003 * x * x);
            case DENUIT_GODERNIAUX -> -Math.log(1 - Math.exp(-0.0012 * (130 - x) * (130 - x)));
        };
    }

    /** Shares with straight log-ratios. */
    static double share(int cause, double x) {
        double[] weights = {Math.exp(-0.06 * (x - 70)), 0.1 * Math.exp(0.05 * (x - 70)), 2};
        return weights[cause] / Arrays.stream(weights).sum();
    }

    public static Grid grid(Ages ages, int years) {
        return new Grid(CAUSES, ages, new Span(2000, 1999 + years));
    }

    /** Single ages 55-89, the same in each year. */
    public static Surface rates(Law law, int years) {
        return Surface.of(grid(Ages.single(55, 89), years), (c, a, y) -> law(law, 55 + a) * share(c, 55 + a));
    }

    /** Exactly the expected deaths. */
    public static Experience experience(Surface rates, double exposure) {
        return Experience.of(
                Population.ALL,
                Surface.of(rates.grid(), (c, a, y) -> exposure * rates.get(c, a, y)),
                Surface.of(rates.grid(), (c, a, y) -> exposure));
    }

    static Closure.Closed close(TopDownOptions options, Surface rates) {
        return new TopDown(options).close(rates, experience(rates, 1e5));
    }

    static double parameter(Closure.Closed closed, String name, int year) {
        return closed.findings().parameters().stream()
                .filter(p -> p.label().name().equals(name) && p.label().year() == year)
                .findFirst()
                .orElseThrow()
                .value();
    }

    static List<Check> failed(Closure.Closed closed) {
        return closed.findings().checks().stream()
                .filter(check -> !check.passed())
                .toList();
    }

    static double expectancy(Surface rates, int age, int position) {
        return LifeTable.period(rates, position).expectancy(rates.grid().ages().indexOf(age));
    }

    /** The data from age 55 in bands of this width, up to a join above which it is dropped or summed into an open band. */
    static Experience cut(Experience single, int width, int join, boolean open) {
        List<AgeBand> bands = new ArrayList<>();
        for (int age = 55; age < join; age += width) {
            bands.add(AgeBand.of(age, age + width - 1));
        }
        if (open) {
            bands.add(AgeBand.from(join));
        }
        Grid grid =
                new Grid(single.grid().causes(), new Ages(bands), single.grid().years());
        return Experience.of(Population.ALL, summed(single.deaths(), grid), summed(single.exposure(), grid));
    }

    private static Surface summed(Surface single, Grid grid) {
        return Surface.byLabel(
                grid,
                (cause, band, year) -> IntStream.rangeClosed(
                                band.first(), band.open() ? single.grid().ages().last() : band.last())
                        .mapToDouble(age -> single.at(cause, age, year))
                        .sum());
    }

    /** The default closure of the observed rates. */
    static Closure.Closed close(Experience data) {
        return new TopDown(options(Law.KANNISTO)).close(ObservedRates.filled(data), data);
    }

    static double total(Surface rates, int age, int year) {
        return rates.total(
                rates.grid().ages().indexOf(age), year - rates.grid().years().first());
    }
}
