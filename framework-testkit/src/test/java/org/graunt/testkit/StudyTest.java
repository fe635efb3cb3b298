package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Randomness;
import org.graunt.api.Scenario;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.graunt.core.Study;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Failure;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Parameter;
import org.graunt.core.results.RunRecord;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.Score;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.junit.jupiter.api.Test;

/** The pipeline, on methods simple enough to know the answers. */
class StudyTest {
    private static final Experience MALES = Samples.PLAIN;
    private static final Experience FEMALES =
            SimulatedPopulation.of("female").during(new Span(2000, 2019)).experience(Samples.AGES, Samples.CAUSES);
    private static final Scenario HALVE =
            (crude, scope, dependence) -> Surface.of(crude.grid(), (c, a, y) -> crude.get(c, a, y) / 2);

    /** The first cause's rate at the first age in a year. */
    private record RateIn(int year) implements Valuator, Valuation {
        @Override
        public List<Need> needs(Scope scope) {
            return List.of(new Need(new Span(60, 60), new Span(year, year)));
        }

        @Override
        public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
            return this;
        }

        @Override
        public List<Label> figures() {
            return List.of(Label.of(VALUE));
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            return new double[] {rates.at("cancer", 60, year)};
        }
    }

    /** Net rates are twice the crude ones; it notes the net rates that come back. */
    private record Doubling(AtomicReference<Surface> net) implements DependenceStructure {
        @Override
        public Surface toNet(Surface crude) {
            return Surface.of(crude.grid(), (c, a, y) -> 2 * crude.get(c, a, y));
        }

        @Override
        public Surface toCrude(Surface rates) {
            net.set(rates);
            return Surface.of(rates.grid(), (c, a, y) -> rates.get(c, a, y) / 2);
        }
    }

    private static Study study(Experience... populations) {
        return Methods.study("{horizon: 10}", populations).model(new OneIndexModel());
    }

    private static Experience withDeaths(Experience data, Surface.Cells deaths) {
        return Experience.of(data.population(), Surface.of(data.grid(), deaths), data.exposure());
    }

    private static double parameter(Outcome outcome, Label label) {
        return outcome.parameters().stream()
                .map(Parameter::estimate)
                .filter(estimate -> estimate.label().equals(label))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @Test
    void scenariosShareTheBaselinesDraws() {
        Outcome outcome = study(MALES)
                .simulation(200, 1)
                .scenario("half", HALVE)
                .valuation("rate", new RateIn(2025))
                .run()
                .only();
        Figure before = outcome.baseline().value("rate");
        Figure after = outcome.scenario("half").value("rate");
        assertThat(after.change()).isEqualTo(-before.central() / 2);
        assertThat(after.spread().quantiles())
                .isEqualTo(before.spread().quantiles().stream().map(q -> q / 2).toList());
        assertThat(after.changeSpread().sd()).isCloseTo(before.spread().sd() / 2, withinPercentage(1e-9));
        assertThat(outcome.baseline().spread().quantiles().get(2).at("cancer", 60, 2025))
                .isCloseTo(before.spread().quantiles().get(2), withinPercentage(0.1));
    }

    @Test
    void aPopulationsPathsDoNotDependOnTheOthersButOnTheSeed() {
        double[] alone = Samples.numbers(study(MALES).simulation(40, 1).run().only());
        assertThat(Samples.numbers(study(FEMALES, MALES).simulation(40, 1).run().outcome("male", "base")))
                .isEqualTo(alone);
        assertThat(Samples.numbers(study(MALES).simulation(40, 2).run().only())).isNotEqualTo(alone);
    }

    @Test
    void aFitOnNetRatesKeepsTheDeathsAndReturnsCrudeRates() {
        Doubling doubling = new Doubling(new AtomicReference<>());
        double crude = study(MALES).run().only().baseline().rates().at("cancer", 65, 2025);
        assertThat(study(MALES)
                        .dependence(doubling)
                        .run()
                        .only()
                        .baseline()
                        .rates()
                        .at("cancer", 65, 2025))
                .isCloseTo(crude, withinPercentage(1e-9));
        assertThat(doubling.net().get().at("cancer", 65, 2025)).isCloseTo(2 * crude, withinPercentage(1e-9));
    }

    @Test
    void theObservedJumpOffFallsBackToTheFitWhereThereAreNoDeaths() {
        Experience data = withDeaths(
                MALES,
                (c, a, y) -> c == 0 && a == 0 && y == 19 ? 0 : MALES.deaths().get(c, a, y));
        Outcome outcome =
                study(data).with("projector.jump-off", "observed").run().only();
        Surface rates = outcome.baseline().rates();
        double step = Math.exp(parameter(outcome, Label.of("drift").withCause("cancer")));
        assertThat(rates.at("cancer", 61, 2020)).isCloseTo(data.rate(0, 1, 19) * step, withinPercentage(1e-9));
        assertThat(rates.at("cancer", 60, 2020)).isCloseTo(rates.at("cancer", 60, 2019) * step, withinPercentage(1e-9));
        assertThat(outcome.warnings()).singleElement().asString().contains("cancer, age 60, 2019");
    }

    @Test
    void aScenariosProjectorIsMergedIntoTheManifests() {
        Outcome outcome = study(MALES)
                .with("projector.since", Map.of("cancer", 2012))
                .with("scenarios.recent.projector.since.dementia", 2015)
                .run()
                .only();
        assertThat(outcome.scenario("recent").rates().at("cancer", 70, 2029))
                .isEqualTo(outcome.baseline().rates().at("cancer", 70, 2029));
        Label kappa = Label.of("kappa").withCause("dementia");
        double drift = (parameter(outcome, kappa.withYear(2019)) - parameter(outcome, kappa.withYear(2015))) / 4;
        Surface rates = outcome.scenario("recent").rates();
        assertThat(Math.log(rates.at("dementia", 70, 2021) / rates.at("dementia", 70, 2020)))
                .isCloseTo(drift, within(1e-12));
    }

    @Test
    void theBootstrapGivesPoissonErrors() {
        Outcome outcome = study(MALES)
                .simulation(400, 1)
                .with("simulation.bootstrap", 400)
                .run()
                .only();
        double deaths = IntStream.range(0, 20)
                .mapToDouble(age -> MALES.deaths().get(0, age, 19))
                .sum();
        Parameter kappa = outcome.parameters().stream()
                .filter(each -> each.estimate()
                        .label()
                        .equals(Label.of("kappa").withCause("cancer").withYear(2019)))
                .findFirst()
                .orElseThrow();
        assertThat(kappa.spread().sd()).isCloseTo(Math.sqrt(0.95 / deaths), withinPercentage(12));
        assertThat(outcome.baseline().spread().sd().at("cancer", 60, 2010)).isPositive();
    }

    @Test
    void aDriftKeepsItsOwnErrorUnderTheBootstrap() {
        assertThat(study(MALES)
                        .simulation(4, 1)
                        .with("simulation.bootstrap", 4)
                        .run()
                        .only()
                        .parameters())
                .filteredOn(each -> each.estimate().label().name().equals("drift"))
                .isNotEmpty()
                .allMatch(drift -> drift.spread() == null && drift.estimate().standardError() > 0);
    }

    @Test
    void namesCannotBeMergedIntoASingleValue() {
        assertThatThrownBy(
                        study(MALES).with("projector.since", 2010).with("scenarios.same.projector.since.dementia", 2010)
                                ::check)
                .hasMessageContaining("single value '2010'");
    }

    @Test
    void anEmptyValueRemovesANamedEntry() {
        Study study = study(MALES)
                .scenario("A", HALVE)
                .scenario("a", HALVE)
                .with("cases", Map.of("one", Map.of(), "two", Map.of()));
        Outcome outcome =
                study.with("cases.two", null).with("scenarios.a", null).run().only();
        assertThat(outcome.scenarios()).extracting(ScenarioOutcome::name).containsExactly("baseline", "A");
        assertThatThrownBy(() -> study.with("cases.tow", null)).hasMessageContaining("did you mean 'two'");
    }

    @Test
    void casesScoredOnOtherYearsAreNotSilentlyRanked() {
        Study study = Methods.study(
                "{model: observed, simulation: {paths: 2}, cases: {a: {backtest: {origins: 2008}}, b: {backtest: {origins: 2014}}}}",
                MALES);
        assertThat(study.backtest(Monitor.NONE).record().warnings())
                .satisfiesExactly(
                        rates -> assertThat(rates).contains("cannot be compared"),
                        values -> assertThat(values).contains("not every case made"));
        assertThat(study.with("cases.b.backtest.origins", 2008)
                        .backtest(Monitor.NONE)
                        .record()
                        .warnings())
                .isEmpty();
        assertThat(study.with("cases.b.backtest.origins", 2050).check().warnings())
                .singleElement()
                .asString()
                .contains("a backtest would be refused", "2050");
    }

    @Test
    void observedRatesAreHeldLevel() {
        Outcome outcome =
                Methods.study("{model: observed, horizon: 3}", MALES).run().only();
        assertThat(outcome.baseline().rates().at("dementia", 70, 2022)).isEqualTo(MALES.rate(2, 10, 19));
        assertThat(outcome.baseline().rates().total(10, 19)).isEqualTo(outcome.observed(3, 10, 19));
    }

    @Test
    void aCauseSeenOnlyAtTheEndCostsOnlyItsOwnPopulation() {
        Experience novel = withDeaths(
                MALES, (c, a, y) -> c == 2 && y < 19 ? 0 : MALES.deaths().get(c, a, y));
        assertThatThrownBy(study(novel)::check)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("dementia has deaths in only 1 of 20 years (2019)", "merge", "exclude-years");
        List<Outcome> kept = new ArrayList<>();
        RunRecord record = study(FEMALES, novel).run(Monitor.NONE, kept::add);
        assertThat(kept).extracting(outcome -> outcome.population().name()).containsExactly("female");
        assertThat(record.failures()).extracting(Failure::population).containsExactly("male");
        assertThatThrownBy(study(FEMALES, novel)::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[male in case base]");
    }

    @Test
    void aShockYearIsWarnedOfAndAnOrdinaryOneIsNot() {
        Experience pandemic = SimulatedPopulation.of("male").withPandemics(2018).experience(60, 79);
        assertThat(study(pandemic).run().record().warnings())
                .singleElement()
                .asString()
                .contains("exclude-years: [2018]");
        assertThat(study(SimulatedPopulation.of("male").experience(60, 79))
                        .run()
                        .record()
                        .warnings())
                .isEmpty();
        assertThat(study(SimulatedPopulation.of("male").withCohortSize(2000).experience(60, 79))
                        .run()
                        .record()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aNeedBeyondTheRatesNamesTheHorizon() {
        assertThatThrownBy(study(MALES).valuation("late", new RateIn(2040))::check)
                .hasMessageContainingAll("valuations.late", "horizon: 21");
    }

    @Test
    void aStageThatGivesNaNOnOnePathIsBlamed() {
        Scenario flaky = new Scenario() {
            @Override
            public Surface apply(Surface crude, Scope scope, DependenceStructure dependence) {
                return crude;
            }

            @Override
            public Surface apply(Surface crude, Scope scope, DependenceStructure dependence, Randomness random) {
                return random.generator().nextDouble() < 0.1
                        ? Surface.of(crude.grid(), (c, a, y) -> Double.NaN)
                        : crude;
            }
        };
        Study study = study(MALES).simulation(100, 1).scenario("flaky", flaky);
        for (Study each : List.of(study, study.valuation("rate", new RateIn(2025)))) {
            assertThatThrownBy(each::run)
                    .isInstanceOf(PluginException.class)
                    .hasMessageContainingAll("scenario " + flaky.getClass().getName(), "returned the rate NaN");
        }
    }

    @Test
    void aMonitorCanCancel() {
        AtomicInteger heard = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return heard.incrementAndGet() > 5;
            }
        };
        assertThatThrownBy(() -> study(MALES).simulation(1_000_000, 1).run(impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(heard.get()).isLessThan(1000);
    }

    @Test
    void aStudyTooLargeForTheHeapIsRefusedBeforeItStarts() {
        Study study = study(MALES).horizon(300).simulation(10, 1);
        for (int s = 0; s < 200; s++) {
            study = study.scenario("s" + s, HALVE);
        }
        assertThatThrownBy(study::check).isInstanceOf(InputException.class).hasMessageContaining("JAVA_OPTS=-Xmx");
    }

    @Test
    void aBacktestScoresWhatFollowedAndSeesNoneOfIt() {
        Study study = Methods.study(
                "{model: observed, simulation: {paths: 200}, backtest: {origins: 2015, horizon: 2}}", MALES);
        double deviance = IntStream.range(0, 20)
                .mapToDouble(age -> PoissonLikelihood.deviance(
                        MALES.deaths().get(1, age, 17),
                        MALES.rate(1, age, 15) * MALES.exposure().get(1, age, 17)))
                .sum();
        assertThat(study.backtest(Monitor.NONE).scores())
                .filteredOn(score -> score.horizon() == 2
                        && score.cause().equals("circulatory")
                        && score.metric().equals("deviance"))
                .singleElement()
                .satisfies(score -> assertThat(score.value()).isCloseTo(deviance, withinPercentage(1e-9)));

        Experience changed = withDeaths(MALES, (c, a, y) -> MALES.deaths().get(c, a, y) * (y > 16 ? 3 : 1));
        Function<Experience, List<Score>> firstYear = data -> study(data)
                .simulation(50, 1)
                .with("backtest.origins", 2015)
                .with("backtest.horizon", 4)
                .backtest(Monitor.NONE)
                .scores()
                .stream()
                .filter(score -> score.horizon() == 1)
                .toList();
        assertThat(firstYear.apply(changed)).isNotEmpty().isEqualTo(firstYear.apply(MALES));
    }

    @Test
    void intervalsAroundTheTrueRatesHoldTheirShare() {
        RandomGenerator random = Streams.seeded(1).generator();
        Surface exposure = Surface.of(MALES.grid(), (c, a, y) -> 1e6);
        Experience data = Experience.of(
                MALES.population(),
                Surface.of(MALES.grid(), (c, a, y) -> y < 5 ? 1e4 : PoissonDraws.next(1e4, random)),
                exposure);
        Backtest backtest = Methods.study(
                        "{model: observed, backtest: {origins: 2004, horizon: 15, level: 0.8}, simulation: {paths: 500}}",
                        data)
                .backtest(Monitor.NONE);
        assertThat(backtest.ranking().get(0).coverage()).isCloseTo(0.8, within(0.04));
        // For a normal law the expected score of the central 80% interval is 2 phi(z) / 0.1 = 3.51 standard deviations.
        assertThat(backtest.ranking().get(0).intervalScore()).isCloseTo(0.0351, withinPercentage(8));
    }
}
