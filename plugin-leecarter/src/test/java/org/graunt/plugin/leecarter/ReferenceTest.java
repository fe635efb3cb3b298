package org.graunt.plugin.leecarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.leecarter.Fits.RANDOM;
import static org.graunt.plugin.leecarter.Fits.assertConverged;
import static org.graunt.plugin.leecarter.Fits.assertWarns;
import static org.graunt.plugin.leecarter.Fits.deviance;
import static org.graunt.plugin.leecarter.Fits.fit;
import static org.graunt.plugin.leecarter.Fits.logGap;
import static org.graunt.plugin.leecarter.Fits.project;
import static org.graunt.plugin.leecarter.Fits.statistic;
import static org.graunt.plugin.leecarter.Fits.values;
import static org.graunt.plugin.leecarter.Fits.withDeaths;

import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** United States males, against StMoMo 0.4.1, the R package demography, and a numerical fit of the jump model. */
class ReferenceTest {
    private static final String CELLS = "select: {sex: male}, ages: 55-89, years: 2000-2019, ";
    private static Experience byCause;

    private static Experience causes() {
        if (byCause == null) {
            byCause = RealData.experience(
                    "usa.csv",
                    "{" + CELLS
                            + "causes: {cancer: [cancer], circulatory: [circulatory], dementia: [mental, nervous], other: rest}}");
        }
        return byCause;
    }

    private static Experience allCauses() {
        Experience data = causes();
        return withDeaths(data.cause(0), (c, age, year) -> data.deaths().total(age, year));
    }

    private static void assertMatches(double found, double expected) {
        assertThat(found).isCloseTo(expected, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "cancer, 1638.116347, -5.150334226, 0.03003016423, -6.59750823, -0.6752903945, 0.1540268437, 0.003106311742, 0.003140246002",
        "circulatory, 3522.514205, -5.222965275, 0.0234076139, -5.630813798, -0.8632476758, 0.6590860694, 0.003091474477, 0.003287887872",
        "dementia, 1711.296972, -7.383901619, 0.023672678, 6.519918104, 0.8822708816, 0.9927390624, 0.001123891915, 0.001256490889"
    })
    void poissonLeeCarter(
            String cause,
            double deviance,
            double alpha,
            double beta,
            double kappa,
            double drift,
            double volatility,
            double fromFitted,
            double fromObserved) {
        Fit fit = fit("lee-carter", causes().cause(causes().grid().causeIndex(cause)));
        assertMatches(deviance(fit), deviance);
        assertThat(statistic(fit, "parameters")).isEqualTo(88);
        assertMatches(values(fit, "alpha", cause)[10], alpha);
        assertMatches(values(fit, "beta", cause)[10], beta);
        assertMatches(values(fit, "kappa", cause)[19], kappa);
        Projection walk = project("random-walk", fit, 21);
        assertMatches(values(walk.findings(), "drift", cause)[0], drift);
        assertMatches(values(walk.findings(), "volatility", cause)[0], volatility);
        assertMatches(walk.central().at(cause, 65, 2040), fromFitted);
        assertMatches(
                project("{type: random-walk, jump-off: observed}", fit, 21)
                        .central()
                        .at(cause, 65, 2040),
                fromObserved);
    }

    @ParameterizedTest
    @CsvSource({"cancer, -4570.315499", "circulatory, -5573.710933", "dementia, -4058.034527"})
    void logLikelihood(String cause, double expected) {
        Experience data = causes().cause(causes().grid().causeIndex(cause));
        Surface rates = fit("lee-carter", data).fitted();
        assertMatches(
                IntStream.range(0, data.grid().size())
                        .mapToDouble(i -> PoissonLikelihood.logLikelihood(
                                data.deaths().get(i), data.exposure().get(i) * rates.get(i)))
                        .sum(),
                expected);
    }

    @ParameterizedTest
    @CsvSource({
        "cancer, 0.0301115141, -6.708964594",
        "circulatory, 0.02373832548, -5.482177888",
        "dementia, 0.02235161729, 7.291221049"
    })
    void svdLeeCarter(String cause, double beta, double kappa) {
        Fit fit = fit("{type: lee-carter, method: svd}", causes());
        assertMatches(values(fit, "beta", cause)[10], beta);
        assertMatches(values(fit, "kappa", cause)[19], kappa);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lee-carter | 5874.329793 | 88 |",
                "three-way | 5874.329793 | 88 |",
                "{type: apc, clip: 3} | 1663.079998 | 100 | 0.01639612267",
                "cbd | 102053.6244 | 40 | 0.01596695155",
                "{type: m7, clip: 3} | 2512.05812 | 105 | 0.01625957149"
            })
    void allCausesTogether(String model, double deviance, double parameters, Double rate) {
        Fit fit = fit(model, allCauses());
        assertMatches(deviance(fit), deviance);
        assertThat(statistic(fit, "parameters")).isEqualTo(parameters);
        if (rate != null) {
            assertMatches(fit.fitted().get(0, 10, 19), rate);
        }
    }

    /** Under the logit link StMoMo's fitted value is q, which is m/(1 + m/2). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lee-carter | 5778.90610 | 88 | 0.01555644967",
                "lee-carter, factors: 2 | 1867.30545 | 139 | 0.01604635566",
                "m6 | 5369.22214 | 86 | 0.01615350338",
                "m8, xc: 110 | 3381.46150 | 87 | 0.01616488252",
                "plat | 1186.78751 | 137 | 0.0162256593",
                "plat, reduced: true | 1373.01839 | 118 | 0.01626973862",
                "cbd, link: logit | 117477.03151 | 40 | 0.01551201524",
                "m7, link: logit | 2305.11619 | 105 | 0.01612541866"
            })
    void withThreeCohortsClipped(String model, double deviance, double parameters, double fitted) {
        Fit fit = fit("{clip: 3, type: " + model + "}", allCauses());
        boolean logit = model.endsWith("logit");
        double rate = fit.fitted().get(0, 10, 19);
        assertMatches(logit ? statistic(fit, "deviance") : deviance(fit), deviance);
        assertThat(statistic(fit, "parameters")).isEqualTo(parameters);
        assertMatches(logit ? rate / (1 + rate / 2) : rate, fitted);
    }

    @Test
    void renshawHabermanReachesTheFreeMaximum() {
        Fit fit = fit("{type: renshaw-haberman, clip: 3}", allCauses());
        assertConverged(fit);
        assertThat(deviance(fit)).isLessThanOrEqualTo(974.85);
        assertThat(statistic(fit, "parameters")).isEqualTo(135);
        assertThat(fit.findings().warnings()).isEmpty();
    }

    @Test
    void renshawHabermanStaysOffTheRidgeForCancer() {
        Fit fit = fit("{type: renshaw-haberman, clip: 3}", causes().cause(0));
        assertConverged(fit);
        assertWarns(fit, "Hunt and Villegas");
        assertWarns(fit, "compare with apc");
        assertThat(statistic(fit, "parameters")).isEqualTo(134);
        assertThat(Fits.polynomial(values(fit, "gamma", "cancer"), 1)[1]).isCloseTo(0, within(1e-12));
        assertThat(logGap(project("random-walk", fit, 20).central(), fit.fitted()))
                .isLessThan(1.5);
    }

    @Test
    void jumpModelFindsThePandemicAndLeavesItBehind() {
        Experience data = RealData.experience("usa.csv", """
                {select: {sex: male}, ages: 35-84, bands: 10, years: 2000-2020,
                 causes: {infectious: [infectious, covid], cancer: [cancer], circulatory: [circulatory],
                          respiratory: [respiratory], external: [external], other: rest}}""");
        Fit fit = fit("jump", data);
        assertConverged(fit);
        assertThat(statistic(fit, "log-likelihood")).isGreaterThanOrEqualTo(1116.7);
        assertThat(values(fit, "jump-probability", null)[0]).isCloseTo(0.045, within(0.002));
        assertThat(values(fit, "noise-sd", null)[0]).isCloseTo(0.029, within(0.001));
        assertThat(values(fit, "jump-posterior", null))
                .containsExactly(Vectors.of(21, t -> t == 20 ? 1 : 0), within(0.005));
        assertThat(values(fit, "jump-size", "infectious"))
                .containsExactly(new double[] {1.55, 1.61, 1.61, 1.92, 2.10}, within(0.05));
        assertThat(values(fit, "jump-size", "external"))
                .containsExactly(new double[] {0.15, 0.10, 0.05, 0.03, 0.01}, within(0.05));
        assertWarns(fit, "jump-sd tends to 0");
        assertWarns(fit("jump", data.during(new Span(2000, 2019))), "no pandemics");

        Projection projection = project("jump", fit, 1);
        Surface observed = ObservedRates.filled(data);
        assertThat(logGap(projection.central(), observed.during(new Span(2019, 2019))))
                .isLessThan(0.15);
        for (int age = 0; age < 5; age++) {
            assertThat(projection.central().total(age, 0)).isCloseTo(observed.total(age, 19), withinPercentage(3));
        }
        double[] oldest = IntStream.range(0, 1000)
                .mapToDouble(p -> projection.path(RANDOM.branch(p)).total(4, 0))
                .sorted()
                .toArray();
        assertThat(oldest[900]).isCloseTo(observed.total(4, 19), withinPercentage(3));
        assertThat(oldest[980]).isCloseTo(observed.total(4, 20), withinPercentage(3));
    }
}
