package org.graunt.plugin.extrapolation.closure.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.plugin.extrapolation.closure.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShareSplineTest {
    private static final int[] ALL = {0, 1, 2};

    /** Dementia's share bends over near age 85. */
    private static final Surface BENT = Surface.of(
            Cases.grid(Ages.single(55, 89), 1),
            (c, a, y) -> 0.02 * (c == 1 ? Math.exp(-0.003 * (a - 30) * (a - 30)) : 1 + c + 0.02 * a));

    private static ShareSpline fit(Surface rates, int[] causes, Link link, Double lambda) {
        Sample sample = Sample.observed(rates, Cases.experience(rates, 1e5), new Span(0, 34), 0);
        return ShareSpline.fit(sample, causes, new TopDownOptions(Law.KANNISTO, link, 120, null, null, lambda, 5, null))
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Link.class)
    void thePenaltySumsSquaresInTheLinksOwnCoordinates(Link link) {
        double[] logs = {0.7, -1.9, 0};
        double mean = (logs[0] + logs[1]) / 3;
        double[] coordinates = switch (link) {
            case ALR -> new double[] {logs[0], logs[1]};
            case CLR -> new double[] {logs[0] - mean, logs[1] - mean};
            case ILR ->
                new double[] {(logs[0] - logs[1]) / Math.sqrt(2), (logs[0] + logs[1] - 2 * logs[2]) / Math.sqrt(6)};
        };
        double form = IntStream.range(0, 4)
                .mapToDouble(k -> logs[k / 2] * link.metric(k / 2, k % 2, 3) * logs[k % 2])
                .sum();
        assertThat(form).isCloseTo(coordinates[0] * coordinates[0] + coordinates[1] * coordinates[1], within(1e-14));
    }

    @Test
    void onlyIlrIgnoresTheOrderOfCauses() {
        for (Link link : Link.values()) {
            double gap = Math.abs(fit(BENT, ALL, link, 1e3).at(100)[1]
                    - fit(BENT, new int[] {0, 2, 1}, link, 1e3).at(100)[2]);
            assertThat(gap < 1e-9).as("%s differs by %s", link, gap).isEqualTo(link == Link.ILR);
        }
    }

    @Test
    void aicFollowsABendAndStraightensWhereThereIsNone() {
        ShareSpline bent = fit(BENT, ALL, Link.ALR, null);
        assertThat(bent.lambda()).isStrictlyBetween(ShareSpline.LIGHTEST, ShareSpline.HEAVIEST);
        assertThat(bent.at(88)[1]).isCloseTo(BENT.get(1, 33, 0) / BENT.total(33, 0), withinPercentage(1));
        assertThat(fit(Cases.rates(Law.KANNISTO, 1), ALL, Link.ALR, null).lambda())
                .isEqualTo(ShareSpline.HEAVIEST);
    }

    @Test
    void theStraightContinuationIsWhatFurtherKnotsWouldGive() {
        double[] coefficients = {3, -1, 4, 1, 2, 3, 4, 5};
        QuadraticBasis shorter = QuadraticBasis.over(70, 85, 5);
        QuadraticBasis longer = QuadraticBasis.over(70, 100, 5);
        for (int age = 70; age < 100; age++) {
            assertThat(dot(shorter.at(age), coefficients)).isCloseTo(dot(longer.at(age), coefficients), within(1e-12));
        }
    }

    private static double dot(double[] basis, double[] coefficients) {
        return IntStream.range(0, basis.length)
                .mapToDouble(k -> basis[k] * coefficients[k])
                .sum();
    }
}
