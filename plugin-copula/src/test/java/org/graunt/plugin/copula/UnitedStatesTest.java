package org.graunt.plugin.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Surface;
import org.graunt.numerics.life.LifeTable;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.plugin.copula.archimedean.Family;
import org.graunt.plugin.copula.conversion.SurvivalDirection;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitedStatesTest {
    private static Surface crude;

    @ParameterizedTest
    @CsvSource({"CLAYTON, 0.34", "CLAYTON, 0", "FRANK, 0.34", "GUMBEL, 0"})
    void theGainFromLessDementiaFallsAsDependenceRises(Family family, double factor) {
        double[] gains = DoubleStream.of(0, 0.2, 0.4, 0.6, 0.8)
                .map(tau -> monthsGained(
                        Fixtures.archimedean(family, family.theta(null, tau), SurvivalDirection.PERIOD), factor))
                .toArray();
        for (int k = 1; k < gains.length; k++) {
            assertThat(gains[k]).isStrictlyBetween(0.0, gains[k - 1]);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 11.4114", "1, 7.4034", "4, 3.8028"})
    void removingDementiaAddsTheReferenceMonths(double theta, double months) {
        assertThat(LifeTable.period(crude, 0).expectancy(0)).isCloseTo(25.892577, within(1e-6));
        assertThat(monthsGained(Fixtures.archimedean(Family.CLAYTON, theta, SurvivalDirection.PERIOD), 0))
                .isCloseTo(months, within(5e-5));
    }

    @BeforeAll
    static void readMalesIn2019() {
        crude = ObservedRates.filled(RealData.experience(
                "usa.csv",
                "{select: {sex: male}, ages: 55-99, years: 2019, causes: {dementia: [mental, nervous], other: rest}}"));
    }

    private static double monthsGained(DependenceStructure copula, double factor) {
        int dementia = crude.grid().causeIndex("dementia");
        Surface net = copula.toNet(crude);
        Surface shocked =
                copula.toCrude(Surface.of(net.grid(), (c, a, y) -> net.get(c, a, y) * (c == dementia ? factor : 1)));
        return 12
                * (LifeTable.period(shocked, 0).expectancy(0)
                        - LifeTable.period(crude, 0).expectancy(0));
    }
}
