package org.graunt.factories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.plugin.copula.Copulas.clayton;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.graunt.api.data.Span;
import org.graunt.cli.Cli;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Results;
import org.graunt.numerics.series.RandomWalkProjector;
import org.graunt.plugin.actuarial.Scenarios;
import org.graunt.plugin.leecarter.LeeCarters;
import org.graunt.report.Reports;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordedTest {
    @Test
    void aStudyOfTypedMethodsIsRecordedSoThatItReplays(@TempDir Path folder) throws IOException {
        Results results = Graunt.fromClassPath()
                .study(
                        "{data: {file: simulated.csv, select: {sex: male}, ages: 60-64, years: 2010-2019}, horizon: 2}",
                        Cli.example("data"))
                .model(LeeCarters.leeCarter().method(LeeCarters.Method.SVD))
                .dependence(clayton(2))
                .scenario("half", Scenarios.shock(0.5).causes("cancer").ages(new Span(62, 64)))
                .run();
        assertThat(results.record().manifest().get("dependence")).isEqualTo(Map.of("type", "clayton", "theta", 2.0));
        Reports.writeFolder(results, folder);
        assertThat(Cli.call("replay", folder).succeeded().out()).contains("Identical");
    }

    @Test
    void aScenarioMergesItsOptionsIntoATypedProjector() {
        Study study = Methods.study(
                "{model: lee-carter, horizon: 2, scenarios: {observed: {projector: {jump-off: observed}}}}",
                SimulatedPopulation.of("male").experience(60, 64));
        Outcome typed = study.projector(RandomWalkProjector.randomWalk().since(2010))
                .run()
                .only();
        Outcome written = study.with("projector.since", 2010).run().only();
        assertThat(typed.scenario("observed").rates().toArray())
                .isEqualTo(written.scenario("observed").rates().toArray())
                .isNotEqualTo(study.run().only().scenario("observed").rates().toArray());
    }
}
