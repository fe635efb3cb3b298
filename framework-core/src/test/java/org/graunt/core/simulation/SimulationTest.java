package org.graunt.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PathValues;
import org.graunt.core.results.RateSpread;
import org.graunt.core.results.Spread;
import org.graunt.numerics.random.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static final Grid GRID = new Grid(List.of("a"), Ages.single(0, 4), new Span(2000, 2000));
    private static final List<Double> QUANTILES = List.of(0.0, 0.005, 0.05, 0.5, 0.95, 0.995, 1.0);

    /** By age: lognormal, narrow, with rare jumps, sometimes zero, constant. */
    private record Source(long seed, boolean refits) implements PathSource {
        @Override
        public Path central() {
            return new Path(List.of(Surface.of(GRID, (c, a, y) -> 0.01)), List.of(PathValues.of(0)));
        }

        @Override
        public Path path(int path, boolean checked) {
            RandomGenerator random = Streams.seeded(seed).branch(path).generator();
            double z = random.nextGaussian();
            double u = random.nextDouble();
            double[] rates = {
                0.01 * Math.exp(z),
                0.01 + 1e-6 * z,
                0.01 * Math.exp(0.05 * z + (u < 0.01 ? 2 : 0)),
                u < 0.3 ? 0 : 0.01 * Math.exp(0.1 * z),
                0.01
            };
            return new Path(List.of(Surface.wrap(GRID, rates)), List.of(PathValues.of(z)));
        }
    }

    private static Simulation simulation(long seed, int paths) {
        return new Simulation(new Source(seed, false), paths, 0, true, done -> {});
    }

    private static RateSpread spread(Simulation simulation, PathSummary tally) {
        return simulation.totalSpread(tally, 0, QUANTILES);
    }

    @Property(tries = 25, seed = "1")
    void summariesOfRatesAreWithinTheStatedError(@ForAll long seed, @ForAll @IntRange(min = 2, max = 3000) int paths) {
        Simulation simulation = simulation(seed, paths);
        RateSpread spread = spread(simulation, simulation.all());
        List<Surface> all = IntStream.range(0, paths)
                .mapToObj(path ->
                        new Source(seed, false).path(path, false).rates().get(0))
                .toList();
        for (int age = 0; age < GRID.ageCount(); age++) {
            int cell = age;
            double[] sample = all.stream().mapToDouble(rates -> rates.get(cell)).toArray();
            Spread exact = Spreads.of(sample, QUANTILES);
            double least = Arrays.stream(sample).filter(rate -> rate > 0).min().orElse(0);
            double allowed = least == 0 ? 0 : Math.expm1(Math.log(exact.max() / least) / 64 + 2e-7);
            assertThat(spread.mean().get(0, age, 0)).isCloseTo(exact.mean(), within(1e-14));
            assertThat(spread.sd().get(0, age, 0)).isCloseTo(exact.sd(), within(1e-9));
            for (int q = 0; q < QUANTILES.size(); q++) {
                double wanted = exact.quantiles().get(q);
                assertThat(spread.quantiles().get(q).get(0, age, 0)).isCloseTo(wanted, within(allowed * wanted));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"9001, false, 3", "1100, true, 3", "33000, true, 33"})
    void threadsAndPartsChangeNoBit(int paths, boolean refits, int parts) throws Exception {
        Simulation simulation = new Simulation(new Source(1, refits), paths, 0, true, done -> {});
        ForkJoinPool pool = new ForkJoinPool(5);
        PathSummary threaded = pool.submit(simulation::all).get();
        pool.shutdown();
        PathSummary joined = simulation.join(IntStream.range(0, Simulation.parts(paths, refits))
                .mapToObj(simulation::part)
                .toList());
        assertThat(Simulation.parts(paths, refits)).isEqualTo(parts);
        PathSummary alone = simulation.all();
        for (PathSummary other : List.of(threaded, joined)) {
            assertThat(numbers(spread(simulation, other))).isEqualTo(numbers(spread(simulation, alone)));
            assertThat(other.figures(0)).isDeepEqualTo(alone.figures(0));
        }
    }

    /** Two values in turn, each more often than 16 bits can count, and a late third that widens the bins. */
    @Test
    void countsBeyondSixteenBitsSurviveWideningAndMerging() {
        RateHistograms first = new RateHistograms(1);
        PathBlock block = new PathBlock(1000, 1);
        for (int path = 0; path < 1000; path++) {
            block.set(path, new double[] {path % 2 == 0 ? 0.25 : 0.5});
        }
        IntStream.range(0, 140).forEach(time -> first.add(block, 1000));
        RateHistograms all = new RateHistograms(1);
        all.merge(first);
        all.merge(first);
        block.set(0, new double[] {64});
        all.add(block, 1);
        RateHistograms.Ranks ranks = all.ranks(0, 280_001);
        assertThat(ranks.orderStatistic(139_999)).isCloseTo(0.25, within(0.02));
        assertThat(ranks.orderStatistic(140_000)).isCloseTo(0.5, within(0.04));
        assertThat(ranks.orderStatistic(279_999)).isCloseTo(0.5, within(0.04));
    }

    @Test
    void aNegativeRateIsNoticedWhereOnlyTheTotalIsSummarised() {
        Grid two = new Grid(List.of("a", "b"), Ages.single(0, 0), new Span(2000, 2000));
        PathSource source = new PathSource() {
            @Override
            public Path central() {
                return new Path(List.of(Surface.wrap(two, new double[] {0.1, 0.1})), List.of());
            }

            @Override
            public Path path(int path, boolean checked) {
                return new Path(List.of(Surface.wrap(two, new double[] {0.1, path == 1 ? -1e-9 : 0.1})), List.of());
            }
        };
        assertThatThrownBy(() -> new Simulation(source, 2, 0, false, done -> {}).all())
                .hasMessageContaining("path 2");
    }

    private static double[] numbers(RateSpread spread) {
        return Stream.concat(Stream.of(spread.mean(), spread.sd()), spread.quantiles().stream())
                .flatMapToDouble(surface -> Arrays.stream(surface.toArray()))
                .toArray();
    }

    @Test
    void quantilesOfFiguresAreRsDefault() {
        Spread spread = Spreads.of(new double[] {10, 1, 4, 2}, List.of(0.1, 0.5, 0.9));
        assertThat(spread.quantiles().stream().mapToDouble(q -> q).toArray())
                .containsExactly(new double[] {1.3, 3, 8.2}, within(1e-12));
        assertThat(spread.sd()).isCloseTo(Math.sqrt(48.75 / 3), within(1e-12));
    }
}
