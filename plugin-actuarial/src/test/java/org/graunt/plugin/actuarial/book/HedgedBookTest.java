package org.graunt.plugin.actuarial.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.graunt.api.Valuation;
import org.graunt.api.result.Label;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.plugin.actuarial.Fixtures;
import org.graunt.testkit.Methods;
import org.graunt.testkit.OneIndexModel;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;

class HedgedBookTest {
    private static final String HEDGE = "type: hedge, annuity: {type: annuity, age: 65, term: 5, interest: 0.02},"
            + " insurance: {type: term-insurance, age: 60, term: 3, amount: 10, interest: 0.02}, weight: ";

    private static Figure find(List<Figure> figures, String valuation, String measure) {
        return figures.stream()
                .filter(figure -> figure.valuation().equals(valuation)
                        && figure.label().name().equals(measure))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theBestMixHasTheLeastVarianceAndScenariosKeepItsWeight() {
        Outcome outcome = Methods.study(
                        "{horizon: 5, simulation: {paths: 30}, valuations: {best: {" + HEDGE + "best}, alone: {" + HEDGE
                                + "1}}," + " scenarios: {worse: {steps: [{type: shock, ages: 60-64, factor: 3}]}}}",
                        SimulatedPopulation.of("male").experience(60, 70))
                .model(new OneIndexModel())
                .run()
                .only();
        List<Figure> baseline = outcome.baseline().figures();
        double weight = find(baseline, "best", "value").central();
        double left = 1 - find(baseline, "best", "variance-reduction").central();
        assertThat(find(baseline, "best", "hedged").spread().sd())
                .isCloseTo(weight * find(baseline, "best", "annuity").spread().sd() * Math.sqrt(left), within(1e-10));
        assertThat(find(baseline, "alone", "hedged").spread())
                .isEqualTo(find(baseline, "alone", "annuity").spread());

        List<Figure> worse = outcome.scenario("worse").figures();
        Figure cover = find(worse, "best", "insurance");
        assertThat(find(worse, "best", "value").central()).isGreaterThan(weight);
        assertThat(find(worse, "best", "hedged").change()).isCloseTo((1 - weight) * cover.change(), within(1e-12));
        assertThat(find(worse, "best", "hedged").changeSpread().sd())
                .isCloseTo((1 - weight) * cover.changeSpread().sd(), within(1e-12));
    }

    /** Values that are all alike but one have the adjusted skewness ±√n. */
    @Test
    void skewness() {
        Valuation hedge = Fixtures.prepared(HEDGE + "0.5", Fixtures.RATES);
        assertThat(hedge.distributionFigures(new double[2], new double[][] {{5, 5, 5, 4}, {1, 1, 1, 4}}))
                .filteredOn(figure -> figure.label().name().endsWith("-skewness"))
                .hasSize(3)
                .allSatisfy(figure -> assertThat(figure.value())
                        .isCloseTo(figure.label().equals(Label.of("annuity-skewness")) ? -2 : 2, within(1e-12)));
    }
}
