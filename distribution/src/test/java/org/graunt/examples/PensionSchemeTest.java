package org.graunt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.ScenarioValues;
import org.graunt.testkit.Methods;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scheme on its own table, through pooling, the closure, a cure, its own deaths and a swap together. */
class PensionSchemeTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("graunt.root"), "examples");

    private static Study example() {
        return Graunt.fromClassPath().study(EXAMPLES.resolve("pension-scheme.yaml"));
    }

    private static PopulationValues whole(Study study) {
        return study.run().values("all", "base");
    }

    @Test
    void theBaselineIsTheTablesOwnFigureWhateverThePopulation() {
        Map<String, Object> table = Map.of(
                "type",
                "table",
                "table",
                EXAMPLES.resolve("data/made-up-table.csv"),
                "base-year",
                2012,
                "improvement",
                EXAMPLES.resolve("data/made-up-scale.csv"));
        double own = whole(Methods.study(
                                "{valuations: {scheme: {type: portfolio, year: 2020, interest: 4%, fractional: woolhouse,"
                                        + " expenses: {per-policy: 60, inflation: 2%}, across: sex}}}")
                        .with("model", table)
                        .with("valuations.scheme.model-points", EXAMPLES.resolve("data/made-up-scheme.csv")))
                .baseline()
                .value("scheme")
                .central();

        PopulationValues values = whole(example().simulation(100, 1));
        ScenarioValues baseline = values.baseline();
        assertThat(baseline.value("scheme").central()).isCloseTo(own, withinPercentage(1e-9));
        assertThat(baseline.value("own-deaths").spread().sd())
                .isGreaterThan(baseline.value("scheme").spread().sd());
        double cost = values.scenario("dementia-slowed").value("scheme").change();
        assertThat(cost / own).isBetween(0.005, 0.04);
        // All but the expenses' part of it.
        assertThat(values.scenario("dementia-slowed").value("swap").change() / cost)
                .isBetween(0.98, 1.0);
    }

    @Test
    void slowedDementiaCostsAFewPerCentInTheUnitedStates() {
        PopulationValues values =
                whole(example().dataFiles(List.of(RealData.file("usa.csv"))).simulation(0, 1));
        assertThat(values.scenario("dementia-slowed").value("scheme").change()
                        / values.baseline().value("scheme").central())
                .isBetween(0.005, 0.04);
    }

    /** The Illustrative Life Table of Bowers and others (1997), at 6%. */
    @ParameterizedTest
    @CsvSource({
        "joint, 60, 70, 7.5563, 5e-5",
        "joint, 40, 40, 13.60357, 5e-6",
        "joint, 61, 71, 7.28853, 5e-6",
        "last-survivor, 50, 60, 14.2178, 5e-5"
    })
    void annuitiesOnTwoLivesMeetThePublishedOnes(String lives, int age, int spouse, double published, double rounding) {
        Study study = Methods.study(
                        "{model: {type: table, base-year: 2020}, valuations: {couple: {type: annuity, interest: 6%, age: "
                                + age + ", lives: " + lives + ", spouse: {age: " + spouse + "}}}}")
                .with("model.table", RealData.file("tables/soa-illustrative-lx.csv"));
        assertThat(whole(study).baseline().value("couple").central()).isCloseTo(published, within(rounding));
    }
}
