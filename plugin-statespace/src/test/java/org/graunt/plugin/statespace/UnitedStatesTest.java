package org.graunt.plugin.statespace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.numerics.random.Streams;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.plugin.statespace.model.StateSpaceFit;
import org.graunt.plugin.statespace.particle.ParticleCloud;
import org.graunt.plugin.statespace.particle.ParticleFilter;
import org.graunt.plugin.statespace.state.StateSpaceOptions;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitedStatesTest {
    private static final Span FITTED = new Span(1979, 2012);

    private static Experience population(String sex) {
        return RealData.experience(
                "usa-1979.csv",
                "{select: {sex: " + sex + "}, ages: 50-89, years: 1979-2017, causes: {"
                        + "cancer: [cancer], circulatory: [circulatory], respiratory: [respiratory], external: [external],"
                        + " metabolic: [metabolic], dementia: [mental, nervous], other: rest}}");
    }

    /** The Lee-Carter deviances were computed outside the project: a Poisson fit, projected by a random walk. */
    @ParameterizedTest
    @CsvSource({"female, 55224, 0.8", "male, 67344, 0.9"})
    void forecastsBetterThanLeeCarter(String sex, double leeCarter, double share) {
        Experience data = population(sex);
        StateSpaceFit fit = Simulated.fit("", data.during(FITTED));
        assertThat(fit.estimation().converged()).isTrue();
        assertThat(PoissonLikelihood.deviance(
                        data.during(new Span(2013, 2017)),
                        Simulated.project("", fit, 5).central()))
                .isLessThan(share * leeCarter);
    }

    @Test
    void theGuidedFilterHoldsWhereTheBootstrapFilterCollapses() {
        Experience data = population("female").during(FITTED);
        StateSpaceFit blind = Simulated.fit("method: particle, proposal: bootstrap", data);
        assertThat(Simulated.statistic(blind, "effective-sample-size")).isLessThan(2);
        assertThat(Simulated.statistic(blind, "converged")).isZero();
        assertThat(blind.findings().warnings()).anyMatch(warning -> warning.contains("collapsed"));

        List<ParticleCloud> guided = new ParticleFilter(
                        blind.data(), blind.estimation().parameters(), StateSpaceOptions.Proposal.GUIDED)
                .run(1000, Streams.seeded(1).generator());
        assertThat(guided).allSatisfy(cloud -> assertThat(cloud.effectiveSize()).isGreaterThan(900));
    }
}
