package org.graunt.plugin.actuarial;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Scenario;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.testkit.Methods;

/** Rates to test on, and methods built from the keys of a manifest. The first projected year is 2020. */
public final class Fixtures {
    public static final DependenceStructure INDEPENDENT = Methods.create(DependenceStructure.class, "independent");

    /** Gompertz rates at ages 50-100+ in 2015-2080, with a slope and a trend of their own for each cause. */
    public static final Surface RATES = Surface.of(
            new Grid(List.of("cancer", "dementia", "other"), openAt(50, 100), new Span(2015, 2080)),
            (cause, age, year) -> 0.001 * Math.exp((0.08 + 0.012 * cause) * age - 0.002 * cause * year));

    public static final Surface TWO_CAUSES = Surface.wrap(
            new Grid(List.of("a", "b"), Ages.single(60, 62), new Span(2020, 2020)),
            new double[] {0.01, 0.02, 0.04, 0.03, 0.05, 0.10});

    private Fixtures() {}

    static Ages openAt(int first, int open) {
        return new Ages(Stream.concat(Ages.single(first, open - 1).bands().stream(), Stream.of(AgeBand.from(open)))
                .toList());
    }

    /** One rate at ages 60-62+ in 2020-2025. */
    public static Surface constant(double force) {
        return Surface.of(new Grid(List.of("all"), openAt(60, 62), new Span(2020, 2025)), (cause, age, year) -> force);
    }

    public static DependenceStructure clayton(double theta) {
        return Methods.create(DependenceStructure.class, "{type: clayton, theta: " + theta + "}");
    }

    public static Scope scope(Surface rates) {
        return new Scope(Population.ALL, rates.grid(), 2020);
    }

    public static Label label(String measure, int age, int year) {
        return Label.of(measure).withAge(AgeBand.of(age)).withYear(year);
    }

    public static Scenario scenario(String keys) {
        return Methods.create(Scenario.class, "{" + keys + "}");
    }

    public static Surface shocked(String keys, Surface rates) {
        Scenario scenario = scenario(keys);
        scenario.check(scope(rates));
        return scenario.apply(rates, scope(rates), INDEPENDENT);
    }

    /** A step's checks by name. */
    public static Map<String, Check> checks(String keys, Surface rates, DependenceStructure dependence) {
        Scenario step = scenario(keys);
        return byName(step.checks(rates, step.apply(rates, scope(rates), dependence), scope(rates), dependence));
    }

    public static Map<String, Check> byName(List<Check> checks) {
        return checks.stream().collect(Collectors.toMap(Check::name, check -> check));
    }

    public static Valuator valuator(String keys) {
        return Methods.create(Valuator.class, "{" + keys + "}");
    }

    public static Valuation prepared(String keys, Surface rates) {
        Valuator valuator = valuator(keys);
        valuator.needs(scope(rates));
        return valuator.prepare(scope(rates), rates, INDEPENDENT);
    }

    /** The first figure. */
    public static double value(String keys, Surface rates) {
        return prepared(keys, rates).value(rates, rates)[0];
    }

    public static Map<Label, Double> figures(String keys, Surface rates) {
        return figures(prepared(keys, rates), rates, rates);
    }

    /** All figures of the central path, whose labels must be distinct. */
    public static Map<Label, Double> figures(Valuation valuation, Surface rates, Surface baseline) {
        double[] values = valuation.value(rates, baseline);
        List<Label> labels = valuation.figures();
        return Stream.concat(
                        IntStream.range(0, values.length)
                                .mapToObj(at -> labels.get(at).is(values[at])),
                        valuation.centralFigures(rates, baseline).stream())
                .collect(Collectors.toMap(Estimate::label, Estimate::value));
    }
}
