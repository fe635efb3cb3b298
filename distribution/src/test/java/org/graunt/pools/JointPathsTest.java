package org.graunt.pools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.Scenario;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Check;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Results;
import org.graunt.core.results.ScenarioCheck;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two simulated populations whose yearly shocks have a known correlation, and what the paths make of it. */
class JointPathsTest {
    private static final double CORRELATION = 0.7;
    private static final Grid GRID = new Grid(List.of("a", "b"), Ages.single(70, 77), new Span(1980, 2019));
    private static final Experience[] SEXES = sexes();

    /** They have no random paths, or no data. */
    private static final Set<String> WITHOUT_PATHS = Set.of("observed", "table");

    /** They move all members by one index, or one set of jumps. */
    private static final Set<String> OF_ONE_INDEX = Set.of("three-way", "jump");

    private static final Map<String, String> OPTIONS = Map.of(
            "ensemble", ", members: [lee-carter, cbd]",
            "reconciled", ", causes: lee-carter, method: mint",
            "gapc", ", terms: [{effect: age}, {effect: period}]",
            "m8", ", xc: 80",
            "k-lee-carter", ", clusters: 2");

    /** Random walks whose steps have exactly the stated correlation in the sample. */
    private static Experience[] sexes() {
        RandomGenerator random = Streams.seeded(7).generator();
        double[] one = standardised(random, new double[GRID.yearCount() - 1]);
        double[] apart = standardised(random, one);
        double[] other = new double[one.length];
        Arrays.setAll(other, t -> CORRELATION * one[t] + Math.sqrt(1 - CORRELATION * CORRELATION) * apart[t]);
        return new Experience[] {population("female", 0.01, one, random), population("male", 0.02, other, random)};
    }

    /** Draws with mean 0 and variance 1, at right angles to {@code other}. */
    private static double[] standardised(RandomGenerator random, double[] other) {
        int n = other.length;
        double[] draws = new double[n];
        Arrays.setAll(draws, t -> random.nextGaussian());
        double mean = Arrays.stream(draws).sum() / n;
        double along = 0;
        for (int t = 0; t < n; t++) {
            along += draws[t] * other[t] / n;
        }
        double slope = along;
        Arrays.setAll(draws, t -> draws[t] - mean - slope * other[t]);
        double deviation = Math.sqrt(Arrays.stream(draws).map(z -> z * z).sum() / n);
        return Arrays.stream(draws).map(z -> z / deviation).toArray();
    }

    private static Experience population(String sex, double level, double[] steps, RandomGenerator random) {
        double[] index = new double[GRID.yearCount()];
        for (int t = 1; t < index.length; t++) {
            index[t] = index[t - 1] - 0.01 + 0.02 * steps[t - 1];
        }
        Surface exposure = Surface.of(GRID, (c, a, y) -> 1e7);
        Surface deaths = Surface.of(GRID, (c, a, y) -> 1e7 * level / (1 + c) * Math.exp(0.1 * a + index[y]));
        return PoissonDraws.redraw(Experience.of(new Population(Map.of("sex", sex)), deaths, exposure), random);
    }

    private static Study pooled(String model) {
        return Methods.study("{model: " + model + ", horizon: 4, data: {pool: [sex]}}", SEXES);
    }

    private static Check correlationCheck(Outcome outcome) {
        return outcome.checks().stream()
                .map(ScenarioCheck::check)
                .filter(check -> check.name().equals("pool-correlation"))
                .findFirst()
                .orElseThrow();
    }

    static Stream<String> models() {
        return Graunt.fromClassPath().catalogue().entries(ExtensionPoint.MODEL).stream()
                .map(Catalogue.Entry::id)
                .filter(id -> !WITHOUT_PATHS.contains(id));
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelKeepsTheCorrelationOfThePast(String id) {
        List<double[]> moves = new ArrayList<>();
        int second = GRID.yearCount() + 1;
        Survivors spy = new Survivors(List.of("sex"), 0, path -> {
            if (path.random() != null) {
                synchronized (moves) {
                    moves.add(path.rates().stream()
                            .mapToDouble(rates -> Math.log(deaths(rates, second) / deaths(rates, second - 1)))
                            .toArray());
                }
            }
        });
        Results results = pooled("{type: " + id + OPTIONS.getOrDefault(id, "") + "}")
                .simulation(300, 1)
                .valuation("book", spy)
                .run();
        if (OF_ONE_INDEX.contains(id)) {
            assertThat(correlation(moves)).isGreaterThan(CORRELATION - 0.15);
        } else {
            assertThat(correlation(moves)).isCloseTo(CORRELATION, within(0.15));
        }
        assertThat(correlationCheck(results.outcomes().get(0)).passed()).isTrue();
    }

    private static double deaths(Surface rates, int year) {
        double sum = 0;
        for (int age = 0; age < GRID.ageCount(); age++) {
            sum += rates.total(age, year);
        }
        return sum;
    }

    private static double correlation(List<double[]> pairs) {
        double[] means = new double[2];
        Arrays.setAll(
                means,
                k -> pairs.stream().mapToDouble(pair -> pair[k]).average().orElseThrow());
        double[][] products = new double[2][2];
        for (double[] pair : pairs) {
            for (int k = 0; k < 4; k++) {
                products[k / 2][k % 2] += (pair[k / 2] - means[k / 2]) * (pair[k % 2] - means[k % 2]);
            }
        }
        return products[0][1] / Math.sqrt(products[0][0] * products[1][1]);
    }

    @Test
    void aProjectorThatDrawsTheMembersApartFailsACheck() {
        Projector walk = Methods.create(Projector.class, "{type: random-walk}");
        Projector apart = (Fit fit, int horizon, Randomness random) -> {
            Projection joint = walk.project(fit, horizon, random);
            Members members = Members.of(fit.experience());
            return new Projection() {
                @Override
                public Surface central() {
                    return joint.central();
                }

                @Override
                public Surface path(Randomness place) {
                    return members.join(member -> members.part(joint.path(place.branch(member)), member));
                }
            };
        };
        Check check = correlationCheck(pooled("lee-carter")
                .projector(apart)
                .simulation(100, 1)
                .run()
                .outcomes()
                .get(1));
        assertThat(check.value()).isCloseTo(Math.sqrt(1 / (1 + CORRELATION)), within(0.07));
        assertThat(check.passed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coda", "multinomial-logit", "{type: reconciled, causes: lee-carter, method: mint}"})
    void aMemberIsFittedAsItIsAlone(String model) {
        Outcome member = pooled(model).run().outcome("male", "base");
        Outcome alone = Methods.study("{model: " + model + ", horizon: 4}", SEXES[1])
                .run()
                .only();
        assertThat(member.baseline().rates().toArray())
                .containsExactly(alone.baseline().rates().toArray(), within(1e-12));
        if (!model.contains("reconciled")) {
            assertThat(member.statistics()).isEqualTo(alone.statistics());
            assertThat(member.tables()).containsAll(alone.tables());
            assertThat(member.parameters().stream().map(each -> each.estimate().label()))
                    .containsAll(alone.parameters().stream()
                            .map(each -> each.estimate().label())
                            .filter(label -> !label.name().startsWith("correlation"))
                            .toList());
        }
    }

    @Test
    void sharedNumbersAndEventsStrikeUnpooledPopulationsTogether() {
        Results results = Methods.study("""
                model: observed
                horizon: 4
                simulation: {paths: 50}
                scenarios:
                  event: {steps: [{type: shock, factor: 2, chance: 0.3, event: flu}]}
                  chance: {steps: [{type: shock, factor: 2, chance: 0.3}]}
                """, SEXES)
                .scenario("shared", plague(true))
                .scenario("own", plague(false))
                .run();
        for (String scenario : List.of("event", "shared", "chance", "own")) {
            double gap = Math.abs(meanRise(results.outcomes().get(0), scenario)
                    - meanRise(results.outcomes().get(1), scenario));
            assertThat(gap < 1e-12)
                    .as(scenario)
                    .isEqualTo(Set.of("event", "shared").contains(scenario));
        }
    }

    private static double meanRise(Outcome outcome, String scenario) {
        int year = GRID.yearCount() + 1;
        return deaths(outcome.scenario(scenario).spread().mean(), year)
                / deaths(outcome.baseline().rates(), year);
    }

    private static Scenario plague(boolean shared) {
        return new Scenario() {
            @Override
            public Surface apply(Surface crude, Scope scope, DependenceStructure dependence) {
                return crude;
            }

            @Override
            public Surface apply(Surface crude, Scope scope, DependenceStructure dependence, Randomness random) {
                double factor =
                        1 + (shared ? random.shared() : random).generator().nextDouble();
                return crude.map((cause, age, year, rate) -> year < scope.firstProjectedYear() ? rate : factor * rate);
            }
        };
    }
}
