package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.PeriodIndex;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.Scenario;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.core.Study;
import org.graunt.core.results.EarlierWarnings;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Results;
import org.graunt.core.results.ScenarioCheck;
import org.junit.jupiter.api.Test;

/** Each of core's checks on a made-up fault of known size, in data without noise: Gompertz's law, falling 2% a year. */
class ChecksTest {
    private static final Grid GRID =
            new Grid(List.of("cancer", "external", "other"), Ages.single(60, 89), new Span(2000, 2019));
    private static final Surface.Mapping SAME = (cause, age, year, rate) -> rate;

    private static Experience data(Grid grid, Surface.Mapping change) {
        Surface rates = Surface.byLabel(
                        grid,
                        (cause, age, year) -> (cause.equals("external") ? 5e-4 : 5e-3)
                                * Math.exp(0.1 * ((age.open() ? age.first() + 5 : age.middle()) - 60)
                                        - 0.02 * (year - 2000)))
                .map(change);
        return Experience.of(
                Population.ALL,
                rates.map((cause, age, year, rate) -> 1e7 * rate),
                Surface.byLabel(grid, (cause, age, year) -> 1e7));
    }

    private static Study study(Surface.Mapping change) {
        return Methods.study("{horizon: 30}", data(GRID, change)).model(new OneIndexModel());
    }

    private static Study observed(Ages ages) {
        return Methods.study("{model: observed, horizon: 12}", data(new Grid(GRID.causes(), ages, GRID.years()), SAME));
    }

    private static List<String> failed(Study study) {
        return study.run().only().failedChecks().stream()
                .map(row -> row.check().name())
                .toList();
    }

    private static Check failure(Study study, String name) {
        List<Check> found = study.run().only().failedChecks().stream()
                .map(ScenarioCheck::check)
                .filter(check -> check.name().equals(name))
                .toList();
        assertThat(found).as(name).hasSize(1);
        assertThat(found.get(0).remedy()).isNotEmpty();
        return found.get(0);
    }

    /** Another model's fit, with its fitted rates changed. */
    private static Model misfitting(Surface.Mapping change) {
        return (experience, random) -> {
            IndexFit fit = (IndexFit) new OneIndexModel().fit(experience, random);
            return new IndexFit() {
                @Override
                public List<PeriodIndex> indices() {
                    return fit.indices();
                }

                @Override
                public Surface rates(double[][] future) {
                    return fit.rates(future).map(change);
                }

                @Override
                public Experience experience() {
                    return experience;
                }

                @Override
                public Surface fitted() {
                    return fit.fitted().map(change);
                }

                @Override
                public Findings findings() {
                    return fit.findings();
                }
            };
        };
    }

    /** Holds the last fitted rates, times a factor that it draws for each path. */
    private static Projector scaling(ToDoubleFunction<Randomness> factor) {
        return (fit, horizon, random) -> {
            Surface level = Surface.byLabel(
                    fit.fitted().grid().following(horizon),
                    (cause, age, year) -> fit.fitted().at(cause, age, 2019));
            return new Projection() {
                @Override
                public Surface central() {
                    return level;
                }

                @Override
                public Surface path(Randomness path) {
                    double drawn = factor.applyAsDouble(path);
                    return level.map((cause, age, year, rate) -> drawn * rate);
                }
            };
        };
    }

    /** The total rate at an age in a year. */
    private record RateAt(int age, int year, String unit) implements Valuator, Valuation {
        RateAt(int age, int year) {
            this(age, year, "");
        }

        @Override
        public List<Need> needs(Scope scope) {
            return List.of();
        }

        @Override
        public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
            return this;
        }

        @Override
        public List<Label> figures() {
            return List.of(Label.of(VALUE).withYear(year));
        }

        @Override
        public String unit(String measure) {
            return unit;
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            return new double[] {rates.total(rates.grid().ages().indexOf(age), year - 2000)};
        }
    }

    private static Scenario mapping(Surface.Mapping change) {
        return (rates, scope, dependence) -> rates.map(change);
    }

    @Test
    void aSoundStudyPassesThemAll() {
        Results results = study(SAME)
                .projector(scaling(path -> Math.exp(0.1 * path.generator().nextGaussian())))
                .with("horizon", 3)
                .simulation(200, 1)
                .scenario("less", mapping((cause, age, year, rate) -> year > 2019 ? 0.9 * rate : rate))
                .valuation("m", new RateAt(70, 2021))
                .run();
        assertThat(results.record().warnings()).isEmpty();
        assertThat(results.only().checks())
                .allMatch(row -> row.check().passed() && row.check().remedy().isEmpty())
                .extracting(row -> row.check().name())
                .contains(
                        "shock-year",
                        "shock-in-a-cause",
                        "converged",
                        "fit-in-all",
                        "fit-by-age",
                        "jump-off",
                        "runaway-rise",
                        "life-expectancy-falls",
                        "sum-of-causes",
                        "old-age-rise",
                        "tail-paths",
                        "wild-paths",
                        "central-rates",
                        "central-value",
                        "monte-carlo-error",
                        "scenario-effect",
                        "scenario-reach");
    }

    @Test
    void aFitThatMissesTheDeaths() {
        Study all = study(SAME).model(misfitting((cause, age, year, rate) -> 1.1 * rate));
        assertThat(failure(all, "fit-in-all").value()).isCloseTo(0.1, within(1e-6));
        assertThat(failed(all)).doesNotContain("fit-by-age");

        Study young = study(SAME).model(misfitting((cause, age, year, rate) -> age.isAtLeast(65) ? rate : rate / 1.5));
        assertThat(failed(young)).containsExactly("fit-by-age");
        assertThat(failure(young, "fit-by-age").finding()).contains("2017-2019", "age 60-64", "33% below");
    }

    @Test
    void aStepAtTheJumpOffButNotExcludedYears() {
        Study step = study(SAME).model(misfitting((cause, age, year, rate) -> year > 2019 ? 0.8 * rate : rate));
        assertThat(failure(step, "jump-off").value()).isCloseTo(0.25, within(1e-6));
        Experience early = data(GRID, SAME).without((c, a, y) -> y >= 13);
        assertThat(failed(Methods.study("{horizon: 1}", early).model(new OneIndexModel())))
                .isEmpty();
    }

    @Test
    void aRisingCauseIsNamed() {
        Study study = study(
                (cause, age, year, rate) -> cause.equals("external") ? rate * Math.exp(0.11 * (year - 2000)) : rate);
        double external = 5e-4 * Math.exp(0.09 * 19);
        double others = 1e-2 * Math.exp(-0.02 * 19);
        assertThat(failure(study, "runaway-rise").value())
                .isCloseTo(
                        (external * Math.exp(0.09 * 30) + others * Math.exp(-0.02 * 30)) / (external + others),
                        withinPercentage(0.01));
        for (String name : List.of("runaway-rise", "life-expectancy-falls", "sum-of-causes")) {
            assertThat(failure(study, name).finding()).contains("led by external");
        }
        assertThat(study.run().record().warnings().get(0)).startsWith("check runaway-rise failed: ");
    }

    @Test
    void aModelThatNeedsItsCausesIsHeldAgainstTheAllCauseTrend() {
        Model choosy = (experience, random) -> {
            experience.grid().causeIndex("external");
            return new OneIndexModel().fit(experience, random);
        };
        Check check = study(SAME).model(choosy).run().only().checks().stream()
                .map(ScenarioCheck::check)
                .filter(each -> each.name().equals("sum-of-causes"))
                .findFirst()
                .orElseThrow();
        assertThat(check.finding()).contains("all-cause trend");
        assertThat(check.value()).isCloseTo(0, within(1e-4));
    }

    @Test
    void aFallTooFastToLast() {
        Study study = study((cause, age, year, rate) -> rate * Math.exp(-0.1 * (year - 2019)) / 4);
        assertThat(failure(study, "runaway-fall").value()).isCloseTo(1 - Math.exp(-0.12), within(1e-6));
    }

    @Test
    void aShockInAllCausesOrInOne() {
        Study pandemic = study((cause, age, year, rate) -> year >= 2018 ? 1.2 * rate : rate);
        assertThat(failure(pandemic, "shock-year").value()).isCloseTo(0.2, within(1e-6));
        assertThat(failure(pandemic, "shock-year").remedy()).contains("exclude-years: [2018, 2019]");
        assertThat(failed(pandemic)).doesNotContain("shock-in-a-cause");

        Study earthquake =
                study((cause, age, year, rate) -> year == 2019 && cause.equals("external") ? 1.5 * rate : rate);
        assertThat(failure(earthquake, "shock-in-a-cause").finding()).contains("external in 2019 is 50% above");
        assertThat(failed(earthquake)).doesNotContain("shock-year");
    }

    @Test
    void aModelThatAllowsForShocksFailsOnlyIfItCarriesOneOn() {
        record Allowing(boolean dropsTheLastYear) implements Model {
            @Override
            public Fit fit(Experience experience, Randomness random) {
                return new OneIndexModel().fit(experience.without((c, a, y) -> dropsTheLastYear && y == 19), random);
            }

            @Override
            public Set<Trait> traits() {
                return Set.of(Trait.ALLOWS_FOR_SHOCKS);
            }
        }
        Study study = study((cause, age, year, rate) -> year == 2019 ? 1.2 * rate : rate);
        assertThat(failed(study.model(new Allowing(true)))).isEmpty();
        // The shock and three years of the drift that it adds, less half of four years' improvement.
        assertThat(failure(study.model(new Allowing(false)), "shock-year").value())
                .isCloseTo(Math.expm1(Math.log(1.2) * (1 + 3 / 19.0) - 4 * 0.02 / 2), within(1e-6));
    }

    @Test
    void ratesThatFallWithAgeInAScenario() {
        Outcome outcome = observed(Ages.single(60, 89))
                .scenario("frail", mapping((cause, age, year, rate) -> age.isAtLeast(85) ? 0.3 * rate : rate))
                .run()
                .only();
        assertThat(outcome.failedChecks()).singleElement().satisfies(row -> {
            assertThat(row.scenario()).isEqualTo("frail");
            assertThat(row.check().value()).isCloseTo(1 - 0.3 * Math.exp(0.5), within(1e-9));
            assertThat(row.toString()).contains("old-age-rise", "scenario frail", "85-89");
        });
    }

    @Test
    void aLifeWithoutEnd() {
        Study study = observed(new Ages(List.of(AgeBand.from(65))))
                .scenario("immortal", mapping((cause, age, year, rate) -> year > 2019 ? 0.01 / 3 : rate));
        assertThat(study.run().only().failedChecks())
                .filteredOn(row -> row.scenario().equals("immortal"))
                .singleElement()
                .satisfies(row -> assertThat(row.check().value()).isCloseTo(165, within(1e-9)));
    }

    @Test
    void aClosureThatJoinsLow() {
        record Level(int open) implements Closure {
            @Override
            public Ages ages(Grid modelled) {
                return new Ages(Stream.concat(modelled.ages().bands().stream(), Stream.of(AgeBand.from(open)))
                        .toList());
            }

            @Override
            public Closed close(Surface central, Experience experience) {
                return new Closed() {
                    @Override
                    public Surface central() {
                        return extend(central);
                    }

                    @Override
                    public Surface extend(Surface path) {
                        Grid grid = new Grid(
                                path.grid().causes(),
                                ages(path.grid()),
                                path.grid().years());
                        return Surface.byLabel(
                                grid, (cause, age, year) -> age.open() ? 0.1 : path.at(cause, age, year));
                    }
                };
            }
        }
        assertThat(failure(observed(Ages.single(60, 74)).closure(new Level(75)), "closure-join")
                        .value())
                .isEqualTo(75);
        assertThat(failed(observed(Ages.single(60, 89)).closure(new Level(90)))).isEmpty();
    }

    @Test
    void aScenarioThatChangesNothingOrNothingValued() {
        Study study = observed(Ages.single(60, 89)).valuation("m", new RateAt(70, 2025));
        Scenario early = mapping((cause, age, year, rate) -> year == 2020 ? 2 * rate : rate);
        Scenario always = mapping((cause, age, year, rate) -> 2 * rate);
        assertThat(failed(study.scenario("idle", mapping(SAME)))).containsExactly("scenario-effect");
        assertThat(failure(study.scenario("part", always, mapping(SAME)), "scenario-effect")
                        .finding())
                .contains("step 2");
        assertThat(failure(study.scenario("early", early), "scenario-reach").finding())
                .contains("in 2020 at age 60-89", "leaves m");
        assertThat(failed(study.scenario("early", early).valuation("first", new RateAt(70, 2020))))
                .isEmpty();
    }

    @Test
    void aStressThatIsOverBeforeABookStartsThoughAnotherValuationMoves() {
        Study study = observed(Ages.single(60, 89))
                .scenario("early", mapping((cause, age, year, rate) -> year == 2020 ? 2 * rate : rate))
                .valuation("first", new RateAt(70, 2020))
                .valuation("book", new RateAt(70, 2026, "money"));
        assertThat(failure(study, "scenario-reach").finding()).contains("leaves book");
    }

    @Test
    void aLastYearThatLacksDeathsButNotTheYearAfterABadWinter() {
        Check all = failure(study((cause, age, year, rate) -> year == 2019 ? rate / 1.2 : rate), "shock-year");
        assertThat(all.value()).isCloseTo(0.2, within(1e-6));
        assertThat(all.toString()).contains("17% below", "registered", "[2019]");
        Study inquests =
                study((cause, age, year, rate) -> year >= 2018 && cause.equals("external") ? 0.55 * rate : rate);
        assertThat(failure(inquests, "shock-in-a-cause").toString()).contains("45% below", "[2018, 2019]");
        assertThat(failed(study((cause, age, year, rate) -> rate * (year == 2018 ? 1.04 : year == 2019 ? 0.97 : 1))))
                .isEmpty();
    }

    @Test
    void aShockInOneCauseAtSomeAges() {
        Study study = study((cause, age, year, rate) ->
                year == 2019 && cause.equals("cancer") && !age.isAtLeast(65) ? 1.45 * rate : rate);
        assertThat(failure(study, "shock-in-a-cause").finding()).contains("cancer at age 60-64 in 2019 is 45% above");
    }

    @Test
    void aCauseThatIsMisfittedOrTakesOverWhileTheTotalIsSound() {
        Study misfit =
                study(SAME).model(misfitting((cause, age, year, rate) -> cause.equals("external") ? rate / 2 : rate));
        assertThat(failed(misfit)).containsExactly("fit-by-cause");
        assertThat(failure(misfit, "fit-by-cause").value()).isCloseTo(1, within(1e-4));

        Study shifting = study(SAME)
                .model(misfitting((cause, age, year, rate) -> year < 2040
                        ? rate
                        : cause.equals("cancer") ? 1.9 * rate : cause.equals("other") ? 0.1 * rate : rate));
        assertThat(failed(shifting)).containsExactly("cause-takes-over");
        assertThat(failure(shifting, "cause-takes-over").value()).isCloseTo(0.9 * 10 / 21, within(1e-6));
    }

    @Test
    void aScenarioThatChangesOnlyThePathsHasAnEffect() {
        Study study = study(SAME)
                .with("horizon", 3)
                .projector(scaling(path -> 1))
                .with(
                        "scenarios.wider.projector",
                        scaling(path -> 0.5 + path.generator().nextDouble()));
        assertThat(failed(study.simulation(100, 1))).isEmpty();
        assertThat(failure(study, "scenario-effect").remedy()).contains("needs a simulation");
    }

    @Test
    void stepsOfOneEventStrikeTogether() {
        record Coin(int power, Optional<String> name) implements Scenario {
            @Override
            public Optional<Event> event(Scope scope) {
                return name.map(text -> new Event(text, 0.5, 2020));
            }

            @Override
            public Surface apply(Surface crude, Scope scope, DependenceStructure dependence) {
                return crude;
            }

            @Override
            public Surface apply(Surface crude, Scope scope, DependenceStructure dependence, Randomness random) {
                double factor = random.generator().nextBoolean() ? Math.pow(2, power) : 1;
                return crude.map((cause, age, year, rate) -> year > 2019 ? factor * rate : rate);
            }

            @Override
            public boolean happensByChance() {
                return true;
            }
        }
        Study study = observed(Ages.single(60, 69)).simulation(100, 1).valuation("m", new RateAt(65, 2025));
        Results together = study.scenario("both", new Coin(1, Optional.of("flu")), new Coin(-1, Optional.of("flu")))
                .run();
        assertThat(together.only().scenario("both").value("m").changeSpread().sd())
                .isZero();
        assertThat(together.record().warnings()).noneMatch(warning -> warning.contains("event"));
        Results apart = study.scenario("both", new Coin(1, Optional.empty()), new Coin(-1, Optional.empty()))
                .run();
        assertThat(apart.only().scenario("both").value("m").changeSpread().sd()).isPositive();
        assertThat(apart.record().warnings()).singleElement().asString().contains("2 steps happen by chance", "event");
    }

    @Test
    void bandsAreMeasuredAgainstSingleAges() {
        Ages bands = new Ages(IntStream.range(0, 6)
                .mapToObj(i -> AgeBand.of(60 + 5 * i, 64 + 5 * i))
                .toList());
        assertThat(failure(observed(bands).valuation("m", new RateAt(65, 2020)), "age-bands")
                        .value())
                .isCloseTo(Math.exp(0.2) - 1, within(0.02));
        assertThat(failed(observed(bands).valuation("m", new RateAt(67, 2020)))).isEmpty();
    }

    @Test
    void pathsThatMissTheCentralOneOrRunWild() {
        Study study = study(SAME).with("horizon", 3).simulation(200, 1).valuation("m", new RateAt(70, 2021));
        Study aside =
                study.projector(scaling(path -> 1.1 + 0.1 * path.generator().nextDouble()));
        assertThat(failed(aside)).containsExactly("central-rates", "central-value");
        assertThat(failure(aside, "central-value").value()).isEqualTo(1);
        Study wild =
                study.projector(scaling(path -> Math.exp(4 * path.generator().nextGaussian())));
        assertThat(failed(wild)).contains("wild-paths").doesNotContain("central-value");
    }

    @Test
    void tooFewPathsForTheQuantile() {
        Study study = study(SAME).with("horizon", 3).simulation(400, 1).valuation("m", new RateAt(70, 2021));
        Study even = study.projector(scaling(path -> 0.5 + path.generator().nextDouble()));
        assertThat(failure(even.with("simulation.quantiles", List.of(0.5, 0.995)), "tail-paths")
                        .remedy())
                .contains("1000 or more");
        assertThat(failed(even.with("simulation.quantiles", List.of(0, 1)))).isEmpty();

        Study onTheEdge = study.projector(scaling(path -> path.generator().nextDouble() < 0.05 ? 2 : 1));
        assertThat(failure(onTheEdge, "monte-carlo-error").finding()).contains("quantile 0.95");
    }

    @Test
    void aNetFitThatMissesTheCrudeDeaths() {
        DependenceStructure noInverse = new DependenceStructure() {
            @Override
            public Surface toNet(Surface crude) {
                return crude;
            }

            @Override
            public Surface toCrude(Surface net) {
                return net.mapCause("external", (cause, age, year, rate) -> age.first() == 62 ? 2 * rate : rate);
            }
        };
        Check check = failure(study(SAME).dependence(noInverse), "net-fit");
        assertThat(check.value()).isCloseTo(1, within(1e-4));
        assertThat(check.toString()).contains("external at age 62", "fit: crude");
    }

    @Test
    void aPluginsChecksAreListedAndWarnOnce() {
        Check own = Check.atMost("house-rule", 3, 2, "it is 3", "make it 2");
        Scenario checking = new Scenario() {
            @Override
            public Surface apply(Surface crude, Scope scope, DependenceStructure dependence) {
                return crude.map((cause, age, year, rate) -> 2 * rate);
            }

            @Override
            public List<Check> checks(Surface before, Surface after, Scope scope, DependenceStructure dependence) {
                return List.of(own, Check.atLeast("house-rule", 3, 2, "it is 3", ""));
            }
        };
        Results results =
                observed(Ages.single(60, 69)).scenario("ours", checking).run();
        assertThat(results.only().checks())
                .filteredOn(row -> row.check().name().equals("house-rule"))
                .containsExactly(new ScenarioCheck("ours", own));
        assertThat(results.record().warnings())
                .containsExactly("check house-rule failed: scenario ours: it is 3; make it 2");
    }

    @Test
    void aFailureKeepsTheWarningsSoFar() {
        Study study = study((cause, age, year, rate) -> year == 2019 ? 1.2 * rate : rate)
                .model(misfitting((cause, age, year, rate) -> 1.1 * rate));
        for (RuntimeException fault :
                List.of(new InputException("cannot be done"), new IllegalStateException("broken"))) {
            Throwable thrown = catchThrowable(study.scenario("stop", (rates, scope, dependence) -> {
                throw fault;
            })::run);
            assertThat(thrown).hasMessageContaining(fault.getMessage());
            assertThat(EarlierWarnings.of(thrown))
                    .anyMatch(warning -> warning.contains("check shock-year failed"))
                    .anyMatch(warning -> warning.contains("check fit-in-all failed"));
        }
    }
}
