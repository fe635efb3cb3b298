package org.graunt.plugin.leecarter.period;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.leecarter.Fits.RANDOM;
import static org.graunt.plugin.leecarter.Fits.exact;
import static org.graunt.plugin.leecarter.Fits.fit;
import static org.graunt.plugin.leecarter.Fits.project;
import static org.graunt.plugin.leecarter.Fits.values;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;

class ReferenceLiLeeTest {
    private static final String MODEL = "{type: li-lee, reference: EU14}";
    private static final List<String> SERIES =
            List.of("EU14/male:all", "EU14/female:all", "NL/male:all", "NL/female:all");
    private static final int YEARS = 40;

    @Test
    void theNetherlandsAgainstEuropeMatchesGnm() throws IOException {
        List<Experience> all = RealData.populations("europe.csv", "{}");
        List<Experience> parts = SERIES.stream()
                .map(name -> all.stream()
                        .filter(one -> name.startsWith(one.population().name() + ":"))
                        .findFirst()
                        .orElseThrow())
                .toList();
        Experience data = Experience.pooled(parts);
        Fit fit = fit(MODEL, data);
        double[] deviances = {65200.413, 31169.638, 6751.6242, 5291.0436};
        for (int s = 0; s < deviances.length; s++) {
            int series = s;
            Experience own = data.cause(s);
            Surface fitted = Surface.of(own.grid(), (c, a, y) -> fit.fitted().get(series, a, y));
            assertThat(PoissonLikelihood.deviance(own, fitted)).isCloseTo(deviances[s], withinPercentage(1e-4));
        }
        Projection walk = project("random-walk", fit, 1);
        assertThat(values(walk.findings(), "drift", SERIES.get(0))[0]).isCloseTo(-1.9598928, within(1e-6));
        assertThat(values(walk.findings(), "drift", SERIES.get(1))[0]).isCloseTo(-1.8589715, within(1e-6));
        assertThat(values(fit, "ar-coefficient", SERIES.get(2))[0]).isCloseTo(0.9429246, within(1e-6));
        assertThat(values(fit, "ar-coefficient", SERIES.get(3))[0]).isCloseTo(0.9920303, within(1e-6));

        List<String> rows = Files.readAllLines(RealData.file("fits/li-lee-nl.csv"));
        for (String sex : List.of("male", "female")) {
            String leader = "EU14/" + sex + ":all";
            String follower = "NL/" + sex + ":all";
            double[] level = values(fit, "alpha", leader);
            assertMatches(level, rows, sex + ",A,");
            assertMatches(values(fit, "beta", leader), rows, sex + ",B,");
            assertMatches(values(fit, "kappa", leader), rows, sex + ",K,");
            assertMatches(Vectors.sum(1, values(fit, "alpha", follower), -1, level), rows, sex + ",alpha,");
            assertMatches(values(fit, "beta", follower), rows, sex + ",beta,");
            assertMatches(values(fit, "kappa", follower), rows, sex + ",kappa,");
        }
    }

    private static void assertMatches(double[] found, List<String> rows, String start) {
        double[] expected = rows.stream()
                .filter(row -> row.startsWith(start))
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[3]))
                .toArray();
        assertThat(found).as(start).containsExactly(expected, within(1e-5));
    }

    /** By series and year: two random walks and two autoregressions, whose shocks share one draw. */
    private static double[][] indices() {
        RandomGenerator random = RANDOM.generator();
        double[][] indices = new double[4][YEARS];
        for (int t = 1; t < YEARS; t++) {
            double shared = random.nextGaussian();
            for (int s = 0; s < 4; s++) {
                double shock = 0.02 * ((s == 3 ? -shared : shared) + 0.7 * random.nextGaussian());
                indices[s][t] = shock + (s < 2 ? indices[s][t - 1] - 0.02 : 0.7 * indices[s][t - 1]);
            }
        }
        return indices;
    }

    private static Experience simulated(List<String> series, double[][] indices) {
        Grid grid = new Grid(List.of("all"), Ages.single(60, 62), new Span(1980, 1979 + YEARS));
        return Experience.pooled(IntStream.range(0, series.size())
                .mapToObj(s -> {
                    Experience own = exact(
                            grid, 1e6, (c, a, y) -> -4 + 0.1 * a + indices[s % 2][y] + (s < 2 ? 0 : indices[s][y]));
                    String[] keys = series.get(s).split("[/:]", -1);
                    return Experience.of(
                            new Population(new TreeMap<>(Map.of("country", keys[0], "sex", keys[1]))),
                            own.deaths(),
                            own.exposure());
                })
                .toList());
    }

    @Test
    void theShocksOfBothSexesIndicesAndDeparturesAreJointAsInThePast() {
        double[][] indices = indices();
        double[][] past = new double[YEARS - 1][4];
        double[] expected = new double[4];
        for (int s = 0; s < 4; s++) {
            SimpleRegression line = new SimpleRegression();
            for (int t = 1; t < YEARS; t++) {
                line.addData(indices[s][t - 1], indices[s][t]);
            }
            for (int t = 1; t < YEARS; t++) {
                past[t - 1][s] = indices[s][t] - (s < 2 ? indices[s][t - 1] : line.predict(indices[s][t - 1]));
            }
            expected[s] = line.predict(indices[s][YEARS - 1]);
        }
        Projection future =
                project("{type: random-walk, drift-uncertainty: false}", fit(MODEL, simulated(SERIES, indices)), 1);
        assertThat(indicesIn(future.central())[2]).isCloseTo(expected[2], within(1e-8));
        assertThat(indicesIn(future.central())[3]).isCloseTo(expected[3], within(1e-8));
        double[][] drawn = IntStream.range(0, 4000)
                .mapToObj(path -> indicesIn(future.path(RANDOM.branch(path))))
                .toArray(double[][]::new);
        double[][] found = new PearsonsCorrelation(drawn).getCorrelationMatrix().getData();
        double[][] wanted = new PearsonsCorrelation(past).getCorrelationMatrix().getData();
        assertThat(wanted[0][3]).isLessThan(-0.4);
        for (int s = 0; s < 4; s++) {
            assertThat(found[s]).containsExactly(wanted[s], within(0.04));
        }
    }

    private static double[] indicesIn(Surface rates) {
        return Vectors.of(4, s -> Math.log(rates.get(s, 0, 0) / (s < 2 ? Math.exp(-4) : rates.get(s - 2, 0, 0))));
    }

    @Test
    void aDepartureThatKeepsGrowingFailsACheck() {
        double[][] indices = indices();
        indices[3] = Vectors.of(YEARS, t -> 0.01 * Math.pow(1.08, t));
        assertThat(fit(MODEL, simulated(SERIES, indices)).findings().checks())
                .filteredOn(check -> !check.passed())
                .singleElement()
                .asString()
                .contains("reference-trend", "NL/female:all keeps moving away");
    }

    @Test
    void aReferenceThatIsNotThereIsRefused() {
        assertThatThrownBy(() -> fit("{type: li-lee, reference: EU15}", simulated(SERIES, indices())))
                .hasMessageContainingAll("EU15", "EU14");
        assertThatThrownBy(() -> fit(MODEL, simulated(List.of("EU14/male:all"), indices())))
                .hasMessageContaining("data.pool");
        assertThatThrownBy(() ->
                        fit(MODEL, simulated(List.of("EU14/male:all", "NL/male:all", "NL/female:all"), indices())))
                .hasMessageContaining("NL/female would follow EU14/female, which the data does not have");
    }
}
