package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Scenario;
import org.graunt.api.Valuator;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.PooledValuator;
import org.graunt.core.Study;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;

/** The contracts of the methods that work on rates. */
final class RateContracts {
    private static final double ROUNDING = 1e-9;

    /** Loose enough for a structure that is solved numerically. */
    private static final double ROUND_TRIP = 1e-6;

    static final Experience TO_THE_END_OF_LIFE = Samples.MALES.experience(
            Samples.MALES.experience(50, SimulatedPopulation.OPEN_AGE).grid().ages(), Samples.CAUSES);

    private RateContracts() {}

    private static Study study(Experience data) {
        return Methods.study("{horizon: 60, simulation: {paths: 4}}", data).model(new OneIndexModel());
    }

    private static Study studyToTheEndOfLife() {
        return study(TO_THE_END_OF_LIFE);
    }

    static Map<String, Runnable> ofDependence(String keys) {
        return Map.of("has two directions that are inverses", () -> {
            DependenceStructure structure = Methods.create(DependenceStructure.class, keys);
            Surface crude = Samples.MALES.rates(Samples.AGES, Samples.CAUSES);
            structure.check(crude.grid());
            Surface back = structure.toCrude(structure.toNet(crude));
            assertThat(back.grid()).isEqualTo(crude.grid());
            assertThat(largestRelativeError(back, crude)).isLessThan(ROUND_TRIP);
        });
    }

    static Map<String, Runnable> ofClosure(String keys) {
        return Map.of("ends in an open band and keeps the modelled ages", () -> {
            Study study = study(Samples.MALES.experience(Ages.single(60, 89), Samples.CAUSES))
                    .horizon(3);
            Surface modelled = study.run().only().baseline().rates();
            Surface closed = Samples.runTwice(study.closure(Methods.create(Closure.class, keys)))
                    .baseline()
                    .rates();
            assertThat(closed.grid().ages().endsOpen()).isTrue();
            assertThat(largestRelativeError(Surface.of(modelled.grid(), closed::get), modelled))
                    .isLessThan(ROUNDING);
        });
    }

    static Map<String, Runnable> ofScenario(String keys) {
        return Map.of("leaves the baseline alone, and is the same each time", () -> {
            Surface unshocked = studyToTheEndOfLife().run().only().baseline().rates();
            Outcome outcome =
                    Samples.runTwice(studyToTheEndOfLife().scenario("what-if", Methods.create(Scenario.class, keys)));
            assertThat(largestRelativeError(outcome.baseline().rates(), unshocked))
                    .isZero();
        });
    }

    static Map<String, Runnable> ofValuator(String keys) {
        if (isPooled(keys)) {
            return PooledValuatorContracts.of(() -> Methods.create(Valuator.class, keys));
        }
        return Map.of("gives distinct figures, the same each time", () -> {
            Outcome outcome = Samples.runTwice(studyToTheEndOfLife()
                    .scenario("nothing", (crude, scope, dependence) -> crude)
                    .valuation("figure", Methods.create(Valuator.class, keys)));
            assertThat(outcome.scenario("nothing").figures())
                    .isNotEmpty()
                    .extracting(Figure::label)
                    .doesNotHaveDuplicates();
            assertThat(outcome.scenario("nothing").figures())
                    .allSatisfy(figure -> assertThat(figure.change()).isIn(0.0, null));
        });
    }

    /** A valuator that cannot be built takes the plain contract, which then fails with the reason. */
    private static boolean isPooled(String keys) {
        try {
            return Methods.create(Valuator.class, keys) instanceof PooledValuator;
        } catch (InputException | PluginException e) {
            return false;
        }
    }

    private static double largestRelativeError(Surface actual, Surface expected) {
        return IntStream.range(0, expected.grid().size())
                .mapToDouble(i -> Math.abs(actual.get(i) / expected.get(i) - 1))
                .max()
                .orElseThrow();
    }
}
