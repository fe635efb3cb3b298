package org.graunt.numerics.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.random.PoissonDraws;
import org.junit.jupiter.api.Test;

class UngroupingTest {
    private static final Span ONE_YEAR = new Span(2000, 2000);

    /** Closed bands from each edge to before the next. */
    private static Ages bands(int... edges) {
        return new Ages(IntStream.range(1, edges.length)
                .mapToObj(i -> AgeBand.of(edges[i - 1], edges[i] - 1))
                .toList());
    }

    private static double sum(AgeBand band, IntToDoubleFunction byAge) {
        return IntStream.rangeClosed(band.first(), band.last())
                .mapToDouble(byAge)
                .sum();
    }

    private static Experience banded(Ages ages, Span years, IntToDoubleFunction rate, IntToDoubleFunction lived) {
        Grid grid = new Grid(List.of("a"), ages, years);
        return Experience.of(
                Population.ALL,
                Surface.byLabel(grid, (c, band, y) -> sum(band, x -> rate.applyAsDouble(x) * lived.applyAsDouble(x))),
                Surface.byLabel(grid, (c, band, y) -> sum(band, lived)));
    }

    private static double gompertz(int age) {
        return 0.005 * Math.exp(0.1 * (age - 55));
    }

    @Test
    void recoversGompertzAndTheExposureFromUnevenBands() {
        IntToDoubleFunction lived = age -> 1e6 * Math.exp(-0.01 * (age - 55) - 10 * gompertz(age));
        Experience single = Ungrouping.of(
                banded(bands(55, 65, 66, 70, 80, 85), ONE_YEAR, UngroupingTest::gompertz, lived), Set.of());
        assertThat(single.grid().ages()).isEqualTo(Ages.single(55, 84));
        for (int age = 55; age < 85; age++) {
            assertThat(single.rate(0, age - 55, 0)).isCloseTo(gompertz(age), withinPercentage(0.2));
            assertThat(single.exposure().get(age - 55)).isCloseTo(lived.applyAsDouble(age), withinPercentage(0.5));
        }
    }

    @Test
    void ratesAloneKeepTheirBandsAndRecoverGompertz() {
        IntToDoubleFunction alive = age -> Math.exp(-10 * gompertz(age));
        Experience data = banded(bands(55, 60, 65, 70, 75, 80), ONE_YEAR, UngroupingTest::gompertz, alive);
        Surface single = Ungrouping.of(Surface.of(data.grid(), data::rate));
        for (int age = 55; age < 80; age++) {
            assertThat(single.at("a", age, 2000)).isCloseTo(gompertz(age), withinPercentage(0.2));
        }
    }

    @Test
    void childhoodFallsSteeplyWhetherOrNotInfantsStandApart() {
        IntToDoubleFunction rate =
                age -> age == 0 ? 6e-3 : age <= 10 ? 4e-4 * Math.pow(age, -0.6) : 1e-4 + 4e-5 * (age - 10);
        Experience apart = Ungrouping.of(banded(bands(0, 1, 5, 10, 15, 20), ONE_YEAR, rate, age -> 2e6), Set.of());
        assertThat(apart.rate(0, 0, 0)).isCloseTo(6e-3, within(1e-12));
        for (int age = 1; age < 8; age++) {
            assertThat(apart.rate(0, age, 0)).isCloseTo(rate.applyAsDouble(age), withinPercentage(10));
        }
        Experience joined = Ungrouping.of(banded(bands(0, 5, 10, 15, 20), ONE_YEAR, rate, age -> 2e6), Set.of());
        assertThat(joined.rate(0, 0, 0)).isCloseTo(6e-3, withinPercentage(10));
    }

    @Test
    void aRareCauseKeepsItsShapeFromYearToYear() {
        Experience expected =
                banded(bands(60, 65, 70, 75, 80), new Span(2000, 2039), UngroupingTest::gompertz, age -> 40);
        Experience data = PoissonDraws.redraw(expected, new SplittableRandom(1));
        double together = 0;
        double alone = 0;
        Experience single = Ungrouping.of(data, Set.of());
        for (int year = 10; year < 40; year++) {
            Experience own = Ungrouping.of(data.during(new Span(2000 + year, 2000 + year)), Set.of());
            together += Math.abs(Math.log(single.rate(0, 19, year) / single.rate(0, 15, year)) - 0.4);
            alone += Math.abs(Math.log(own.rate(0, 19, 0) / own.rate(0, 15, 0)) - 0.4);
        }
        assertThat(together).isLessThan(alone / 2);
    }

    /** Up to twelve bands of any width, with counts from none to billions, and with cells missing. */
    private static Experience wild(SplittableRandom random) {
        List<AgeBand> bands = new ArrayList<>();
        int age = random.nextBoolean() ? 0 : random.nextInt(60);
        for (int count = random.nextInt(2, 12); count > 0; count--) {
            int width = random.nextInt(bands.isEmpty() ? 2 : 1, 11);
            bands.add(AgeBand.of(age, age + width - 1));
            age += width;
        }
        if (random.nextBoolean()) {
            bands.add(AgeBand.from(age));
        }
        Grid grid = new Grid(List.of("a", "b"), new Ages(bands), new Span(2000, 2003));
        double size = Math.pow(10, random.nextDouble(1, 11));
        double scatter = random.nextDouble(2);
        Surface lived = Surface.of(grid, (c, a, y) -> size * Math.exp(scatter * random.nextGaussian()));
        Surface exposure = Surface.of(grid, (c, a, y) -> random.nextInt(8) == 0 ? 0 : lived.get(0, a, y));
        return Experience.of(
                Population.ALL,
                Surface.of(
                        grid,
                        (c, a, y) -> random.nextInt(4) == 0
                                ? 0
                                : Math.rint(exposure.get(c, a, y) * Math.exp(scatter * random.nextGaussian() - 5))),
                exposure);
    }

    @Test
    void anyBandKeepsItsDeathsAndExposureAndAMissingOneStaysMissing() {
        SplittableRandom random = new SplittableRandom(16);
        for (int trial = 0; trial < 150; trial++) {
            Experience data = wild(random);
            Experience single = Ungrouping.of(data, Set.of());
            assertThat(single.grid().ages().isSingle()).isTrue();
            assertThat(single.grid().ages().endsOpen())
                    .isEqualTo(data.grid().ages().endsOpen());
            assertKept(data.deaths(), single.deaths());
            assertKept(data.exposure(), single.exposure());
            Surface rates = Surface.of(data.grid(), (c, a, y) -> data.isObserved(c, a, y) ? data.rate(c, a, y) : 0);
            assertThat(Arrays.stream(Ungrouping.of(rates).toArray()).allMatch(rate -> rate >= 0 && rate < 1e300))
                    .isTrue();
        }
    }

    private static void assertKept(Surface banded, Surface single) {
        Surface gaps = banded.map((cause, band, year, total) ->
                Math.abs(sum(band, age -> single.at(cause, age, year)) - total) / Math.max(total, Double.MIN_NORMAL));
        assertThat(Arrays.stream(gaps.toArray()).max().orElseThrow()).isLessThan(1e-12);
    }

    @Test
    void noYearDependsOnALaterOrAnUnusualOne() {
        SplittableRandom random = new SplittableRandom(3);
        Experience expected = banded(bands(60, 65, 70, 75), new Span(2000, 2005), UngroupingTest::gompertz, age -> 500);
        Experience data = PoissonDraws.redraw(expected, random);
        Span early = new Span(2000, 2003);
        assertThat(Ungrouping.of(data, Set.of()).deaths().during(early).toArray())
                .containsExactly(
                        Ungrouping.of(data.during(early), Set.of()).deaths().toArray());
        Experience shocked = Experience.of(
                Population.ALL,
                data.deaths()
                        .map((cause, age, year, deaths) -> year == 2003 && age.first() == 70 ? 9 * deaths : deaths),
                data.exposure());
        Span late = new Span(2004, 2005);
        assertThat(Ungrouping.of(shocked, Set.of(2003)).deaths().during(late).toArray())
                .containsExactly(
                        Ungrouping.of(data, Set.of(2003)).deaths().during(late).toArray(), within(1e-4));
    }

    @Test
    void oneBandHasNoSlope() {
        Experience data = banded(bands(65, 85), ONE_YEAR, UngroupingTest::gompertz, age -> 1000);
        assertThatThrownBy(() -> Ungrouping.of(data, Set.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("65-84");
    }

    /** US men in 2019, fitted in R with a parameter for each age and λ = 10⁴. */
    @Test
    void agreesWithR() throws IOException {
        Path file = Path.of(System.getProperty("graunt.data", "data"), "fits", "pclm-usa-male-all-2019.csv");
        assumeTrue(Files.exists(file));
        double[][] rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        int[] edges = IntStream.rangeClosed(0, 10).map(band -> 5 * band).toArray();
        double[] deaths = new double[10];
        IntStream.range(0, 50).forEach(x -> deaths[x / 5] += rows[x][1]);
        double[] ages = Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
        double[] rates = new CompositeLink(edges, new Roughness(ages, x -> 1e4, 0))
                .fit(deaths, Arrays.stream(rows).mapToDouble(row -> row[2]).toArray());
        Ages bands = bands(Arrays.stream(edges).map(edge -> 50 + edge).toArray());
        Experience fromBandsAlone =
                Ungrouping.of(banded(bands, ONE_YEAR, age -> rows[age - 50][3], age -> rows[age - 50][2]), Set.of());
        for (int x = 0; x < 50; x++) {
            assertThat(rates[x]).isCloseTo(rows[x][6], withinPercentage(1e-4));
            assertThat(fromBandsAlone.rate(0, x, 0)).isCloseTo(rows[x][5], withinPercentage(1));
        }
    }
}
