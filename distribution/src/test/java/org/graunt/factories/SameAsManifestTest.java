package org.graunt.factories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Model;
import org.graunt.api.Projector;
import org.graunt.api.Scenario;
import org.graunt.api.Valuator;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.read.DataReader;
import org.graunt.core.Study;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.plugin.actuarial.Scenarios;
import org.graunt.plugin.actuarial.Valuators;
import org.graunt.plugin.copula.Copulas;
import org.graunt.plugin.ensemble.Ensembles;
import org.graunt.plugin.formats.Readers;
import org.graunt.plugin.leecarter.LeeCarters;
import org.graunt.plugin.statespace.StateSpaces;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A study made by typed calls gives the numbers of its manifest, and is refused where that is. */
class SameAsManifestTest {
    private static final Experience DATA = data("female");
    private static final String RUN = "horizon: 12, simulation: {paths: 3, seed: 7}";

    private static Experience data(String sex) {
        SimulatedPopulation population =
                SimulatedPopulation.of(sex).during(new Span(2000, 2019)).withPandemics(2010);
        return population.experience(population.experience(90, 100).grid().ages(), 3);
    }

    /** All its numbers, to the last bit. Warnings are counted, since they name an object otherwise than an id. */
    private static List<Object> results(Study study) {
        Outcome outcome = study.run().outcomes().get(0);
        List<Object> results = new ArrayList<>(List.of(
                outcome.parameters(),
                outcome.statistics(),
                outcome.tables(),
                outcome.warnings().size()));
        for (ScenarioOutcome scenario : outcome.scenarios()) {
            results.add(scenario.figures());
            List<Surface> surfaces = new ArrayList<>(List.of(scenario.rates()));
            if (scenario.spread() != null) {
                surfaces.addAll(
                        List.of(scenario.spread().mean(), scenario.spread().sd()));
            }
            surfaces.forEach(surface ->
                    results.add(Arrays.stream(surface.toArray()).boxed().toList()));
        }
        return results;
    }

    static Stream<Example> examples() {
        return Examples.all();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesTheSameResults(Example example) {
        Object typed = example.typed();
        boolean given = example.yaml().contains("coefficients");
        boolean pooled = example.yaml().contains("reference");
        Experience[] data =
                given ? new Experience[0] : pooled ? new Experience[] {DATA, data("male")} : new Experience[] {DATA};
        String run = given ? "horizon: 12" : RUN + (pooled ? ", data: {pool: [sex]}" : "");
        String rest = typed instanceof Model ? run : run + ", model: " + example.model();
        Study bare = Methods.study("{" + rest + "}", data);
        Study study;
        String key;
        if (typed instanceof Model model) {
            study = bare.model(model);
            key = "model: %s";
        } else if (typed instanceof Projector projector) {
            study = bare.projector(projector);
            key = "projector: %s";
        } else if (typed instanceof DependenceStructure dependence) {
            study = bare.dependence(dependence);
            key = "dependence: %s";
        } else if (typed instanceof Closure closure) {
            study = bare.closure(closure);
            key = "closure: %s";
        } else if (typed instanceof Scenario step) {
            study = bare.scenario("what-if", step);
            key = "scenarios: {what-if: {steps: [%s]}}";
        } else {
            study = bare.scenario("what-if", Scenarios.shock(0.9)).valuation("figure", (Valuator) typed);
            key = "scenarios: {what-if: {steps: [{type: shock, factor: 0.9}]}}, valuations: {figure: %s}";
        }
        Study manifest = Methods.study("{" + rest + ", " + key.formatted(example.yaml()) + "}", data);

        assertThat(results(study)).isEqualTo(results(manifest));
    }

    @Test
    void bootstrapAndBacktestAreTheSameToo() {
        String rest = "horizon: 3, simulation: {paths: 20, bootstrap: 3}, backtest: {horizon: 2, origins: 2017}";
        Study study = Methods.study("{" + rest + "}", DATA)
                .model(Ensembles.ensemble(LeeCarters.leeCarter(), Ensembles.localTrend())
                        .weights(Ensembles.Weights.LEARNT)
                        .origins(1));
        Study manifest = Methods.study(
                "{" + rest
                        + ", model: {type: ensemble, members: [lee-carter, local-trend], weights: learnt, origins: 1}}",
                DATA);

        assertThat(results(study)).isEqualTo(results(manifest));
        Backtest backtest = study.backtest(Monitor.NONE);
        assertThat(backtest.scores())
                .isNotEmpty()
                .isEqualTo(manifest.backtest(Monitor.NONE).scores());
    }

    @Test
    void independenceIsThatOfTheManifest() {
        Study study = Methods.study("{model: lee-carter, " + RUN + "}", DATA)
                .scenario("what-if", Scenarios.shock(0.5).causes("cancer"));
        assertThat(results(study.dependence(DependenceStructure.independent())))
                .isEqualTo(results(study.with("dependence", "independent")));
    }

    @Test
    void aTypedMethodCanBeGivenAsItsKeys() {
        Map<String, Object> keys = Ensembles.ensemble(LeeCarters.leeCarter().method(LeeCarters.Method.SVD))
                .asManifest();
        assertThat(Methods.study("{horizon: 1}", DATA)
                        .with("model", keys)
                        .check()
                        .manifest())
                .isEqualTo(Methods.study(
                                "{horizon: 1, model: {type: ensemble, members: [{type: lee-carter, method: svd}]}}",
                                DATA)
                        .check()
                        .manifest());
    }

    @Test
    void readersAreThoseOfTheirIds() {
        Map.of(
                        "cdc-wonder", Readers.cdcWonder(),
                        "hmd", Readers.hmd(),
                        "hcd", Readers.hcd(),
                        "who", Readers.who(),
                        "xlsx", Readers.xlsx())
                .forEach((id, reader) -> assertThat(reader).hasSameClassAs(Methods.create(DataReader.class, id)));
        Map.of(
                        "eurostat",
                        Readers.eurostat(),
                        "destatis",
                        Readers.destatis(),
                        "statcan",
                        Readers.statcan(),
                        "nomis",
                        Readers.nomis(),
                        "ons",
                        Readers.ons(),
                        "ihme",
                        Readers.ihme())
                .forEach((id, reader) -> assertThat(reader).hasToString(id));
    }

    @Test
    void whatTheManifestRefusesIsRefusedAtOnceInTheSameWords() {
        refusedAlike(() -> Copulas.clayton(-5.5), DependenceStructure.class, "{type: clayton, theta: -5.5}");
        refusedAlike(() -> Copulas.gumbel(0.5), DependenceStructure.class, "{type: gumbel, theta: 0.5}");
        refusedAlike(
                () -> Copulas.nestedTau(Copulas.Family.FRANK, 0.1, Copulas.groupTau(1.5, "a", "b")),
                DependenceStructure.class,
                "{type: nested, family: frank, tau: 0.1, groups: [{tau: 1.5, causes: [a, b]}]}");
        refusedAlike(() -> LeeCarters.leeCarter().drift(-1), Model.class, "{type: lee-carter, drift: -1}");
        refusedAlike(
                () -> StateSpaces.stateSpace().groups(LeeCarters.leeCarter()),
                Model.class,
                "{type: state-space, groups: lee-carter}");
        refusedAlike(() -> Valuators.annuity(65, 3), Valuator.class, "{type: annuity, age: 65, interest: 3}");
        assertThatThrownBy(() -> Copulas.clayton(Double.NaN))
                .isInstanceOf(InputException.class)
                .hasMessage("clayton: theta: found NaN; it must be from 0 to 100");
    }

    private static void refusedAlike(Runnable typed, Class<?> kind, String yaml) {
        List<String> problems = catchThrowableOfType(InputException.class, () -> Methods.create(kind, yaml))
                .problems();
        String withoutPlace = problems.get(0).substring(problems.get(0).indexOf(": ") + 2);
        assertThatThrownBy(typed::run).isInstanceOf(InputException.class).hasMessageEndingWith(withoutPlace);
    }

    @Test
    void aMemberWhoseOwnProjectorIsOutOfReachMustBeGivenOne() {
        Model observed = Methods.create(Model.class, "observed");
        assertThatThrownBy(() -> Ensembles.ensemble(observed))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("member-1", "'level'", "pass it as an object");
        Projector level = Methods.create(Projector.class, "level");
        assertThat(Ensembles.ensemble(Ensembles.member(observed).projector(level))
                        .defaultProjector())
                .isEqualTo("members");
    }
}
