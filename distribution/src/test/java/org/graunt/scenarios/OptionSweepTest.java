package org.graunt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graunt.api.input.InputException;
import org.graunt.cli.Cli;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.Manifest;
import org.graunt.core.options.Binder;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioCheck;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.plugin.actuarial.Scenarios;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionSweepTest {
    private static Study study(String scenarios) {
        return Methods.study(
                "{model: lee-carter, horizon: 3, scenarios: {" + scenarios + "},"
                        + " valuations: {pension: {type: annuity, age: 60, term: 3, interest: 0}}}",
                SimulatedPopulation.of("male").experience(60, 63));
    }

    private static List<String> withoutEffect(Outcome outcome) {
        return outcome.failedChecks().stream()
                .filter(row -> row.check().name().equals("scenario-effect"))
                .map(ScenarioCheck::scenario)
                .toList();
    }

    @Test
    void eachValueIsTheScenarioWrittenOut() {
        Outcome outcome = study("""
                cut: {steps: {type: shock, chance: 0.2}, sweep: {option: factor, from: 1, to: 0.7, by: 10%}},
                trend: {sweep: {option: projector.since, values: [2005, 2010]}},
                a: {steps: {type: shock, chance: 0.2, factor: 0.7}}, b: {projector: {since: 2010}}
                """).simulation(20, 1).run().only();
        assertThat(outcome.scenarios())
                .extracting(ScenarioOutcome::name)
                .containsExactly(
                        "baseline", "cut=1", "cut=0.9", "cut=0.8", "cut=0.7", "trend=2005", "trend=2010", "a", "b");
        assertThat(outcome.scenario("cut=0.7").figures())
                .isEqualTo(outcome.scenario("a").figures());
        assertThat(outcome.scenario("trend=2010").figures())
                .isEqualTo(outcome.scenario("b").figures());
        assertThat(withoutEffect(outcome)).isEmpty();
    }

    @Test
    void aTypedStepCanBeSweptAndASweepThatDoesNothingFailsItsCheck() {
        Outcome outcome = study("")
                .scenario("idle", Scenarios.shock(1))
                .with("scenarios.idle.sweep", Map.of("option", "from", "values", List.of(2020, 2021)))
                .run()
                .only();
        assertThat(withoutEffect(outcome)).containsExactly("idle=2020", "idle=2021");
    }

    @Test
    void aSweepOverFilesAndOneOverCausesReplay(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("low.csv"), "age,factor\n60+,0.5\n");
        Files.writeString(folder.resolve("high.csv"), "age,factor\n60+,2\n");
        Path manifest =
                Files.writeString(folder.resolve("study.yaml"), """
                data: {file: '%s', select: {sex: male}, ages: 60-62, years: 2010-2019}
                model: lee-carter
                horizon: 2
                sensitivities: {}
                scenarios:
                  smoking: {steps: [{type: shock}], sweep: {option: table, values: [low.csv, high.csv]}}
                  cure: {steps: [{type: shock, factor: 0}], sweep: {option: causes, values: [cancer, dementia]}}
                valuations: {pension: {type: annuity, age: 60, term: 2, interest: 0}}
                """.formatted(Cli.example("data/simulated.csv")));
        Path out = folder.resolve("out");
        assertThat(Cli.call("run", manifest, "--out", out).succeeded().out())
                .contains("smoking=low.csv", "smoking=high.csv", "cure=dementia");
        assertThat(Cli.call("replay", out).succeeded().out()).contains("Identical");
        assertThat(out.resolve("run.json")).content().contains("\"../high.csv\"");
    }

    @Test
    void aWorkerBuildsTheSameScenariosFromTheRecord() {
        Map<String, ?> written = study(
                        "cut: {steps: {type: shock}, sweep: {option: factor, from: 0.2, to: 0.3, by: 0.1}}")
                .check()
                .manifest();
        Case rebuilt = Manifest.rebuild(
                "base", Map.copyOf(written), new Binder(Graunt.fromClassPath().catalogue()));
        assertThat(rebuilt.scenarios().keySet()).containsExactly("cut=0.2", "cut=0.3");
        assertThat(rebuilt.written()).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {option: factor, from: 0, to: 1, by: 0.3}          | do not lead from 0 to 1
            {option: factor, from: 0, to: 1, by: 0.001}        | has 1001 values
            {option: factor, from: 0, to: 1}                   | either values, or all of from, to and by
            {option: factor, values: [0.5, 50%]}               | has the value 0.5 twice
            {option: factor, values: [0.5, -1]}                | factor: found -1
            {option: factr, values: [0.5]}                     | did you mean 'factor'
            {option: steps.1.factor, values: [0.5]}            | has 1 step, counted from 0
            {option: projector.type, values: [level]}          | write a scenario for each
            {option: factor, values: [0.5]}}, x=1: {steps: []  | the values of the sweep 'x'
            """)
    void mistakesAreNamed(String sweep, String message) {
        assertThatThrownBy(study("x: {steps: [{type: shock, factor: 2}], sweep: " + sweep + "}")::check)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
