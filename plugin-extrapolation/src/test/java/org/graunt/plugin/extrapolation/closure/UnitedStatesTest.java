package org.graunt.plugin.extrapolation.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.extrapolation.closure.Cases.expectancy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.Closure;
import org.graunt.api.Closure.Closed;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.life.LifeTable;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.plugin.extrapolation.closure.fit.Law;
import org.graunt.testkit.Methods;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of docs/closure.md. */
class UnitedStatesTest {
    private static final String MALES =
            "{select: {sex: male}, years: 2000-2019, causes: {cancer: [cancer], circulatory: [circulatory],"
                    + " dementia: [mental, nervous], respiratory: [respiratory], infectious: [infectious], external: [external], other: rest}, ages: ";

    private static final int PATHS = 200;
    private static final Span VALUED = new Span(2040, 2040);

    private static Experience women;
    private static Experience data;
    private static Surface truth;

    @BeforeAll
    static void read() {
        women = RealData.experience("usa-allcause.csv", "{select: {sex: female}, years: 2017, ages: 51-90}");
        data = RealData.experience("usa.csv", MALES + "55-89}");
        truth = ObservedRates.filled(RealData.experience("usa.csv", MALES + "90+}"));
    }

    @ParameterizedTest
    @CsvSource({"coale-kisker, 472.9, 4.524", "gompertz-makeham, 1551.2, 4.867", "kannisto, 14606.8, 5.972"})
    void givesTheReferenceDevianceAndLifeExpectancy(String law, double deviance, double expectancy) {
        Closed closed = Methods.create(Closure.class, "{type: top-down, fit-ages: 51-90, law: " + law + "}")
                .close(ObservedRates.filled(women), women);
        assertThat(closed.findings().statistics().get(0).value()).isCloseTo(deviance, within(0.1));

        double a = Cases.parameter(closed, "closure-a", 2017);
        double b = Cases.parameter(closed, "closure-b", 2017);
        double[] rates = IntStream.rangeClosed(90, 120)
                .mapToDouble(age -> Cases.total(closed.central(), age, 2017))
                .toArray();
        rates[0] = switch (law) {
            case "kannisto" -> 1 / (1 + Math.exp(-90 * b) / a);
            case "coale-kisker" -> Math.exp(a + 90 * b + 8100 * Cases.parameter(closed, "closure-c", 2017));
            default -> a * Math.exp(90 * b) + Cases.parameter(closed, "closure-c", 2017);
        };
        assertThat(LifeTable.of(Ages.single(90, 120), rates).expectancy(0)).isCloseTo(expectancy, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"KANNISTO, 0.13", "GOMPERTZ_MAKEHAM, -0.12", "COALE_KISKER, -0.14", "DENUIT_GODERNIAUX, 0.13"})
    void closingAt90ComesNearToTheAgesLeftOut(Law law, double meanError) {
        Surface closed = new TopDown(Cases.options(law))
                .close(ObservedRates.filled(data), data)
                .central();
        assertThat(IntStream.range(0, 20)
                        .mapToDouble(y -> expectancy(closed, 90, y) - expectancy(truth, 90, y))
                        .average()
                        .orElseThrow())
                .isCloseTo(meanError, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "KANNISTO, 0.015, 0.04",
        "GOMPERTZ_MAKEHAM, 0.02, 0.06",
        "COALE_KISKER, 0.02, 0.06",
        "DENUIT_GODERNIAUX, 0.06, 0.2"
    })
    void theRuleForPathsStaysNearToRefitting(Law law, double mostAt65, double mostAt90) {
        List<Bilinear> fits = IntStream.range(0, 7)
                .mapToObj(cause -> PoissonBilinear.fit(data, cause))
                .toList();
        TopDown closure = new TopDown(Cases.options(law));
        Closed central = closure.close(projected(fits, new double[19]), data);
        SplittableRandom random = new SplittableRandom(1);
        double at65 = 0;
        double at90 = 0;
        for (int n = 0; n < PATHS; n++) {
            Surface path = projected(
                    fits, DoubleStream.generate(random::nextGaussian).limit(19).toArray());
            Surface byRule = central.extend(path);
            Surface refitted = closure.close(path, data).central();
            at65 += Math.pow(expectancy(byRule, 65, 0) - expectancy(refitted, 65, 0), 2);
            at90 += Math.pow(expectancy(byRule, 90, 0) - expectancy(refitted, 90, 0), 2);
        }
        assertThat(Math.sqrt(at65 / PATHS)).isLessThan(mostAt65);
        assertThat(Math.sqrt(at90 / PATHS)).isLessThan(mostAt90);
    }

    /** Lee-Carter rates 21 years ahead; one normal weight on each past step gives the random walk's covariance. */
    private static Surface projected(List<Bilinear> fits, double[] normals) {
        double spread = Math.sqrt((21 + 21 * 21 / 19.0) / 18);
        double[] future = fits.stream()
                .map(Bilinear::kappa)
                .mapToDouble(kappa -> {
                    double drift = (kappa[19] - kappa[0]) / 19;
                    double noise = IntStream.range(0, 19)
                            .mapToDouble(t -> normals[t] * (kappa[t + 1] - kappa[t] - drift))
                            .sum();
                    return kappa[19] + 21 * drift + spread * noise;
                })
                .toArray();
        return Surface.of(
                data.grid().withYears(VALUED),
                (c, a, y) -> Math.exp(fits.get(c).alpha()[a] + fits.get(c).beta()[a] * future[c]));
    }
}
