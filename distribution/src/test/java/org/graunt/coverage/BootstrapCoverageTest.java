package org.graunt.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.graunt.api.data.Surface;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.RateSpread;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The bootstrap on simulated populations of 1,000 deaths a year, where Poisson noise outweighs the yearly shocks. */
class BootstrapCoverageTest {
    private static final int SMALL = 1000;

    private static Study study(String model, int refits) {
        return Graunt.fromClassPath()
                .study(new KnownTruth(SMALL, 1).experience)
                .with("model", model)
                .horizon(KnownTruth.HORIZON)
                .simulation(200, 1)
                .with("simulation.bootstrap", refits);
    }

    @Test
    void intervalsCoverTheTruthAndARandomWalkDoesNotGetItsNoiseAgain() {
        Coverage plain = new Coverage("lee-carter", SMALL, 20, 120, 0);
        Coverage refitted = new Coverage("lee-carter", SMALL, 20, 120, 60);
        for (String what : List.of("alpha", "beta", "kappa", "fitted")) {
            assertThat(refitted.share(what)).as(what).isBetween(0.8, 0.96);
        }
        for (String what : List.of("e-1", "e-20")) {
            assertThat(refitted.share(what)).as(what).isGreaterThanOrEqualTo(0.9);
            assertThat(refitted.width(what) / plain.width(what)).as(what).isBetween(0.95, 1.08);
        }
    }

    @Test
    void stateSpacePathsGainTheErrorByAgeAndLittleInLifeExpectancy() {
        Coverage plain = new Coverage("state-space", SMALL, 6, 120, 0);
        Coverage refitted = new Coverage("state-space", SMALL, 6, 120, 20);
        assertThat(refitted.width("projected") / plain.width("projected")).isGreaterThan(1.1);
        assertThat(refitted.width("e-20") / plain.width("e-20")).isBetween(0.95, 1.2);
    }

    /** An observed rate from D deaths has the relative error 1/√D, and paths that hold none of it get all of it. */
    @Test
    void pathsWithoutNoiseOfTheirOwnGetAllOfIt() {
        Outcome outcome = study("observed", 200).run().only();
        RateSpread spread = outcome.baseline().spread();
        for (int age = 55; age < 90; age += KnownTruth.WIDTH) {
            double rate = outcome.baseline().rates().at("all", age, 2039);
            double deaths = outcome.data().deaths().at("all", age, 2019);
            assertThat(spread.sd().at("all", age, 2039) / rate * Math.sqrt(deaths))
                    .isBetween(0.85, 1.15);
            assertThat(spread.mean().at("all", age, 2039) / rate).isBetween(0.9999, 1.0001);
        }
    }

    @Test
    void theCentralPathStaysInsideWhenRefitsChooseOtherDynamics() {
        for (String projector : List.of("break-point", "arima")) {
            Outcome outcome = study("lee-carter", 20)
                    .with("projector", projector)
                    .with("simulation.quantiles", List.of(0.3, 0.7))
                    .run()
                    .only();
            List<Surface> quantiles = outcome.baseline().spread().quantiles();
            assertThat(outcome.baseline().rates().at("all", 70, 2039))
                    .isBetween(
                            quantiles.get(0).at("all", 70, 2039),
                            quantiles.get(1).at("all", 70, 2039));
        }
    }

    @Test
    void everyIntervalHoldsItsEstimateAndAVolatilityHasNone() {
        Outcome outcome = study("lee-carter", 20).run().only();
        assertThat(outcome.parameters()).allSatisfy(parameter -> {
            if (List.of("drift", "volatility")
                    .contains(parameter.estimate().label().name())) {
                assertThat(parameter.spread()).isNull();
            } else {
                List<Double> quantiles = parameter.spread().quantiles();
                assertThat(parameter.estimate().value())
                        .isStrictlyBetween(quantiles.get(0), quantiles.get(quantiles.size() - 1));
            }
        });
    }

    /** Prints the figures of docs/bootstrap.md, which takes some minutes. */
    @Test
    @EnabledIfSystemProperty(named = "graunt.coverage", matches = "true")
    void theDocumentedStudy() {
        for (String model : List.of("lee-carter", "state-space", "auto")) {
            for (int deaths : List.of(SMALL, 100_000)) {
                int populations = model.equals("auto") ? 50 : 200;
                Coverage refitted = new Coverage(model, deaths, populations, 400, 50);
                System.out.println(model + ", " + deaths + " deaths\n  with refits: " + refitted + "\n  without: "
                        + new Coverage(model, deaths, populations, 400, 0));
                assertThat(refitted.share("e-1")).isGreaterThan(0.8);
            }
        }
    }
}
