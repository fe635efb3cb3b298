package org.graunt.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.graunt.api.pool.CashFlow;
import org.graunt.api.pool.PathValues;
import org.graunt.core.results.CashFlowYear;
import org.graunt.core.results.Spread;
import org.graunt.numerics.random.Streams;
import org.junit.jupiter.api.Test;

class FlowCellsTest {
    private static final List<Double> QUANTILES = List.of(0.005, 0.05, 0.5, 0.95, 0.995);
    private static final int PATHS = 9001;
    private static final double[] PREMIUMS = {0, 0, 1e6, 0, 0, 0, 0};

    /** By year: narrow, very skew, a swap's two legs, negative, often nil on either side, constant, nil. */
    private static double[] benefits(double z) {
        return new double[] {
            1e9 * (1 + 0.001 * z), Math.exp(2 * z), 1e6 * (1 + 0.05 * z), -3 + 0.1 * z, Math.abs(z) < 1 ? 0 : z, 7, 0
        };
    }

    private static double shock(int path) {
        return Streams.seeded(1).branch(path).generator().nextGaussian();
    }

    private static final PathSource SOURCE = new PathSource() {
        private Path of(double z) {
            double[] none = new double[PREMIUMS.length];
            CashFlow flow = new CashFlow("line", 2030, benefits(z), PREMIUMS, none, none);
            return new Path(List.of(), List.of(new PathValues(new double[0], List.of(flow))));
        }

        @Override
        public Path central() {
            return of(0);
        }

        @Override
        public Path path(int path, boolean checked) {
            return of(shock(path));
        }
    };

    private final Simulation simulation = new Simulation(SOURCE, PATHS, 0, true, done -> {});

    private List<CashFlowYear.Spreads> spreads(PathSummary tally) {
        return simulation.flowSpreads(tally, 0, 0, QUANTILES);
    }

    @Test
    void quantilesOfEitherSignAgreeWithTheSortedSample() {
        List<CashFlowYear.Spreads> spreads = spreads(simulation.all());
        double[] shocks =
                IntStream.range(0, PATHS).mapToDouble(FlowCellsTest::shock).toArray();
        for (int year = 0; year < PREMIUMS.length; year++) {
            int t = year;
            Spread exact = Spreads.of(
                    Arrays.stream(shocks).map(z -> benefits(z)[t] - PREMIUMS[t]).toArray(), QUANTILES);
            CashFlowYear.Amount net = spreads.get(year).net();
            assertThat(net.mean()).isCloseTo(exact.mean(), within(1e-9 * exact.sd()));
            assertThat(net.sd()).isCloseTo(exact.sd(), within(1e-9 * exact.sd()));
            for (int q = 0; q < QUANTILES.size(); q++) {
                double wanted = exact.quantiles().get(q);
                double allowed = year == 1 ? 0.05 * wanted : wanted == 0 ? 0 : 0.03 * exact.sd();
                assertThat(net.quantiles().get(q)).as("year %d", year).isCloseTo(wanted, within(allowed));
            }
        }
    }

    @Test
    void threadsAndPartsChangeNoBit() throws Exception {
        ForkJoinPool pool = new ForkJoinPool(3);
        PathSummary threaded = pool.submit(simulation::all).get();
        pool.shutdown();
        PathSummary joined = simulation.join(IntStream.range(0, Simulation.parts(PATHS, false))
                .mapToObj(simulation::part)
                .toList());
        assertThat(spreads(joined)).isEqualTo(spreads(threaded));
    }

    @Test
    void beyondItsBudgetItKeepsTheTotal() {
        double[] years = new double[15_000];
        List<CashFlow> lines = List.of("one", "two", CashFlow.TOTAL).stream()
                .map(name -> new CashFlow(name, 2030, years, years, years, years))
                .toList();
        PathSource.Path only = new PathSource.Path(List.of(), List.of(new PathValues(new double[0], lines)));
        Simulation large = new Simulation(
                new PathSource() {
                    @Override
                    public Path central() {
                        return only;
                    }

                    @Override
                    public Path path(int path, boolean checked) {
                        return only;
                    }
                },
                2,
                0,
                true,
                done -> {});
        PathSummary tally = large.all();
        assertThat(IntStream.range(0, 3)
                        .map(line ->
                                large.flowSpreads(tally, 0, line, List.of(0.5)).size()))
                .containsExactly(years.length, 0, years.length);
    }
}
